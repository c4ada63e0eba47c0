import { extremes, quantileOfSorted, survey } from './sample-statistics.js';
import { timeAt, type Trace } from './trace.js';

export interface SwitchingLevels {
  low: number;
  high: number;
}

/** A signal goes high when it reaches `rise` and low when it reaches `fall`. */
export interface Thresholds {
  fall: number;
  rise: number;
}

export interface Transitions {
  startsHigh: boolean;
  /** The time of each change of state. They alternate, the first leaving the starting state. */
  timesS: number[];
  /** The first sample past each of those times. */
  indices: number[];
}

/** The medians of the samples below and above the middle of the signal. Undefined for a constant. */
export function switchingLevels({ values }: Trace): SwitchingLevels | undefined {
  const { min, max } = extremes(values);
  if (!(max > min)) return undefined;
  const sorted = survey(values);
  const split = (middle: number): number => sorted.findLastIndex((value) => value < middle) + 1;
  let lower = split((min + max) / 2);
  const isLoneSpike = Math.min(lower, sorted.length - lower) <= 2 && sorted.length > 100;
  const [bottom, top] = [quantileOfSorted(sorted, 0.01), quantileOfSorted(sorted, 0.99)];
  if (isLoneSpike && top - bottom > 0.2 * (max - min)) lower = split((bottom + top) / 2);
  return {
    low: lower > 0 ? quantileOfSorted(sorted.subarray(0, lower), 0.5) : min,
    high: lower < sorted.length ? quantileOfSorted(sorted.subarray(lower), 0.5) : max,
  };
}

/** Halfway between two levels, with hysteresis of a fifth of the swing each way. */
export function thresholdsBetween({ low, high }: SwitchingLevels): Thresholds {
  return { fall: low + 0.3 * (high - low), rise: low + 0.7 * (high - low) };
}

/**
 * Finds every change of state. A change is timed where the signal last crossed halfway between the thresholds, or,
 * with `timed` set to `threshold`, where it crossed the threshold itself.
 */
export function findTransitions(
  trace: Trace,
  { fall, rise }: Thresholds,
  timed: 'middle' | 'threshold' = 'middle',
): Transitions {
  const { values } = trace;
  const middle = (fall + rise) / 2;
  const startsHigh = values[0]! >= middle;
  const found: Transitions = { startsHigh, timesS: [], indices: [] };
  let high = startsHigh;
  let previous = 0;
  for (let index = 1; index < values.length; index++) {
    if (!(high ? values[index]! <= fall : values[index]! >= rise)) continue;
    const level = timed === 'middle' ? middle : high ? fall : rise;
    let after = index;
    while (after - 1 > previous && (high ? values[after - 1]! <= level : values[after - 1]! >= level)) after--;
    found.timesS.push(crossingTime(trace, after, level));
    found.indices.push(after);
    previous = after;
    high = !high;
  }
  return found;
}

function crossingTime({ time, values }: Trace, after: number, level: number): number {
  if (time.kind === 'changes') return timeAt(time, after);
  const share = (level - values[after - 1]!) / (values[after]! - values[after - 1]!);
  const before = timeAt(time, after - 1);
  return before + (share > 0 && share <= 1 ? share : 0.5) * (timeAt(time, after) - before);
}
