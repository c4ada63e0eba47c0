import { coded } from '../../base/reason.js';
import { chromaticityOf, type Triple } from '../../measure/colour.js';
import { InstrumentError, troubleOf, troubleWith } from '../instrument-error.js';
import type { LightMeter, LightReading } from '../instrument.js';

export const CANCELLED = coded('light-meter-cancelled', {}, 'the measurement was cancelled.');

/** One whole measurement, from opening the instrument to closing it. With no value, it throws an InstrumentError. */
export type MeasureLight = (signal: AbortSignal) => Promise<LightReading>;

export function lightOf(xyz: Triple, warnings: string[] = []): LightReading {
  const luminance = xyz[1];
  if (luminance < 0)
    throw new InstrumentError(
      coded('light-meter-negative', {}, 'it gave a negative luminance. Zero it, or let it warm up, and measure again.'),
    );
  // Noise in the dark can make X or Z negative, which is no colour.
  const colour = xyz.every((value) => value >= 0) ? chromaticityOf(xyz) : undefined;
  const digits = (value: number): number => Number(value.toPrecision(7));
  return {
    kind: 'light',
    luminance: digits(luminance),
    ...(colour && { x: digits(colour.x), y: digits(colour.y) }),
    warnings,
  };
}

/** Takes measurements one at a time. One that is cancelled ends as a Trouble; none rejects. */
export function lightMeter(name: string, measure: MeasureLight): LightMeter {
  const unfinished = new Set<AbortController>();
  let last: Promise<unknown> = Promise.resolve();
  let isClosed = false;
  return {
    name,
    measure(signal) {
      const own = new AbortController();
      const cancel = (): void => own.abort();
      if (isClosed || signal?.aborted) cancel();
      signal?.addEventListener('abort', cancel);
      unfinished.add(own);
      const result = last.then(async () => {
        try {
          own.signal.throwIfAborted();
          const reading = await measure(own.signal);
          own.signal.throwIfAborted();
          return reading;
        } catch (error) {
          return own.signal.aborted ? troubleWith(name, CANCELLED) : troubleOf(name, error);
        } finally {
          signal?.removeEventListener('abort', cancel);
          unfinished.delete(own);
        }
      });
      last = result;
      return result;
    },
    async close() {
      isClosed = true;
      for (const own of unfinished) own.abort();
      await last;
    },
  };
}
