import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { KEPT_LOT, keptPath, LARGEST_UNREAD } from '../../../archive/kept-inputs.js';
import { sha256, type Manifest } from '../../../archive/manifest.js';
import { SHIPPED } from '../../../base/package.js';
import type { InputRecord } from '../../../lot/inputs.js';
import type { LotFolder } from '../../../lot/lot-folder.js';
import { folderName } from '../../../lot/names.js';
import { isNeverEvidence } from '../../../lot/unread-files.js';
import { fileDigest } from './file-digest.js';

/** `unsure` is where only judging the lot again can tell whether a difference matters. */
export type Likeness = 'same' | 'unsure' | 'changed';

const EMPTY_FILE = sha256('');

const topOf = (name: string): string => name.split('/')[0]!;
const unitOf = (name: string): string | undefined => /^units\/([^/]+)\//i.exec(name)?.[1];

/** Compares the files of a lot's own folder with the copies that a run kept. */
export async function compareOwnFiles(lot: LotFolder, manifest: Manifest): Promise<Likeness> {
  const kept = new Map(
    [...manifest].flatMap(([path, hash]) =>
      path.startsWith(`${KEPT_LOT}/`) ? [[path.slice(KEPT_LOT.length + 1), hash] as const] : [],
    ),
  );
  const keptTops = new Set([...kept.keys()].map(topOf));
  const keptUnits = new Set([...kept.keys()].map(unitOf));
  const alwaysKept = [...lot.sheets, ...lot.units.flatMap(({ files }) => files)];
  // Of a folder that is not read, a run keeps only the first file that may be evidence.
  const unkept = lot.others.filter(({ name }) => !kept.has(name) && !isNeverEvidence(name));
  const hasNewFile =
    alwaysKept.some(({ name }) => !kept.has(name) && !kept.has(`${name}/.keep`)) ||
    lot.units.some(({ serial, files }) => files.length === 0 && !keptUnits.has(folderName(serial))) ||
    unkept.some(({ name }) => !keptTops.has(topOf(name)));
  if (hasNewFile) return 'changed';

  let likeness: Likeness = unkept.length > 0 ? 'unsure' : 'same';
  for (const name of new Set([lot.lotFile, ...kept.keys()])) {
    const path = join(lot.folder, name);
    if (posix.basename(name) === '.keep') {
      if (!existsSync(join(path, '..'))) likeness = 'unsure';
    } else if (kept.get(name) === EMPTY_FILE && isTooLargeToKeep(path)) likeness = 'unsure';
    else if (!kept.has(name) || (await fileDigest(path)) !== kept.get(name)) return 'changed';
  }
  return likeness;
}

function isTooLargeToKeep(path: string): boolean {
  return (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_UNREAD;
}

/** Whether a run read the lab's profile, suites and saved forms as they are now. An upgrade is no change to a lot. */
export function hasSameSpecs(inputs: readonly InputRecord[], manifest: Manifest): boolean {
  return inputs.every(({ path, sha256: hash }) => path.startsWith(SHIPPED) || manifest.get(keptPath(path)) === hash);
}
