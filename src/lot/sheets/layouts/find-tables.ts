import { textOf, type Grid, type GridCell } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import type { SheetContext } from '../sheet-context.js';
import type { FoundTable } from '../tables/table.js';
import { isItem } from './cell-kinds.js';
import { unfolded } from './side-by-side.js';
import type { TableStart } from './table-start.js';
import { unitForms } from './unit-forms.js';
import { unitsAcrossAt } from './units-across.js';
import { isRowOfTable, unitsDownAt } from './units-down.js';

/** How much some cells look like headings. It is for finding a text file's separator. */
export function headingScore(cells: readonly GridCell[], names: HeadingNames): number {
  const words = cells.map(textOf).filter((text) => /^[^\d+-]/.test(text));
  if (words.length < 2 || !words.some((word) => names.namesSerial(word))) return 0;
  return words.filter((word) => !['unknown', 'note'].includes(names.heading(word).role) || isItem(word, names)).length;
}

function startsOf(grid: Grid, context: SheetContext, isLenient: boolean): TableStart[] {
  const { rows } = grid;
  const { headingNames: names } = context;
  const starts: TableStart[] = [];
  let current: TableStart | undefined;
  const isLabel = (cell: GridCell): boolean => typeof cell === 'string' && names.namesSerial(cell);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    if (!isLenient && !row.cells.some(isLabel)) continue;
    const floor = (current?.last ?? -1) + 1;
    const start =
      unitsAcrossAt(grid, index, floor, context, isLenient) ??
      (current && isRowOfTable(row, current, names) ? undefined : unitsDownAt(grid, index, floor, names, isLenient));
    if (!start) continue;
    starts.push(start);
    if (!start.namesReading) continue;
    current = start;
    index = start.last;
  }
  return starts;
}

function tablesFrom(starts: readonly TableStart[], { rows }: Grid): FoundTable[] {
  return starts.flatMap(({ first, last, build }, n) =>
    unfolded(build(rows.slice(last + 1, starts[n + 1]?.first), n === 0 ? rows.slice(0, first) : [])),
  );
}

/**
 * Finds the tables of a grid, by the surest sign first. A new layout is tried here. `serial` is the unit that the grid
 * is known to be of, if any.
 */
export function findTables(grid: Grid, context: SheetContext, serial?: string): FoundTable[] {
  const labelled = startsOf(grid, context, false);
  const measured = labelled.filter(({ namesReading }) => namesReading);
  if (measured.length > 0) return tablesFrom(measured, grid);
  const forms = unitForms(grid, context, serial);
  if (forms.length > 0) return forms;
  const likely = startsOf(grid, context, true);
  const likelyMeasured = likely.filter(({ namesReading }) => namesReading);
  // "Serial" beside nothing known is a heading only where there is no better one: it may be a label in the title.
  return tablesFrom(likelyMeasured.length > 0 ? likelyMeasured : labelled.slice(0, 1), grid);
}
