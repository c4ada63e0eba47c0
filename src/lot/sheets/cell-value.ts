import { coded, uncoded, withDetails, type Reason } from '../../base/reason.js';
import { convert, YES_NO } from '../../base/units-of-measure.js';
import { textOf, type Cell, type Row } from '../../formats/tables/grid.js';
import { withoutHarmlessBound } from '../../test-plan/conditions.js';
import type { Quantity } from '../../test-plan/quantities.js';

export type DecimalMark = 'point' | 'comma';

export interface UnreadableCell {
  kind: 'unreadable';
  /** Its message continues a sentence that begins by naming the cell: "is not yes or no." */
  reason: Reason;
  /** A setting of lot.yaml that would make the cell readable. It is no help to someone who is typing the value. */
  setting?: Reason;
  why: string; // ALIAS
}

export type CellValue = { kind: 'value'; value: number } | { kind: 'blank' } | UnreadableCell;

export function unreadable(reason: Reason, setting?: Reason): UnreadableCell {
  const why = withDetails(reason, setting).message; // ALIAS
  return { kind: 'unreadable', reason, setting, why };
}

const NOT_YES_OR_NO = coded('cell-not-yes-or-no', {}, 'is not yes or no.');
const BOUND = coded('cell-is-bound', {}, 'is a bound. Type the reading itself.');
const NOT_A_NUMBER = coded('cell-not-a-number', {}, 'is not a number. Type the reading alone.');
const SET_DECIMAL_MARK = coded('set-decimal-mark', {}, 'Set "sheets: { decimal: comma }" (or point) in lot.yaml.');

export const BLANK = /^(?:|[-–—/]+|n\/?a|n\.a\.)$/i;
export const YES = /^(?:yes|y|true|ok|pass|passed|1|✓|✔|是|合格)$/i;
export const NO = /^(?:no|n|false|ng|nok|fail|failed|0|✗|✘|否|不合格)$/i;

const PLAIN = /^-?\d{1,15}(?:\.\d{1,20})?$/;
const NUMBER = /^([+-]?)\s?(\d[\d.,' ]*\d\.?|\d\.?|[.,]\d+)(e[+-]?\d+)?\s*(.*)$/is;
const AS_POINT = /^(?:\d*|[1-9]\d{0,2}(?:([,' ])\d{3})(?:\1\d{3})*)(?:\.\d*)?$/;
const AS_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:([.' ])\d{3})(?:\1\d{3})*)(?:,\d+)?$/;

interface Written {
  /** What the digits mean under each decimal mark, where they mean anything. */
  point?: number;
  comma?: number;
  digits: string;
  unit: string;
}

function written(text: string): Written | undefined {
  if (text.length > 64) return undefined;
  const ascii = text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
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
export function numberIn(cell: Cell | undefined): { value: number; unit: string } | undefined {
  if (typeof cell === 'object' && 'number' in cell) return { value: cell.number, unit: cell.unit };
  const { point, comma, unit = '' } = written(textOf(cell).replace(/^[<>≤≥~≈]=?\s*/, '')) ?? {};
  const value = point ?? comma;
  return value === undefined ? undefined : { value, unit };
}

/** The decimal mark that some cells prove: "3,3" can only be a comma and "0.313" a point. */
export function decimalMarksIn(rows: readonly Row[], columns: readonly number[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  let [hasPoint, hasComma] = [false, false];
  for (const { cells } of rows) {
    for (const column of columns) {
      const cell = cells[column];
      const mayTell =
        typeof cell === 'string' && ((!hasComma && cell.includes(',')) || (!hasPoint && cell.includes('.')));
      if (!mayTell) continue;
      const { point, comma } = written(cell) ?? {};
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? 'comma' : 'point');
      [hasPoint, hasComma] = [marks.has('point'), marks.has('comma')];
    }
  }
  return marks;
}

/**
 * A cell's value in its quantity's unit. `marks` are the decimal marks that the rest of the sheet uses; they settle
 * "1,250" and "1.250", which are each two different numbers.
 */
export function readCell(
  cell: Cell,
  quantity: Quantity,
  columnUnit: string,
  marks: ReadonlySet<DecimalMark>,
): CellValue {
  const text = textOf(cell);
  if (typeof cell === 'string' && PLAIN.test(cell) && !marks.has('comma') && quantity.unit !== YES_NO) {
    const value = convert(Number(cell), columnUnit || quantity.unit, quantity.unit);
    if (value !== undefined) return { kind: 'value', value };
  }
  if (typeof cell === 'object' && 'fault' in cell) return unreadable(uncoded(cell.fault));
  if (BLANK.test(text)) return { kind: 'blank' };
  if (quantity.unit === YES_NO) {
    return YES.test(text) || NO.test(text)
      ? { kind: 'value', value: Number(YES.test(text)) }
      : unreadable(NOT_YES_OR_NO);
  }
  const parts =
    typeof cell === 'object'
      ? { ...cell, point: cell.number, comma: cell.number, digits: '' }
      : written(withoutHarmlessBound(quantity.id, text));
  if (!parts || (parts.point ?? parts.comma) === undefined || /^[-/:.,]\d\d?\b(?<!^:1$)/.test(parts.unit)) {
    return unreadable(/^[<>≤≥]/.test(text) ? BOUND : NOT_A_NUMBER);
  }
  const { point, comma, digits } = parts;
  let number = point ?? comma!;
  if (point !== undefined && comma !== undefined && point !== comma) {
    const [only] = marks.size === 1 ? marks : [];
    if (!only && digits.includes(',')) {
      const reason = coded('cell-decimal-mark-unclear', { comma, point }, `could be ${comma} or ${point}.`);
      return unreadable(reason, SET_DECIMAL_MARK);
    }
    number = only === 'comma' ? comma : point;
  }
  const unit = parts.unit || columnUnit || quantity.unit;
  const value = convert(number, unit, quantity.unit);
  if (value !== undefined) return { kind: 'value', value };
  return unreadable(wrongUnit(unit, quantity));
}

function wrongUnit(given: string, { id, unit }: Quantity): Reason {
  return unit
    ? coded('cell-wrong-unit', { given, id, unit }, `is in "${given}", but ${id} is in ${unit}. Correct the unit.`)
    : coded('cell-needs-no-unit', { given, id }, `is in "${given}", but ${id} has no unit. Correct the unit.`);
}
