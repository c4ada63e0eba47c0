import { dimensionOf, isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type GridCell, type Grid } from '../../../formats/tables/grid.js';
import { leadingNumber } from '../cell-number.js';
import { BLANK, NO, YES } from '../cell-value.js';
import { namesClerical, namesInspection, namesMeasurement, namesOverallResult, namesSummary } from './label-words.js';
import { isApproval, isRejectingVerdict, isRejection } from './verdict-words.js';

// Leading zeros, many digits, or a date written with dots.
const CODE = /^(?:0\d+|\d{6,}|\d+\.\d+\.\d+.*)$/;
// "(0.312, 0.331)" or "2.0/3.4".
const SEVERAL_AMOUNTS = /^[(（]?\d+\.\d+(?:\s*[,;，、/×*x]\s*\d+(?:\.\d+)?){1,12}[)）]?$/i;
const LABEL_AND_VALUE = 2;
const VERSION = /\b(?:rev(?:ision)?|ver(?:sion)?|[fhs]\/?w|firmware)\b|版本/i;
const AMOUNT_IN_TEXT = /\d\s?(?:m?[AVW]|ms|mm|g|cd\/m[2²]|nits?)(?![\p{L}\d])/u;

/** A number with no unit or a known one. "2026-12-14" and "12B" begin with one, but are not amounts. */
function amountOf(cell: GridCell): ReturnType<typeof leadingNumber> {
  const amount = CODE.test(textOf(cell)) ? undefined : leadingNumber(cell);
  return amount && (amount.unit === '' || isKnownUnit(amount.unit)) ? amount : undefined;
}

function isUnitOfMeasure(text: string): boolean {
  return isKnownUnit(text) && !['count', 'answer'].includes(dimensionOf(text));
}

/** "Peak (mA)", "peak_mA" or "peak in mA". A last single letter is more often a name, as in "Line A". */
function statesUnit(heading: string): boolean {
  const [, bracketed, suffix] = /[([（［]([^()[\]（）［］]*)[)\]）］]\s*$|[\s_/]([^\s_]{2,}|%)$/.exec(heading) ?? [];
  return isUnitOfMeasure(bracketed ?? suffix ?? '');
}

function isRunningNumber(values: readonly number[]): boolean {
  return values.every((value, n) => value === n + 1);
}

/**
 * Whether cells under a heading that is not understood could be readings. They are, unless something shows that they
 * are not: a carton's number and a date code are known by their heading or their form.
 */
export function looksMeasured(heading: string, cells: readonly (GridCell | undefined)[], unit = ''): boolean {
  const filled = cells.filter((cell): cell is GridCell => !BLANK.test(textOf(cell)));
  const amounts = filled.flatMap((cell) => amountOf(cell) ?? []);
  const hasUnit = statesUnit(heading) || isUnitOfMeasure(unit);
  const texts = filled.map(textOf);
  if (hasFindings(heading, texts)) return true;
  if (hasUnit || namesMeasurement(heading)) return texts.some((text) => /\d/.test(text) || NO.test(text));
  if (texts.some((text) => SEVERAL_AMOUNTS.test(text)) && !VERSION.test(heading)) return true;
  if (amounts.length === 0) return false;
  if (namesSummary(heading)) return false;
  const values = amounts.map(({ value }) => value);
  const isWhole = values.every(Number.isInteger);
  if (VERSION.test(heading) || (isWhole && namesClerical(heading))) return false;
  if (amounts.some((amount) => amount.unit.length > 1 || amount.unit === '%')) return true;
  return !isWhole || (amounts.length > filled.length / 2 && !isRunningNumber(values));
}

/** Whether words in a column may say that a unit is faulty. A form's own verdict is checked for each unit instead. */
function hasFindings(heading: string, texts: readonly string[]): boolean {
  if (namesOverallResult(heading)) return false;
  const others = texts.filter((text) => !isApproval(text));
  if (others.some(isRejection)) return true;
  if (namesInspection(heading)) return others.length > 0;
  const isVerdicts = texts.some((text) => isApproval(text) && !/^(?:p|none|nil|normal|[无無]|なし|없음)$/i.test(text));
  if (isVerdicts) return others.some((text) => !YES.test(text));
  return !namesClerical(heading) && others.length < texts.length && others.some(isRejectingVerdict);
}

/** Whether a remark about one unit reports a fault or a reading. */
export function reportsFinding(text: string): boolean {
  return isRejection(text) || (namesMeasurement(text) && AMOUNT_IN_TEXT.test(text));
}

function isSerialLike(text: string): boolean {
  return /^[\w./-]*\d\d[\w./-]*$/.test(text);
}

/** A legend's "NG" has no serial or number beside it. */
function isRejectedUnit(texts: readonly string[]): boolean {
  const at = texts.findIndex((text) => /^[\w./-]*\d[\w./-]*$/.test(text));
  return at >= 0 && texts.slice(at + 1).some((text) => isRejection(text) || /^[×✗✘✕]$/.test(text));
}

/** Whether a grid that has no serial column could hold readings: each column is tried under each text above it. */
export function holdsMeasurements({ rows }: Grid): boolean {
  const headings: string[] = [];
  const columns = new Map<string, { heading: string; cells: GridCell[] }>();
  for (const { cells } of rows) {
    const isRejected = (cell: GridCell, column: number): boolean =>
      namesOverallResult(headings[column] ?? '') && isRejectingVerdict(textOf(cell));
    if (isRejectedUnit(cells.map(textOf)) || cells.some(isRejected)) return true;
    for (const [column, cell] of cells.entries()) {
      const text = textOf(cell);
      if (!amountOf(cell)) {
        if (/\p{L}/u.test(text) && !isApproval(text)) headings[column] = text;
        continue;
      }
      // In a form a value stands beside its label, and in a table under it.
      const label = textOf(cells[column - 1]);
      const isBeside =
        /\p{L}/u.test(label) &&
        !isSerialLike(label) &&
        (cells.length <= LABEL_AND_VALUE || !headings[column] || /[:：]$/.test(label));
      if (namesMeasurement(label) || statesUnit(label)) return true;
      const heading = isBeside ? label : (headings[column] ?? '');
      const key = `${column} ${heading}`;
      if (!columns.has(key)) columns.set(key, { heading, cells: [] });
      columns.get(key)!.cells.push(cell);
    }
  }
  return [...columns.values()].some(({ heading, cells }) => {
    // One whole number, such as a lot's size on a cover sheet, makes no table.
    const { value, unit } = amountOf(cells[0]!)!;
    const isLone = cells.length === 1 && Number.isInteger(value) && !isUnitOfMeasure(unit);
    return looksMeasured(heading, cells) && (!isLone || namesMeasurement(heading) || statesUnit(heading));
  });
}
