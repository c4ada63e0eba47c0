import { textOf, type GridCell } from '../../formats/tables/grid.js';
import { parseNumber } from '../sheets/cell-number.js';

/** A number under each decimal mark that can read it, and the text that follows it. */
export interface LogNumber {
  point?: number;
  comma?: number;
  unit: string;
}

const PLAIN = /^[+-]?\d+\.\d+(?:e[+-]?\d{1,3})?$/i;
const DATE_OR_TIME = /\d:\d\d|^\[?\d{1,4}([-/.年])\s?(?:\d{1,2}|[a-z]{3})(?:\1|月)\s?\d/i;

export function isDateOrTime(cell: GridCell | undefined): boolean {
  return DATE_OR_TIME.test(textOf(cell));
}

export function numberIn(cell: GridCell | undefined): LogNumber | undefined {
  if (cell === undefined || cell === '' || isDateOrTime(cell)) return undefined;
  if (typeof cell === 'object')
    return 'number' in cell ? { point: cell.number, comma: cell.number, unit: cell.unit } : undefined;
  // Most cells are like this, and only one with three decimals could be thousands.
  if (PLAIN.test(cell) && cell.at(-4) !== '.') return { point: Number(cell), unit: '' };
  const number = parseNumber(cell);
  return (number?.point ?? number?.comma) === undefined ? undefined : number;
}
