import type { Evidence, Observation } from '../judge/evidence.js';
import {
  absent,
  measured,
  unusable,
  type Absent,
  type Measured,
  type Measurement,
  type Unusable,
} from '../judge/measurement.js';
import { evaluate } from '../spec/formula/evaluate.js';
import type { Formula } from '../spec/formula/syntax.js';
import { around, difference, hull, type Interval } from '../spec/interval.js';
import type { Uncertainty } from '../spec/lot.js';
import { listText } from '../spec/number-text.js';
import type { Quantity } from '../spec/quantities.js';
import type { TestPlan } from '../spec/test-plan.js';
import { isBegun } from './begun-formula.js';
import { withoutCoarse } from './close-ups.js';
import { screened } from './plausibility.js';
import { angleAtContrast } from './sweep.js';

/** Widens each value by a multiple of its stated uncertainty. */
export interface GuardBand {
  stated: ReadonlyMap<string, Uncertainty>;
  factor: number;
}

const NOTHING: readonly Observation[] = [];

const isGiven = ({ measurement }: Observation): boolean => measurement.kind !== 'absent';

/** Adds to what was read and captured on one unit everything that follows from it. Each quantity is worked out once. */
export class UnitEvidence implements Evidence {
  private readonly resolved = new Map<string, readonly Observation[]>();
  /** The quantities whose stated uncertainty has widened a value. */
  readonly guardedIds = new Set<string>();

  constructor(
    private readonly plan: TestPlan,
    private readonly direct: ReadonlyMap<string, readonly Observation[]>,
    private readonly guard?: GuardBand,
  ) {}

  observations(id: string): readonly Observation[] {
    let found = this.resolved.get(id);
    if (!found) this.resolved.set(id, (found = this.resolve(this.plan.quantities.get(id)!)));
    return found;
  }

  summary(id: string): Measurement {
    const all = this.observations(id);
    if (all.length === 1) return all[0]!.measurement;
    const measurements = all.map(({ measurement }) => measurement);
    const spoilt = measurements.find(({ kind }) => kind === 'unusable');
    if (spoilt) return spoilt;
    const [first, ...others] = measurements.filter((measurement) => measurement.kind === 'measured');
    if (first) return others.length === 0 ? first : measured(hull(first, ...others), { remedy: disagreement(id) });
    const reasons = new Set(measurements.flatMap((one) => (one.kind === 'absent' ? one.reason : [])));
    return absent(reasons.size > 0 ? [...reasons].slice(0, 3).join(' ') : this.howToGive(id));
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
    const own = (derived.length > 0 ? [...direct, ...derived] : direct).map((one) => {
      const measurement = screened(one.measurement, quantity, one.where);
      return this.guarded(
        id,
        measurement === one.measurement ? one : { ...one, measurement },
        one.origin === 'computed',
      );
    });
    if (standIn === undefined || own.some(isGiven)) return own.length > 1 ? withoutCoarse(own) : own;
    const borrowed = this.observations(standIn).map((one) => this.guarded(id, one, true));
    return borrowed.some(isGiven) ? borrowed : [...own, ...borrowed];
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
    const [low, high] = [difference(measurement.low, band), measurement.high + band];
    return { ...observation, uncertainty, measurement: { ...measurement, low, high } };
  }

  private computed({ formulas, locations }: Quantity): Observation[] {
    const found: Observation[] = [];
    for (const formula of formulas) {
      const plain = this.workOut(formula, '');
      if (plain) found.push(plain);
      const begun = locations.filter((location) =>
        formula.names.some((name) => this.direct.has(`${name}_${location}`)),
      );
      const located = begun.map((location) => this.workOut(formula, `_${location}`)!);
      for (const one of located) {
        // Once one location is read, a blank at another could hide the worst.
        const { measurement } = one;
        const isGap = measurement.kind === 'absent' && located.some(isGiven);
        found.push(isGap ? { ...one, measurement: unusable(measurement.reason) } : one);
      }
    }
    return found;
  }

  /** Undefined where no source has anything to say of any input. */
  private workOut({ text, root, names }: Formula, suffix: string): Observation | undefined {
    if (names.length > 0 && names.every((name) => this.observations(name + suffix).length === 0)) return undefined;
    const inputs = names.map((name) => this.summary(name + suffix));
    const where = suffix ? `${text}, at ${suffix.slice(1)}` : text;
    if (!inputs.every((input) => input.kind === 'measured')) {
      const ids = names.map((name) => name + suffix);
      const missing = ids.filter((_, n) => inputs[n]!.kind === 'absent');
      const expected =
        missing.some((id) => this.observations(id).some((one) => one.expected)) || isBegun(this.plan, ids, missing);
      return { measurement: wantOf(ids, inputs), origin: 'computed', where, expected };
    }
    const inputOf = (name: string): Measured => inputs[names.indexOf(name)]!;
    const result = evaluate(root, inputOf);
    if (!result) {
      const measurement = unusable(`${text} has no value for these readings. Check ${listText(names, 4)}.`);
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

  private howToGive(id: string): string {
    const { unit, formulas, capture } = this.plan.quantities.get(id)!;
    const kind = this.plan.intervals.some((interval) => interval.id === id) ? 'sequence' : capture?.from[0];
    const ways = [
      `a column "${unit && unit !== 'ratio' ? `${id} (${unit})` : id}" in a sheet`,
      ...(formulas.length === 1 ? [`its inputs ${listText(formulas[0]!.names, 3)}`] : []),
      ...(kind ? [`a file "${kind}" in the unit's folder`] : []),
    ];
    return `Not measured. Add ${ways.join(', or ')}.`;
  }
}

/** Why a formula has no value. It is absent if any input is, since another source may then serve. */
function wantOf(names: readonly string[], inputs: readonly Measurement[]): Measurement {
  const [spoilt, missing] = (['unusable', 'absent'] as const).map((kind) =>
    names.filter((_, n) => inputs[n]!.kind === kind),
  ) as [string[], string[]];
  const first = inputs[names.indexOf(spoilt[0] ?? missing[0]!)] as Absent | Unusable;
  const reason = `Needs ${listText([...spoilt, ...missing], 4)}. ${first.reason.replace(/^Needs [^.]+\. /, '')}`;
  return missing.length > 0 ? absent(reason) : unusable(reason);
}

function disagreement(id: string): string {
  return `The sources of ${id} differ: keep the right one.`;
}
