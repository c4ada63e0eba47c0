import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { withoutBinaryNoise } from '../base/interval.js';
import { coded, type Reason } from '../base/reason.js';
import { convert, dimensionOf, YES_NO } from '../base/units-of-measure.js';
import { within, type Located } from '../base/yaml/document.js';
import type { Definition } from './definition.js';
import { parseCondition, parseFormula } from './formula/parse.js';
import { constant, type Condition, type Formula, type FormulaScope } from './formula/syntax.js';
import { countsFrames, framesFormula } from './frames.js';
import type { WrittenBounds, WrittenLimit } from './schema/limit.js';

export interface Bound {
  /** In the quantity's own unit. */
  formula: Formula;
  exclusive: boolean;
}

export interface LimitRange {
  lower?: Bound;
  upper?: Bound;
}

export interface LimitStatement {
  range: LimitRange;
  source: string;
}

export interface Limit {
  /** More than one where the datasheet contradicts itself. The first is its main table's. */
  statements: [LimitStatement, ...LimitStatement[]];
  /** The first whose condition holds replaces the bounds that it gives. */
  cases: { when: Condition; range: LimitRange }[];
  /** Recommended, and not required. */
  advice?: { range: LimitRange; purpose: string };
  typical?: Formula;
  written: WrittenLimit;
  /** In a profile that extends another: the limit that this one replaces, and may not loosen. */
  base?: Limit;
}

export function isBounded({ lower, upper }: LimitRange): boolean {
  return lower !== undefined || upper !== undefined;
}

/** Whether the datasheet gives anything to judge by. */
export function hasBounds({ statements, cases }: Limit): boolean {
  const isGiven = ({ range }: { range: LimitRange }): boolean => isBounded(range);
  return statements.some(isGiven) || cases.some(isGiven);
}

/** The same, for a limit as it is written. */
export function givesBounds({ min, above, max, below, tolerance, expect, also, cases }: WrittenLimit): boolean {
  return [min, above, max, below, tolerance, expect, also, cases].some((one) => one !== undefined);
}

export function compileLimit(
  id: string,
  limit: Located<WrittenLimit>,
  { unit, onPattern }: { unit: string } & Pick<Definition, 'onPattern'>,
  scope: FormulaScope,
): Limit {
  // A lab's own idd_white may be in another unit of measure than the idd whose limit gives the numbers.
  const isInOtherUnit = onPattern !== undefined && onPattern.unit !== unit;
  const written = isInOtherUnit ? { unit: onPattern.unit, ...limit.value } : limit.value;
  const refuse = (reason: Reason, ...path: string[]): never => {
    throw new InputError({ place: limit.at(...path), ...reason });
  };
  const source =
    written.source ??
    refuse(coded('limit-has-no-source', { id }, `the limit of ${id} has no "source". Name the datasheet's section.`));
  const isInFrames = countsFrames(written.unit, unit);
  if (!isInFrames && convert(1, written.unit ?? unit, unit) === undefined) {
    refuse(
      coded(
        'limit-unit-wrong',
        { id, unit, given: written.unit },
        `${id} is in ${unit || 'no unit'}, which ${written.unit} cannot be converted to.`,
      ),
      'unit',
    );
  }
  for (const supply of Object.keys(written.stated_at ?? {})) {
    if (!['current', 'power'].includes(dimensionOf(unit)))
      refuse(coded('stated-at-misplaced', {}, '"stated_at" is for a current or a power. Remove it.'), 'stated_at');
    if (!scope.names.has(supply))
      refuse(
        coded(
          'unknown-supply',
          { id: supply, near: suggestion(supply, scope.names) },
          `unknown supply "${supply}".${didYouMean(supply, scope.names)}`,
        ),
        'stated_at',
        supply,
      );
  }
  const amount = (bounds: Located<WrittenBounds>, key: keyof WrittenBounds): Formula | undefined => {
    const value = bounds.value[key];
    if (isInFrames && typeof value === 'number') return framesFormula(value, unit);
    const toOwnUnit = (number: number): number => convert(number, written.unit ?? unit, unit)!;
    if (typeof value !== 'string') return value === undefined ? undefined : constant(toOwnUnit(value));
    if (toOwnUnit(1) !== 1)
      refuse(
        coded('formula-unit-wrong', { id, unit }, `a formula gives ${id} in its own unit. Change "unit" to ${unit}.`),
        'unit',
      );
    return parseFormula(value, scope, bounds.at(key));
  };
  const range = (bounds: Located<WrittenBounds>): LimitRange => {
    const applied = within(bounds, withToleranceApplied(bounds));
    const bound = (inclusive: 'min' | 'max', exclusive: 'above' | 'below'): Bound | undefined => {
      const formula = amount(applied, inclusive) ?? amount(applied, exclusive);
      return formula && { formula, exclusive: applied.value[exclusive] !== undefined };
    };
    return { lower: bound('min', 'above'), upper: bound('max', 'below') };
  };
  const main = written.expect ? answerRange(written.expect) : range(limit);
  if (written.expect && unit !== YES_NO)
    refuse(coded('expect-on-number', { id }, `${id} is a number; "expect" is for ${YES_NO} quantities.`), 'expect');
  const variation = (bounds: WrittenBounds, ...path: (string | number)[]): LimitRange => {
    const { lower, upper } = range(within(limit, bounds, ...path));
    return { lower: lower ?? main.lower, upper: upper ?? main.upper };
  };
  return {
    statements: [
      { range: main, source },
      ...(written.also ?? []).map((other, n) => ({ range: variation(other, 'also', n), source: other.source })),
    ],
    cases: (written.cases ?? []).map((rule, n) => ({
      when: parseCondition(rule.when, scope, limit.at('cases', n, 'when')),
      range: variation(rule, 'cases', n),
    })),
    advice: written.advice && { range: range(within(limit, written.advice, 'advice')), purpose: written.advice.for },
    typical: amount(limit, 'typ'),
    written,
  };
}

