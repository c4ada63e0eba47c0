import { summarise, type Summary } from './spread.js';

export interface Tolerance {
  lower?: number;
  upper?: number;
}

/** Cpk and Cp, or Ppk and Pp, according to the sigma given. `low` and `high` are the 95 % interval of `cpk`. */
export interface Indices {
  cpk: number;
  /** Only with both limits. */
  cp?: number;
  low: number;
  high: number;
}

export interface Performance {
  ppk: number;
  pp?: number;
  low: number;
  high: number;
}

const Z_975 = 1.959963984540054;
// A spread this small beside the mean is binary rounding, not the process.
const NO_SPREAD = 1e-12;

/** Undefined with no limit or no spread. The interval is Bissell's, with count - 1 degrees of freedom. */
export function indicesOf({ count, mean, deviation }: Summary, { lower, upper }: Tolerance): Indices | undefined {
  const margin = Math.min(mean - (lower ?? -Infinity), (upper ?? Infinity) - mean);
  if (count < 2 || !Number.isFinite(margin) || !(deviation > NO_SPREAD * Math.abs(mean))) return undefined;
  const cpk = margin / (3 * deviation);
  const half = Z_975 * Math.sqrt(1 / (9 * count) + cpk ** 2 / (2 * (count - 1)));
  const cp = ((upper ?? Infinity) - (lower ?? -Infinity)) / (6 * deviation);
  return { cpk, ...(Number.isFinite(cp) && { cp }), low: cpk - half, high: cpk + half };
}

/** Ppk with its 95 % interval, and Pp where there are two limits. Undefined with no limit or no spread. */
export function performanceOf(values: readonly number[], limits: Tolerance): Performance | undefined {
  const indices = indicesOf(summarise(values), limits);
  if (!indices) return undefined;
  const { cpk, cp, low, high } = indices;
  return { ppk: cpk, ...(cp !== undefined && { pp: cp }), low, high };
}
