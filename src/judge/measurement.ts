import type { Interval } from '../spec/interval.js';

export interface Measured extends Interval {
  kind: 'measured';
  /** Said with the result, whatever it is. */
  note?: string;
  /** How to narrow the interval. Said only when the interval leaves the outcome open. */
  remedy?: string;
}

/** This source does not give the quantity. Another source may. */
export interface Absent {
  kind: 'absent';
  reason: string;
}

/** This source was meant to give the quantity and cannot be trusted, so the check cannot pass. */
export interface Unusable {
  kind: 'unusable';
  reason: string;
}

export type Measurement = Measured | Absent | Unusable;

export function measured({ value, low, high }: Interval, said?: Pick<Measured, 'note' | 'remedy'>): Measured {
  return said?.note || said?.remedy
    ? { kind: 'measured', value, low, high, ...said }
    : { kind: 'measured', value, low, high };
}

export function absent(reason: string): Absent {
  return { kind: 'absent', reason };
}

export function unusable(reason: string): Unusable {
  return { kind: 'unusable', reason };
}
