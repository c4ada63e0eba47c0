import { statSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { readAll, withFileSource } from '../base/byte-source.js';
import { InputError } from '../base/input-error.js';
import { workerScript, SHIPPED } from '../base/package.js';
import { coded } from '../base/reason.js';
import { dominantPart, isWorthAWorker, share } from '../base/threads.js';
import type { LotRecord } from '../record/record.js';
import { copyFile, copyLargeFile, type Copy } from './copy-file.js';
import type { Draft } from './draft.js';

/** Where a run's inputs are while it is sealed. */
export interface Sources {
  /** The place on disk of what the record knows by a name. */
  locate: (name: string) => string;
  /** Every file and folder of the lot that had a part in the result, whether it was read or not. */
  noticed: readonly string[];
  /** A unit's folder makes a unit even with nothing in it. */
  emptyFolders: readonly string[];
}

export const INPUTS = 'inputs';
export const KEPT_LOT = `${INPUTS}/lot`;

// Keeps a folder from being dropped by zip, git and backups. A lot's hidden files are not read.
const PLACEHOLDER = '.keep';
export const LARGEST_UNREAD = 16 * 2 ** 20;
const WORTH_A_WORKER = 64 * 2 ** 20;
const WORTH_OVERLAPPING = 16 * 2 ** 20;

/** Where in a run's folder the copy of an input is. No name leads out of `inputs/`, and no two files share a place. */
export function keptPath(name: string): string {
  if (name.startsWith(SHIPPED)) return below('panelcheck', name.slice(SHIPPED.length));
  if (!win32.isAbsolute(name)) return below('lot', name);
  return posix.join(INPUTS, 'absolute', posix.normalize(`/${name.replace(/^(\w):/, '$1')}`));
}

function below(root: string, relative: string): string {
  const steps = posix.normalize(relative).split('/');
  const ups = steps.lastIndexOf('..') + 1;
  return posix.join(INPUTS, ups > 0 ? `${root}-up-${ups}` : root, ...steps.slice(ups));
}

/** Finds a run's own copies of its inputs. */
export function keptIn(folder: string): Sources['locate'] {
  return (name) => join(folder, keptPath(name));
}

/**
 * Copies the inputs so that the lot can be judged again from the run alone, pausing after each. Returns the files that
 * were neither read nor copied: an empty file stands for each.
 */
export async function keepInputs(
  draft: Draft,
  record: LotRecord,
  { locate, noticed, emptyFolders }: Sources,
  pause: () => Promise<void>,
): Promise<string[]> {
  await copyInputs(draft, record, locate, pause);
  const filled = new Set([...draft.manifest.keys()].map((path) => posix.dirname(path)));
  const standIns: string[] = [];
  const empty = new Set(emptyFolders);
  for (const name of new Set([...noticed, ...empty])) {
    const path = keptPath(name).replace(/\/$/, '');
    if (draft.manifest.has(path) || filled.has(path)) continue;
    if (empty.has(name) || isFolder(locate(name))) {
      draft.write(`${path}/${PLACEHOLDER}`, []);
    } else {
      const bytes = unreadBytes(locate(name));
      if (!bytes) standIns.push(path);
      draft.write(path, bytes ? [bytes] : []);
    }
    await pause();
  }
  return standIns;
}

async function copyInputs(
  draft: Draft,
  record: LotRecord,
  locate: Sources['locate'],
  pause: () => Promise<void>,
): Promise<void> {
  const inputs = [...record.inputs, ...record.units.flatMap((unit) => unit.inputs)];
  const byPlace = new Map<string, Copy>();
  for (const { path: name, bytes } of inputs) {
    const path = keptPath(name);
    if (!byPlace.has(path)) byPlace.set(path, { name, bytes, from: locate(name), to: draft.reserve(path) });
    await pause();
  }
  const enter = ({ name }: Copy, digest: string | undefined): void => {
    if (digest) draft.manifest.set(keptPath(name), digest);
  };
  const dominant = dominantPart([...byPlace.values()]);
  const large = dominant && isWorthAWorker(dominant.bytes, WORTH_OVERLAPPING) ? dominant : undefined;
  if (large) enter(large, await copyLargeFile(large));

  const copies = [...byPlace.values()].filter((copy) => copy !== large);
  const total = copies.reduce((sum, { bytes }) => sum + bytes, 0);
  await share<Copy, string | undefined>({
    parts: copies.length,
    worker: isWorthAWorker(total, WORTH_A_WORKER)
      ? { script: workerScript('copy'), data: {}, taskOf: (part) => copies[part]! }
      : undefined,
    here: (part) => copyFile(copies[part]!),
    onDone: (digest, part) => enter(copies[part]!, digest),
  });
  const changed = inputs.find(({ path, sha256 }) => draft.manifest.get(keptPath(path)) !== sha256);
  if (changed) {
    const message = 'this changed while the lot was judged, so there is no verdict. Run again when it is saved.';
    throw new InputError({ place: { file: changed.path }, ...coded('input-changed', {}, message) });
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function unreadBytes(path: string): Uint8Array | undefined {
  try {
    return withFileSource(path, path, (source) => readAll(source, LARGEST_UNREAD));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
