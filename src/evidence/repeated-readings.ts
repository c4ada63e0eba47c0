import { memoize } from '../base/memoize.js';
import { dimensionOf } from '../base/units-of-measure.js';
import type { Entry, SheetRow } from '../lot/sheets/sheet.js';
import type { UnitSources } from '../lot/unit-sources.js';
import { CONDITION_IDS } from '../test-plan/conditions.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { withFaults } from './misplaced-cells.js';

type Given = Entry & { cell: { kind: 'value'; value: number } };

// Five readings of four digits, or eight of three. Two units that were both measured never agree in so many.
const ENOUGH_DETAIL = 8;
const DETAIL_BY_DIGITS = [0, 0, 0, 1, 1.6];
const FEWEST_COARSE_POINTS = 9;
const SLIPPED_POINT = 6;
// Counts are the same on every good unit, and so is the video timing that one source sends to them all.
const COUNTED = ['clocks', 'lines', 'count', 'answer'];

function digitsOf(value: number): number {
  // A whole number that ends in 5 may be a reading to the nearest five.
  return value % 5 === 0 ? 1 : value.toExponential().replace(/[-.]|e.*/g, '').length;
}

/** How much it shows that two units agree in all of these values. */
function detailOf(values: Iterable<number>): number {
  let detail = 0;
  for (const value of new Set(values)) {
    detail += DETAIL_BY_DIGITS[Math.min(digitsOf(value), DETAIL_BY_DIGITS.length - 1)]!;
    if (detail >= ENOUGH_DETAIL) break;
  }
  return detail;
}

export function isDetailed(values: Iterable<number>): boolean {
  return detailOf(values) >= ENOUGH_DETAIL;
}

/** For each quantity that differs from unit to unit: its point set or the sequence, if it has one, and its typical value. */
const varyingIn = memoize(({ quantities, points, intervals, limits }: TestPlan) => {
  const blocks = new Map([
    ...points.map(({ id, set }) => [id, set] as const),
    ...intervals.map(({ id }) => [id, 'sequence'] as const),
  ]);
  const varying = [...quantities.values()].filter(
    ({ id, unit, whole }) => !whole && !COUNTED.includes(dimensionOf(unit)) && !CONDITION_IDS.some((one) => one === id),
  );
  return new Map(
    varying.map(({ id }) => [id, { block: blocks.get(id), typical: Number(limits.get(id)?.typical?.text) }]),
  );
});

/** The values that count: of each quantity, the last attempt's. */
function givenIn(rows: readonly SheetRow[], plan: TestPlan): Given[] {
  const varying = varyingIn(plan);
  const given = new Map<string, Given>();
  for (const { entries } of rows.length > 1 ? rows.toSorted((a, b) => a.attempt - b.attempt) : rows) {
    for (const entry of entries)
      if (entry.cell.kind === 'value' && varying.has(entry.quantity.id)) given.set(entry.quantity.id, entry as Given);
  }
  return [...given.values()];
}

/** The readings that are copied together: each point set, the sequence, the rest, and the whole row. */
function blocksOf(given: readonly Given[], plan: TestPlan): (readonly Given[])[] {
  const blocks = new Map<string | undefined, Given[]>();
  for (const entry of given) {
    const { block } = varyingIn(plan).get(entry.quantity.id)!;
    (blocks.get(block) ?? blocks.set(block, []).get(block)!).push(entry);
  }
  return blocks.size > 1 ? [given, ...blocks.values()] : [given];
}

/** Readings that repeat an earlier unit's become unreadable. The first unit keeps them: some unit was measured. */
export function withoutCopiedRows(units: UnitSources[], plan: TestPlan): UnitSources[] {
  if (units.length < 2) return units;
  const firsts = new Map<string, string>();
  const ranks = new Map([...varyingIn(plan).keys()].map((id, rank) => [id, rank]));
  const isTelling = ({ quantity: { id }, cell: { value } }: Given): boolean => {
    const { block, typical } = varyingIn(plan).get(id)!;
    // One controller times every unit, to three digits or better.
    return value !== typical && (block !== 'sequence' || digitsOf(value) > 3);
  };
  return units.map((unit) => {
    const given = givenIn(unit.rows, plan).sort((a, b) => ranks.get(a.quantity.id)! - ranks.get(b.quantity.id)!);
    const faults = new Map<Entry, string>();
    for (const block of blocksOf(given, plan)) {
      const key = block.map(({ quantity, cell }) => `${ranks.get(quantity.id)}:${cell.value}`).join();
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, unit.serial);
      else if (isDetailed(block.filter(isTelling).map(({ cell }) => cell.value))) {
        const why = `is one of ${block.length} readings that repeat those of ${first} digit for digit. Enter this unit's own.`;
        for (const entry of block) if (!faults.has(entry)) faults.set(entry, why);
      }
    }
    return faults.size > 0 ? { ...unit, rows: withFaults(unit.rows, faults) } : unit;
  });
}

/** No panel is equally bright at every point, or several times brighter at one. Five coarse readings may agree by chance. */
export function withoutImpossiblePoints(rows: SheetRow[], plan: TestPlan): SheetRow[] {
  const faults = new Map<Entry, string>();
  for (const block of blocksOf(givenIn(rows, plan), plan)) {
    const set = block[0] && varyingIn(plan).get(block[0].quantity.id)!.block;
    const isSet =
      set !== undefined &&
      set !== 'sequence' &&
      block.every(({ quantity }) => varyingIn(plan).get(quantity.id)!.block === set);
    if (!isSet || block.length < 5) continue;
    const brightest = block.reduce((a, b) => (b.cell.value > a.cell.value ? b : a));
    const { value } = brightest.cell;
    if (
      block.every((entry) => entry === brightest || (entry.cell.value > 0 && value > SLIPPED_POINT * entry.cell.value))
    )
      faults.set(brightest, 'is many times as bright as every other point. Is its decimal point missing? Correct it.');
    if (block.some(({ cell }) => cell.value !== value)) continue;
    if (block.length < FEWEST_COARSE_POINTS && digitsOf(value) < 4) continue;
    const why = `is the same at all ${block.length} points, which no panel gives. Was the meter on hold, or the cell filled across? Measure each point.`;
    for (const entry of block) faults.set(entry, why);
  }
  return withFaults(rows, faults);
}
