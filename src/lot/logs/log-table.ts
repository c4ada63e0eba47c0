import { groupBy } from '../../base/group-by.js';
import { isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import { isDateOrTime, numberIn } from './log-cell.js';
import { logRows } from './log-rows.js';
import { bareUnit, FAILURE, isMeterUnit, OVERLOAD } from './meter-words.js';

export interface LogTable {
  /** The lines above the headings and below the readings, in which a logger states its settings. */
  settings: GridRow[];
  /** Empty where the log has none. A row of units of measure is joined to them, in brackets. */
  headings: string[];
  rows: GridRow[];
}

const NUMBER_OR_TIME = '0';
const NO_VALUE = /^(?:[<>].*|nan|n\/a|#[a-z/0]+[!?]?)$/i;
const DASHES = /^[-*?#.\s]+$/;

export const lineText = ({ cells }: GridRow): string => cells.map(textOf).join(' ').trim();
const hasNumber = ({ cells }: GridRow): boolean => cells.some((cell) => numberIn(cell));
export const widthOf = ({ cells }: GridRow): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** The rows of readings begin alike: with a number or a time, or all with one word. Each setting has its own word. */
function beginningOf({ cells }: GridRow): string {
  const first = cells.find((cell) => cell !== '');
  return numberIn(first) || isDateOrTime(first) ? NUMBER_OR_TIME : textOf(first).replace(/\d+/g, '');
}

function usualBeginning(rows: readonly GridRow[]): string | undefined {
  const groups = groupBy(rows.filter(hasNumber), beginningOf);
  const [beginning, most = []] = [...groups].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const hasUnit = ({ cells }: GridRow): boolean =>
    cells.some((cell) => isMeterUnit(bareUnit(numberIn(cell)?.unit ?? '')));
  const isLabelled = most.length > 1 && (!groups.has(NUMBER_OR_TIME) || most.every(hasUnit));
  if (isLabelled || (rows.length === 1 && most.some(hasUnit))) return beginning;
  return groups.has(NUMBER_OR_TIME) ? NUMBER_OR_TIME : undefined;
}

function isUnitsRow({ cells }: GridRow): boolean {
  const units = cells.map((cell) => bareUnit(textOf(cell).replace(/[[\]]/g, '')));
  return units.every((unit) => unit === '' || isKnownUnit(unit) || /[:#]|^[–—]$/.test(unit));
}

/** Whether a row with no number stands for a reading that the meter could not take. */
function isFailedReading(row: GridRow): boolean {
  const first = textOf(row.cells[0]);
  return !hasNumber(row) && (OVERLOAD.test(first) || NO_VALUE.test(first));
}

/** Where the readings start and end, with the failed ones at either end. `usual` is one of them. */
function extentOf(rows: readonly GridRow[], usual: GridRow): { start: number; end: number } {
  const beginning = beginningOf(usual);
  const isOneColumn = widthOf(usual) === 1;
  const isLikeUsual = (row: GridRow): boolean =>
    beginningOf(row) === beginning &&
    row.cells.length >= usual.cells.length &&
    usual.cells.every((cell, n) => !numberIn(cell) || numberIn(row.cells[n]));
  // A date above a log with no headings is its title.
  const mayLead = (row: GridRow): boolean =>
    beginningOf(row) === beginning &&
    (isOneColumn || widthOf(row) > 1 || hasNumber(row)) &&
    isDateOrTime(row.cells[0]) === isDateOrTime(usual.cells[0]);
  const mayEnd = (row: GridRow): boolean =>
    beginningOf(row) === beginning ||
    (widthOf(row) === 1 && FAILURE.test(lineText(row))) ||
    (isOneColumn && DASHES.test(lineText(row)));
  let start = rows.findIndex(isLikeUsual);
  while (start > 0 && (mayLead(rows[start - 1]!) || isFailedReading(rows[start - 1]!))) start--;
  return { start, end: rows.findLastIndex((row) => mayEnd(row) || isFailedReading(row)) + 1 };
}

/** Finds the readings in a grid, and the headings above them. Undefined if it has none. */
export function findLogTable(grid: Grid): LogTable | undefined {
  const { rows, isSpaced } = logRows(grid);
  const beginning = usualBeginning(rows);
  const beginsSo = (row: GridRow): boolean => beginningOf(row) === beginning;
  const numbered = rows.filter((row) => beginsSo(row) && hasNumber(row));
  const usual = numbered[Math.floor((numbered.length - 1) / 2)];
  if (!usual) return undefined;
  const { start, end } = extentOf(rows, usual);

  const above = rows.slice(0, start);
  const isHeading = (row: GridRow | undefined): row is GridRow => {
    if (!row || (hasNumber(row) && widthOf(row) <= 2)) return false;
    if (isSpaced) return widthOf(row) === widthOf(usual);
    return widthOf(row) > 1 || widthOf(usual) === 1;
  };
  const units = isHeading(above.at(-2)) && isUnitsRow(above.at(-1)!) ? above.pop() : undefined;
  const heading = isHeading(above.at(-1)) ? above.pop() : undefined;
  const headings = (heading?.cells ?? []).map((cell, n) => {
    const unit = textOf(units?.cells[n]).replace(/[()[\]]/g, '');
    return unit ? `${textOf(cell)} (${unit})` : textOf(cell);
  });
  // A logger that appends to a file writes its settings and headings again.
  const repeated = new Set(rows.slice(0, start).map(lineText));
  const body = rows.slice(start, end).filter((row) => beginsSo(row) || !repeated.has(lineText(row)));
  return { settings: [...above, ...rows.slice(end)], headings, rows: body };
}
