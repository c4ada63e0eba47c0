import { extremes } from '../sample-statistics.js';
import { indexAt, spacingOf, timeAt, type Trace } from '../trace.js';

// A twelfth of the fastest backlight period, and far finer than any liquid crystal moves.
const FINEST_INTERVAL_S = 4e-6;

/** Evenly spaced, finite samples. Positions in a series are counted in samples. */
export interface LightSeries {
  startS: number;
  intervalS: number;
  values: Float64Array;
  /** How many of the instrument's samples each value stands for. */
  merged: number;
}

/** The samples from `from` up to, but not including, `to`. */
export interface SampleRange {
  from: number;
  to: number;
}

/** Part of a trace, averaged down to `mostSamples` or fewer. Clipped samples are held at the furthest finite ones. */
export function seriesOf(trace: Trace, fromS: number, toS: number, mostSamples: number): LightSeries {
  const { time } = trace;
  const from = Math.max(0, indexAt(trace, fromS) - (time.kind === 'even' ? 0 : 1));
  const to = Math.min(trace.values.length, indexAt(trace, toS) + 1);
  const read = readerOf(trace, { from, to });
  const wantedS = Math.max(FINEST_INTERVAL_S, (toS - fromS) / mostSamples);
  if (time.kind === 'even') {
    const merged = Math.ceil(wantedS / time.intervalS);
    const values = new Float64Array(Math.floor((to - from) / merged));
    for (let cell = 0, index = from; cell < values.length; cell++) {
      let sum = 0;
      for (const end = index + merged; index < end; index++) sum += read(index);
      values[cell] = sum / merged;
    }
    return { startS: timeAt(time, from + (merged - 1) / 2), intervalS: merged * time.intervalS, values, merged };
  }

  const intervalS = Math.max(wantedS, Math.min(spacingOf(trace), (toS - fromS) / Math.max(1, to - from - 1)));
  const values = new Float64Array(Math.floor((toS - fromS) / intervalS) + 1);
  for (let cell = 0, next = from; cell < values.length; cell++) {
    const middleS = fromS + cell * intervalS;
    let sum = 0;
    let count = 0;
    for (; next < to && time.timesS[next]! < middleS + intervalS / 2; next++) {
      if (time.timesS[next]! < middleS - intervalS / 2) continue;
      sum += read(next);
      count++;
    }
    const before = next > from ? next - 1 : from;
    const after = next < to ? next : to - 1;
    const gapS = time.timesS[after]! - time.timesS[before]!;
    const share = time.kind === 'uneven' && gapS > 0 ? (middleS - time.timesS[before]!) / gapS : 0;
    values[cell] = count > 0 ? sum / count : read(before) + share * (read(after) - read(before));
  }
  return { startS: fromS, intervalS, values, merged: Math.max(1, (to - from) / values.length) };
}

/** One value for each period, which need not be a whole number of samples. */
export function averagedOver({ startS, intervalS, values, merged }: LightSeries, period: number): LightSeries {
  const sums = prefixSums(values);
  const sumTo = (position: number): number => sums[position >>> 0]! + (position % 1) * (values[position >>> 0] ?? 0);
  const length = Math.floor(values.length / period);
  return {
    startS: startS + ((period - 1) / 2) * intervalS,
    intervalS: period * intervalS,
    values: Float64Array.from({ length }, (_, cell) => (sumTo((cell + 1) * period) - sumTo(cell * period)) / period),
    merged: merged * period,
  };
}

/** The mean of each run of `width` values. */
export function movingAverage(values: Float64Array, width: number): Float64Array {
  const sums = prefixSums(values);
  return sums.subarray(width).map((sum, index) => (sum - sums[index]!) / width);
}

/** Entry `n` is the sum of the first `n` values. */
export function prefixSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let index = 0; index < values.length; index++) sums[index + 1] = sums[index]! + values[index]!;
  return sums;
}

export function lengthOf({ from, to }: SampleRange): number {
  return to - from;
}

export function middleOf({ from, to }: SampleRange): number {
  return (from + to) / 2;
}

function readerOf({ values, minima }: Trace, { from, to }: SampleRange): (index: number) => number {
  const upper = extremes(values, from, to);
  const lower = minima ? extremes(minima, from, to) : upper;
  const finite = [upper.min, upper.max, lower.min, lower.max].filter(Number.isFinite);
  const [min, max] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [0, 0];
  const held = (value: number): number => (value > max ? max : value < min ? min : value);
  return minima ? (index) => (held(values[index]!) + held(minima[index]!)) / 2 : (index) => held(values[index]!);
}
