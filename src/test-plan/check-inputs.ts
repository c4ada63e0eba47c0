import { memoize } from '../base/memoize.js';
import { limitInputs } from './limit.js';
import { isComputed, type Quantity } from './quantities.js';
import type { Check, TestPlan } from './test-plan.js';

/** The ids that the walk goes on to from a quantity. */
export type InputsOf = (quantity: Quantity) => readonly string[];

/** A reading that some checks need. */
export interface NeededReading {
  quantity: Quantity;
  /** In the order in which they were given. */
  checks: Check[];
  /** Each chain of computed quantities that leads to it, from the outermost formula inwards. */
  paths: (readonly Quantity[])[];
}

/**
 * The one walk from quantities to what they depend on, depth first. A quantity is visited each time that it is reached,
 * and its inputs are followed only the first time.
 */
function walk(
  { quantities }: TestPlan,
  ids: readonly string[],
  inputsOf: InputsOf,
  visit?: (quantity: Quantity, path: readonly Quantity[]) => void,
): Set<string> {
  const reached = new Set<string>();
  const reach = (id: string, path: readonly Quantity[]): void => {
    const quantity = quantities.get(id)!;
    visit?.(quantity, path);
    if (reached.has(id)) return;
    reached.add(id);
    const longer = [...path, quantity];
    for (const input of inputsOf(quantity)) reach(input, longer);
  };
  for (const id of ids) reach(id, []);
  return reached;
}

/** Every way to obtain a quantity: each formula at each location, its stand-in and its sweep. */
function possibleInputs({ formulas, locations, standIn, sweep }: Quantity): string[] {
  const names = formulas.flatMap((formula) => formula.names);
  const located = locations.flatMap((location) => names.map((name) => `${name}_${location}`));
  return [...names, ...located, ...(standIn ? [standIn] : []), ...(sweep?.points.map(({ id }) => id) ?? [])];
}

/** The ids of all that some checks can depend on: their own, and the inputs of their formulas, sweeps and limits. */
export function inputsOfChecks(plan: TestPlan, checks: readonly Check[]): Set<string> {
  const ids = checks.flatMap(({ quantity, limit }) => {
    const { lower, upper } = limit.advice?.range ?? {};
    return [quantity.id, ...limitInputs(limit), ...[lower, upper].flatMap((bound) => bound?.formula.names ?? [])];
  });
  return walk(plan, ids, possibleInputs);
}

/** By each quantity that has a formula: all that it can be computed from. */
export const formulaInputs = memoize((plan: TestPlan): Map<string, Set<string>> => {
  const computed = [...plan.quantities.values()].filter(({ formulas }) => formulas.length > 0);
  return new Map(computed.map((quantity) => [quantity.id, walk(plan, possibleInputs(quantity), possibleInputs)]));
});

const inputsByName: InputsOf = ({ formulas }) => formulas[0]!.names.toSorted();

/**
 * What must be read for some checks, measuring points first. `inputsOf` gives the inputs of a computed quantity, in the
 * order wanted. A reading is left out where its stand-in is needed too, and its checks pass to the stand-in.
 */
export function neededReadings(plan: TestPlan, checks: readonly Check[], inputsOf = inputsByName): NeededReading[] {
  const found = new Map<string, { quantity: Quantity; users: Set<Check>; paths: NeededReading['paths'] }>();
  const walkFor = (check: Check, ids: readonly string[]): void => {
    const usualInputs: InputsOf = (quantity) => (isComputed(quantity) ? inputsOf(quantity) : []);
    walk(plan, ids, usualInputs, (quantity, path) => {
      const entry = found.get(quantity.id) ?? { quantity, users: new Set(), paths: [] };
      found.set(quantity.id, entry);
      entry.users.add(check);
      entry.paths.push(path);
    });
  };
  for (const check of checks) walkFor(check, [check.quantity.id]);
  for (const check of checks) walkFor(check, limitInputs(check.limit));

  const lastStandIn = ({ standIn }: Quantity): string | undefined => {
    if (standIn === undefined) return undefined;
    return lastStandIn(plan.quantities.get(standIn)!) ?? (found.has(standIn) ? standIn : undefined);
  };
  const kept = [];
  for (const id of new Set([...plan.points.map((point) => point.id), ...found.keys()])) {
    const entry = found.get(id);
    if (!entry || isComputed(entry.quantity)) continue;
    const standIn = lastStandIn(entry.quantity);
    if (standIn === undefined) kept.push(entry);
    else for (const check of entry.users) found.get(standIn)!.users.add(check);
  }
  return kept.map(({ quantity, users, paths }) => ({
    quantity,
    checks: checks.filter((check) => users.has(check)),
    paths,
  }));
}

export function readingsOf(plan: TestPlan, checks: readonly Check[]): Quantity[] {
  return neededReadings(plan, checks).map(({ quantity }) => quantity);
}
