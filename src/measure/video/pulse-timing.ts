import type { Interval } from '../../base/interval.js';
import { extremes, quantile } from '../sample-statistics.js';
import { stepsOf, widthsOf, type SignalEdges, type PulseTrain } from './edges.js';

// Each step drops a third of the range, so this many leave a millionth of a sample interval over a million pulses.
const SEARCH_STEPS = 68;

/** The period and width of a train of pulses, in seconds. */
export interface PulseTiming {
  period: Interval;
  width: Interval;
  /** One period and one width explain every edge. If not, the bounds reach from the shortest to the longest. */
  steady: boolean;
}

type Resolution = Pick<SignalEdges, 'spacingS' | 'jitterS'>;

/** How the edges deviate from a grid of one period. */
interface GridError {
  /** The narrowest band that holds them. Sampling alone makes it up to one sample interval wide. */
  bandS: number;
  /** The longest and shortest time from any start to any end, whole periods aside. */
  longestS: number;
  shortestS: number;
}

/**
 * Each run is a train of consecutive pulses. The bounds hold every period and width that would have put each edge in
 * the sample interval where it was seen. They shrink far below one interval where the edges slide against the sampling,
 * and stay at one interval where the sampling is locked to them. Undefined unless some run has two pulses.
 */
export function fitPulseTiming(
  runs: readonly PulseTrain[],
  { spacingS, jitterS }: Resolution,
): PulseTiming | undefined {
  const periods = joined(runs.map((run) => stepsOf(run.startsS)));
  if (periods.length === 0) return undefined;
  const widths = joined(runs.map(widthsOf));
  const errorS = spacingS + jitterS;
  const loose = { period: rangeOfTimes(periods, errorS), width: rangeOfTimes(widths, errorS), steady: false };
  const { min, max } = extremes(periods);
  if (max - min > 2 * errorS) return loose;

  const bandAt = (periodS: number): number => gridErrorAt(runs, periodS).bandS;
  const bestS = ternarySearch(bandAt, loose.period.low, loose.period.high);
  const excessS = Math.max(0, bandAt(bestS) - spacingS);
  if (excessS > jitterS) return loose;

  // A fit that only just succeeds is no more certain than any other, so the excess is added to its room.
  const bandS = errorS + excessS;
  const fits = (periodS: number): boolean => bandAt(periodS) <= bandS;
  const low = bisect(fits, bestS, min - bandS);
  const high = bisect(fits, bestS, max + bandS);
  const longestAt = (periodS: number): number => gridErrorAt(runs, periodS).longestS;
  const negatedShortestAt = (periodS: number): number => -gridErrorAt(runs, periodS).shortestS;
  return {
    period: within(mean(periods), low, high),
    width: within(
      mean(widths),
      longestAt(ternarySearch(longestAt, low, high)) - bandS,
      bandS - negatedShortestAt(ternarySearch(negatedShortestAt, low, high)),
    ),
    steady: true,
  };
}

/** From the shortest to the longest of some times, each of them known to within `errorS`. */
function rangeOfTimes(timesS: Float64Array, errorS: number): Interval {
  const { min, max } = extremes(timesS);
  const typicalS = quantile(timesS, 0.5);
  const alike = timesS.filter((timeS) => Math.abs(timeS - typicalS) <= 1.5 * errorS);
  return within(alike.length > 0 ? mean(alike) : typicalS, min - errorS, max + errorS);
}

function gridErrorAt(runs: readonly PulseTrain[], periodS: number): GridError {
  let bandS = 0;
  let longestS = -Infinity;
  let shortestS = Infinity;
  for (const { startsS, endsS } of runs) {
    let earliestStart = Infinity;
    let latestStart = -Infinity;
    let earliestEnd = Infinity;
    let latestEnd = -Infinity;
    for (let index = 0; index < startsS.length; index++) {
      const start = startsS[index]! - index * periodS;
      const end = endsS[index]! - index * periodS;
      if (start < earliestStart) earliestStart = start;
      if (start > latestStart) latestStart = start;
      if (end < earliestEnd) earliestEnd = end;
      if (end > latestEnd) latestEnd = end;
    }
    bandS = Math.max(bandS, latestStart - earliestStart, latestEnd - earliestEnd);
    longestS = Math.max(longestS, latestEnd - earliestStart);
    shortestS = Math.min(shortestS, earliestEnd - latestStart);
  }
  return { bandS: Math.max(bandS, (longestS - shortestS) / 2), longestS, shortestS };
}

/** Where a convex function is least. */
function ternarySearch(convex: (x: number) => number, from: number, to: number): number {
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const third = (to - from) / 3;
    if (convex(from + third) < convex(to - third)) to -= third;
    else from += third;
  }
  return (from + to) / 2;
}

function bisect(fits: (x: number) => boolean, inside: number, outside: number): number {
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (inside + outside) / 2;
    if (fits(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

function within(value: number, low: number, high: number): Interval {
  return { value: Math.min(high, Math.max(low, value)), low, high };
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
