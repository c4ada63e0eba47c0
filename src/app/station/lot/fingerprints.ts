import { createHash } from 'node:crypto';
import { latestValues, valuesIn } from '../../../evidence/latest-values.js';
import { isDetailed, varyingSlots } from '../../../evidence/repeated-readings.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import type { UnitSources } from '../../../lot/unit-sources.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';

export const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('base64');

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

/** One for each block of readings that would be taken for a copy if an earlier unit had the same. */
export function readingFingerprints({ rows }: UnitSources, plan: TestPlan): string[] {
  const slots = varyingSlots(plan);
  const latest = latestValues(rows, slots);
  return [{ start: 0, end: slots.slotOf.size }, ...slots.groups]
    .map((range) => valuesIn(latest, range))
    .filter((block) => isDetailed(block.map(({ cell }) => cell.value)))
    .map((block) => hashOf(block.map(({ quantity, cell }) => [quantity.id, cell.value])));
}
