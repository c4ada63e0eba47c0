import { coded, type Reason } from '../../base/reason.js';
import type { Samples, Timebase, Trace } from '../../measure/trace.js';

/** Whether the same member of every pair of samples is the lower one. */
export function isInPairs(values: Samples): boolean {
  let rises = false;
  let falls = false;
  for (let index = 1; index < values.length; index += 2) {
    rises ||= values[index]! > values[index - 1]!;
    falls ||= values[index]! < values[index - 1]!;
  }
  return !(rises && falls);
}

export function everySecond<T extends Samples>(values: T, first: 0 | 1): T {
  const picked = values.slice(0, values.length >> 1) as T;
  for (let index = 0; index < picked.length; index++) picked[index] = values[2 * index + first]!;
  return picked;
}

/** Sorts two arrays, in place and sample by sample, into the upper and the lower. */
export function envelope(values: Samples, minima: Samples): { values: Samples; minima: Samples } {
  for (let index = 0; index < values.length; index++) {
    const one = values[index]!;
    const other = minima[index]!;
    values[index] = Math.max(one, other);
    minima[index] = Math.min(one, other);
  }
  return { values, minima };
}

export function foldPairs(values: Samples): { values: Samples; minima: Samples } {
  return envelope(everySecond(values, 1), everySecond(values, 0));
}

/** A Tektronix envelope record: successive points are a minimum and a maximum, though not on every math trace. */
export function foldEnvelope(trace: Trace, notes: Reason[]): Trace {
  if (trace.values.length % 2 === 1 || !isInPairs(trace.values)) {
    const message = `${trace.name} is marked as min/max pairs, but they are in no order; it is read as single points.`;
    notes.push(coded('capture-pairs-unordered', { channel: trace.name }, message));
    return trace;
  }
  const time: Timebase =
    trace.time.kind === 'even'
      ? { ...trace.time, intervalS: 2 * trace.time.intervalS }
      : { ...trace.time, timesS: everySecond(trace.time.timesS, 0) };
  return { ...trace, time, ...foldPairs(trace.values) };
}
