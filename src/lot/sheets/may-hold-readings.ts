import { InputError } from '../../base/input-error.js';
import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import { readGrids } from '../../formats/tables/read-grids.js';
import { CONDITIONS } from '../../test-plan/conditions.js';
import { filledCells, isNumber } from './layouts/cell-kinds.js';
import { headingScore } from './layouts/find-tables.js';
import { readGrid } from './read-grid.js';
import type { SheetContext } from './sheet-context.js';
import type { SheetRow } from './sheet.js';
import { holdsMeasurements, reportsFinding } from './words/measurement-signs.js';

/** Whether a file that is not named as a sheet of readings could be one. A packing list or a note is not. */
export function mayHoldReadings(bytes: Uint8Array, file: string, context: SheetContext, isUnitFile: boolean): boolean {
  try {
    const grids = readGrids(bytes, file, { headingScore: (cells) => headingScore(cells, context.headingNames) });
    return grids.some((grid) => (isUnitFile && hasFinding(grid)) || hasReadings(grid, context));
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

function hasFinding({ rows }: Grid): boolean {
  return rows.some(({ cells }) => reportsFinding(cells.map(textOf).join(' ')));
}

function hasReadings(grid: Grid, context: SheetContext): boolean {
  const sheet = readGrid(grid, context);
  if (!sheet) return mayBeMeasured(grid, context);
  const isFilled = ({ entries, comment, isTitle }: SheetRow): boolean =>
    !isTitle && (comment?.isRejection || entries.some(({ cell }) => cell.kind !== 'blank'));
  return sheet.rows.some(isFilled) || sheet.remarks.some(({ outcome }) => outcome === 'stops-accept');
}

/** Whether a grid in which no table was found has a number beside or under a quantity's name, or else looks measured. */
export function mayBeMeasured(grid: Grid, { headingNames }: SheetContext): boolean {
  const namesReading = (text: string): boolean => {
    const heading = /^\p{L}/u.test(text) ? headingNames.heading(text) : undefined;
    return heading?.role === 'reading' && !(heading.quantity.id in CONDITIONS);
  };
  const hasNamedNumber = (row: GridRow, n: number): boolean =>
    filledCells(row).some(
      ({ text, column }, at, all) =>
        namesReading(text) && (isNumber(all[at + 1]?.cell) || isNumber(grid.rows[n + 1]?.cells[column])),
    );
  return holdsMeasurements(grid) || grid.rows.some(hasNamedNumber);
}
