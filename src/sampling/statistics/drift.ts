import { student95 } from '../../base/distributions.js';
import { meanOf } from './spread.js';

/** The least-squares change from one lot to the next, and its 95 % interval. */
export interface Drift {
  perLot: number;
  low: number;
  high: number;
  /** Set only where the interval excludes no change. */
  direction?: 'rising' | 'falling';
}

const MIN_LOTS = 5;

/** A straight line through lots' means in their order. Undefined for fewer than five. */
export function driftOf(means: readonly number[]): Drift | undefined {
  const { length } = means;
  if (length < MIN_LOTS) return undefined;
  const middle = (length - 1) / 2;
  const mean = meanOf(means);
  const squares = (length * (length ** 2 - 1)) / 12;
  const perLot = means.reduce((sum, value, lot) => sum + (lot - middle) * (value - mean), 0) / squares;
  const residual = means.reduce((sum, value, lot) => sum + (value - mean - perLot * (lot - middle)) ** 2, 0);
  const half = student95(length - 2) * Math.sqrt(residual / (length - 2) / squares);
  const isReal = Math.abs(perLot) > half + 1e-12 * Math.abs(mean);
  return {
    perLot,
    low: perLot - half,
    high: perLot + half,
    ...(isReal && { direction: perLot > 0 ? 'rising' : 'falling' }),
  };
}
