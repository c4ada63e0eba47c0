import type { Reason } from '../../src/base/reason.js';
import { onWorkerFailure } from '../../src/base/threads.js';

/** For `panelcheck(args, { env })`: every job starts a worker, however small it is. */
export const WITH_WORKERS = { PANELCHECK_WORKERS: '1' };

/** Does the same for work in this process. */
export async function withWorkers<T>(work: () => T | Promise<T>, count = 1): Promise<T> {
  const before = process.env.PANELCHECK_WORKERS;
  process.env.PANELCHECK_WORKERS = String(count);
  try {
    return await work();
  } finally {
    if (before === undefined) delete process.env.PANELCHECK_WORKERS;
    else process.env.PANELCHECK_WORKERS = before;
  }
}

/** Adds to `failures` the warning of each worker that fails during the work. */
export async function failuresDuring<T>(failures: Reason[], work: () => Promise<T>): Promise<T> {
  const stopListening = onWorkerFailure((warning) => failures.push(warning));
  return work().finally(stopListening);
}
