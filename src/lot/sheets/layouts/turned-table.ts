import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type Grid, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { labelOf, labelText, type Label } from '../columns/label.js';
import { isNumberedPoint } from '../columns/point-numbers.js';
import type { FoundTable, TableColumn, TableRow } from '../tables/table.js';
import { namesClerical, namesOverallResult } from '../words/label-words.js';
import { filledCells, isFormHeading, isItem, isKnown, isValue, mayNameSerial, type FilledCell } from './cell-kinds.js';
import { captionOf, labelsOf, unitIn } from './heading-rows.js';
import { withLinesNumbered } from './item-headings.js';
import { isItemRole, itemLabel, withCarried, type ItemCell, type ItemRole } from './item-label.js';
import { isNextRow } from './next-row.js';
import { subColumns, worstOf } from './sub-columns.js';

/** The row that holds the serials, and their cells. */
export interface SerialRow {
  index: number;
  serials: FilledCell[];
  label: FilledCell | undefined;
}

/** What a column of the form holds. `aside` is for limits and statistics. */
type ColumnUse = ItemRole | 'unit' | 'serial' | 'aside' | 'skipped';

function useOf(
  label: Label,
  column: number,
  body: readonly GridRow[],
  found: SerialRow,
  names: HeadingNames,
): ColumnUse {
  const { role, text } = names.labelled(label);
  if (role === 'unit') return role;
  if (role === 'ignore') return 'skipped';
  const isLeft = column < found.serials[0]!.column;
  if (!isLeft) return label.name !== '' && isFormHeading(label.name, names) && role !== 'value' ? 'aside' : 'serial';
  if (isItemRole(role)) return role;
  const cells = body.flatMap((row) =>
    /^(?:[-–—/]*|n\/a|none)$/i.test(textOf(row.cells[column])) ? [] : row.cells[column]!,
  );
  const isMost = (test: (cell: (typeof cells)[number]) => boolean): boolean =>
    cells.filter(test).length > cells.length / 2;
  if (
    isMost((cell) => isItem(textOf(cell), names)) ||
    (column === found.label?.column && !isMost(isValue) && !isMost((cell) => isKnownUnit(textOf(cell))))
  )
    return 'quantity';
  if (role === 'note' || mayNameSerial(text, names)) return 'skipped';
  if (role === 'limit' || (text !== '' && isFormHeading(label.name, names))) return 'aside';
  if (isMost((cell) => isKnownUnit(unitIn(textOf(cell))))) return 'unit';
  if (text !== '') return isMost(isValue) ? (namesClerical(text) ? 'skipped' : 'aside') : 'category';
  const isAfterName = body.some(
    (row) => row.cells[column] && row.cells.slice(0, column).some((cell) => isItem(textOf(cell), names)),
  );
  if (!isAfterName && cells.every((cell, n) => textOf(cell) === String(n + 1))) return 'skipped';
  const isNumbering =
    cells.some((cell) => textOf(cell) === '1') && cells.every((cell) => !isValue(cell) || /^\d\d?$/.test(textOf(cell)));
  return isMost(isValue) && !isNumbering ? 'aside' : 'quantity';
}

