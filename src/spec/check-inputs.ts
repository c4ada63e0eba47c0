import { limitInputs } from './limit.js';
import type { Quantity } from './quantities.js';
import type { Check, TestPlan } from './test-plan.js';

/** The ids of all that some checks can rest on: their own, and the inputs of their formulas, sweeps and limits. */
export function inputsOfChecks({ quantities }: TestPlan, checks: readonly Check[]): Set<string> {
  const used = new Set<string>();
  const use = (id: string): void => {
    if (used.has(id)) return;
    used.add(id);
    inputsOf(quantities.get(id)!).forEach(use);
  };
  for (const { quantity, limit } of checks) {
    const advised = [limit.advice?.range.lower, limit.advice?.range.upper].flatMap(
      (bound) => bound?.formula.names ?? [],
    );
    [quantity.id, ...limitInputs(limit), ...advised].forEach(use);
  }
  return used;
}

function inputsOf({ formulas, locations, standIn, sweep }: Quantity): string[] {
  const names = formulas.flatMap((formula) => formula.names);
  const located = locations.flatMap((location) => names.map((name) => `${name}_${location}`));
  return [...names, ...located, ...(standIn ? [standIn] : []), ...(sweep?.points.map(({ id }) => id) ?? [])];
}
