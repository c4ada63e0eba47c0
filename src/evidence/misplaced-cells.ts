import { unreadable } from '../lot/sheets/cell-value.js';
import { uncoded } from '../base/reason.js';
import { memoize } from '../base/memoize.js';
import { dimensionOf } from '../base/units-of-measure.js';
import type { Entry, SheetRow } from '../lot/sheets/sheet.js';
import { limitsOf, lowerOf, upperOf, workOut } from '../test-plan/limit-numbers.js';
import type { TestPlan } from '../test-plan/test-plan.js';

type Span = [number, number];

/** Where a quantity's values lie: on a good panel, on one that does not fail, and on any real panel. */
interface Ranges {
  good: Span;
  allowed: Span;
  plausible: Span;
}

const ANYWHERE: Span = [-Infinity, Infinity];
const FARTHEST_SHIFT = 3;
// A value this many times beyond its limit may be another quantity's.
const FAR_OFF = 2;
const SHIFTED =
  'is in a row whose values fit the neighbouring columns better than their own. Was a cell skipped or added? Correct the row.';

const rangesOf = memoize(({ quantities, limits }: TestPlan): Map<string, Ranges> => {
  const entries = [...quantities.values()].flatMap(({ id, plausible }): [string, Ranges][] => {
    if (!plausible) return [];
    const real: Span = [plausible.min, plausible.max];
    const spanOf = (ranges: Parameters<typeof workOut>[0][]): Span => {
      const known = ranges.map((range) => workOut(range, () => undefined));
      if (known.length === 0 || !known.every((range) => range !== undefined)) return ANYWHERE;
      const outer = limitsOf(known, 'outer');
      return [lowerOf(outer) ?? -Infinity, upperOf(outer) ?? Infinity];
    };
    const { statements = [], cases = [] } = limits.get(id) ?? {};
    const good = spanOf(statements.map(({ range }) => range));
    const allowed = spanOf([...statements, ...cases].map(({ range }) => range));
    return [[id, { good, allowed, plausible: real }]];
  });
  return new Map(entries);
});

const isIn = (value: number, [low, high]: Span): boolean => value >= low && value <= high;

/** A typed number, and what its own column makes of it. */
interface Figure {
  entry: Entry;
  ranges: Ranges;
  value: number;
  isBad: boolean;
  isImplausible: boolean;
}

function figureOf(entry: Entry, plan: TestPlan): Figure | undefined {
  const ranges = rangesOf(plan).get(entry.quantity.id);
  if (!ranges || entry.cell.kind !== 'value') return undefined;
  const { value } = entry.cell;
  const isImplausible = !isIn(value, ranges.plausible);
  return { entry, ranges, value, isImplausible, isBad: isImplausible || !isIn(value, ranges.allowed) };
}

function fits(value: number, ranges: Ranges | undefined): boolean {
  return ranges !== undefined && isIn(value, ranges.good) && isIn(value, ranges.plausible);
}

/** The number as it was typed, since a cell that moves keeps its digits and takes its new column's unit. */
function movedTo({ entry, value }: Figure, other: Entry): number {
  return (value / (entry.factor ?? 1)) * (other.factor ?? 1);
}

function isFarOff({ value, isImplausible, ranges: { allowed } }: Figure): boolean {
  return isImplausible || value > allowed[1] * FAR_OFF || value < allowed[0] / FAR_OFF;
}

/**
 * One unit's rows, with the cells that are in the wrong place made unreadable. Such values miss their limits, and say
 * nothing against the panel.
 */
export function withoutMisplaced(rows: SheetRow[], plan: TestPlan): SheetRow[] {
  const bad = rows.map(({ entries }) => entries.filter((entry) => figureOf(entry, plan)?.isBad));
  if (bad.every(({ length }) => length === 0)) return rows;
  const faults = new Map<Entry, string>();
  for (const [index, { entries, isWide }] of rows.entries()) {
    if (!isWide || bad[index]!.length === 0 || !isShifted(entries, plan)) continue;
    for (const entry of entries) if (entry.cell.kind === 'value') faults.set(entry, SHIFTED);
  }
  for (const attempt of new Set(rows.map((row) => row.attempt))) {
    const own = bad.filter((_, index) => rows[index]!.attempt === attempt).flat();
    const distinct = new Map(own.map((entry) => [entry.quantity.id, figureOf(entry, plan)!]));
    const figures = [...distinct.values()].filter(({ entry }) => !faults.has(entry));
    for (const figure of figures) {
      const fault = swapFault(figure, figures, rows) ?? supplyFault(figure, plan);
      if (fault) faults.set(figure.entry, fault);
    }
  }
  return withFaults(rows, faults);
}

