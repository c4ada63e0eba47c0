import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { withFileSource } from '../../../base/byte-source.js';
import { moveFile } from '../../../base/durable-file.js';
import { hashWhileReading } from '../../../base/hashed-source.js';
import { Refusal } from '../../../base/refusal.js';
import { t } from '../../../language/translate.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import type { LotFile } from '../../../lot/lot-folder.js';

const MAX_REMEMBERED = 50_000;
const hashes = new Map<string, string>();

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** The path of a name in a lot. Refused if a link on the way leads out of the lot. */
export function pathInLot(folder: string, name: string): string {
  const path = join(folder, name);
  let parent = dirname(path);
  while (!existsSync(parent)) parent = dirname(parent);
  if (isWithin(realpathSync(folder), realpathSync(parent))) return path;
  throw new Refusal(t('{name} leads out of the lot’s folder, through a link. Nothing is moved there.', { name }));
}

export function isTaken(folder: string, name: string): boolean {
  return lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;
}

/** Never writes over a file. */
export function moveInLot(folder: string, from: string, to: string): LotFile {
  const path = pathInLot(folder, to);
  if (isTaken(folder, to)) throw new Refusal(t('The lot already has a file {name}.', { name: to }));
  moveFile(pathInLot(folder, from), path);
  removeEmptyFolders(folder, from);
  return { path, name: to };
}

/** Never writes over a file. */
export function copyInLot(folder: string, from: string, to: string): void {
  const path = pathInLot(folder, to);
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(pathInLot(folder, from), path, constants.COPYFILE_EXCL);
}

/** Only for a file whose bytes the lot has in another. */
export function removeDuplicate(folder: string, name: string): void {
  unlinkSync(pathInLot(folder, name));
  removeEmptyFolders(folder, name);
}

/** An empty folder under units/ would count as a unit that was not measured. */
function removeEmptyFolders(folder: string, name: string): void {
  for (let parent = dirname(name); parent !== '.'; parent = dirname(parent)) {
    const path = join(folder, parent);
    if (!lstatSync(path).isDirectory() || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

function hashOf({ path, name }: LotFile): string {
  const key = `${path} ${stampOf(path)}`;
  if (hashes.size >= MAX_REMEMBERED) hashes.clear();
  if (!hashes.has(key))
    hashes.set(
      key,
      withFileSource(path, name, (source) => hashWhileReading(source).sha256()),
    );
  return hashes.get(key)!;
}

export function areIdentical(a: LotFile, b: LotFile): boolean {
  const [one, other] = [a, b].map(({ path }) => statSync(path, { throwIfNoEntry: false }));
  if (!one?.isFile() || !other?.isFile() || one.size !== other.size) return false;
  // A link is no second copy of the file that it points to.
  return realpathSync(a.path) !== realpathSync(b.path) && hashOf(a) === hashOf(b);
}
