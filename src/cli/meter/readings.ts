import { setTimeout as sleep } from 'node:timers/promises';
import type { LightMeter, LightReading, Meter, MeterSample, Trouble } from '../../instruments/instrument.js';

const LIGHT_RETRY_MS = 1000;

export type Reading = MeterSample | LightReading;

export interface Session {
  take: (event: Reading | Trouble) => void;
  /** How long to go without a reading. */
  patienceMs: number;
  stop: AbortSignal;
}

/** Resolves when it is stopped, or when patience runs out. */
export function follow(meter: Meter, { take, patienceMs, stop }: Session): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      stopListening();
      resolve();
    };
    const timer = Number.isFinite(patienceMs) ? setTimeout(finish, patienceMs) : undefined;
    const stopListening = meter.listen((event) => {
      if (event.kind === 'sample') timer?.refresh();
      take(event);
    });
    stop.addEventListener('abort', finish);
  });
}

/** Patience is tested between measurements, since a sound one can take longer than all of it. */
export async function measureAgainAndAgain(meter: LightMeter, { take, patienceMs, stop }: Session): Promise<void> {
  let lastReadingMs = performance.now();
  while (performance.now() - lastReadingMs < patienceMs) {
    const event = await meter.measure(stop);
    if (stop.aborted) return;
    take(event);
    if (event.kind === 'light') lastReadingMs = performance.now();
    else await sleep(LIGHT_RETRY_MS, undefined, { signal: stop }).catch(() => undefined);
  }
}