export function withFaults(rows: SheetRow[], faults: ReadonlyMap<Entry, string>): SheetRow[] {
  const spoilt = (entry: Entry): Entry =>
    faults.has(entry) ? { ...entry, cell: unreadable(uncoded(faults.get(entry)!)) } : entry;
  return faults.size === 0 ? rows : rows.map((row) => ({ ...row, entries: row.entries.map(spoilt) }));
}

/** Whether moving a run of cells along the row would mend values that are wrong where they stand, and spoil none. */
function isShifted(entries: readonly Entry[], plan: TestPlan): boolean {
  const figures = entries.map((entry) => figureOf(entry, plan));
  for (let shift = -FARTHEST_SHIFT; shift <= FARTHEST_SHIFT; shift++) {
    if (shift === 0) continue;
    const order = shift > 0 ? [...figures.keys()] : [...figures.keys()].reverse();
    let mended: Figure[] = [];
    for (const index of order) {
      const [figure, target] = [figures[index], entries[index + shift]];
      const isMovable = figure && target && fits(movedTo(figure, target), rangesOf(plan).get(target.quantity.id));
      if (!isMovable) {
        mended = [];
        continue;
      }
      if (figure.isBad) mended.push(figure);
      const landsOnGap = entries[index + Math.sign(shift)]!.cell.kind !== 'value' && target.cell.kind !== 'value';
      const isStrong = mended.length > 2 && mended.filter(isFarOff).length > 1;
      const isLastGap = shift > 0 && entries.slice(index + 1).every(({ cell }) => cell.kind !== 'value');
      // One value alone shows a shift only where it is the last of its row, and the last column is empty.
      const isLone =
        mended.length === 1 && (mended[0]!.isImplausible || !isLastGap || entries.length - index - 1 > shift);
      if (isStrong || (landsOnGap && mended.some(isFarOff) && !isLone)) return true;
    }
  }
  return false;
}

/** Two values that each miss their own limit and meet the other's. */
function swapFault(figure: Figure, figures: readonly Figure[], rows: readonly SheetRow[]): string | undefined {
  const { entries } = rows.find((row) => row.entries.includes(figure.entry))!;
  const at = entries.indexOf(figure.entry);
  const isBeside = ({ entry }: Figure): boolean => entry === entries[at - 1] || entry === entries[at + 1];
  const isBand = ({ ranges }: Figure): boolean => ranges.good.every(Number.isFinite) && ranges.good[0] > 0;
  const isAlike = (a: Figure, b: Figure): boolean =>
    dimensionOf(a.entry.quantity.unit) === dimensionOf(b.entry.quantity.unit);
  const other = figures.find(
    (one) =>
      one !== figure &&
      fits(movedTo(figure, one.entry), one.ranges) &&
      fits(movedTo(one, figure.entry), figure.ranges) &&
      ((isBand(one) && isBand(figure) && isAlike(one, figure)) ||
        (isFarOff(one) && isFarOff(figure) && (one.isImplausible || figure.isImplausible || isBeside(one)))),
  );
  if (!other) return undefined;
  const { quantity, text } = other.entry;
  return `would fit ${quantity.id}, and its "${text}" would fit here. Are the two swapped? Correct them.`;
}

/** The bench sets the supply. A panel would not light at half its voltage, or live at half as much again. */
function supplyFault(
  { entry, value, isImplausible, ranges: { allowed } }: Figure,
  { signals }: TestPlan,
): string | undefined {
  const isRail = signals.get(entry.quantity.id)?.kind === 'rail';
  if (!isRail || isImplausible || (value >= allowed[0] / 2 && value <= allowed[1] * 1.5)) return undefined;
  return "is too far from this supply's voltage to be its reading. Check the leads and the column.";
}