/** Gives each item a column, and each column of the form a row. */
export function turned(
  grid: Grid,
  block: readonly GridRow[],
  found: SerialRow,
  body: readonly GridRow[],
  title: GridRow[],
  names: HeadingNames,
): FoundTable {
  const serialRow = grid.rows[found.index]!;
  const isSerial = new Set(found.serials.map(({ column }) => column));
  const withoutSerials = block.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) =>
      (row === serialRow && isSerial.has(column)) || names.namesSerial(textOf(cell)) ? '' : cell,
    ),
  }));
  const labels = withLinesNumbered(labelsOf(withoutSerials, grid, names), names);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), serialRow.cells.length);
  const uses = Array.from({ length: width }, (_, column) =>
    isSerial.has(column) ? 'serial' : useOf(labels[column] ?? { groups: [], name: '' }, column, body, found, names),
  );
  const items = itemsOf(
    body,
    uses,
    captionOf(title.length === 1 ? filledCells(title[0]!)[0]!.text : undefined, grid.worksheet?.title),
    names,
  );
  const serialColumn: TableColumn = {
    label: { groups: [], name: found.label?.text ?? '', role: 'serial' },
    at: { line: serialRow.line, column: (found.label?.column ?? 0) + 1 },
    fixed: { line: serialRow.line },
  };
  const statistics = items.map(({ row }) => new Set(row.statisticsAcross));
  const owners = subColumns(found.serials, serialRow);
  const serialAt = (column: number): GridCell => (isSerial.has(column) ? serialRow.cells[column]! : '');
  const nameAt = (column: number): string => labels[column]?.name ?? '';
  const isComment = (column: number): boolean =>
    namesOverallResult(nameAt(column)) || names.heading(nameAt(column)).role === 'note';
  const commentOffsets = [...owners].flatMap(([column, owner]) =>
    owner === found.serials[0]!.column && isComment(column) ? column - owner : [],
  );
  const commentColumns = commentOffsets.map((offset): TableColumn => {
    const column = found.serials[0]!.column + offset;
    const { line } = block.at(-1)!;
    return { label: labelOf([nameAt(column)]), at: { line, column: column + 1 }, fixed: { line } };
  });
  const rows = uses.flatMap((use, column): TableRow | [] => {
    const owner = owners.get(column);
    if ((use !== 'serial' && use !== 'aside') || (owner !== undefined && commentOffsets.includes(column - owner)))
      return [];
    const isAside = use === 'aside' && (owner === undefined || names.heading(nameAt(column)).role === 'limit');
    const name = isAside ? labelText(labels[column] ?? { groups: [], name: '' }) : serialAt(owner ?? column);
    const comments = commentOffsets.map((offset) =>
      isSerial.has(column) ? worstOf(body.map((row) => row.cells[column + offset])) : '',
    );
    const cells = [name, ...items.map(({ row }) => row.cells[column] ?? ''), ...comments];
    if (cells.slice(owner === undefined ? 0 : 1).every((cell) => cell === '')) return [];
    return {
      line: column + 1,
      cells,
      isAside,
      statistics: statistics.flatMap((own, n) => (own.has(column) ? n + 1 : [])),
    };
  });
  return {
    layout: 'units-across',
    columns: [serialColumn, ...items.map(({ column }) => column), ...commentColumns],
    rows,
    title,
  };
}

function itemsOf(
  body: readonly GridRow[],
  uses: readonly ColumnUse[],
  caption: string | undefined,
  names: HeadingNames,
): { row: GridRow; column: TableColumn }[] {
  const unitAt = uses.indexOf('unit');
  const namingColumns = uses.flatMap((role, column) =>
    isItemRole(role as ItemRole) ? { role: role as ItemRole, column } : [],
  );
  let above: ItemCell[] = [];
  let section: ItemCell[] = [];
  return body.flatMap((row, n) => {
    if (n > 0 && !isNextRow(row, body[n - 1])) section = [];
    const own = namingColumns.flatMap((one) => {
      const text = textOf(row.cells[one.column]);
      return /^[-–—/]*$/.test(text) ? [] : { ...one, text };
    });
    const cells = withCarried(own, above);
    above = cells;
    const unit = unitIn(textOf(row.cells[unitAt]));
    const label = itemLabel([...section, ...cells], names, { unit, caption: captionOf(section[0]?.text) ?? caption });
    const isBlank = row.cells.every(
      (cell, column) => cell === '' || (uses[column] !== 'serial' && uses[column] !== 'aside'),
    );
    const heading = names.labelled(label);
    if (isBlank && heading.role !== 'reading' && !isNumberedPoint(heading)) {
      // A name with nothing beside it heads the rows that follow.
      if (own.length === 1)
        section = isKnown(own[0]!.text, names) ? [{ ...own[0]!, role: 'quantity', isCarried: true }] : [];
      return [];
    }
    const at = { line: row.line, column: (own.at(-1)?.column ?? 0) + 1 };
    return { row, column: { label, at, fixed: { line: row.line } } };
  });
}
