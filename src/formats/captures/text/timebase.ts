import type { ByteSource } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Timebase } from '../../../measure/trace.js';
import { damaged, refusal } from '../refusal.js';
import { fitsInterval, resolutionAt, spreadRepeats, type TimeSteps, stepsOf, type TimeColumn } from './time-column.js';

export interface TimeScale {
  perSecond: number;
  /** The sample interval according to the header. */
  statedIntervalS?: number | undefined;
}

// Headers round the interval or the rate, to as few as three digits.
const HEADER_ROUNDING = 0.005;
const MAX_SPAN_IN_DOUBT = 0.01;

/** Even if the times are even within their rounding, else uneven. It takes over the column's array. */
export function timebaseOf(source: ByteSource, column: TimeColumn, scale: TimeScale, notes: Reason[]): Timebase {
  const { times, digits } = column;
  const { perSecond, statedIntervalS } = scale;
  const first = times[0]!;
  const last = times.at(-1)!;
  const steps = stepsOf(times);
  const even = (intervalS: number): Timebase => {
    if (steps.repeats > 0) {
      const message = 'The times have too few digits to tell rows apart; they are spaced evenly.';
      notes.push(coded('csv-times-too-coarse', {}, message));
    }
    return { kind: 'even', startS: first / perSecond + 0, intervalS };
  };

  const stated = statedIntervalS === undefined ? undefined : statedIntervalS * perSecond;
  if (stated !== undefined && !skipsRows(steps, stated) && fitsInterval(column, stated)) return even(statedIntervalS!);

  const doubt = (resolutionAt(digits, first) + resolutionAt(digits, last)) / 2;
  if (first === last || (steps.repeats > times.length / 4 && doubt > MAX_SPAN_IN_DOUBT * (last - first))) {
    const cause = 'many rows have the same time, so the sample interval is not known';
    throw refusal(source, coded('csv-interval-unknown', {}, `${cause}. Save the times with more digits.`));
  }
  const interval = (last - first) / (times.length - 1);
  if (!isAmbiguous(steps, times.length) && fitsInterval(column, interval)) {
    if (stated !== undefined && Math.abs(interval / stated - 1) > HEADER_ROUNDING + doubt / (last - first)) {
      const found = Number((interval / perSecond).toPrecision(6));
      const message = `the header gives a sample interval of ${statedIntervalS} s, but rows are ${found} s apart`;
      throw damaged(source, coded('csv-interval-differs', { statedS: statedIntervalS, foundS: found }, message));
    }
    return even(Number((interval / perSecond).toPrecision(15)));
  }

  if (steps.repeats > 0) {
    spreadRepeats(column);
    const message = 'Rows that have the same time are spread within its last digit.';
    notes.push(coded('csv-repeated-times-spread', {}, message));
  }
  const longest = Number((steps.longest / perSecond).toPrecision(3));
  const message = `The samples are unevenly spaced; the longest step is ${longest} s.`;
  notes.push(coded('csv-samples-uneven', { longestS: longest }, message));
  return { kind: 'uneven', timesS: inSeconds(times, perSecond) };
}

/** Converts in place. */
export function inSeconds(times: Float64Array, perSecond: number): Float64Array {
  if (perSecond !== 1) for (let index = 0; index < times.length; index++) times[index]! /= perSecond;
  return times;
}

function hasDoubleStep({ shortest, longest, repeats }: TimeSteps): boolean {
  return repeats === 0 && longest > 1.9 * shortest;
}

function skipsRows(steps: TimeSteps, interval: number): boolean {
  return hasDoubleStep(steps) && Math.abs(steps.shortest / interval - 1) < 0.01;
}

/** Where times are printed just to the interval, a lost or doubled row looks like rounding. It is not taken for that. */
function isAmbiguous(steps: TimeSteps, count: number): boolean {
  return hasDoubleStep(steps) || (steps.repeats > 0 && steps.repeats < count / 20);
}
