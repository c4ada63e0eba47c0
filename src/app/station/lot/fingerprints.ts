import { createHash } from 'node:crypto';
import { groupBy } from '../../../base/group-by.js';
import { memoize } from '../../../base/memoize.js';
import { dimensionOf } from '../../../base/units-of-measure.js';
import { latestValues, slotsOf, valuesIn } from '../../../evidence/latest-values.js';
import { isDetailed } from '../../../evidence/repeated-readings.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import type { UnitSources } from '../../../lot/unit-sources.js';
import { CONDITION_IDS } from '../../../test-plan/conditions.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';

const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('base64');

/** Changes with anything that could change a unit's verdict or notices. A row that only moves leaves it the same. */
export function sourcesFingerprint({ serial, rows, files, notices }: UnitSources): string {
  return hashOf([
    serial,
    rows.map(({ entries, place, ...row }) => [
      row,
      // A notice about a comment names its line.
      row.comment && place,
      entries.map(({ quantity, ...entry }) => [quantity.id, entry]),
    ]),
    files.map((file) => [file, stampOf(file.path)]),
    notices,
  ]);
}

const COUNTED = ['clocks', 'lines', 'count', 'answer'];

/** The groups in which `withoutCopiedRows` compares readings: each point set, the sequence, and the rest. */
const comparedSlots = memoize(({ quantities, points, intervals }: TestPlan) => {
  const groupOf = new Map([
    ...points.map(({ id, set }) => [id, set] as const),
    ...intervals.map(({ id }) => [id, 'sequence'] as const),
  ]);
  const varying = [...quantities.values()].filter(
    ({ id, unit, whole }) => !whole && !COUNTED.includes(dimensionOf(unit)) && !CONDITION_IDS.some((one) => one === id),
  );
  return slotsOf(groupBy(varying, ({ id }) => groupOf.get(id)).values());
});

/** One for each block of readings that would be taken for a copy if an earlier unit had the same. */
export function readingFingerprints({ rows }: UnitSources, plan: TestPlan): string[] {
  const slots = comparedSlots(plan);
  const latest = latestValues(rows, slots);
  return [{ start: 0, end: slots.slotOf.size }, ...slots.groups]
    .map((range) => valuesIn(latest, range))
    .filter((block) => isDetailed(block.map(({ cell }) => cell.value)))
    .map((block) => hashOf(block.map(({ quantity, cell }) => [quantity.id, cell.value])));
}
