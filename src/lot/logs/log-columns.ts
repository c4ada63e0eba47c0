import { dimensionOf, isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type GridRow } from '../../formats/tables/grid.js';
import { numberIn } from './log-cell.js';
import { lineText, type LogTable } from './log-table.js';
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
  'no|nr|index|idx|count|sweep|scan|packet|range|digits|nplc|status|limit|set|setting|setpoint|channel$|ch$|std|stdev|' +
    'dp|dn|d[+-]|cc[12]|hold|rel|auto|bereich|序号|序號|番号|번호|量程',
);
const SURVEYED_ROWS = 200;

function isMostly(rows: readonly GridRow[], index: number, test: (text: string) => boolean): boolean {
  const texts = rows.map(({ cells }) => textOf(cells[index])).filter(Boolean);
  return texts.filter(test).length > texts.length / 2;
}

/** The value of a setting such as "Function,DC Current" or "Unit: mA". */
export function settingOf({ settings }: LogTable, key: RegExp): string[] {
  return settings.flatMap((row) => {
    const parts = row.cells.flatMap((cell) => textOf(cell).split(/[:=：,;]/)).map((part) => part.trim());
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

/** Whether a column counts the rows or the seconds: it rises in every row, and by more than a reading drifts. */
function isCounter(rows: readonly GridRow[], index: number): boolean {
  const numbers = rows.map(({ cells }) => numberIn(cells[index]));
  if (numbers.some((number) => number?.unit !== '')) return false;
  const values = numbers.map((number) => number!.point ?? number!.comma!);
  if (values.length === 1) return values[0] === 0 || values[0] === 1;
  return values.slice(1).every((value, n) => value > values[n]!);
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
  const functions = [
    ...indexes.filter((index) => !hasNumbers(index)).map((index) => textOf(surveyed[0]!.cells[index])),
    ...settingOf(table, FUNCTION),
    ...table.settings.map(lineText).filter((text) => words('dc[iva]?').test(text)),
  ];
  const meterFunction = functions.map(dimensionIn).find(Boolean);
  const stated = statedUnit(table);

  const numeric = indexes.filter(hasNumbers).filter((index) => {
    const heading = headings[index] ?? '';
    const isTime = TIME.test(heading) || dimensionOf(unitInHeading(heading) || heading) === 'time';
    return !isTime && !NOT_A_READING.test(heading) && !heading.includes('#');
  });
  const measured = numeric.filter((index) => {
    const heading = headings[index] ?? '';
    const isSaidToBeOne = unitInHeading(heading) !== '' || dimensionIn(heading) || unitColumns.includes(index + 1);
    return isSaidToBeOne || index === numeric.at(-1) || !isCounter(surveyed, index);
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
