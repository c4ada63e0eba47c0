import { memoize } from '../base/memoize.js';
import { sortSamples } from './samples/counting-sort.js';
import type { Samples } from './trace.js';

// Enough for a quantile to 0.5 %, and quick to sort however long the capture is.
const SUBSAMPLE_SIZE = 1 << 15;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
// The quartiles of a normal distribution lie 1.349 standard deviations apart.
const NORMAL_IQR = 1.349;

/** The finite samples of a range, sorted. A long range is subsampled at irregular steps that no period can match. */
export function sortedSubsample(values: Samples, from = 0, to = values.length): Float64Array {
  const length = Math.max(0, to - from);
  const taken = new Float64Array(Math.min(length, SUBSAMPLE_SIZE));
  return sortSamples(taken.subarray(0, fillSubsample(values, from, length, taken)));
}

/** Returns the number of finite samples that it stored. */
function fillSubsample(values: Samples, from: number, length: number, taken: Float64Array): number {
  let count = 0;
  for (let step = 0; step < taken.length; step++) {
    const turns = step * GOLDEN_RATIO;
    const value = values[from + (length <= SUBSAMPLE_SIZE ? step : Math.floor((turns - Math.floor(turns)) * length))]!;
    if (value - value === 0) taken[count++] = value;
  }
  return count;
}

/** The subsample of all of a trace's samples. */
export const wholeSubsample = memoize((values: Samples) => sortedSubsample(values));

export function quantileOfSorted(sorted: ArrayLike<number>, q: number): number {
  if (sorted.length === 0) return NaN;
  const position = q * (sorted.length - 1);
  const below = sorted[Math.floor(position)]!;
  return below + (position % 1) * (sorted[Math.ceil(position)]! - below);
}

/** How many sorted values are below a level. */
export function countBelow(sorted: Float64Array, level: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < level) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function quantile(values: Samples, q: number, from = 0, to = values.length): number {
  return quantileOfSorted(sortedSubsample(values, from, to), q);
}

/** The mean of the middle half: as insensitive to spikes as a median, but finer than one step of the converter. */
export function interquartileMean(values: Samples, from = 0, to = values.length): number {
  const sorted = sortedSubsample(values, from, to);
  const quarter = sorted.length >> 2;
  let sum = 0;
  for (let index = quarter; index < sorted.length - quarter; index++) sum += sorted[index]!;
  return sum / (sorted.length - 2 * quarter);
}

/** The standard deviation estimated from the interquartile range, so that spikes and the ends of ramps do not count. */
export function robustStdDev(values: Samples, from = 0, to = values.length): number {
  const sorted = sortedSubsample(values, from, to);
  return (quantileOfSorted(sorted, 0.75) - quantileOfSorted(sorted, 0.25)) / NORMAL_IQR;
}

/** The smallest step between sample values, which is the converter's step where it shows. Zero for a constant. */
export const quantizationStepOf = memoize((values: Samples): number => {
  const sorted = wholeSubsample(values);
  let smallest = Infinity;
  for (let index = 1; index < sorted.length; index++) {
    const step = sorted[index]! - sorted[index - 1]!;
    if (step > 0 && step < smallest) smallest = step;
  }
  return Number.isFinite(smallest) ? smallest : 0;
});

export interface Extremes {
  /** Of the finite samples; NaN if there is none. */
  min: number;
  max: number;
  minIndex: number;
  maxIndex: number;
  clippedHigh: number;
  clippedLow: number;
  /** The samples that have no value. */
  blanks: number;
  /** Of the finite samples. */
  sum: number;
}

export function extremes(values: Samples, from = 0, to = values.length): Extremes {
  const found = {
    min: Infinity,
    max: -Infinity,
    minIndex: -1,
    maxIndex: -1,
    clippedHigh: 0,
    clippedLow: 0,
    blanks: 0,
    sum: 0,
  };
  for (let index = from; (index = sumWithin(values, index, to, found)) < to; index++) {
    const value = values[index]!;
    if (value - value !== 0) {
      if (value > 0) found.clippedHigh++;
      else if (value < 0) found.clippedLow++;
      else found.blanks++;
      continue;
    }
    found.sum += value;
    if (value > found.max) {
      found.max = value;
      found.maxIndex = index;
    }
    if (value < found.min) {
      found.min = value;
      found.minIndex = index;
    }
  }
  if (found.maxIndex < 0) found.min = found.max = NaN;
  return found;
}

/**
 * Adds samples to the sum until one is not within the extremes, and returns its index. Nearly all time is spent here.
 */
function sumWithin(values: Samples, from: number, to: number, found: Extremes): number {
  const { min, max } = found;
  let sum = +found.sum;
  let index = from;
  for (; index < to; index++) {
    const value = values[index]!;
    if (!(value >= min && value <= max)) break;
    sum += value;
  }
  found.sum = sum;
  return index;
}

/** The extremes of all of a trace's samples. */
export const wholeExtremes = memoize((values: Samples): Readonly<Extremes> => extremes(values));

/** The lowest and the highest sample of a range, clipped or not. Both are NaN where no sample has a value. */
export function envelopeOf(values: Samples, from: number, to: number): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let index = from; index < to; index++) {
    const value = values[index]!;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : [NaN, NaN];
}
