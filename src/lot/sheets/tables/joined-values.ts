import { textOf, type GridCell } from '../../../formats/tables/grid.js';
import type { FoundTable, TableColumn } from './table.js';

// "White (x, y)" over "(0.312, 0.331)", or "L×W×T (mm)" over "320.4×205.1×3.4", is several columns in one.

const SHORT_NAME = String.raw`(?:[a-z][a-z']?|\p{sc=Han})`;
const JOINED_NAMES = new RegExp(
  String.raw`(?<![a-z\d/])(?:${SHORT_NAME}(?:\s*[,，、/×*]\s*${SHORT_NAME}){1,2}|[LWH](?: ?x ?[WHTD]){1,2})(?![a-z\d])`,
  'iu',
);
const BETWEEN_NAMES = /\s*[,，、/×*]\s*|(?<=[A-Z]) ?x ?(?=[A-Z])/;
// A comma between digits may be a decimal mark, unless the numbers have points.
const BETWEEN_VALUES = /\s*[;，、/×*x]\s*|,\s+|(?<=\.\d+),/i;
const NUMBER = /^\d+(?:[.,]\d+)?$/;

function valuesIn(cell: GridCell | undefined): string[] {
  const parts = typeof cell === 'string' ? cell.replace(/^[(（]\s*|\s*[)）]$/g, '').split(BETWEEN_VALUES) : [];
  return parts.every((part) => NUMBER.test(part)) ? parts : [];
}

/** The columns that one stands for: itself alone, unless its heading and its cells both hold several. */
function partsOf(column: TableColumn, index: number, { rows }: FoundTable): TableColumn[] {
  const { label } = column;
  const joined = JOINED_NAMES.exec(label.name)?.[0];
  const names = joined?.split(BETWEEN_NAMES) ?? [];
  if (names.length < 2 || !rows.some(({ cells }) => valuesIn(cells[index]).length === names.length)) return [column];
  return names.map((name) => ({ ...column, label: { ...label, name: label.name.replace(joined!, name) } }));
}

export function withJoinedValuesSplit(table: FoundTable): FoundTable {
  const parts = table.columns.map((column, index) => partsOf(column, index, table));
  if (parts.every(({ length }) => length === 1)) return table;
  const split = (cell: GridCell, index: number): GridCell[] => {
    const count = parts[index]?.length ?? 1;
    if (count === 1) return [cell];
    const values = valuesIn(cell);
    // One number where several belong is none of them.
    const whole = /^[\d.,]+$/.test(textOf(cell)) ? `${textOf(cell)} / ?` : cell;
    return values.length === count ? values : Array<GridCell>(count).fill(whole);
  };
  const moved = (index: number): number => parts.slice(0, index).flat().length;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.flatMap(split),
    statistics: row.statistics?.map(moved),
  }));
  return { ...table, columns: parts.flat(), rows };
}
