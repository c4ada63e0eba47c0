import { dimensionOf, isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type GridRow } from '../../formats/tables/grid.js';
import { numberIn } from './log-cell.js';
import { lineText, widthOf, type LogTable } from './log-table.js';
import {
  ACCURACY,
  bareUnit,
  dimensionIn,
  FUNCTION,
  isMeterUnit,
  PEAK,
  READING,
  TIME,
  UNIT,
  unitInHeading,
  words,
} from './meter-words.js';

/** A column of numbers that a meter gave. */
export interface LogColumn {
  index: number;
  heading: string;
  role: 'reading' | 'peak' | 'accuracy';
  /** As its heading or the log's settings give it. Empty if neither does. */
  unit: string;
  /** The column that gives each row's unit of measure. */
  unitColumn?: number;
  /** What its heading, or else the meter's function, says that it measures. */
  dimension?: string;
}

// Counters, settings, limits, and the data lines of a USB meter.
const NOT_A_READING = words(
  'no|nr|index|idx|count|sweep|scan|packet|range|digits|nplc|status|limit|[viu]?set|scale|setting|setpoint|channel$|ch$|std|stdev|' +
    'dp|dn|dm|d[+-]|cc[12]|hold|rel|auto|bereich|序号|序號|番号|번호|量程',
);
const RANGE = words('range|bereich|量程|レンジ');
const DC = words('dc[iva]?');
const SURVEYED_ROWS = 200;

function isMostly(rows: readonly GridRow[], index: number, test: (text: string) => boolean): boolean {
  const texts = rows.map(({ cells }) => textOf(cells[index])).filter(Boolean);
  return texts.filter(test).length > texts.length / 2;
}

/** The value of a setting such as "Function,DC Current" or "Unit: mA". */
export function settingOf({ settings }: LogTable, key: RegExp): string[] {
  return settings.flatMap((row) => {
    const parts = row.cells.flatMap((cell) => textOf(cell).split(/[:=：,;|\t]/)).map((part) => part.trim());
    const filled = parts.filter(Boolean);
    return filled.flatMap((part, n) => (key.test(part) ? (filled[n + 1] ?? []) : []));
  });
}

function statedUnit(table: LogTable): string {
  const inTitles = table.settings.filter((row) => /[([]/.test(lineText(row)) && !NOT_A_READING.test(lineText(row)));
  const stated = [
    ...settingOf(table, UNIT).map(bareUnit),
    ...inTitles.map((row) => unitInHeading(lineText(row))).filter(isMeterUnit),
  ].filter((unit) => isKnownUnit(unit) && dimensionOf(unit) !== 'time');
  return new Set(stated).size === 1 ? stated[0]! : '';
}

/** The steps from row to row of a column of bare numbers. Undefined for any other column. */
function stepsOf(rows: readonly GridRow[], index: number): number[] | undefined {
  const numbers = rows.map(({ cells }) => numberIn(cells[index]));
  if (numbers.some((number) => number?.unit !== '')) return undefined;
  const values = numbers.map((number) => number!.point ?? number!.comma!);
  if (values.length === 1) return values[0] === 0 || values[0] === 1 ? [1] : undefined;
  return values.slice(1).map((value, n) => value - values[n]!);
}

/** Whether a column counts the rows or the seconds. The last one may be a reading that drifts up, so it must count evenly. */
function isCounter(rows: readonly GridRow[], index: number, isLast: boolean): boolean {
  const steps = stepsOf(rows, index);
  if (!steps?.every((step) => step > 0)) return false;
  return !isLast || (steps.length > 1 && steps.every((step) => step === steps[0] && Number.isInteger(step)));
}

/** What the meter was set to measure: by its function, or else by its range, or else by the log's title. */
function meterFunctionOf(table: LogTable, textsOfRow: readonly string[]): string | undefined {
  const stated = [...textsOfRow, ...settingOf(table, FUNCTION)].map(dimensionIn);
  const ranges = settingOf(table, RANGE).map((text) => bareUnit(numberIn(text)?.unit ?? ''));
  const titles = table.settings.filter((row) => widthOf(row) === 1 || DC.test(lineText(row))).map(lineText);
  return [...stated, ...ranges.filter(isKnownUnit).map(dimensionOf), ...titles.map(dimensionIn)].find(
    // "Power" in a title is as often the supply or the test.
    (dimension, n) => dimension && (dimension !== 'power' || n < stated.length),
  );
}

export function logColumns(table: LogTable): LogColumn[] {
  const { headings, rows } = table;
  const step = Math.ceil(rows.length / SURVEYED_ROWS);
  const surveyed = rows.filter((_, n) => n % step === 0);
  const width = Math.max(...surveyed.map(({ cells }) => cells.length));
  const indexes = Array.from({ length: width }, (_, index) => index);
  const hasNumbers = (index: number): boolean => surveyed.some(({ cells }) => numberIn(cells[index]));
  const unitColumns = indexes.filter(
    (index) =>
      !hasNumbers(index) &&
      (UNIT.test(headings[index] ?? '') ||
        isMostly(surveyed, index, (text) => isMeterUnit(bareUnit(text)) && !/^[ad]c[av]$/i.test(text))),
  );
  const texts = indexes.filter((index) => !hasNumbers(index)).map((index) => textOf(surveyed[0]!.cells[index]));
  const meterFunction = meterFunctionOf(table, texts);
  const stated = statedUnit(table);

  const numeric = indexes.filter(hasNumbers).filter((index) => {
    const heading = headings[index] ?? '';
    const isTime = TIME.test(heading) || dimensionOf(unitInHeading(heading) || heading) === 'time';
    return !isTime && !NOT_A_READING.test(heading) && !heading.includes('#');
  });
  const measured = numeric.filter((index) => {
    const heading = headings[index] ?? '';
    const isSaidToBeOne = unitInHeading(heading) !== '' || dimensionIn(heading) || unitColumns.includes(index + 1);
    return isSaidToBeOne || !isCounter(surveyed, index, index === numeric.at(-1));
  });
  return measured.map((index): LogColumn => {
    const heading = headings[index] ?? '';
    const unit = unitInHeading(heading.replace(ACCURACY, ''));
    const dimension = dimensionIn(heading);
    const isOwn = !unit && !dimension;
    const shared = unitColumns.length === 1 && (measured.length === 1 || (isOwn && READING.test(heading)));
    return {
      index,
      heading,
      role: ACCURACY.test(heading) ? 'accuracy' : PEAK.test(heading) ? 'peak' : 'reading',
      unit: unit || ((dimension ?? dimensionOf(stated)) === dimensionOf(stated) ? stated : ''),
      unitColumn: unitColumns.includes(index + 1) ? index + 1 : shared ? unitColumns[0] : undefined,
      dimension: dimension ?? (unit ? undefined : meterFunction),
    };
  });
}
