import { deviation } from './sample-statistics.js';
import type { Samples } from './trace.js';

const MOST_PAIRS = 4096;
const BLOCKS = 32;
const SHORTEST_BLOCK = 16;

/** The standard deviation of the noise from one sample to the next. Ramps, ripple and rare edges do not count. */
export function noiseOf(values: Samples, from = 0, to = values.length): number {
  const pairs = Math.min(to - from - 1, MOST_PAIRS);
  if (pairs < 3) return 0;
  const steps = Float64Array.from({ length: pairs }, (_, pair) => {
    const index = from + Math.floor((pair * (to - from - 1)) / pairs);
    return values[index + 1]! - values[index]!;
  });
  return deviation(steps) / Math.SQRT2 || 0;
}

/** The noise where the signal is at rest, for one that toggles at every sample elsewhere. */
export function restingNoiseOf(values: Samples): number {
  const blocks = Math.max(1, Math.min(BLOCKS, Math.floor(values.length / SHORTEST_BLOCK)));
  const edge = (block: number): number => Math.floor((block * values.length) / blocks);
  const noises = Array.from({ length: blocks }, (_, block) => noiseOf(values, edge(block), edge(block + 1)));
  // The very quietest of several short blocks is quiet by luck.
  return noises.sort((a, b) => a - b)[blocks >= 16 ? 1 : 0]!;
}
