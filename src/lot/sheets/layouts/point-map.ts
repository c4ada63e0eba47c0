import { groupBy } from '../../../base/group-by.js';
import { compare } from '../../../base/interval.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import { pointSets, type Point } from '../../../test-plan/points.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import type { SheetContext } from '../sheet-context.js';
import { filledCells, isItem, isKnown, isNumber, isPointNumber, type FilledCell } from './cell-kinds.js';
import { isNextRow } from './next-row.js';

// Luminance that is written where it was measured on the panel, with no names.

export interface MappedCell extends FilledCell {
  line: number;
}

export interface PointMap {
  /** The index of its first row. */
  first: number;
  /** Each with the name of its point. */
  cells: (MappedCell & { name: string })[];
}

const SQUARE_SIDES = [5, 3];
const MAX_HOLES = 3;

/** The numbers of a row that no name of their own stands before. */
function looseNumbers(row: GridRow, { headingNames: names }: SheetContext): MappedCell[] {
  const cells = filledCells(row);
  return cells.flatMap((one, n) => {
    const before = cells[n - 1];
    const isName = (text: string): boolean =>
      names.heading(text).role !== 'unknown' || (isItem(text, names) && /\d$/.test(text));
    const isNamed =
      before && !isNumber(before.cell) && (cells.slice(0, n).some(({ cell }) => isNumber(cell)) || isName(before.text));
    return isNumber(one.cell) && !isNamed ? { ...one, line: row.line } : [];
  });
}

/** The columns that a row of headings gives to items, their numbers and their limits. Undefined for any other row. */
function listColumns(row: GridRow, names: HeadingNames): ((column: number) => boolean) | undefined {
  const cells = filledCells(row);
  const itemAt = cells.findIndex(({ text }) => names.heading(text).role === 'quantity');
  const afterItem = cells[itemAt + 1];
  if (itemAt < 0 || !afterItem) return undefined;
  const limits = cells.filter(({ text }) => limitSideOf(names.heading(text).terms));
  return (column) =>
    (column >= cells[0]!.column && column < afterItem.column) || limits.some((limit) => limit.column === column);
}

/** For each row, the numbers that may be part of a map. */
function unlistedNumbers(rows: readonly GridRow[], context: SheetContext): MappedCell[][] {
  let isListed: ReturnType<typeof listColumns>;
  return rows.map((row, n) => {
    const goesOn = isNextRow(row, rows[n - 1]) && filledCells(row).length > 1;
    isListed = listColumns(row, context.headingNames) ?? (goesOn ? isListed : undefined);
    return looseNumbers(row, context).filter(({ column }) => !isListed?.(column));
  });
}

/** The points of a set by rows from the top, each from the left. */
function rowsOfSet(set: readonly Point[]): Point[][] {
  const sorted = set.toSorted((a, b) => compare(a.y, b.y) || compare(a.x, b.x));
  return [...groupBy(sorted, ({ y }) => y.toFixed(3)).values()];
}

function isLaidOutAs(rows: readonly MappedCell[][], shape: readonly Point[][]): boolean {
  if (!shape.every((points, n) => points.length === rows[n]?.length)) return false;
  const cells = rows.flat();
  const points = shape.flat();
  const isInOrder = points.every((a, i) =>
    points.every((b, j) => compare(a.x, b.x) >= 0 || cells[i]!.column < cells[j]!.column),
  );
  // Rows of three and two in turn can hardly be anything else, even if each begins at the left.
  return isInOrder || (shape.length > 3 && rows.every(([first]) => first!.column === cells[0]!.column));
}

/** The cells of a large map in which a few points are blank or hold words. Undefined if the rows are not such a map. */
function mapWithHoles(rows: readonly GridRow[], shape: readonly Point[][]): MappedCell[][] | undefined {
  const points = shape.flat();
  const numbers = rows.flatMap((row) => filledCells(row).filter(({ cell }) => isNumber(cell)));
  const columns = [...new Set(numbers.map(({ column }) => column))].sort((a, b) => a - b);
  const places = [...new Set(points.toSorted((a, b) => a.x - b.x).map(({ x }) => x.toFixed(3)))];
  if (shape.length <= 3 || rows.length < shape.length || columns.length !== places.length) return undefined;
  const cells = shape.map((own, n) =>
    own.map(({ x }): MappedCell => {
      const column = columns[places.indexOf(x.toFixed(3))]!;
      const cell = rows[n]!.cells[column] ?? '';
      return { cell, text: textOf(cell), column, line: rows[n]!.line };
    }),
  );
  const filled = cells.flat().filter(({ cell }) => isNumber(cell)).length;
  return filled === numbers.length && filled >= points.length - MAX_HOLES ? cells : undefined;
}

/** The maps in some rows. A square one is found too, so that it can be asked about as one thing. */
export function pointMaps(rows: readonly GridRow[], context: SheetContext): PointMap[] {
  const { plan, headingNames: names } = context;
  const shapes = pointSets(plan.points)
    .map(rowsOfSet)
    .sort((a, b) => b.length - a.length);
  const loose = unlistedNumbers(rows, context);
  const numbered = [...loose.keys()].filter((index) => loose[index]!.some(({ text }) => !isPointNumber(text)));
  const isNamedAbove = (index: number): boolean => {
    const above = rows[index - 1] ? filledCells(rows[index - 1]!) : [];
    return (
      loose[index]!.every(({ column }) => above.some((one) => one.column === column && isKnown(one.text, names))) &&
      above.length > 1
    );
  };
  const maps: PointMap[] = [];
  for (let at = 0; at < numbered.length; at++) {
    const first = numbered[at]!;
    if (isNamedAbove(first)) continue;
    const next = (count: number): MappedCell[][] => numbered.slice(at, at + count).map((index) => loose[index]!);
    const [largest = []] = shapes;
    const holed = mapWithHoles(
      numbered.slice(at, at + largest.length).map((index) => rows[index]!),
      largest,
    );
    const shape = holed ? largest : shapes.find((one) => one.length > 1 && isLaidOutAs(next(one.length), one));
    const side = SQUARE_SIDES.find((size) => next(size).filter(({ length }) => length === size).length === size);
    const count = shape?.length ?? side;
    if (count === undefined) continue;
    const numbers = shape?.flat().map(({ number }) => number);
    const cells = (holed ?? next(count)).flat();
    maps.push({ first, cells: cells.map((cell, n) => ({ ...cell, name: `P${numbers?.[n] ?? n + 1}` })) });
    at += count - 1;
  }
  return maps;
}
