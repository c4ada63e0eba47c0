import { unusable, type Measurement } from '../../base/measurement.js';
import { inFile, type Reason, coded } from '../../base/reason.js';
import { convert } from '../../base/units-of-measure.js';
import type { Observation } from '../../judge/evidence.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { alwaysCounts } from '../close-ups.js';
import type { Sketch } from '../sketch.js';

type Captured = Quantity & Required<Pick<Quantity, 'capture'>>;

/** What one of a unit's files gave. */
export class Findings {
  readonly observations: [string, Observation][] = [];
  readonly sketches: Sketch[] = [];
  /** For each observed measurement that has no value: its reason before the file's name was put in front. */
  readonly reasonsWithoutFile = new Map<Measurement, Reason>();

  constructor(
    readonly plan: TestPlan,
    readonly kind: FileKind,
    readonly file: string,
  ) {}

  /** The quantities that a suite takes from this kind of file, by one of these measures if any are given. */
  wanted(measures?: readonly string[]): Captured[] {
    return [...this.plan.quantities.values()].filter(
      (quantity): quantity is Captured =>
        quantity.capture?.from.includes(this.kind) === true && (measures?.includes(quantity.capture.measure) ?? true),
    );
  }

  /** Adds a measurement taken in `unit`, and returns it in the quantity's own. */
  add(
    quantity: Quantity,
    measurement: Measurement,
    unit: string,
    more: Pick<Observation, 'atS' | 'expected'> = {},
  ): Measurement {
    const own = inUnitOf(quantity, measurement, unit);
    const named = own.kind === 'measured' ? own : { ...own, reason: inFile(this.file, own.reason) };
    if (own.kind !== 'measured') this.reasonsWithoutFile.set(named, own.reason);
    this.observations.push([quantity.id, { measurement: named, origin: 'captured', where: this.file, ...more }]);
    return named;
  }
}

function inUnitOf({ id, unit: own }: Quantity, measurement: Measurement, unit: string): Measurement {
  if (measurement.kind !== 'measured' || unit === own) return measurement;
  const [value, low, high] = [measurement.value, measurement.low, measurement.high].map((number) =>
    convert(number, unit, own),
  );
  if (value === undefined)
    return unusable(
      coded(
        'capture-unit-mismatch',
        { id, unit, expectedUnit: own },
        `This measures in ${unit}, and ${id} is in ${own}. Correct the suite.`,
      ),
    );
  return { ...measurement, value, low: low!, high: high! };
}

/** Each quantity's observations from the first of its kinds of file that gives it, and any fault that another shows. */
export function preferredObservations(all: readonly Findings[]): Map<string, Observation[]> {
  const byQuantity = new Map<string, { rank: number; observation: Observation }[]>();
  for (const { plan, kind, observations } of all) {
    for (const [id, observation] of observations) {
      const rank = plan.quantities.get(id)!.capture?.from.indexOf(kind) ?? 0;
      byQuantity.set(id, [...(byQuantity.get(id) ?? []), { rank, observation }]);
    }
  }
  return new Map(
    [...byQuantity].map(([id, found]) => {
      const given = found.filter(({ observation }) => observation.measurement.kind !== 'absent');
      const best = Math.min(...given.filter(({ observation }) => !alwaysCounts(observation)).map(({ rank }) => rank));
      // A file that was meant to give the quantity explains its absence better than one that merely lacks the signal.
      const expected = found.filter(({ observation }) => observation.expected);
      const kept =
        given.length > 0
          ? given.filter(({ rank, observation }) => rank === best || alwaysCounts(observation))
          : expected.length > 0
            ? expected
            : found;
      return [id, kept.map(({ observation }) => observation)];
    }),
  );
}
