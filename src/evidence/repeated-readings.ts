import { groupBy } from '../base/group-by.js';
import { memoize } from '../base/memoize.js';
import { coded, type Reason } from '../base/reason.js';
import { dimensionOf } from '../base/units-of-measure.js';
import type { UnitSources } from '../lot/unit-sources.js';
import { CONDITION_IDS } from '../test-plan/conditions.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { withFaults, type CellFault } from './cell-faults.js';
import {
  faultsIn,
  latestValues,
  significantDigits,
  slotsOf,
  valuesIn,
  type LatestValues,
  type SlotRange,
  type ValueEntry,
} from './latest-values.js';

// Five readings of four digits, or eight of three. Two units that were both measured never agree in so many.
const ENOUGH_DETAIL = 8;
const DETAIL_BY_DIGITS = [0, 0, 0, 1, 1.6];
// One controller times every unit, and they may all agree to this many digits.
const SEQUENCE_DIGITS = 3;
// Counts are the same on every good unit, and so is the video timing that one source sends to them all.
const COUNTED = ['clocks', 'lines', 'count', 'answer'];

/** Whether two units that agree in all of these values cannot both have been measured. */
export function isDetailed(values: Iterable<number>): boolean {
  let detail = 0;
  for (const value of new Set(values)) {
    detail += DETAIL_BY_DIGITS[Math.min(significantDigits(value), DETAIL_BY_DIGITS.length - 1)]!;
    if (detail >= ENOUGH_DETAIL) return true;
  }
  return false;
}

/** The quantities that differ from unit to unit, grouped as they are copied: each point set, the sequence, the rest. */
export const varyingSlots = memoize(({ quantities, points, intervals }: TestPlan) => {
  const groupOf = new Map([
    ...points.map(({ id, set }) => [id, set] as const),
    ...intervals.map(({ id }) => [id, 'sequence'] as const),
  ]);
  const varying = [...quantities.values()].filter(
    ({ id, unit, whole }) => !whole && !COUNTED.includes(dimensionOf(unit)) && !CONDITION_IDS.some((one) => one === id),
  );
  return slotsOf(groupBy(varying, ({ id }) => groupOf.get(id)).values());
});

/** Readings that repeat an earlier unit's become unreadable. The first unit keeps them: some unit was measured. */
export function withoutCopiedRows(units: UnitSources[], plan: TestPlan): UnitSources[] {
  if (units.length < 2) return units;
  const slots = varyingSlots(plan);
  const wholeRow = { start: 0, end: slots.slotOf.size };
  // Different values may have one hash, so each hash keeps a list.
  const unitsByHash = new Map<number, UnitSources[]>();

  return units.map((unit) => {
    const latest = latestValues(unit.rows, slots);
    const faults: CellFault[] = [];
    for (const { range, hash } of blocksOf(latest, slots.groups, wholeRow)) {
      const earlier = unitsByHash.get(hash);
      if (!earlier) {
        unitsByHash.set(hash, [unit]);
        continue;
      }
      const block = valuesIn(latest, range);
      if (!isDetailed(distinctiveValues(block, plan))) continue;
      const first = earlier.find(
        (other) => other !== unit && areEqual(block, valuesIn(latestValues(other.rows, slots), range)),
      );
      if (first) faults.push(...faultsIn(unit.rows, block, copiedFrom(first.serial, block.length)));
      else earlier.push(unit);
    }
    return faults.length > 0 ? { ...unit, rows: withFaults(unit.rows, faults) } : unit;
  });
}

/** What may have been copied: the whole row, and each group that has values. */
function blocksOf(
  latest: LatestValues,
  groups: readonly SlotRange[],
  wholeRow: SlotRange,
): { range: SlotRange; hash: number }[] {
  const blocks = [];
  let sum = 0;
  for (const range of groups) {
    const hash = hashOf(latest, range);
    if (hash === undefined) continue;
    blocks.push({ range, hash });
    sum = (sum + hash) | 0;
  }
  if (blocks.length > 1) blocks.unshift({ range: wholeRow, hash: sum });
  return blocks;
}

const HASHED_RESOLUTION = 1e6;
const HASH_MULTIPLIER = 0x01000193;

/** Undefined where there are no values. */
function hashOf(latest: LatestValues, { start, end }: SlotRange): number | undefined {
  let hash: number | undefined;
  for (let slot = start; slot < end; slot++) {
    const entry = latest[slot];
    if (entry) hash = Math.imul(((hash ?? 0) + slot) ^ (entry.cell.value * HASHED_RESOLUTION), HASH_MULTIPLIER);
  }
  return hash;
}

/** Without the values that many units may share: the datasheet's typical ones, and the sequence's coarse ones. */
function distinctiveValues(block: readonly ValueEntry[], { limits, intervals }: TestPlan): number[] {
  const isDistinctive = ({ quantity: { id }, cell: { value } }: ValueEntry): boolean =>
    value !== Number(limits.get(id)?.typical?.text) &&
    (!intervals.some((interval) => interval.id === id) || significantDigits(value) > SEQUENCE_DIGITS);
  return block.filter(isDistinctive).map(({ cell }) => cell.value);
}

function areEqual(a: readonly ValueEntry[], b: readonly ValueEntry[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ quantity, cell }, n) => quantity.id === b[n]!.quantity.id && cell.value === b[n]!.cell.value)
  );
}

function copiedFrom(serial: string, count: number): Reason {
  const message = `is one of ${count} readings that repeat those of ${serial} digit for digit. Enter this unit's own.`;
  return coded('cell-copied', { serial, count }, message);
}
