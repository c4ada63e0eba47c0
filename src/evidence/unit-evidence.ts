import { around, difference, hull, type Interval } from '../base/interval.js';
import {
  absent,
  measured,
  unusable,
  type Absent,
  type Measured,
  type Measurement,
  type Unusable,
} from '../base/measurement.js';
import { memoize } from '../base/memoize.js';
import { listText } from '../base/number-text.js';
import { coded, withDetails, type Reason, distinct } from '../base/reason.js';
import type { Evidence, Observation } from '../judge/evidence.js';
import type { Uncertainty } from '../lot/lot.js';
import { evaluate } from '../test-plan/formula/evaluate.js';
import type { Formula } from '../test-plan/formula/syntax.js';
import type { Quantity } from '../test-plan/quantities.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { isBegun } from './begun-formula.js';
import { withoutCoarse } from './close-ups.js';
import { checkPlausible } from './plausibility.js';
import { angleAtContrast } from './sweep.js';

/** Widens each value by a multiple of its stated uncertainty. */
export interface GuardBand {
  stated: ReadonlyMap<string, Uncertainty>;
  factor: number;
}

/** A quantity's place in a unit's list of results. A list is quicker to fill than a map. */
interface Slot {
  index: number;
  quantity: Quantity;
}

const slotsOf = memoize(
  ({ quantities }: TestPlan) =>
    new Map<string, Slot>([...quantities.values()].map((quantity, index) => [quantity.id, { index, quantity }])),
);

const NOTHING: readonly Observation[] = [];

const isGiven = ({ measurement }: Observation): boolean => measurement.kind !== 'absent';

/** Adds to what was read and captured on one unit everything that follows from it. Each quantity is computed once. */
export class UnitEvidence implements Evidence {
  private readonly slots: ReadonlyMap<string, Slot>;
  private readonly resolved: (readonly Observation[] | undefined)[];
  /** The quantities whose stated uncertainty has widened a value. */
  readonly guardedIds = new Set<string>();

  constructor(
    private readonly plan: TestPlan,
    private readonly direct: ReadonlyMap<string, readonly Observation[]>,
    private readonly guard?: GuardBand,
  ) {
    this.slots = slotsOf(plan);
    this.resolved = new Array<undefined>(this.slots.size);
  }

  observations(id: string): readonly Observation[] {
    const { index, quantity } = this.slots.get(id)!;
    return (this.resolved[index] ??= this.resolve(quantity));
  }

  summary(id: string): Measurement {
    const all = this.observations(id);
    if (all.length === 1) return all[0]!.measurement;
    const measurements = all.map(({ measurement }) => measurement);
    const untrusted = measurements.find(({ kind }) => kind === 'unusable');
    if (untrusted) return untrusted;
    const [first, ...others] = measurements.filter((measurement) => measurement.kind === 'measured');
    if (first) return others.length === 0 ? first : measured(hull(first, ...others), { remedy: disagreement(id) });
    const reasons = measurements.flatMap((one) => (one.kind === 'absent' ? one.reason : []));
    const [reason = this.howToGive(id), ...more] = distinct(reasons);
    return absent(withDetails(reason, ...more.slice(0, 2)));
  }

  valueNear(id: string, { where, atS }: Observation): Interval | undefined {
    const distance = (other: Observation): number => Math.abs(other.atS! - atS!);
    const sameFile = this.observations(id).filter((other) => other.where === where && other.atS !== undefined);
    const [nearest] = atS === undefined ? [] : sameFile.sort((a, b) => distance(a) - distance(b));
    const measurement = nearest?.measurement ?? this.summary(id);
    return measurement.kind === 'measured' ? measurement : undefined;
  }

  private resolve(quantity: Quantity): readonly Observation[] {
    const { id, standIn, formulas, sweep } = quantity;
    const direct = this.direct.get(id) ?? NOTHING;
    const derived = formulas.length > 0 || sweep ? [...this.computed(quantity), ...this.swept(quantity)] : NOTHING;
    const own = this.checked(quantity, derived.length > 0 ? [...direct, ...derived] : direct);
    if (standIn === undefined || own.some(isGiven)) return own.length > 1 ? withoutCoarse(own) : own;
    const borrowed = this.observations(standIn).map((one) => this.guarded(id, one, true));
    return borrowed.some(isGiven) ? borrowed : [...own, ...borrowed];
  }

  /** Refuses what is not plausible, and applies the guard band. Where that changes nothing, it is the same list. */
  private checked(quantity: Quantity, all: readonly Observation[]): readonly Observation[] {
    let result = all;
    for (let index = 0; index < all.length; index++) {
      const one = all[index]!;
      const measurement = checkPlausible(one.measurement, quantity, one.where);
      const plausible = measurement === one.measurement ? one : { ...one, measurement };
      const guarded = this.guarded(quantity.id, plausible, one.origin === 'computed');
      if (guarded !== one) result = result.with(index, guarded);
    }
    return result;
  }

