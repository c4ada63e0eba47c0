import { logGamma } from '../../base/distributions.js';

/** What statistics need of a set of readings. Two of them merge without the readings. */
export interface Summary {
  count: number;
  mean: number;
  /** With divisor count - 1. Zero for a single reading. */
  deviation: number;
}

/** d2 for pairs, as the published charts round it. */
const D2_OF_PAIRS = 1.128;

export function meanOf(values: readonly number[]): number {
  // Measured from the first value, so that equal readings give exactly that value and no spread.
  const origin = values[0] ?? NaN;
  return origin + values.reduce((sum, value) => sum + (value - origin), 0) / values.length;
}

export function summarise(values: readonly number[]): Summary {
  const mean = meanOf(values);
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { count: values.length, mean, deviation: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : 0 };
}

function squaresWithin(groups: readonly Summary[]): number {
  return groups.reduce((sum, { count, deviation }) => sum + (count - 1) * deviation ** 2, 0);
}

/** The summary of all the groups' readings together. */
export function merge(groups: readonly Summary[]): Summary {
  const count = groups.reduce((sum, group) => sum + group.count, 0);
  const origin = groups[0]?.mean ?? NaN;
  const mean = origin + groups.reduce((sum, group) => sum + group.count * (group.mean - origin), 0) / count;
  const between = groups.reduce((sum, group) => sum + group.count * (group.mean - mean) ** 2, 0);
  return { count, mean, deviation: count > 1 ? Math.sqrt((squaresWithin(groups) + between) / (count - 1)) : 0 };
}

/** How far the standard deviation of n normal readings falls short of sigma, on average. */
export function c4(n: number): number {
  return Math.sqrt(2 / (n - 1)) * Math.exp(logGamma(n / 2) - logGamma((n - 1) / 2));
}

/** Sigma within groups of any sizes: the pooled deviation, unbiased. Undefined if no group has two readings. */
export function pooledSigma(groups: readonly Summary[]): number | undefined {
  const freedom = groups.reduce((sum, { count }) => sum + count - 1, 0);
  return freedom > 0 ? Math.sqrt(squaresWithin(groups) / freedom) / c4(freedom + 1) : undefined;
}

function movingRanges(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => Math.abs(value - values[index]!));
}

/** Sigma from the differences between successive values. */
export function movingRangeSigma(values: readonly number[]): number {
  return meanOf(movingRanges(values)) / D2_OF_PAIRS;
}
