import { InputError } from '../../../base/input-error.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import type { LotFolder } from '../../../lot/lot-folder.js';
import { loadLot } from '../../../lot/lot.js';
import { onDisk, specFiles, type Locate } from '../../../lot/spec-sources.js';
import { readPresentation } from '../../../run/presentation.js';

/** Every file that a lot's terms lead to, wherever it is and whether or not it is there, as it was when it was read. */
export interface SpecStamps {
  stamps: [path: string, stamp: string][];
  consultsArchive: boolean;
}

function stampOrFault(path: string): string {
  try {
    return stampOf(path);
  } catch (error) {
    return (error as Error).message;
  }
}

export function areCurrent({ stamps }: SpecStamps): boolean {
  return stamps.every(([path, stamp]) => stampOrFault(path) === stamp);
}

export function readSpecStamps({ folder, lotFile }: LotFolder): SpecStamps {
  const stamps = new Map<string, string>();
  const locate: Locate = (name) => {
    const path = onDisk(folder)(name);
    if (!stamps.has(path)) stamps.set(path, stampOrFault(path));
    return path;
  };
  let consultsArchive = false;
  try {
    const lot = loadLot(lotFile, specFiles(locate));
    consultsArchive = lot.value.sampling?.severity === 'auto' || lot.value.replaces !== undefined;
    readPresentation(lot, locate, []);
  } catch (error) {
    // The run meets the same fault, and reports it. The file that has it is among the stamps.
    if (!(error instanceof InputError)) throw error;
  }
  return { stamps: [...stamps], consultsArchive };
}
