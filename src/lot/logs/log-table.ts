import { groupBy } from '../../base/group-by.js';
import { isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import { isDateOrTime, numberIn } from './log-cell.js';
import { logRows } from './log-rows.js';
import { bareUnit, isMeterUnit, OVERLOAD } from './meter-words.js';

export interface LogTable {
  /** The lines above the headings and below the readings, in which a logger states its settings. */
  settings: GridRow[];
  /** Empty where the log has none. A row of units of measure is joined to them, in brackets. */
  headings: string[];
  rows: GridRow[];
}

const NUMBER_OR_TIME = '0';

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
  return units.some(isMeterUnit) && units.every((unit) => unit === '' || isKnownUnit(unit) || /:|#/.test(unit));
}

/** Finds the readings in a grid, and the headings above them. Undefined if it has none. */
export function findLogTable(grid: Grid): LogTable | undefined {
  const { rows, isSpaced } = logRows(grid);
  const beginning = usualBeginning(rows);
  const beginsSo = (row: GridRow): boolean => beginningOf(row) === beginning;
  const isOverload = (row: GridRow): boolean => OVERLOAD.test(textOf(row.cells[0])) && !hasNumber(row);
  const numbered = rows.filter((row) => beginsSo(row) && hasNumber(row));
  const usual = numbered[Math.floor(numbered.length / 2)];
  if (!usual) return undefined;

  // A title or a date above the headings may begin with a number too.
  const isLikeUsual = (row: GridRow): boolean => beginsSo(row) && row.cells.length >= usual.cells.length;
  const isReading = (row: GridRow): boolean =>
    isLikeUsual(row) && usual.cells.every((cell, n) => !numberIn(cell) || numberIn(row.cells[n]));
  let start = rows.findIndex(isReading);
  const isFailedReading = (row: GridRow): boolean =>
    isOverload(row) || (beginsSo(row) && (widthOf(row) > 1 || widthOf(usual) === 1) && !isTitle(row));
  const isTitle = (row: GridRow): boolean => isDateOrTime(row.cells[0]) !== isDateOrTime(usual.cells[0]);
  while (start > 0 && isFailedReading(rows[start - 1]!)) start--;
  const end = rows.findLastIndex((row) => beginsSo(row) || isOverload(row)) + 1;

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
  // A logger that appends to a file writes its headings again.
  const repeated = new Set([heading, units].flatMap((row) => (row ? lineText(row) : [])));
  const body = rows.slice(start, end).filter((row) => beginsSo(row) || !repeated.has(lineText(row)));
  return { settings: [...above, ...rows.slice(end)], headings, rows: body };
}
