import { remembered } from './remembered.js';
import { deviation } from './sample-statistics.js';
import type { Samples } from './trace.js';

const { floor } = Math;

const MOST_PAIRS = 4096;
const BLOCKS = 32;
const SHORTEST_BLOCK = 16;

/** The standard deviation of the noise from one sample to the next. Ramps, ripple and rare edges do not count. */
export function noiseOf(values: Samples, from = 0, to = values.length): number {
  const pairs = Math.min(to - from - 1, MOST_PAIRS);
  if (pairs < 3) return 0;
  const steps = new Float64Array(pairs);
  for (let pair = 0; pair < pairs; pair++) {
    const index = from + floor((pair * (to - from - 1)) / pairs);
    steps[pair] = values[index + 1]! - values[index]!;
  }
  return deviation(steps) / Math.SQRT2 || 0;
}

/** The noise where the signal is at rest, for one that toggles at every sample elsewhere. */
export const restingNoiseOf = remembered((values: Samples): number => {
  const blocks = Math.max(1, Math.min(BLOCKS, Math.floor(values.length / SHORTEST_BLOCK)));
  const edge = (block: number): number => Math.floor((block * values.length) / blocks);
  const noises = Array.from({ length: blocks }, (_, block) => noiseOf(values, edge(block), edge(block + 1)));
  // The very quietest of several short blocks is quiet by luck.
  return noises.sort((a, b) => a - b)[blocks >= 16 ? 1 : 0]!;
});
