import { memoize } from '../../base/memoize.js';
import { countBelow, quantileOfSorted, wholeExtremes, wholeSubsample } from '../sample-statistics.js';
import { extremeSamples } from '../samples/extreme-samples.js';
import { timeAt, type Samples, type Trace } from '../trace.js';

export interface SwitchingLevels {
  low: number;
  high: number;
}

/** A signal goes high when it reaches `rise` and low when it reaches `fall`. */
export interface Thresholds {
  fall: number;
  rise: number;
}

type TimedAt = 'middle' | 'threshold';

export interface Transitions {
  startsHigh: boolean;
  /** The time of each change of state. They alternate, the first leaving the starting state. */
  timesS: number[];
  /** The first sample past each of those times. */
  indices: number[];
}

// In a shorter trace one sample may well be a level of its own.
const MIN_SAMPLES_FOR_OUTLIER = 100;
// A sample stands out if it is this share of the whole range away from the rest.
const OUTLIER_SHARE = 0.1;

/** The medians of the samples below and above the middle of the signal. Undefined for a constant. */
export const switchingLevels = memoize((trace: Trace): Readonly<SwitchingLevels> | undefined => {
  const { min, max } = extremesWithoutOutlier(trace);
  if (!(max > min)) return undefined;
  const sorted = wholeSubsample(trace.values);
  const split = (middle: number): number => countBelow(sorted, middle);
  let lower = split((min + max) / 2);
  const isLoneSpike = Math.min(lower, sorted.length - lower) <= 2 && sorted.length > MIN_SAMPLES_FOR_OUTLIER;
  const bottom = quantileOfSorted(sorted, 0.01);
  const top = quantileOfSorted(sorted, 0.99);
  if (isLoneSpike && top - bottom > 0.2 * (max - min)) lower = split((bottom + top) / 2);
  return {
    low: lower > 0 ? quantileOfSorted(sorted.subarray(0, lower), 0.5) : min,
    high: lower < sorted.length ? quantileOfSorted(sorted.subarray(lower), 0.5) : max,
  };
});

/** One sample of an analog trace that stands out, above or below, is no level. */
function extremesWithoutOutlier({ unit, time, values }: Trace): { min: number; max: number } {
  const { min, max } = wholeExtremes(values);
  if (unit === 'logic' || time.kind === 'changes' || values.length <= MIN_SAMPLES_FOR_OUTLIER) return { min, max };
  const sorted = wholeSubsample(values);
  const gap = OUTLIER_SHARE * (max - min);
  // The subsample may hold one sample twice. It spares most traces a second pass.
  if (!(max - sorted.at(-3)! > gap || sorted[2]! - min > gap)) return { min, max };
  const { highest, lowest } = extremeSamples(values, 2);
  return { min: lowest[1]! - min > gap ? lowest[1]! : min, max: max - highest[1]! > gap ? highest[1]! : max };
}

/** Halfway between two levels, with hysteresis of a fifth of the swing each way. */
export function thresholdsBetween({ low, high }: SwitchingLevels): Thresholds {
  return { fall: low + 0.3 * (high - low), rise: low + 0.7 * (high - low) };
}

/**
 * Finds every change of state. A change is timed where the signal last crossed halfway between the thresholds, or,
 * with `timedAt` set to `threshold`, where it crossed the threshold itself.
 */
export function findTransitions(trace: Trace, thresholds: Thresholds, timedAt: TimedAt = 'middle'): Transitions {
  const found: Transitions = { startsHigh: startsHigh(trace, thresholds), timesS: [], indices: [] };
  visitTransitions(trace, thresholds, timedAt, (timeS, _, index) => {
    found.timesS.push(timeS);
    found.indices.push(index);
  });
  return found;
}

/** The same changes one by one, for a caller that need not hold millions of them. */
export function visitTransitions(
  trace: Trace,
  { fall, rise }: Thresholds,
  timedAt: TimedAt,
  visit: (timeS: number, rises: boolean, index: number) => void,
): void {
  const { values } = trace;
  const middle = (fall + rise) / 2;
  let high = startsHigh(trace, { fall, rise });
  for (let index = 0, previous = 0; ; high = !high) {
    index = high ? firstAtMost(values, index + 1, fall) : firstAtLeast(values, index + 1, rise);
    if (index >= values.length) return;
    const level = timedAt === 'middle' ? middle : high ? fall : rise;
    let after = index;
    while (after - 1 > previous && (high ? values[after - 1]! <= level : values[after - 1]! >= level)) after--;
    visit(crossingTime(trace, after, level), !high, after);
    previous = after;
  }
}

function startsHigh({ values }: Trace, { fall, rise }: Thresholds): boolean {
  return values[0]! >= (fall + rise) / 2;
}

function firstAtLeast(values: Samples, from: number, level: number): number {
  let index = from;
  while (index < values.length && !(values[index]! >= level)) index++;
  return index;
}

function firstAtMost(values: Samples, from: number, level: number): number {
  let index = from;
  while (index < values.length && !(values[index]! <= level)) index++;
  return index;
}

function crossingTime({ time, values }: Trace, after: number, level: number): number {
  if (time.kind === 'changes') return timeAt(time, after);
  const share = (level - values[after - 1]!) / (values[after]! - values[after - 1]!);
  const before = timeAt(time, after - 1);
  return before + (share > 0 && share <= 1 ? share : 0.5) * (timeAt(time, after) - before);
}
