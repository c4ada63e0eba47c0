import type { Samples } from './trace.js';

// Bound once: in a sandbox such as Jest's, a global is slow to reach from a loop over samples.
const { floor } = Math;
const { isFinite } = Number;

// Enough for a quantile to 0.5 %, and quick to sort however long the capture is.
const SURVEY_SIZE = 1 << 15;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
// The quartiles of a normal distribution lie 1.349 standard deviations apart.
const QUARTILE_SPAN = 1.349;

/** The finite samples of a range, sorted. A long range is surveyed at irregular steps that no period can match. */
export function survey(values: Samples, from = 0, to = values.length): Float64Array {
  const length = Math.max(0, to - from);
  const taken = new Float64Array(Math.min(length, SURVEY_SIZE));
  let count = 0;
  for (let step = 0; step < taken.length; step++) {
    const offset = length <= SURVEY_SIZE ? step : floor(((step * GOLDEN_RATIO) % 1) * length);
    const value = values[from + offset]!;
    if (isFinite(value)) taken[count++] = value;
  }
  return taken.subarray(0, count).sort();
}

export function quantileOfSorted(sorted: ArrayLike<number>, q: number): number {
  if (sorted.length === 0) return NaN;
  const position = q * (sorted.length - 1);
  const below = sorted[Math.floor(position)]!;
  return below + (position % 1) * (sorted[Math.ceil(position)]! - below);
}

export function quantile(values: Samples, q: number, from = 0, to = values.length): number {
  return quantileOfSorted(survey(values, from, to), q);
}

/** The mean of the middle half: as deaf to spikes as a median, but finer than one step of the converter. */
export function centre(values: Samples, from = 0, to = values.length): number {
  const sorted = survey(values, from, to);
  const middle = sorted.subarray(sorted.length >> 2, sorted.length - (sorted.length >> 2));
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

/** The standard deviation that the quartiles imply, so that spikes and the ends of ramps do not count. */
export function deviation(values: Samples, from = 0, to = values.length): number {
  const sorted = survey(values, from, to);
  return (quantileOfSorted(sorted, 0.75) - quantileOfSorted(sorted, 0.25)) / QUARTILE_SPAN;
}

/** The smallest step between sample values, which is the converter's step where it shows. Zero for a constant. */
export function quantumOf(values: Samples): number {
  const sorted = survey(values);
  let smallest = Infinity;
  for (let index = 1; index < sorted.length; index++) {
    const step = sorted[index]! - sorted[index - 1]!;
    if (step > 0 && step < smallest) smallest = step;
  }
  return Number.isFinite(smallest) ? smallest : 0;
}

export interface Extremes {
  /** Of the finite samples; NaN if there is none. */
  min: number;
  max: number;
  minIndex: number;
  maxIndex: number;
  clippedHigh: number;
  clippedLow: number;
}

export function extremes(values: Samples, from = 0, to = values.length): Extremes {
  let [min, max, minIndex, maxIndex, clippedHigh, clippedLow] = [Infinity, -Infinity, -1, -1, 0, 0];
  for (let index = from; index < to; index++) {
    const value = values[index]!;
    if (value > max) {
      if (value === Infinity) clippedHigh++;
      else if (value !== -Infinity) {
        max = value;
        maxIndex = index;
      }
    }
    if (value < min) {
      if (value === -Infinity) clippedLow++;
      else if (value !== Infinity) {
        min = value;
        minIndex = index;
      }
    }
  }
  return maxIndex < 0
    ? { min: NaN, max: NaN, minIndex, maxIndex, clippedHigh, clippedLow }
    : { min, max, minIndex, maxIndex, clippedHigh, clippedLow };
}
