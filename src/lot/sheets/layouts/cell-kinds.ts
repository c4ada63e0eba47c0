import { isKnownUnit } from '../../../base/units-of-measure.js';
import { FORMULA_ERROR } from '../../../formats/tables/formula-results.js';
import { textOf, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import { leadingNumber } from '../cell-number.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import { parseLimit } from '../limit-text.js';
import { hasOnly, hasTerm } from '../vocabulary/terms.js';
import { namesOverallResult, namesSummary } from '../words/label-words.js';
import { isApproval, isRejectingVerdict } from '../words/verdict-words.js';

// What one cell looks like, before the layout is known.

/** Terms that name a measurement, though not yet which. */
const MEASURED_TERMS = [
  ...['luminance', 'uniformity', 'chromaticity', 'x', 'y', 'white', 'black', 'point', 'gamut', 'response'],
  ...['viewing-angle', 'current', 'voltage', 'power', 'frequency', 'height'],
];
const LONGEST_VERDICT = 12;
const SHORTEST_JUMBLE = 6;
const MAX_POINT_NUMBER = 49;

export interface FilledCell {
  cell: GridCell;
  text: string;
  /** From 0. */
  column: number;
}

export function filledCells({ cells }: GridRow): FilledCell[] {
  return cells.flatMap((cell, column) => (textOf(cell) === '' ? [] : { cell, text: textOf(cell), column }));
}

/** A number, with or without a unit of measure, or what a formula shows in place of one. */
export function isNumber(cell: GridCell | undefined): boolean {
  if (typeof cell === 'object') return true;
  const unit = leadingNumber(cell)?.unit;
  return unit === undefined
    ? FORMULA_ERROR.test(cell ?? '')
    : unit === '' || isKnownUnit(unit) || /^:\s*\d+$/.test(unit);
}

/** "OK", "NG" or "yes". A single letter may as well be a heading, and "OK/NG" is one. */
export function isVerdict(text: string): boolean {
  if (/^(?:[a-z]|no\.?)$/i.test(text) || /^\S{2,}\s*\/\s*\S{2,}$/.test(text) || text.length > LONGEST_VERDICT)
    return false;
  return isApproval(text) || isRejectingVerdict(text) || /^yes$/i.test(text);
}

/** Anything that a heading would not be. */
export function isValue(cell: GridCell): boolean {
  return isNumber(cell) || isVerdict(textOf(cell)) || parseLimit(textOf(cell)) !== undefined;
}

export function isPointNumber(text: string): boolean {
  return /^\d\d?$/.test(text.normalize('NFKC')) && Number(text.normalize('NFKC')) <= MAX_POINT_NUMBER;
}

/** "#1", "3", "X1" or "Sample 2": a place in the sample, and not a unit's own name. */
export function isSampleNumber(text: string, names: HeadingNames): boolean {
  const { terms } = names.heading(text);
  return (
    /^\d{1,3}$|^X\d\d?$/.test(text) || (hasOnly(terms, ['sample', 'number', 'unit']) && terms.numbers.length === 1)
  );
}

/** Whether a text has the look of a serial: letters and digits, or four digits and more. */
export function isCode(text: string, names: HeadingNames): boolean {
  if (!/\d/.test(text) || !/^[\p{L}\d][\p{L}\d_./# -]*$/u.test(text) || /^\d+[.,]\d+$/.test(text)) return false;
  const isJumble = text.length >= SHORTEST_JUMBLE && /^\d+[A-Z]+\d[A-Z\d-]*$/.test(text);
  return (
    isJumble || /\d{4}/.test(text) || (/^\p{L}\S*$/u.test(text) && !isItem(text, names) && !isSampleNumber(text, names))
  );
}

/** Whether a text names a measurement, as "CR" and "Luminance" do. */
export function isItem(text: string, names: HeadingNames): boolean {
  if (text === '' || /^[a-oq-z]\d+$/i.test(text)) return text !== '' && names.heading(text).role === 'reading';
  const { role, terms } = names.heading(text);
  return role === 'reading' || (role === 'unknown' && terms!.isWhole && hasTerm(terms, ...MEASURED_TERMS));
}

/** Whether every word of a text is known. */
export function isKnown(text: string, names: HeadingNames): boolean {
  const { role, terms } = names.heading(text);
  return role !== 'unknown' || (terms!.isWhole && /\p{L}/u.test(text)) || namesOverallResult(text);
}

/** "Unit", "Min", "Average" or "Result": a heading that names neither a measurement nor a unit. */
export function isFormHeading(text: string, names: HeadingNames): boolean {
  if (/\d/.test(text) && !/σ|sigma/i.test(text)) return false;
  const { role, terms } = names.heading(text);
  if (role !== 'unknown') return role !== 'reading';
  return limitSideOf(terms) !== undefined || namesOverallResult(text) || namesSummary(text);
}

/** "No.", "Sample" or "序号", which head the serials on some forms and a running number on others. */
export function mayNameSerial(text: string, names: HeadingNames): boolean {
  if (text === '' || /\d/.test(text)) return false;
  const { role, terms } = names.heading(text);
  return role === 'unknown' && hasOnly(terms, ['number', 'sample']) && hasTerm(terms, 'number', 'sample');
}
