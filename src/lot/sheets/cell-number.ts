import { textOf, type GridCell, type GridRow } from '../../formats/tables/grid.js';

export type DecimalMark = 'point' | 'comma';

interface WrittenNumber {
  /** What the digits mean under each decimal mark, where they mean anything. */
  point?: number;
  comma?: number;
  digits: string;
  /** Whatever follows the number. */
  unit: string;
}

const LONGEST_TEXT = 64;
const FULL_WIDTH_OFFSET = 0xfee0;
const NUMBER = /^([+-]?)\s?(\d[\d.,' ]*\d\.?|\d\.?|[.,]\d+)(e[+-]?\d+)?\s*(.*)$/is;
const AS_POINT = /^(?:\d*|[1-9]\d{0,2}(?:([,' ])\d{3})(?:\1\d{3})*)(?:\.\d*)?$/;
const AS_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:([.' ])\d{3})(?:\1\d{3})*)(?:,\d+)?$/;

export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const ascii = text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/^[−–]/, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/’/g, "'");
  const [, sign, digits, exponent = '', unit = ''] = NUMBER.exec(ascii) ?? [];
  if (digits === undefined) return undefined;
  const read = (form: RegExp, others: RegExp): number | undefined => {
    const value = form.test(digits) ? Number(sign + digits.replace(others, '').replace(',', '.') + exponent) : NaN;
    return Number.isFinite(value) ? value : undefined;
  };
  return { point: read(AS_POINT, /[,' ]/g), comma: read(AS_COMMA, /[.' ]/g), digits, unit };
}

/** The number that a cell begins with, under either decimal mark, and what follows it. */
export function leadingNumber(cell: GridCell | undefined): { value: number; unit: string } | undefined {
  if (typeof cell === 'object' && 'number' in cell) return { value: cell.number, unit: cell.unit };
  const { point, comma, unit = '' } = parseNumber(textOf(cell).replace(/^[<>≤≥~≈]=?\s*/, '')) ?? {};
  const value = point ?? comma;
  return value === undefined ? undefined : { value, unit };
}

/** The decimal marks that some cells prove: "3,3" can only be a comma and "0.313" a point. */
export function decimalMarksIn(rows: readonly GridRow[], columns: readonly number[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  let hasPoint = false;
  let hasComma = false;
  for (const { cells } of rows) {
    for (const column of columns) {
      const cell = cells[column];
      const mayTell =
        typeof cell === 'string' && ((!hasComma && cell.includes(',')) || (!hasPoint && cell.includes('.')));
      if (!mayTell) continue;
      const { point, comma } = parseNumber(cell) ?? {};
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? 'comma' : 'point');
      hasPoint = marks.has('point');
      hasComma = marks.has('comma');
    }
  }
  return marks;
}
