import { coded } from '../../../base/reason.js';
import { textOf, type GridCell } from '../grid.js';

/** The attributes of a workbook's `calcPr`. */
export type Calculation = Record<string, string | undefined>;

const NEVER_CALCULATED = coded(
  'formula-never-calculated',
  {},
  'is a formula that was never calculated. Open the workbook in Excel, and save it.',
);
const MAY_BE_STALE = coded(
  'formula-may-be-stale',
  {},
  'is a formula in a workbook that is set to manual calculation, so it may be out of date. ' +
    'In Excel choose Formulas, Calculation Options, Automatic, and save it.',
);
const STATISTIC =
  /\b(?:AVERAGE|MEDIAN|MIN|MAX|SUM|COUNTA?|STDEV|VAR)[.A-Z]*\(\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)\)/gi;

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** A formula's stored result, unless it may not be what the formula gives. Programs that cannot calculate store 0. */
export function formulaResult(
  stored: GridCell,
  { calcMode, calcCompleted = '1', fullCalcOnLoad }: Calculation,
): GridCell {
  const text = textOf(stored);
  const isZero = typeof stored === 'object' && 'number' in stored && stored.number === 0;
  if (typeof stored === 'object' && 'fault' in stored) return stored;
  if (isOn(fullCalcOnLoad) && isZero) return { text, fault: NEVER_CALCULATED };
  return text !== '' && (calcMode === 'manual' || !isOn(calcCompleted)) ? { text, fault: MAY_BE_STALE } : stored;
}

export function uncalculated(): GridCell {
  return { text: '#NOT CALCULATED', fault: NEVER_CALCULATED };
}

/** Whether a formula is a statistic of other rows in its own column. */
export function isColumnStatistic(formula: string, reference = ''): boolean {
  const column = reference.replace(/\d+$/, '');
  return [...formula.toUpperCase().matchAll(STATISTIC)].some(
    ([, left, top, right, bottom]) => left === column && right === column && top !== bottom,
  );
}

/** Whether a formula is a statistic of other columns in its own row. */
export function isRowStatistic(formula: string, reference = ''): boolean {
  const line = reference.replace(/^[A-Z]+/, '');
  return [...formula.toUpperCase().matchAll(STATISTIC)].some(
    ([, left, top, right, bottom]) => top === line && bottom === line && left !== right,
  );
}
