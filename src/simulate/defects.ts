import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { hasBounds } from '../test-plan/limit.js';
import type { Quantity } from '../test-plan/quantities.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import { exactBand, failingBand, type LimitSide } from './bands.js';
import { isCounted, possibleSpan, type PanelModel } from './model.js';
import { isMet, solve, type Requirement, type Solution, MARGIN_SHARE } from './solve.js';

export const DEFECT_KINDS = ['fail', 'missing', 'unreadable'] as const;
export type DefectKind = (typeof DEFECT_KINDS)[number];

export interface Defect {
  check: string;
  kind: DefectKind;
  count: number;
}

/** How a unit is written. */
export interface Recipe {
  solution: Solution;
  /** The other checks that cannot pass while this one fails. */
  alsoSpoils: string[];
  /** The cell that holds something else than its reading. */
  cell?: { column: Quantity; text: string };
  capture?: 'missing' | 'unreadable';
}

// What a meter shows beyond its range.
const OVERLOAD = 'OL';
const SUPPLY_TOLERANCE = 0.01;
// An upper limit over this many times the good value is failed at the lower limit instead.
const FAR = 4;

function refuse(message: string): never {
  throw new InputError({ message });
}

export function checkOf({ checks, profile }: TestPlan, { check: id, kind }: Defect): Check {
  const ids = checks.map(({ quantity }) => quantity.id);
  const check =
    checks[ids.indexOf(id)] ??
    refuse(
      `these suites do not check "${id}" on ${profile.name}.${didYouMean(id, ids)} "panelcheck explain" lists the checks.`,
    );
  if (!hasBounds(check.limit))
    refuse(`${id} has no limit on ${profile.name}, so no defect can show in it. Choose another check.`);
  if (kind === 'missing' && check.optional)
    refuse(
      `${id} is optional in these suites, so it cannot be missing. Choose a required check, or add a suite that requires it.`,
    );
  return check;
}

export function recipeFor(model: PanelModel, good: Solution, check: Check, kind: DefectKind): Recipe {
  return kind === 'fail'
    ? failing(model, good, check)
    : { solution: good, alsoSpoils: [], ...loseReading(model, check, kind) };
}

function failing(model: PanelModel, good: Solution, { quantity, limit, interval }: Check): Recipe {
  const derived = model.derived(quantity.id)!;
  const beyond = (side: LimitSide): Requirement => ({
    ...derived,
    id: quantity.id,
    band: (values) => failingBand(limit, side, possibleSpan(quantity), isCounted(quantity), model.lookup(values)),
  });
  const isFar = beyond('high').band(good.values).low > FAR * Math.abs(derived.at(good.values));
  const sides: LimitSide[] = isFar && !interval ? ['low', 'high'] : ['high', 'low'];
  const limits = good.requirements.filter(({ id }) => id !== undefined && id !== quantity.id);
  // Away from the voltage at which its limit is stated, a value would not be a failure.
  const supplies = Object.entries(limit.written.stated_at ?? {}).flatMap(([id, volts]): Requirement[] => {
    const supply = model.derived(id);
    return supply
      ? [
          {
            ...supply,
            band: () => exactBand({ low: (1 - SUPPLY_TOLERANCE) * volts, high: (1 + SUPPLY_TOLERANCE) * volts }),
          },
        ]
      : [];
  });
  const physics = [...good.requirements.filter(({ id }) => id === undefined), ...supplies];
  const limited = sides.filter((side) => {
    const { low, high } = beyond(side).band(good.values);
    return Number.isFinite(low) || Number.isFinite(high);
  });
  const recipes = limited.flatMap((side): Recipe[] => {
    const solution = solveKeepingMostLimits(model, good, [beyond(side), ...physics], limits);
    const lostIds = limits.filter((one) => !solution?.requirements.includes(one)).map(({ id }) => id);
    const alsoSpoils = model.plan.checks.map((check) => check.quantity.id).filter((id) => lostIds.includes(id));
    return solution ? [{ solution, alsoSpoils }] : [];
  });
  const isCaptured = model.sources.intervals.some(({ id }) => id === quantity.id);
  return (
    recipes.sort((a, b) => a.alsoSpoils.length - b.alsoSpoils.length)[0] ??
    refuse(
      isCaptured
        ? `no power cycle has ${quantity.id} outside its limit, so it cannot be made to fail in a capture. Use --typed.`
        : `no plausible value of ${quantity.id} is outside its limit, so it cannot be made to fail. Choose another check.`,
    )
  );
}

/** Meets what must hold, and as many of the limits as that leaves possible. */
function solveKeepingMostLimits(
  { variables }: PanelModel,
  good: Solution,
  required: readonly Requirement[],
  limits: readonly Requirement[],
): Solution | undefined {
  const bare = solve(good.values, required, variables);
  if (!bare) return undefined;
  const kept = limits.filter((limit) =>
    isMet(limit, bare.values, MARGIN_SHARE.solved * Math.min(bare.share, good.share)),
  );
  return limits
    .filter((limit) => !kept.includes(limit))
    .reduce<Solution>(
      (best, limit) => solve(best.values, [...best.requirements, limit], variables) ?? best,
      solve(bare.values, [...required, ...kept], variables) ?? bare,
    );
}

/** Removes one reading that a check needs: one that only the sheet gives if there is any, to cost the fewest others. */
function loseReading(
  model: PanelModel,
  { quantity }: Check,
  kind: 'missing' | 'unreadable',
): Pick<Recipe, 'cell' | 'capture'> {
  const { columns, shown } = model.sources;
  const { inputs } = model.derived(quantity.id)!;
  const needed = columns.includes(quantity)
    ? [quantity]
    : columns.filter(({ id }) => model.derived(id)!.inputs.every((index) => inputs.includes(index)));
  const isCaptured = (column: Quantity): boolean =>
    shown.includes(column) || model.plan.intervals.some(({ id }) => id === column.id);
  const column = needed.findLast((one) => !isCaptured(one)) ?? needed.at(-1);
  if (!column) return { capture: kind };
  if (kind === 'unreadable') return { cell: { column, text: OVERLOAD } };
  return { cell: { column, text: '' }, capture: isCaptured(column) ? 'missing' : undefined };
}
