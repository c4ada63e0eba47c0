import { coded, type Reason } from '../../base/reason.js';
import { convert, YES_NO } from '../../base/units-of-measure.js';
import { textOf, type GridCell } from '../../formats/tables/grid.js';
import { withoutHarmlessBound } from '../../test-plan/conditions.js';
import type { Quantity } from '../../test-plan/quantities.js';
import { parseNumber, type DecimalMark } from './cell-number.js';
import { isMaxOverMin, MIN_OVER_MAX, ratioOfPercent } from './uniformity.js';

export interface UnreadableCell {
  kind: 'unreadable';
  /** Its message continues a sentence that begins by naming the cell: "is not yes or no." */
  reason: Reason;
  /** A setting of lot.yaml that would make the cell readable. It is no help to someone who is typing the value. */
  setting?: Reason;
}

export type CellValue = { kind: 'value'; value: number } | { kind: 'blank' } | UnreadableCell;

/** A heading and the row of units of measure under it that disagree. */
export interface UnitConflict {
  inHeading: string;
  below: string;
}

export const BLANK = /^(?:|[-–—―－ー／/]+|n\/?a|n\.a\.)$/i;
export const YES = /^(?:yes|y|true|ok|pass|passed|1|✓|✔|是|合格)$/i;
export const NO = /^(?:no|n|false|ng|nok|fail|failed|0|✗|✘|否|不合格)$/i;

const PLAIN = /^-?\d{1,15}(?:\.\d{1,20})?$/;
// What follows the first number of a date, a time or a range.
const SECOND_NUMBER = /^[-/:.,]\d\d?\b/;

const NOT_YES_OR_NO = coded('cell-not-yes-or-no', {}, 'is not yes or no.');
const BOUND = coded('cell-is-bound', {}, 'is a bound. Type the reading itself.');
const NOT_A_NUMBER = coded('cell-not-a-number', {}, 'is not a number. Type the reading alone.');
const WHICH_PERCENT = coded(
  'cell-uniformity-unclear',
  {},
  'could be min/max or the spread of the points. Give it as max/min, or give the points.',
);
const SET_DECIMAL_MARK = coded('set-decimal-mark', {}, 'Set "sheets: { decimal: comma }" (or point) in lot.yaml.');

export function unreadable(reason: Reason, setting?: Reason): UnreadableCell {
  return { kind: 'unreadable', reason, setting };
}

/**
 * A cell's value in its quantity's unit of measure. `marks` are the decimal marks that the rest of the sheet uses; they
 * decide "1,250" and "1.250", which are each two different numbers.
 */
export function readCell(
  cell: GridCell,
  quantity: Quantity,
  columnUnit: string | UnitConflict,
  marks: ReadonlySet<DecimalMark>,
): CellValue {
  if (typeof cell === 'string' && PLAIN.test(cell) && !marks.has('comma') && quantity.unit !== YES_NO)
    return converted(Number(cell), '', columnUnit, quantity);
  if (typeof cell === 'object' && 'fault' in cell) return unreadable(cell.fault);
  const text = textOf(cell);
  if (BLANK.test(text)) return { kind: 'blank' };
  if (quantity.unit === YES_NO)
    return YES.test(text) || NO.test(text)
      ? { kind: 'value', value: Number(YES.test(text)) }
      : unreadable(NOT_YES_OR_NO);
  if (typeof cell === 'object') return converted(cell.number, cell.unit, columnUnit, quantity);

  // A contrast is written both as 420:1 and as 1:420.
  const bare = quantity.unit === 'ratio' ? text.replace(/^1\s*[:：]\s*(?=\d{3})|\s*[:：]\s*1$/, '') : text;
  const { point, comma, digits = '', unit = '' } = parseNumber(withoutHarmlessBound(quantity.id, bare)) ?? {};
  let number = point ?? comma;
  if (number === undefined || SECOND_NUMBER.test(unit)) return unreadable(/^[<>≤≥]/.test(text) ? BOUND : NOT_A_NUMBER);
  if (point !== undefined && comma !== undefined && point !== comma) {
    const [only] = marks.size === 1 ? marks : [];
    if (!only && digits.includes(',')) {
      const reason = coded('cell-decimal-mark-unclear', { comma, point }, `could be ${comma} or ${point}.`);
      return unreadable(reason, SET_DECIMAL_MARK);
    }
    number = only === 'comma' ? comma : point;
  }
  return converted(number, unit, columnUnit, quantity);
}

function converted(number: number, cellUnit: string, columnUnit: string | UnitConflict, quantity: Quantity): CellValue {
  const given = cellUnit || columnUnit;
  if (given === MIN_OVER_MAX.fraction) return converted(100 * number, '', MIN_OVER_MAX.percent, quantity);
  if ((given === '%' || given === MIN_OVER_MAX.percent) && isMaxOverMin(quantity)) {
    const ratio = ratioOfPercent(number, columnUnit === MIN_OVER_MAX.percent);
    return ratio === undefined ? unreadable(WHICH_PERCENT) : { kind: 'value', value: ratio };
  }
  const value = typeof given === 'string' ? convert(number, given || quantity.unit, quantity.unit) : undefined;
  return value === undefined ? unreadable(wrongUnit(given, quantity)) : { kind: 'value', value };
}

function wrongUnit(given: string | UnitConflict, { id, unit }: Quantity): Reason {
  if (typeof given === 'object') {
    const { inHeading, below } = given;
    const message = `is in "${inHeading}" by its heading and in "${below}" by the row under it. Correct the unit.`;
    return coded('cell-units-conflict', { inHeading, below }, message);
  }
  return unit
    ? coded('cell-wrong-unit', { given, id, unit }, `is in "${given}", but ${id} is in ${unit}. Correct the unit.`)
    : coded('cell-needs-no-unit', { given, id }, `is in "${given}", but ${id} has no unit. Correct the unit.`);
}
