import type { ByteSource } from '../../../base/byte-source.js';
import { workerScript } from '../../../base/package.js';
import { idleCores, isWorthAWorker, startHelpers } from '../../../base/threads.js';
import type { RingLayout } from './piece-ring.js';

/** How other threads are asked to scan pieces of one file. */
export interface Sharing {
  pieceBytes: number;
  /** Starts threads that each call `help` on the ring. The scan finishes whether or not they do. */
  startHelpers(ring: RingLayout): void;
}

export interface ScanWorkerData {
  name: string;
  descriptor: number;
  size: number;
  ring: RingLayout;
}

const MIB = 2 ** 20;
// A smaller file is read before a thread has started and warmed up.
const WORTH_A_WORKER = 32 * MIB;
// The thread that stores the rows can keep up with no more.
const MAX_HELPERS = 3;

/** Lets the idle cores help to read a large file. Undefined where that would not save time. */
export function sharingFor({ name, descriptor, size }: ByteSource): Sharing | undefined {
  if (descriptor === undefined || !isWorthAWorker(size, WORTH_A_WORKER) || idleCores() === 0) return undefined;
  return {
    pieceBytes: MIB,
    startHelpers(ring) {
      const data: ScanWorkerData = { name, descriptor, size, ring };
      startHelpers({ script: workerScript('scan'), data }, MAX_HELPERS);
    },
  };
}
