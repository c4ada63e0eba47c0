import { setTimeout as sleep } from 'node:timers/promises';
import type { LightMeter, LightReading, Meter, MeterSample, Trouble } from '../../instruments/instrument.js';

const LIGHT_RETRY_MS = 1000;

export type InstrumentReading = MeterSample | LightReading;

export interface ReadingSession {
  take: (event: InstrumentReading | Trouble) => void;
  /** The longest wait for a reading. */
  timeoutMs: number;
  stop: AbortSignal;
}

/** Resolves when it is stopped, or at the timeout. */
export function follow(meter: Meter, { take, timeoutMs, stop }: ReadingSession): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      stopListening();
      resolve();
    };
    const timer = Number.isFinite(timeoutMs) ? setTimeout(finish, timeoutMs) : undefined;
    const stopListening = meter.listen((event) => {
      if (event.kind === 'sample') timer?.refresh();
      take(event);
    });
    stop.addEventListener('abort', finish);
  });
}

/** The timeout is checked between measurements, because a good one can take longer than the timeout. */
export async function measureRepeatedly(meter: LightMeter, { take, timeoutMs, stop }: ReadingSession): Promise<void> {
  let lastReadingMs = performance.now();
  while (performance.now() - lastReadingMs < timeoutMs) {
    const event = await meter.measure(stop);
    if (stop.aborted) return;
    take(event);
    if (event.kind === 'light') lastReadingMs = performance.now();
    else await sleep(LIGHT_RETRY_MS, undefined, { signal: stop }).catch(() => undefined);
  }
}
