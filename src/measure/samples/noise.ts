import { memoize } from '../../base/memoize.js';
import { robustStdDev, quantizationStepOf, wholeExtremes } from '../sample-statistics.js';
import type { Samples } from '../trace.js';

const MAX_PAIRS = 4096;
const BLOCKS = 32;
const SHORTEST_BLOCK = 16;

/** The standard deviation of the noise from one sample to the next. Ramps, ripple and rare edges do not count. */
export function noiseOf(values: Samples, from = 0, to = values.length): number {
  const pairs = Math.min(to - from - 1, MAX_PAIRS);
  if (pairs < 3) return 0;
  const steps = new Float64Array(pairs);
  for (let pair = 0; pair < pairs; pair++) {
    const index = from + Math.floor((pair * (to - from - 1)) / pairs);
    steps[pair] = values[index + 1]! - values[index]!;
  }
  return robustStdDev(steps) / Math.SQRT2 || 0;
}

/** The noise where the signal is at rest, for one that toggles at every sample elsewhere. */
export const idleNoiseOf = memoize((values: Samples): number => {
  const blocks = Math.max(1, Math.min(BLOCKS, Math.floor(values.length / SHORTEST_BLOCK)));
  const edge = (block: number): number => Math.floor((block * values.length) / blocks);
  const noises = Array.from({ length: blocks }, (_, block) => noiseOf(values, edge(block), edge(block + 1)));
  // The very quietest of several short blocks is quiet by chance.
  return noises.sort((a, b) => a - b)[blocks >= 16 ? 1 : 0]!;
});

// No scope's step is coarser than this share of what it shows. Larger steps are the signal's own.
const COARSEST_STEP = 0.06;

/** The converter's step, or zero where the samples do not show it. */
export function converterStepOf(values: Samples): number {
  const { min, max } = wholeExtremes(values);
  const quantum = quantizationStepOf(values);
  return quantum <= COARSEST_STEP * Math.max(max, -min) ? quantum : 0;
}

/** As `noiseOf`, but right for noise of less than a few converter steps, where quartiles jump from step to step. */
export function rmsNoiseOf(values: Samples, from = 0, to = values.length, step = converterStepOf(values)): number {
  const pairs = Math.min(to - from - 1, MAX_PAIRS);
  const largest = 4 * Math.SQRT2 * noiseOf(values, from, to) + 2.5 * step;
  let sum = 0;
  let count = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const index = from + Math.floor((pair * (to - from - 1)) / pairs);
    const change = values[index + 1]! - values[index]!;
    if (!(change <= largest && change >= -largest)) continue;
    sum += change * change;
    count++;
  }
  return count < 3 ? 0 : Math.sqrt(sum / count / 2);
}

/** The usual noise of the quiet parts of a trace. */
export const quietNoiseOf = memoize((values: Samples): number => {
  const blocks = Math.max(1, Math.min(BLOCKS, Math.floor(values.length / (3 * SHORTEST_BLOCK))));
  const edge = (block: number): number => Math.floor((block * values.length) / blocks);
  const noises = Array.from({ length: blocks }, (_, block) => rmsNoiseOf(values, edge(block), edge(block + 1)));
  noises.sort((a, b) => a - b);
  const quiet = noises.filter((noise) => noise <= 1.7 * noises[0]!);
  return quiet[quiet.length >> 1]!;
});