  /** `isWidened` is for a computed or borrowed value, which is already as wide as its own uncertainty makes it. */
  private guarded(id: string, observation: Observation, isWidened: boolean): Observation {
    const { measurement, uncertainty: given = 0 } = observation;
    if (!this.guard || measurement.kind !== 'measured') return observation;
    const { absolute = 0, relative = 0 } = this.guard.stated.get(id) ?? {};
    const uncertainty = Math.max(given, absolute + relative * Math.abs(measurement.value));
    if (this.guard.stated.has(id)) this.guardedIds.add(id);
    const band = this.guard.factor * (isWidened ? uncertainty - given : uncertainty);
    if (uncertainty === 0) return observation;
    const low = difference(measurement.low, band);
    const high = measurement.high + band;
    return { ...observation, uncertainty, measurement: { ...measurement, low, high } };
  }

  private computed({ formulas, locations }: Quantity): Observation[] {
    const found: Observation[] = [];
    for (const formula of formulas) {
      const plain = this.evaluated(formula, '');
      if (plain) found.push(plain);
      if (locations.length === 0) continue;
      const begun = locations.filter((location) =>
        formula.names.some((name) => this.direct.has(`${name}_${location}`)),
      );
      const located = begun.map((location) => this.evaluated(formula, `_${location}`)!);
      for (const one of located) {
        // Once one location is read, a blank at another could hide the worst.
        const { measurement } = one;
        const isGap = measurement.kind === 'absent' && located.some(isGiven);
        found.push(isGap ? { ...one, measurement: { ...measurement, kind: 'unusable' } } : one);
      }
    }
    return found;
  }

  /** Undefined where no source has anything to say of any input. */
  private evaluated({ text, root, names }: Formula, suffix: string): Observation | undefined {
    if (names.length > 0 && names.every((name) => this.observations(name + suffix).length === 0)) return undefined;
    const inputs = names.map((name) => this.summary(name + suffix));
    const where = suffix ? `${text}, at ${suffix.slice(1)}` : text;
    if (!inputs.every((input) => input.kind === 'measured')) {
      const ids = names.map((name) => name + suffix);
      const missing = ids.filter((_, n) => inputs[n]!.kind === 'absent');
      const expected =
        missing.some((id) => this.observations(id).some((one) => one.expected)) || isBegun(this.plan, ids, missing);
      return { measurement: withoutInputs(ids, inputs), origin: 'computed', where, expected };
    }
    const inputOf = (name: string): Measured => inputs[names.indexOf(name)]!;
    const result = evaluate(root, inputOf);
    if (!result) {
      const measurement = unusable(
        coded(
          'formula-has-no-value',
          { formula: text, ids: names },
          `${text} has no value for these readings. Check ${listText(names, 4)}.`,
        ),
      );
      return { measurement, origin: 'computed', where };
    }
    const spread = (name: string): Interval =>
      around(inputOf(name).value, Math.max(...this.observations(name + suffix).map((one) => one.uncertainty ?? 0)));
    const carried = this.guard && evaluate(root, spread);
    const uncertainty = (carried && Math.max(carried.high - carried.value, carried.value - carried.low)) || undefined;
    const remedy = inputs.find((input) => input.remedy)?.remedy;
    return { measurement: measured(result, { remedy }), origin: 'computed', where, uncertainty };
  }

  private swept({ sweep }: Quantity): Observation[] {
    const given = sweep?.points.filter(({ id }) => this.direct.get(id)?.some(isGiven)) ?? [];
    if (!sweep || given.length === 0) return [];
    const points = given.map(({ id, angle }) => ({ angle, contrast: this.summary(id) }));
    const measurement =
      points.find(({ contrast }) => contrast.kind !== 'measured')?.contrast ??
      angleAtContrast(points as { angle: number; contrast: Measured }[], sweep.level);
    return [
      { measurement, origin: 'computed', where: `contrast at ${given.map(({ angle }) => `${angle}°`).join(', ')}` },
    ];
  }

  private howToGive(id: string): Reason {
    const { unit, formulas, capture } = this.plan.quantities.get(id)!;
    const kind = this.plan.intervals.some((interval) => interval.id === id) ? 'sequence' : capture?.from[0];
    const ways = [
      `a column "${unit && unit !== 'ratio' ? `${id} (${unit})` : id}" in a sheet`,
      ...(formulas.length === 1 ? [`its inputs ${listText(formulas[0]!.names, 3)}`] : []),
      ...(kind ? [`a file "${kind}" in the unit's folder`] : []),
    ];
    const inputs = formulas.length === 1 ? formulas[0]!.names : undefined;
    return coded('not-measured', { id, unit, inputs, kind }, `Not measured. Add ${ways.join(', or ')}.`);
  }
}

/** Why a formula has no value. It is absent if any input is, since another source may then serve. */
function withoutInputs(names: readonly string[], inputs: readonly Measurement[]): Measurement {
  const untrusted = names.filter((_, n) => inputs[n]!.kind === 'unusable');
  const missing = names.filter((_, n) => inputs[n]!.kind === 'absent');
  const ids = [...untrusted, ...missing];
  const first = inputs[names.indexOf(ids[0]!)] as Absent | Unusable;
  const cause = first.cause ?? first.reason;
  const reason = withDetails(coded('needs-inputs', { ids }, `Needs ${listText(ids, 4)}.`), cause);
  return { kind: missing.length > 0 ? 'absent' : 'unusable', reason, cause };
}

function disagreement(id: string): Reason {
  return coded('sources-differ', { id }, `The sources of ${id} differ: keep the right one.`);
}
