import { Type, type Static } from '@sinclair/typebox';
import { compare, difference, toDigits, withoutBinaryNoise, type Interval } from '../base/interval.js';
import { exactText } from '../base/number-text.js';
import { Loose } from '../base/schema-parts.js';
import { unitSuffix, YES_NO } from '../base/units-of-measure.js';
import { and, evaluate, holds, type Lookup } from './formula/evaluate.js';
import type { Bound, LimitRange } from './limit.js';

const MARGIN_DIGITS = 9;
const SHOWN_DIGITS = 7;

/** `above` and `below` exclude the number itself. */
export const LimitsSchema = Loose({
  min: Type.Number(),
  above: Type.Number(),
  max: Type.Number(),
  below: Type.Number(),
});
export type Limits = Static<typeof LimitsSchema>;

interface KnownBound {
  at: Interval;
  exclusive: boolean;
}

/** A range with its formulas computed for one unit. */
export interface KnownRange {
  lower?: KnownBound;
  upper?: KnownBound;
}

/** Undefined where a bound depends on something that is not known. */
export function evaluateRange({ lower, upper }: LimitRange, lookup: Lookup): KnownRange | undefined {
  const known = (bound: Bound | undefined): KnownBound | undefined => {
    const at = bound && evaluate(bound.formula.root, lookup);
    return at && { at, exclusive: bound.exclusive };
  };
  const range = { lower: known(lower), upper: known(upper) };
  return (lower && !range.lower) || (upper && !range.upper) ? undefined : range;
}

/** True if the whole interval is inside, false if none of it is, and otherwise undefined. */
export function isWithin(value: Interval, { lower, upper }: KnownRange): boolean | undefined {
  return and(
    lower ? holds(value, lower.exclusive ? '>' : '>=', lower.at) : true,
    upper ? holds(value, upper.exclusive ? '<' : '<=', upper.at) : true,
  );
}

/** The limits that are met whichever range holds (`inner`), or under at least one of them (`outer`). */
export function limitsOf(ranges: readonly KnownRange[], which: 'inner' | 'outer'): Limits {
  const pick = (side: 'lower' | 'upper'): [number, boolean] | undefined => {
    const bounds = ranges.flatMap((range) => range[side] ?? []);
    if (bounds.length === 0 || (which === 'outer' && bounds.length < ranges.length)) return undefined;
    const wantsHighest = (side === 'lower') === (which === 'inner');
    const ends = bounds.map(({ at }) => (wantsHighest ? at.high : at.low));
    const end = wantsHighest ? Math.max(...ends) : Math.min(...ends);
    return Number.isFinite(end) ? [withoutBinaryNoise(end), bounds[ends.indexOf(end)]!.exclusive] : undefined;
  };
  const lower = pick('lower');
  const upper = pick('upper');
  const limits: Limits = {};
  if (lower) limits[lower[1] ? 'above' : 'min'] = lower[0];
  if (upper) limits[upper[1] ? 'below' : 'max'] = upper[0];
  return limits;
}

/** The same for ranges whose bounds are numbers. Undefined where one depends on a reading. */
export function fixedLimits(ranges: readonly LimitRange[], which: 'inner' | 'outer'): Limits | undefined {
  const known = ranges.map((range) => evaluateRange(range, () => undefined));
  return known.every((range) => range !== undefined) ? limitsOf(known, which) : undefined;
}

export function lowerOf(limits: Limits | undefined): number | undefined {
  return limits?.min ?? limits?.above;
}

export function upperOf(limits: Limits | undefined): number | undefined {
  return limits?.max ?? limits?.below;
}

export function endsOf(...all: (Limits | undefined)[]): number[] {
  const ends = [];
  for (const limits of all) {
    const lower = lowerOf(limits);
    const upper = upperOf(limits);
    if (lower !== undefined) ends.push(lower);
    if (upper !== undefined) ends.push(upper);
  }
  return ends;
}

export function marginOf(value: number, limits: Limits): number | undefined {
  const margin = Math.min(
    difference(value, lowerOf(limits) ?? -Infinity),
    difference(upperOf(limits) ?? Infinity, value),
  );
  // A difference keeps the rounding of the larger numbers that it came from.
  return Number.isFinite(margin) ? toDigits(margin, MARGIN_DIGITS) : undefined;
}

/** "≥ 170 cd/m²", "0.5 to 10 ms", "≥ 66.9, < 80 MHz"; empty for no limit. */
export function limitsText(limits: Limits, unit: string): string {
  const { min, above, max, below } = limits;
  if (unit === YES_NO) return min === undefined ? '' : min === 1 ? 'yes' : 'no';
  const number = (value: number): string => exactText(toDigits(value, SHOWN_DIGITS));
  if (min !== undefined && max !== undefined) {
    return (compare(min, max) === 0 ? `= ${number(min)}` : `${number(min)} to ${number(max)}`) + unitSuffix(unit);
  }
  const sides = Object.entries({ '≥': min, '>': above, '≤': max, '<': below });
  const parts = sides.flatMap(([sign, value]) => (value === undefined ? [] : `${sign} ${number(value)}`));
  return parts.length > 0 ? parts.join(', ') + unitSuffix(unit) : '';
}

/** As `limitsText`, with the formula of a bound that depends on a reading. */
export function rangeText(range: LimitRange, unit: string): string {
  const fixed = fixedLimits([range], 'inner');
  if (fixed) return limitsText(fixed, unit);
  const { lower, upper } = range;
  const sides = [
    lower && `${lower.exclusive ? '>' : '≥'} ${lower.formula.text}`,
    upper && `${upper.exclusive ? '<' : '≤'} ${upper.formula.text}`,
  ];
  return sides.filter(Boolean).join(', ');
}