function answerRange(expected: 'yes' | 'no'): LimitRange {
  const bound = { formula: constant(expected === 'yes' ? 1 : 0), exclusive: false };
  return { lower: bound, upper: bound };
}

export function withToleranceApplied({ value: bounds, at }: Located<WrittenBounds>): WrittenBounds {
  const refuse = (reason: Reason, key: string): never => {
    throw new InputError({ place: at(key), ...reason });
  };
  const { min, above, max, below, typ, tolerance } = bounds;
  if (min !== undefined && above !== undefined)
    refuse(coded('min-or-above', {}, 'give "min" or "above", not both.'), 'above');
  if (max !== undefined && below !== undefined)
    refuse(coded('max-or-below', {}, 'give "max" or "below", not both.'), 'below');
  const lower = min ?? above;
  const upper = max ?? below;
  if (typeof lower === 'number' && typeof upper === 'number' && lower > upper) {
    refuse(
      coded(
        'minimum-above-maximum',
        { min: lower, max: upper },
        `the minimum ${lower} is above the maximum ${upper}, so nothing could pass. Check the datasheet.`,
      ),
      'min',
    );
  }
  if (tolerance === undefined) return bounds;
  if (typeof typ !== 'number')
    return refuse(coded('tolerance-needs-typical', {}, '"tolerance" needs a number in "typ".'), 'tolerance');
  if (lower !== undefined || upper !== undefined)
    refuse(coded('tolerance-or-bounds', {}, 'give "tolerance" or "min" and "max", not both.'), 'tolerance');
  return { min: withoutBinaryNoise(typ - tolerance), max: withoutBinaryNoise(typ + tolerance) };
}

/** The quantities that a limit's bounds and cases depend on. */
export function limitInputs({ statements, cases, base }: Limit): string[] {
  const bounds = [...statements, ...cases].flatMap(({ range: { lower, upper } }) => [lower?.formula, upper?.formula]);
  const own = [...bounds, ...cases.map(({ when }) => when)].flatMap((formula) => formula?.names ?? []);
  return base ? [...new Set([...own, ...limitInputs(base)])] : own;
}
