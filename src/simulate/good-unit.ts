import { clamp, narrowed, typicalOf, usualValue } from './bands.js';
import { possibleSpan, type PanelModel } from './model.js';
import { moveTowards, solve, type Requirement, type Solution, type Values } from './solve.js';

const FIXED_STIFFNESS = 20;
const AIMED_MARGINS = 2;
const AIMING_SWEEPS = 20;

export interface GoodUnit {
  solution: Solution;
  /** The limits that it could not meet together with the earlier ones. */
  unmet: string[];
}

/** A unit that passes all that it can, as near to the typical values as the limits allow. */
export function goodUnit(model: PanelModel): GoodUnit {
  const physics = model.physics();
  const limits = model.limits();
  const values = Float64Array.from(model.variables, ({ usual }) => usual);
  setBrightness(model, limits, values);
  // A reading with no typical value of its own is adjusted first, such as the black level to meet the contrast.
  const fixed = new Set([
    ...limits.flatMap(({ id, inputs }) => (inputs.length === 1 && model.limitOf(id!)!.typical ? inputs : [])),
    ...pointVariables(model),
  ]);
  const weighted = model.variables.map((one, index) =>
    fixed.has(index) ? { ...one, spread: one.spread / FIXED_STIFFNESS } : one,
  );
  for (let sweep = 0; sweep < AIMING_SWEEPS; sweep++) {
    for (const limit of limits) {
      const typical = typicalOf(model.limitOf(limit.id!), model.lookup(values));
      const target = clamp(typical ?? limit.at(values), narrowed(limit.band(values), AIMED_MARGINS));
      moveTowards(target, limit, values, weighted);
    }
  }
  const solution = solve(values, [...physics, ...limits], model.variables);
  if (solution) return { solution, unmet: [] };
  const unmet: string[] = [];
  // A narrow limit makes its variable stiff, though it may be the one that has to give way.
  const loosened = model.variables.map((one) => ({ ...one, reach: Math.max(one.reach ?? one.spread, 1) }));
  let best = solve(values, physics, model.variables) ??
    solve(values, physics, loosened) ?? { values, requirements: physics, share: 1 };
  for (const limit of limits) {
    const next = solve(best.values, [...best.requirements, limit], model.variables);
    if (next) best = next;
    else unmet.push(limit.id!);
  }
  return { solution: best, unmet };
}

function pointVariables(model: PanelModel): number[] {
  return model.plan.points.flatMap(({ id }) => model.derived(id)?.inputs ?? []);
}

/** Scales all the points together, so that their shading stays, to suit the first limit on luminance. */
function setBrightness(model: PanelModel, limits: readonly Requirement[], values: Values): void {
  const { points, quantities } = model.plan;
  const indices = new Set(pointVariables(model));
  const luminance = limits.find(
    ({ id, inputs }) =>
      inputs.every((index) => indices.has(index)) &&
      quantities.get(id!)!.unit === quantities.get(points[0]?.id ?? '')?.unit,
  );
  if (!luminance) return;
  const wanted = usualValue(model.limitOf(luminance.id!), possibleSpan(quantities.get(luminance.id!)!));
  const factor = wanted / luminance.at(values);
  if (factor > 0 && factor < Infinity) for (const index of indices) values[index]! *= factor;
}
