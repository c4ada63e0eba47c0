import type { Interval } from './interval.js';
import type { Reason } from './reason.js';

export interface Measured extends Interval {
  kind: 'measured';
  /** Said with the result, whatever it is. */
  note?: Reason;
  /** How to narrow the interval. Said only when the interval leaves the outcome open. */
  remedy?: Reason;
}

interface NoValue {
  reason: Reason;
  /** Where a formula lacks an input: why the first input at the end of the chain has no value. */
  cause?: Reason;
}

/** This source does not give the quantity. Another source may. */
export interface Absent extends NoValue {
  kind: 'absent';
}

/** This source was meant to give the quantity and cannot be trusted, so the check cannot pass. */
export interface Unusable extends NoValue {
  kind: 'unusable';
  isTooCoarse?: true;
}

export type Measurement = Measured | Absent | Unusable;

export function measured({ value, low, high }: Interval, said?: Pick<Measured, 'note' | 'remedy'>): Measured {
  return said?.note || said?.remedy
    ? { kind: 'measured', value, low, high, ...said }
    : { kind: 'measured', value, low, high };
}

export function absent(reason: Reason): Absent {
  return { kind: 'absent', reason };
}

export function unusable(reason: Reason): Unusable {
  return { kind: 'unusable', reason };
}

/** The capture cannot be trusted only because it is too slow or too noisy, so a close-up can take its place. */
export function tooCoarse(reason: Reason): Unusable {
  return { ...unusable(reason), isTooCoarse: true };
}
