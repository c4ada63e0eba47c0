import { divide, type Interval } from '../../base/interval.js';

// A count that comes out as 805.9999999 is 806.
const ROUNDING = 1e-6;

/** Narrows the bounds of one count to the whole numbers inside them. If there is none, widens them to the nearest. */
export function wholeCount(count: Interval): Interval {
  const low = Math.ceil(count.low - ROUNDING);
  const high = Math.floor(count.high + ROUNDING);
  return withNearest(count.value, Math.min(low, high), Math.max(low, high));
}

/** For bounds that cover several counts: the smallest and the largest of them must stay inside. */
export function wholeCounts(counts: Interval): Interval {
  return withNearest(counts.value, Math.round(counts.low), Math.round(counts.high));
}

/** Covers every one of several results, with the middle one's estimate. Undefined if there is none. */
export function hullOfAll(results: readonly Interval[]): Interval | undefined {
  const middle = results.toSorted((a, b) => a.value - b.value)[results.length >> 1];
  if (!middle) return undefined;
  return {
    value: middle.value,
    low: results.reduce((low, result) => Math.min(low, result.low), Infinity),
    high: results.reduce((high, result) => Math.max(high, result.high), -Infinity),
  };
}

/** A quotient of positive quantities. It has no upper bound where the divisor may be zero. */
export function ratio(a: Interval, b: Interval): Interval {
  return divide(a, b) ?? { value: a.value / b.value, low: Math.max(0, a.low / b.high), high: Infinity };
}

function withNearest(value: number, low: number, high: number): Interval {
  const least = Math.max(0, low);
  return { value: Math.max(least, Math.min(high, Math.round(value))), low: least, high: Math.max(least, high) };
}
