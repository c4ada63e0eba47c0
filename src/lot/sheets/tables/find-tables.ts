import { textOf, type Grid, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import type { SheetHeading } from '../columns/heading.js';
import { columnOf, isLongTable, type SheetTable } from './table.js';
import { isUnitsRow, withUnitsRow } from './units-row.js';

const READING = /^[+-]?[.,]?\d|^(?:y|n|yes|no|ok|ng|pass|fail)$/i;

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** Zero unless the cells name a serial column; the more other columns they name, the higher. */
export function headingScore(cells: readonly GridCell[], headingNames: HeadingNames): number {
  const words: string[] = [];
  let hasNumber = false;
  for (const cell of cells) {
    const first = textOf(cell).charAt(0);
    if (isDigit(first)) hasNumber = true;
    else if (first !== '' && first !== '+' && first !== '-') words.push(textOf(cell));
  }
  if (hasNumber && words.length < 2) return 0;
  const roles = words.map((word) => headingNames.heading(word).role);
  return roles.includes('serial') ? roles.filter((role) => role !== 'unknown' && role !== 'note').length : 0;
}

/** A unit's row may hold a word that heads a serial column, as when the operator's initials are SN. */
function holdsReading({ cells }: GridRow, table: SheetTable, headingNames: HeadingNames): boolean {
  const roleAt = (column: number): SheetHeading['role'] => headingNames.heading(textOf(cells[column])).role;
  const isReading = (column: number): boolean => READING.test(textOf(cells[column]));
  const serialAt = columnOf(table, 'serial');
  if (roleAt(serialAt) === 'serial') return false;
  if (isLongTable(table) && roleAt(columnOf(table, 'quantity')) === 'reading' && isReading(columnOf(table, 'value')))
    return true;
  const hasSerial = roleAt(serialAt) === 'unknown' && /\d/.test(textOf(cells[serialAt]));
  return hasSerial && table.headings.some(({ role }, column) => role === 'reading' && isReading(column));
}

/** Finds the tables of a grid. Rows above the first are its title. */
export function findTables({ rows }: Grid, headingNames: HeadingNames): SheetTable[] {
  const scores = rows.map(({ cells }) => headingScore(cells, headingNames));
  // "Serial" beside nothing known is a heading only where there is no better one: it may be a label in the title.
  const lone = scores.some((score) => score > 1) ? -1 : scores.indexOf(1);
  const tables: SheetTable[] = [];
  for (const [index, row] of rows.entries()) {
    const current = tables.at(-1);
    const hasHeadings = scores[index]! > 1 || index === lone;
    if (hasHeadings && !(current && holdsReading(row, current, headingNames))) {
      const title = current ? [] : rows.slice(0, index);
      tables.push({ line: row.line, headings: headingNames.headings(row.cells.map(textOf)), rows: [], title });
    } else if (current?.rows.length === 0 && isUnitsRow(row, current, headingNames)) {
      current.headings = withUnitsRow(current.headings, row);
    } else {
      current?.rows.push(row);
    }
  }
  return tables;
}
