import { groupBy } from '../base/group-by.js';
import { memoize } from '../base/memoize.js';
import { coded, type Reason } from '../base/reason.js';
import { dimensionOf } from '../base/units-of-measure.js';
import type { SheetEntry, SheetRow } from '../lot/sheets/sheet.js';
import { fixedLimits, lowerOf, upperOf } from '../test-plan/limit-numbers.js';
import type { LimitRange } from '../test-plan/limit.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { withFaults, type CellFault } from './cell-faults.js';

interface Span {
  low: number;
  high: number;
}

/** Where a quantity's values lie: on a good panel, on one that does not fail, and on any real panel. */
interface ValueRanges {
  good: Span;
  allowed: Span;
  plausible: Span;
}

type RangesById = ReadonlyMap<string, ValueRanges>;

/** A typed number, and the ranges of the column that it is in. */
interface TypedValue {
  row: SheetRow;
  entry: SheetEntry;
  value: number;
  ranges: ValueRanges;
}

const SHIFTS = [-3, -2, -1, 1, 2, 3];
// A value this many times beyond its limit may be another quantity's.
const FAR_OFF = 2;
// A panel would not light at half its voltage, or survive half as much again.
const LEAST_SUPPLY_SHARE = 0.5;
const MAX_SUPPLY_SHARE = 1.5;

const SHIFTED = coded(
  'cell-in-shifted-row',
  {},
  'is in a row whose values fit the neighbouring columns better than their own. Was a cell skipped or added? Correct the row.',
);
const NOT_THE_SUPPLY = coded(
  'cell-far-from-supply',
  {},
  "is too far from this supply's voltage to be its reading. Check the leads and the column.",
);

const rangesOf = memoize(({ quantities, limits }: TestPlan): RangesById => {
  const ranges = new Map<string, ValueRanges>();
  for (const { id, plausible } of quantities.values()) {
    if (!plausible) continue;
    const { statements = [], cases = [] } = limits.get(id) ?? {};
    ranges.set(id, {
      good: spanOf(statements),
      allowed: spanOf([...statements, ...cases]),
      plausible: { low: plausible.min, high: plausible.max },
    });
  }
  return ranges;
});

function spanOf(statements: readonly { range: LimitRange }[]): Span {
  const outer = fixedLimits(
    statements.map(({ range }) => range),
    'outer',
  );
  return { low: lowerOf(outer) ?? -Infinity, high: upperOf(outer) ?? Infinity };
}

const isIn = (value: number, { low, high }: Span): boolean => value >= low && value <= high;
const isAllowed = (value: number, { allowed, plausible }: ValueRanges): boolean =>
  isIn(value, allowed) && isIn(value, plausible);
const isImplausible = ({ value, ranges }: TypedValue): boolean => !isIn(value, ranges.plausible);

function isFarOff(typed: TypedValue): boolean {
  const { low, high } = typed.ranges.allowed;
  return isImplausible(typed) || typed.value > high * FAR_OFF || typed.value < low / FAR_OFF;
}

/** Whether a number would be a good panel's in another column. A cell that moves keeps its digits, and not its unit of measure. */
function fitsAt({ entry, value }: TypedValue, other: SheetEntry, ranges: ValueRanges | undefined): boolean {
  const moved = (value / (entry.factor ?? 1)) * (other.factor ?? 1);
  return ranges !== undefined && isIn(moved, ranges.good) && isIn(moved, ranges.plausible);
}

/**
 * One unit's rows, with the cells that are in the wrong place made unreadable. Such values miss their limits, and say
 * nothing against the panel.
 */
export function withoutMisplaced(rows: SheetRow[], plan: TestPlan): SheetRow[] {
  const rangesById = rangesOf(plan);
  const misfits = misfitsIn(rows, rangesById);
  if (misfits.length === 0) return rows;
  const shifted = [...new Set(misfits.map(({ row }) => row))].filter((row) => row.isWide && isShifted(row, rangesById));
  const faults: CellFault[] = shifted.flatMap((row) =>
    row.entries.filter(({ cell }) => cell.kind === 'value').map((entry) => ({ row, entry, reason: SHIFTED })),
  );
  for (const ofAttempt of groupBy(misfits, ({ row }) => row.attempt).values()) {
    const lastOfEach = new Map(ofAttempt.map((misfit) => [misfit.entry.quantity.id, misfit]));
    const suspects = [...lastOfEach.values()].filter(({ row }) => !shifted.includes(row));
    for (const suspect of suspects) {
      const reason = swapFault(suspect, suspects) ?? supplyFault(suspect, plan);
      if (reason) faults.push({ row: suspect.row, entry: suspect.entry, reason });
    }
  }
  return withFaults(rows, faults);
}

