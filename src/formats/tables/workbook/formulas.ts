import { coded } from '../../../base/reason.js';
import { textOf, type GridCell } from '../grid.js';
import { columnOf } from './references.js';

/** What a workbook says of its formulas' stored results. */
export interface Calculation {
  /** It is calculated only on request, or was saved before it had finished. */
  mayBeStale?: boolean;
  /** It asks to be calculated when it is opened. */
  isPending?: boolean;
}

/** The corners of a range, and for each coordinate whether a $ holds it in place when the formula is copied. */
type StatisticRange = Record<'left' | 'top' | 'right' | 'bottom', { at: number; isFixed: boolean }>;

/** All that is kept of a formula: the ranges that it takes a statistic of, as written at one cell. */
export interface Formula {
  ranges: StatisticRange[];
  line: number;
  column: number;
}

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
  /\b(?:AVERAGE|MEDIAN|MIN|MAX|SUM|COUNTA?|STDEV|VAR)[.A-Z]{0,4}\((\$?[A-Z]+)(\$?\d+):(\$?[A-Z]+)(\$?\d+)\)/gi;

/** A formula's stored result, unless it may not be what the formula gives. Programs that cannot calculate store 0. */
export function formulaResult(stored: GridCell, { mayBeStale, isPending }: Calculation): GridCell {
  const text = textOf(stored);
  const isZero = typeof stored === 'object' && 'number' in stored && stored.number === 0;
  if (typeof stored === 'object' && 'fault' in stored) return stored;
  if (isPending && isZero) return { text, fault: NEVER_CALCULATED };
  return text !== '' && mayBeStale ? { text, fault: MAY_BE_STALE } : stored;
}

export function uncalculated(): GridCell {
  return { text: '#NOT CALCULATED', fault: NEVER_CALCULATED };
}

/** `text` has references in the form B2:B9. */
export function parseFormula(text: string, line: number, column: number): Formula {
  const coordinate = (written: string, read: (bare: string) => number): StatisticRange['left'] => ({
    at: read(written.replace('$', '')),
    isFixed: written.startsWith('$'),
  });
  const ranges = [...text.toUpperCase().matchAll(STATISTIC)].map(([, left, top, right, bottom]) => ({
    left: coordinate(left!, columnOf),
    top: coordinate(top!, Number),
    right: coordinate(right!, columnOf),
    bottom: coordinate(bottom!, Number),
  }));
  return { ranges, line, column };
}

/** Whether a formula, copied to a cell, is a statistic of other rows in its column or of other columns in its row. */
export function statisticsAt(formula: Formula, line: number, column: number): { down: boolean; across: boolean } {
  const moved = ({ at, isFixed }: StatisticRange['left'], by: number): number => (isFixed ? at : at + by);
  const ranges = formula.ranges.map(({ left, top, right, bottom }) => ({
    left: moved(left, column - formula.column),
    right: moved(right, column - formula.column),
    top: moved(top, line - formula.line),
    bottom: moved(bottom, line - formula.line),
  }));
  return {
    down: ranges.some(({ left, top, right, bottom }) => left === column && right === column && top !== bottom),
    across: ranges.some(({ left, top, right, bottom }) => top === line && bottom === line && left !== right),
  };
}
