import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ByteSource } from '../../base/byte-source.js';
import type { RingPlan } from './text/piece-ring.js';
import type { Sharing } from './text/shared-scan.js';

export interface ScanOrder {
  name: string;
  descriptor: number;
  size: number;
  plan: RingPlan;
}

const MIB = 2 ** 20;
// A smaller file is read before a thread has started and warmed up.
const SMALLEST_SHARED = 32 * MIB;
// The thread that stores the rows can keep up with no more.
const MOST_HELPERS = 3;

/** Lets the other cores help to read a large file. Undefined where that would not pay. */
export function acrossCores({ name, descriptor, size }: ByteSource): Sharing | undefined {
  const helpers = Math.min(MOST_HELPERS, availableParallelism() - 1);
  if (descriptor === undefined || size < SMALLEST_SHARED || helpers < 1) return undefined;
  return {
    pieceBytes: MIB,
    startHelpers(plan) {
      const workerData: ScanOrder = { name, descriptor, size, plan };
      for (let helper = 0; helper < helpers; helper++) {
        new Worker(new URL('./scan-worker.js', import.meta.url), { workerData })
          .on('error', ({ message }) => process.emitWarning(`${name} was read on fewer cores: ${message}`))
          .unref();
      }
    },
  };
}
