import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';

const RETRY_MS = 500;

/** Sends a page the state now and whenever it differs. `watch` returns a function that stops watching. */
export function stateStream(c: Context, state: () => object, watch: (changed: () => void) => () => void): Response {
  return streamSSE(c, async (stream) => {
    let sent = '';
    let isStale: boolean;
    let wake = (): void => {};
    const changed = (): void => {
      isStale = true;
      wake();
    };
    stream.onAbort(changed);
    const stop = watch(changed);
    try {
      while (!stream.aborted) {
        isStale = false;
        const data = JSON.stringify(state());
        if (data !== sent) await stream.writeSSE({ data, id: String(moment()), retry: RETRY_MS });
        sent = data;
        if (!isStale) await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      stop();
    }
  });
}

/** A timestamp, by which a page orders the states that it gets from responses and from the event stream. */
export function moment(): number {
  return performance.now();
}
