import { dimensionOf, isKnownUnit } from '../../spec/units.js';
import { BLANK, NO, numberIn, YES } from './cell-value.js';
import { textOf, type Cell, type Grid } from './grid.js';
import { namesClerical, namesMeasurement, namesOverallResult, namesSummary } from './words.js';

// Leading zeros, many digits, or a date written with dots.
const CODE = /^(?:0\d+|\d{6,}|\d+\.\d+\.\d+.*)$/;
const LABEL_AND_VALUE = 2;

/** A number with no unit or a known one. "2026-12-14" and "12B" begin with one, and are no amounts. */
function amountOf(cell: Cell): ReturnType<typeof numberIn> {
  const amount = CODE.test(textOf(cell)) ? undefined : numberIn(cell);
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
  return (values.length > 2 || values[0] === 1) && values.every((value, n) => value === values[0]! + n);
}

/**
 * Whether cells under a heading that is not understood could be readings. They are, unless something shows that they
 * are not: a carton's number and a date code are known by their heading or their form.
 */
export function looksMeasured(heading: string, cells: readonly (Cell | undefined)[], unit = ''): boolean {
  const filled = cells.filter((cell): cell is Cell => !BLANK.test(textOf(cell)));
  const amounts = filled.flatMap((cell) => amountOf(cell) ?? []);
  const hasUnit = statesUnit(heading) || isUnitOfMeasure(unit);
  if (amounts.length === 0) {
    const texts = filled.map(textOf);
    if (hasUnit || namesMeasurement(heading)) return texts.some((text) => /\d/.test(text) || NO.test(text));
    const isAnswers = texts.every((text) => YES.test(text) || NO.test(text));
    return isAnswers && texts.some(isRejection) && !namesOverallResult(heading);
  }
  if (hasUnit || namesMeasurement(heading)) return true;
  if (namesSummary(heading)) return false;
  const values = amounts.map(({ value }) => value);
  const isWhole = values.every(Number.isInteger);
  if (namesClerical(heading) && (isWhole || /rev|ver|[fhs]w\b|firmware|版本/i.test(heading))) return false;
  if (amounts.some((amount) => amount.unit.length > 1 || amount.unit === '%')) return true;
  return !isWhole || (amounts.length > filled.length / 2 && !isRunningNumber(values));
}

/** NG, and not a mere "no", which answers any question. */
export function isRejection(text: string): boolean {
  return NO.test(text) && !/^(?:no?|false|0|否)$/i.test(text);
}

/** Whether a grid that has no serial column could hold readings: each column is tried under each text above it. */
export function holdsMeasurements({ rows }: Grid): boolean {
  const headings: string[] = [];
  const columns = new Map<string, Cell[]>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      const text = textOf(cell);
      if (!amountOf(cell)) {
        if (/\p{L}/u.test(text)) headings[column] = text;
        continue;
      }
      // In a form a value stands beside its label, and in a table under it.
      const label = textOf(cells[column - 1]);
      const isBeside =
        /\p{L}/u.test(label) && (cells.length <= LABEL_AND_VALUE || !headings[column] || /[:：]$/.test(label));
      if (namesMeasurement(label) || statesUnit(label)) return true;
      const heading = isBeside ? label : (headings[column] ?? '');
      const key = `${column} ${heading}`;
      (columns.get(key) ?? columns.set(key, []).get(key)!).push(cell);
    }
  }
  return [...columns].some(([key, cells]) => {
    const heading = key.slice(key.indexOf(' ') + 1);
    // One whole number, such as a lot's size on a cover sheet, makes no table.
    const isLone = cells.length === 1 && Number.isInteger(amountOf(cells[0]!)!.value);
    return looksMeasured(heading, cells) && (!isLone || namesMeasurement(heading) || statesUnit(heading));
  });
}
