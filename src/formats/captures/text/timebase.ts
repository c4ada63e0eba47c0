import type { ByteSource } from '../../../base/byte-source.js';
import type { Timebase } from '../../../measure/trace.js';
import { damaged, refusal } from '../refusal.js';
import { fitsInterval, resolutionAt, spreadRepeats, type Steps, stepsOf, type TimeColumn } from './time-column.js';

export interface TimeScale {
  perSecond: number;
  /** The sample interval according to the header. */
  statedIntervalS?: number | undefined;
}

// Headers round the interval or the rate, to as few as three digits.
const HEADER_ROUNDING = 0.005;
const MOST_SPAN_IN_DOUBT = 0.01;

/** Even if the times are even within their rounding, else uneven. It takes over the column's array. */
export function timebaseOf(source: ByteSource, column: TimeColumn, scale: TimeScale, notes: string[]): Timebase {
  const { times, digits } = column;
  const { perSecond, statedIntervalS } = scale;
  const [first, last] = [times[0]!, times.at(-1)!];
  const steps = stepsOf(times);
  const even = (intervalS: number): Timebase => {
    if (steps.repeats > 0) notes.push('The times have too few digits to tell rows apart; they are spaced evenly.');
    return { kind: 'even', startS: first / perSecond + 0, intervalS };
  };

  const stated = statedIntervalS === undefined ? undefined : statedIntervalS * perSecond;
  if (stated !== undefined && !skipsRows(steps, stated) && fitsInterval(column, stated)) return even(statedIntervalS!);

  const doubt = (resolutionAt(digits, first) + resolutionAt(digits, last)) / 2;
  if (first === last || (steps.repeats > times.length / 4 && doubt > MOST_SPAN_IN_DOUBT * (last - first))) {
    const cause = 'many rows have the same time, so the sample interval is not known';
    throw refusal(source, `${cause}. Save the times with more digits.`);
  }
  const interval = (last - first) / (times.length - 1);
  if (!isAmbiguous(steps, times.length) && fitsInterval(column, interval)) {
    if (stated !== undefined && Math.abs(interval / stated - 1) > HEADER_ROUNDING + doubt / (last - first)) {
      const found = Number((interval / perSecond).toPrecision(6));
      throw damaged(
        source,
        `the header gives a sample interval of ${statedIntervalS} s, but rows are ${found} s apart`,
      );
    }
    return even(Number((interval / perSecond).toPrecision(15)));
  }

  if (steps.repeats > 0) {
    spreadRepeats(column);
    notes.push('Rows that have the same time are spread within its last digit.');
  }
  const longest = Number((steps.longest / perSecond).toPrecision(3));
  notes.push(`The samples are unevenly spaced; the longest step is ${longest} s.`);
  return { kind: 'uneven', timesS: inSeconds(times, perSecond) };
}

/** Converts in place. */
export function inSeconds(times: Float64Array, perSecond: number): Float64Array {
  if (perSecond !== 1) for (let index = 0; index < times.length; index++) times[index]! /= perSecond;
  return times;
}

function hasDoubleStep({ shortest, longest, repeats }: Steps): boolean {
  return repeats === 0 && longest > 1.9 * shortest;
}

function skipsRows(steps: Steps, interval: number): boolean {
  return hasDoubleStep(steps) && Math.abs(steps.shortest / interval - 1) < 0.01;
}

/** Where times are printed just to the interval, a lost or doubled row looks like rounding. It is not taken for that. */
function isAmbiguous(steps: Steps, count: number): boolean {
  return hasDoubleStep(steps) || (steps.repeats > 0 && steps.repeats < count / 20);
}
