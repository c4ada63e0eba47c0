import { memoize } from '../base/memoize.js';
import { limitInputs } from './limit.js';
import type { Quantity } from './quantities.js';
import type { Check, TestPlan } from './test-plan.js';

/** The ids of all that some checks can rest on: their own, and the inputs of their formulas, sweeps and limits. */
export function inputsOfChecks(plan: TestPlan, checks: readonly Check[]): Set<string> {
  const ids = checks.flatMap(({ quantity, limit }) => {
    const { lower, upper } = limit.advice?.range ?? {};
    return [quantity.id, ...limitInputs(limit), ...[lower, upper].flatMap((bound) => bound?.formula.names ?? [])];
  });
  return withInputs(plan, ids);
}

/** By each quantity that has a formula: all that it is worked out from. */
export const formulaInputs = memoize((plan: TestPlan): Map<string, Set<string>> => {
  const computed = [...plan.quantities.values()].filter(({ formulas }) => formulas.length > 0);
  return new Map(computed.map((quantity) => [quantity.id, withInputs(plan, inputsOf(quantity))]));
});

function withInputs({ quantities }: TestPlan, ids: readonly string[]): Set<string> {
  const used = new Set<string>();
  const use = (id: string): void => {
    if (used.has(id)) return;
    used.add(id);
    inputsOf(quantities.get(id)!).forEach(use);
  };
  ids.forEach(use);
  return used;
}

function inputsOf({ formulas, locations, standIn, sweep }: Quantity): string[] {
  const names = formulas.flatMap((formula) => formula.names);
  const located = locations.flatMap((location) => names.map((name) => `${name}_${location}`));
  return [...names, ...located, ...(standIn ? [standIn] : []), ...(sweep?.points.map(({ id }) => id) ?? [])];
}
