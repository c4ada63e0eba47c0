import { meanOf } from './spread.js';

/** The least-squares change from one lot to the next, and its 95 % interval. */
export interface Drift {
  perLot: number;
  low: number;
  high: number;
  /** Set only where the interval excludes no change. */
  direction?: 'rising' | 'falling';
}

const FEWEST_LOTS = 5;

/** P(|T| < sqrt(freedom) tan(angle)), by the finite series for whole degrees of freedom. */
function withinStudent(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  let [sum, term] = [0, isOdd ? Math.cos(angle) : 1];
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    sum += term;
    term *= ((power + 1) / (power + 2)) * Math.cos(angle) ** 2;
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** Student's t for a two-sided 95 % interval. */
export function student95(freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (withinStudent(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** A straight line through lots' means in their order. Undefined for fewer than five. */
export function driftOf(means: readonly number[]): Drift | undefined {
  const { length } = means;
  if (length < FEWEST_LOTS) return undefined;
  const [middle, mean] = [(length - 1) / 2, meanOf(means)];
  const squares = (length * (length ** 2 - 1)) / 12;
  const perLot = means.reduce((sum, value, lot) => sum + (lot - middle) * (value - mean), 0) / squares;
  const residue = means.reduce((sum, value, lot) => sum + (value - mean - perLot * (lot - middle)) ** 2, 0);
  const half = student95(length - 2) * Math.sqrt(residue / (length - 2) / squares);
  const isReal = Math.abs(perLot) > half + 1e-12 * Math.abs(mean);
  return {
    perLot,
    low: perLot - half,
    high: perLot + half,
    ...(isReal && { direction: perLot > 0 ? 'rising' : 'falling' }),
  };
}
