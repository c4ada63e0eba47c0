/** A best estimate, and the bounds within which the truth lies. A bound may be infinite. */
export interface Interval {
  value: number;
  low: number;
  high: number;
}

// Far below what any instrument resolves, and far above the error of a few operations on doubles.
const BINARY_ROUNDING = 1e-12;

/** Orders two numbers, taking those that differ by binary rounding alone as equal. */
export function compare(a: number, b: number): -1 | 0 | 1 {
  if (a === b) return 0;
  const gap = Math.abs(a - b);
  if (Number.isFinite(gap) && gap <= BINARY_ROUNDING * Math.max(Math.abs(a), Math.abs(b))) return 0;
  return a < b ? -1 : 1;
}

/** Those that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A number rounded to so many significant digits. */
export function toDigits(value: number, digits: number): number {
  // An integer divided by an exact power of ten is the nearest double to its decimal, and is far quicker than text.
  const scale = digits < 15 ? POWERS_OF_TEN[digits - 1 - Math.floor(Math.log10(Math.abs(value)))] : undefined;
  return scale === undefined
    ? Number(value.toPrecision(digits))
    : (Math.sign(value) * Math.round(Math.abs(value) * scale)) / scale;
}

/** The decimal that a double stands for: 1.2500000000000002 becomes 1.25. */
export function withoutBinaryNoise(value: number): number {
  return Number.isInteger(value) ? value + 0 : toDigits(value, 13);
}

export function exactly(value: number): Interval {
  return { value, low: value, high: value };
}

export function around(value: number, halfWidth: number): Interval {
  return { value, low: value - halfWidth, high: value + halfWidth };
}

export function difference(a: number, b: number): number {
  return compare(a, b) === 0 ? 0 : a - b;
}

export function add(a: Interval, b: Interval): Interval {
  return subtract(a, negate(b));
}

export function subtract(a: Interval, b: Interval): Interval {
  return { value: difference(a.value, b.value), low: difference(a.low, b.high), high: difference(a.high, b.low) };
}

export function negate({ value, low, high }: Interval): Interval {
  return { value: -value, low: -high, high: -low };
}

export function multiply(a: Interval, b: Interval): Interval {
  if (a.low === a.high && b.low === b.high) return exactly(a.value * b.value);
  // 0 x Infinity is NaN; as a bound it is 0.
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high].map((corner) => corner || 0);
  return { value: a.value * b.value, low: Math.min(...corners), high: Math.max(...corners) };
}

/** Undefined where the divisor may be zero. */
export function divide(a: Interval, b: Interval): Interval | undefined {
  if (b.low <= 0 && b.high >= 0) return undefined;
  if (a.low === a.high && b.low === b.high) return exactly(a.value / b.value);
  const corners = [a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high].filter((c) => !Number.isNaN(c));
  return { value: a.value / b.value, low: Math.min(...corners), high: Math.max(...corners) };
}

export function scale(interval: Interval, factor: number): Interval {
  return multiply(interval, exactly(factor));
}

export function absolute(interval: Interval): Interval {
  if (interval.low >= 0) return interval;
  if (interval.high <= 0) return negate(interval);
  return { value: Math.abs(interval.value), low: 0, high: Math.max(-interval.low, interval.high) };
}

/** The smallest interval that holds them all, with the first one's estimate. */
export function hull(first: Interval, ...others: readonly Interval[]): Interval {
  return others.reduce(
    (sum, next) => ({ value: sum.value, low: Math.min(sum.low, next.low), high: Math.max(sum.high, next.high) }),
    { value: first.value, low: first.low, high: first.high },
  );
}
