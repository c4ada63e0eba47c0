import { decide, evaluate, type Lookup } from '../test-plan/formula/evaluate.js';
import { limitsOf, lowerOf, upperOf, evaluateRange } from '../test-plan/limit-numbers.js';
import type { Limit, LimitRange } from '../test-plan/limit.js';

/** Either end may be infinite. */
export interface ValueRange {
  low: number;
  high: number;
}

/** A span, and how far inside each end a value should stay so that noise and rounding cannot carry it over. */
export interface Band extends ValueRange {
  lowMargin: number;
  highMargin: number;
}

export type LimitSide = 'low' | 'high';

export const ANYTHING: ValueRange = { low: -Infinity, high: Infinity };

const MARGIN = 0.1;
const MARGIN_AT_ZERO = 5;
const MARGIN_OF_EXACT = 0.02;
/** How many margins a usual value lies inside its limit. */
const USUAL_MARGINS = { least: 1.5, guessed: 2.5 };

export function clamp(value: number, { low, high }: ValueRange): number {
  return Math.min(high, Math.max(low, value));
}

function overlap(a: ValueRange, b: ValueRange): ValueRange {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function narrowed({ low, high, lowMargin, highMargin }: Band, share: number): ValueRange {
  return { low: low + share * lowMargin, high: high - share * highMargin };
}

export function exactBand(span: ValueRange): Band {
  return { ...span, lowMargin: 0, highMargin: 0 };
}

function spanOf(ranges: readonly LimitRange[], which: 'inner' | 'outer', lookup: Lookup): ValueRange {
  const limits = limitsOf(
    ranges.flatMap((range) => evaluateRange(range, lookup) ?? []),
    which,
  );
  return { low: lowerOf(limits) ?? -Infinity, high: upperOf(limits) ?? Infinity };
}

function marginAt(end: number, { low, high }: ValueRange): number {
  return Number.isFinite(end) ? Math.min(MARGIN * (high - low), MARGIN * Math.abs(end) || MARGIN_AT_ZERO) : 0;
}

/** Where a value passes without needing a rule to excuse it, unless the rule leaves no such place. */
export function passingBand(limit: Limit, possible: ValueRange, lookup: Lookup): Band {
  const { statements, cases } = limit;
  const ruled = cases.filter(({ when }) => decide(when.root, lookup) !== false).map(({ range }) => range);
  const strictest = spanOf([...statements.map(({ range }) => range), ...ruled], 'inner', lookup);
  const span =
    strictest.low > strictest.high && ruled.length > 0 ? spanOf(ruled.slice(0, 1), 'inner', lookup) : strictest;
  const room = overlap(span, possible);
  const typical = typicalOf(limit, lookup) ?? NaN;
  const isInside = typical > room.low && typical < room.high;
  const margin = (end: number): number =>
    Math.min(marginAt(end, room), isInside ? Math.abs(typical - end) / 2 : Infinity);
  return { ...room, lowMargin: margin(span.low), highMargin: margin(span.high) };
}

/** Where a value fails under every statement and rule. Empty where that side has no limit. */
export function failingBand(
  limit: Limit,
  side: LimitSide,
  possible: ValueRange,
  isWhole: boolean,
  lookup: Lookup,
): Band {
  const ranges = [...limit.statements, ...limit.cases].map(({ range }) => range);
  const span = spanOf(ranges, 'outer', lookup);
  const end = span[side];
  const margin = marginAt(end, overlap(span, possible)) || MARGIN_OF_EXACT * (Math.abs(end) || 1);
  const step = isWhole ? 0.5 : 0;
  return side === 'low'
    ? { low: -Infinity, high: end - step, lowMargin: 0, highMargin: isWhole ? 0 : margin }
    : { low: end + step, high: Infinity, lowMargin: isWhole ? 0 : margin, highMargin: 0 };
}

export function typicalOf(limit: Limit | undefined, lookup: Lookup): number | undefined {
  return limit?.typical && evaluate(limit.typical.root, lookup)?.value;
}

/** What a good unit would show, going by its limit alone. */
export function usualValue(limit: Limit | undefined, possible: ValueRange, preferred?: number): number {
  const nothingKnown = (): undefined => undefined;
  const band = limit ? passingBand(limit, possible, nothingKnown) : exactBand(possible);
  return clamp(typicalOf(limit, nothingKnown) ?? preferred ?? guessIn(band), narrowed(band, USUAL_MARGINS.least));
}

function guessIn({ low, high, lowMargin, highMargin }: Band): number {
  if (lowMargin > 0 && highMargin > 0) return (low + high) / 2;
  if (lowMargin > 0) return low + USUAL_MARGINS.guessed * lowMargin;
  if (highMargin > 0) return high - USUAL_MARGINS.guessed * highMargin;
  return low > 0 && high < Infinity ? Math.sqrt(low * high) : 0;
}
