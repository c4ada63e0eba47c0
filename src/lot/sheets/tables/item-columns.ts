import { textOf, type GridCell } from '../../../formats/tables/grid.js';
import { CONDITIONS } from '../../../test-plan/conditions.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import { isItem, isNumber, mayNameSerial } from '../layouts/cell-kinds.js';
import { isItemRole, type ItemRole } from '../layouts/item-label.js';
import { hasTerm, PATTERNS } from '../vocabulary/terms.js';
import { namesClerical, namesOverallResult, namesRunningNumber, namesSummary } from '../words/label-words.js';
import { columnOf, type SheetTable } from './table.js';

/** The columns of a table whose rows say what they measure. */
export interface ItemColumns {
  naming: { role: ItemRole; column: number }[];
  /** The column that is headed "Value", or -1. */
  valueAt: number;
  /** The columns such as "Lv" and "x", to which a row adds its pattern and its point. */
  qualified: number[];
}

const SURVEYED_ROWS = 200;

/** Undefined for a table whose headings alone say what is measured. */
export function itemColumnsOf(table: SheetTable, names: HeadingNames): ItemColumns | undefined {
  const { headings, serialAt } = table;
  const rows = table.rows.slice(0, SURVEYED_ROWS);
  const cellsOf = (column: number): GridCell[] =>
    rows.flatMap(({ cells }) => (textOf(cells[column]) === '' ? [] : cells[column]!));
  const isMost = (column: number, test: (cell: GridCell) => boolean): boolean =>
    cellsOf(column).filter(test).length > cellsOf(column).length / 2;

  // After the items, "Result" or "Measurement" may head the values.
  const isNumberedResult = ({ role, text }: (typeof headings)[number], column: number): boolean =>
    ((role === 'unknown' && namesOverallResult(text)) || (role === 'quantity' && column > columnOf(table, role))) &&
    isMost(column, isNumber);
  const hasQuantity = columnOf(table, 'quantity') >= 0;
  const headedValue = columnOf(table, 'value');
  const valueAt = headedValue < 0 && hasQuantity ? headings.findIndex(isNumberedResult) : headedValue;
  const isLong = hasQuantity && valueAt >= 0;

  // With one row for each unit, "Position" is its place in a tray, and "Colour" that of its frame.
  const attemptAt = columnOf(table, 'attempt');
  const isSummary = (cell: GridCell): boolean =>
    namesSummary(textOf(cell)) || names.heading(textOf(cell)).role === 'limit';
  const measured = rows.filter(({ cells }) => cells.some(isNumber) && !cells.slice(0, serialAt + 1).some(isSummary));
  const distinct = new Set(measured.map(({ cells }) => `${textOf(cells[serialAt])} ${textOf(cells[attemptAt])}`));
  const hasRowsPerUnit = distinct.size <= measured.length * 0.75;
  const namesPattern = (cell: GridCell): boolean => hasTerm(names.heading(textOf(cell)).terms, ...PATTERNS);
  const namesItem = (cell: GridCell): boolean => isItem(textOf(cell), names);
  const naming = headings.flatMap(({ role, terms }, column): ItemColumns['naming'] => {
    if (!isItemRole(role) || column === valueAt) return [];
    if (role === 'quantity' && isLong) {
      // Of "Item" and "Description", the second may be free text.
      const isName =
        column === columnOf(table, role) || table.columns[column]!.label.role === role || isMost(column, namesItem);
      return [{ role: isName ? role : 'category', column }];
    }
    if (role === 'quantity' && hasRowsPerUnit && isMost(column, namesItem)) return [{ role, column }];
    const isPattern = isMost(column, namesPattern) && (hasRowsPerUnit || hasTerm(terms, 'pattern', 'condition'));
    if (isPattern) return [{ role: role === 'category' ? role : 'pattern', column }];
    return isLong || (hasRowsPerUnit && (role === 'point' || role === 'pattern')) ? [{ role, column }] : [];
  });
  if (naming.length === 0) return undefined;

  const isQualified = (column: number): boolean => {
    const heading = headings[column]!;
    if (heading.role === 'reading') return !(heading.quantity.id in CONDITIONS);
    const { role, terms, text } = heading;
    if (role !== 'unknown') return role === 'unused';
    const isOfForm = limitSideOf(terms) !== undefined || mayNameSerial(text, names) || namesRunningNumber(text);
    const isNamed =
      terms?.senses[0]!.size !== 0 || (naming.some((one) => one.role === 'quantity') && !namesClerical(text));
    return !isOfForm && isNamed && isMost(column, isNumber);
  };
  return { naming, valueAt, qualified: isLong ? [] : [...headings.keys()].filter(isQualified) };
}
