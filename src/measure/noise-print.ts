import { quantizationStepOf, wholeExtremes } from './sample-statistics.js';
import type { Trace } from './trace.js';

const RUNS = 16;
const RUN_LENGTH = 512;
const MIN_REVERSALS = 24;
// Larger steps may be the signal's own, such as a clock's.
const LARGEST_NOISE = 1 / 8;

/**
 * Samples from all along a trace that has noise on it. No two acquisitions share their noise, so a trace with the same
 * samples is a copy, however its file was saved. Undefined for a clean or a logic trace, which may well repeat.
 */
export function noisePrint({ values, unit }: Trace): Float32Array | undefined {
  if (unit === 'logic') return undefined;
  const { min, max } = wholeExtremes(values);
  const quantum = quantizationStepOf(values);
  const print = new Float32Array(Math.min(values.length, RUNS * RUN_LENGTH));
  const stride = Math.max(RUN_LENGTH, Math.floor(values.length / RUNS));
  // A trace that is all noise may span only a few of the converter's steps.
  const largest = Math.max((max - min) * LARGEST_NOISE, quantum < 0.4 * (max - min) ? 1.5 * quantum : 0);
  let reversals = 0;
  let last = 0;
  let beforeLast = 0;
  for (let n = 0; n < print.length; n++) {
    print[n] = values[Math.floor(n / RUN_LENGTH) * stride + (n % RUN_LENGTH)]!;
    const step = n > 0 ? print[n]! - print[n - 1]! : 0;
    if (step === 0) continue;
    const small = Math.abs(step) <= largest ? step : 0;
    // Peak detect on a quiet channel saves the same two codes in turn, on every unit.
    const repeats = print[n] === print[n - 2] && print[n - 1] === print[n - 3];
    if (small * last < 0 && last * beforeLast < 0 && !repeats) reversals++;
    beforeLast = last;
    last = small;
  }
  return reversals >= MIN_REVERSALS ? print : undefined;
}
