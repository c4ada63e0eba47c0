import { closeSync, existsSync, mkdirSync, openSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';

export interface NewLotFolder {
  addFolder: (name: string) => void;
  addFile: (name: string, pieces: Iterable<string | Uint8Array>) => void;
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the drive is read-only',
  ENOTDIR: 'that path, or part of it, is a file',
  EEXIST: 'a file is in the way',
};

/** Fills a folder unless a name in it is in the way. Nothing is overwritten, and a failure leaves nothing behind. */
export function fillLotFolder(
  folder: string,
  isInTheWay: (name: string) => boolean,
  fill: (lot: NewLotFolder) => void,
): void {
  const made: string[] = [];
  const addFolder = (name: string): void => {
    const first = mkdirSync(join(folder, name), { recursive: true });
    if (first) made.push(first);
  };
  const addFile: NewLotFolder['addFile'] = (name, pieces) => {
    const descriptor = openSync(join(folder, name), 'wx');
    made.push(join(folder, name));
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
  };
  try {
    const taken = existsSync(folder) && readdirSync(folder).find(isInTheWay);
    if (taken) {
      const message = 'this exists already, so nothing was written. Name a new folder.';
      throw new InputError({ place: { file: join(folder, taken) }, ...coded('lot-folder-taken', {}, message) });
    }
    addFolder('');
    fill({ addFolder, addFile });
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const message = `the lot cannot be written here (${CAUSES[code] ?? code}). Name another folder.`;
    throw new InputError({
      place: { file: folder },
      ...coded('lot-not-written', { cause: CAUSES[code] ?? code }, message),
    });
  }
}
