import { exactText } from '../../base/number-text.js';
import { evaluate } from '../../test-plan/formula/evaluate.js';
import { rangeText } from '../../test-plan/limit-numbers.js';
import { isBounded, type Limit } from '../../test-plan/limit.js';
import type { TestPlan } from '../../test-plan/test-plan.js';

const nothingKnown = (): undefined => undefined;

/** The numbers of a limit's main statement, in the quantity's own unit. A bound that is a formula is left out. */
export interface LimitFigures {
  min?: number;
  typ?: number;
  max?: number;
}

export function figuresOf({ limits }: TestPlan, id: string): LimitFigures {
  const limit = limits.get(id);
  const { lower, upper } = limit?.statements[0].range ?? {};
  const [min, typ, max] = [lower?.formula, limit?.typical, upper?.formula].map(
    (formula) => formula && evaluate(formula.root, nothingKnown)?.value,
  );
  return { min, typ, max };
}

/** The typical value, or the only one allowed. */
export function nominalOf(plan: TestPlan, id: string): number | undefined {
  const { min, typ, max } = figuresOf(plan, id);
  return typ ?? (min === max ? min : undefined);
}

export function typicalText({ typical }: Limit, unit: string): string {
  const value = typical && evaluate(typical.root, nothingKnown)?.value;
  return value === undefined ? (typical?.text ?? '') : exactText(value, unit);
}

/** Every statement and case of a limit, or why there is none. */
export function limitText(limit: Limit, unit: string): string {
  const [main, ...others] = limit.statements;
  const first = rangeText(main.range, unit);
  const parts = [
    first,
    ...others.flatMap(({ range, source }) =>
      isBounded(range) && rangeText(range, unit) !== first ? `${rangeText(range, unit)} by ${source}` : [],
    ),
    ...limit.cases.map(({ range, when }) => `${rangeText(range, unit)} if ${when.text}`),
  ];
  return parts.filter(Boolean).join('; ') || (limit.written.tbd ? 'TBD' : 'no limit');
}