/** The values that are out of limit or not plausible where they stand. */
function misfitsIn(rows: readonly SheetRow[], rangesById: RangesById): TypedValue[] {
  const misfits: TypedValue[] = [];
  for (const row of rows) {
    for (const entry of row.entries) {
      const { cell } = entry;
      const ranges = rangesById.get(entry.quantity.id);
      if (ranges && cell.kind === 'value' && !isAllowed(cell.value, ranges))
        misfits.push({ row, entry, value: cell.value, ranges });
    }
  }
  return misfits;
}

/** Whether moving a run of cells along the row would fix values that are wrong where they stand, and make none wrong. */
function isShifted(row: SheetRow, rangesById: RangesById): boolean {
  const { entries } = row;
  const values = entries.map((entry): TypedValue | undefined => {
    const ranges = rangesById.get(entry.quantity.id);
    return ranges && entry.cell.kind === 'value' ? { row, entry, value: entry.cell.value, ranges } : undefined;
  });
  const isGap = ({ cell }: SheetEntry): boolean => cell.kind !== 'value';
  return SHIFTS.some((shift) => {
    let fixed: TypedValue[] = [];
    for (const index of shift > 0 ? values.keys() : [...values.keys()].reverse()) {
      const typed = values[index];
      const target = entries[index + shift];
      if (!typed || !target || !fitsAt(typed, target, rangesById.get(target.quantity.id))) {
        fixed = [];
        continue;
      }
      if (!isAllowed(typed.value, typed.ranges)) fixed.push(typed);
      const farOff = fixed.filter(isFarOff).length;
      if (fixed.length > 2 && farOff > 1) return true;
      const landsOnGap = isGap(entries[index + Math.sign(shift)]!) && isGap(target);
      if (!landsOnGap || farOff === 0) continue;
      // One value alone shows a shift only where it is the last of its row, and would move to the last column.
      const movesToEnd = shift > 0 && target === entries.at(-1) && entries.slice(index + 1).every(isGap);
      if (fixed.length > 1 || (movesToEnd && !isImplausible(fixed[0]!))) return true;
    }
    return false;
  });
}

/** Two values that each miss their own limit and meet the other's. */
function swapFault(typed: TypedValue, suspects: readonly TypedValue[]): Reason | undefined {
  const { entries } = typed.row;
  const at = entries.indexOf(typed.entry);
  const isBeside = ({ row, entry }: TypedValue): boolean =>
    row === typed.row && (entry === entries[at - 1] || entry === entries[at + 1]);
  const hasTwoLimits = ({ ranges: { good } }: TypedValue): boolean => good.low > 0 && Number.isFinite(good.high);
  const dimension = ({ entry }: TypedValue): string => dimensionOf(entry.quantity.unit);
  const isLikely = (other: TypedValue): boolean =>
    (hasTwoLimits(other) && hasTwoLimits(typed) && dimension(other) === dimension(typed)) ||
    (isFarOff(other) && isFarOff(typed) && (isImplausible(other) || isImplausible(typed) || isBeside(other)));
  const partner = suspects.find(
    (other) =>
      other !== typed &&
      fitsAt(typed, other.entry, other.ranges) &&
      fitsAt(other, typed.entry, typed.ranges) &&
      isLikely(other),
  );
  if (!partner) return undefined;
  const otherId = partner.entry.quantity.id;
  const otherText = partner.entry.text;
  const message = `would fit ${otherId}, and its "${otherText}" would fit here. Are the two swapped? Correct them.`;
  return coded('cell-swapped', { otherId, otherText }, message);
}

/** The supply is set by the lab, so a voltage far from it says nothing of the panel. */
function supplyFault(typed: TypedValue, { signals }: TestPlan): Reason | undefined {
  if (signals.get(typed.entry.quantity.id)?.kind !== 'rail' || isImplausible(typed)) return undefined;
  const { low, high } = typed.ranges.allowed;
  return isIn(typed.value, { low: low * LEAST_SUPPLY_SHARE, high: high * MAX_SUPPLY_SHARE })
    ? undefined
    : NOT_THE_SUPPLY;
}
