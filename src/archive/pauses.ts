import { setImmediate } from 'node:timers/promises';

const LONGEST_BUSY_MS = 50;

/** Returns a function to await often during long work, so that signals and requests are handled. */
export function pauses(): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < LONGEST_BUSY_MS) return;
    await setImmediate();
    last = performance.now();
  };
}
