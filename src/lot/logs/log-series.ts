import { coded, type Reason } from '../../base/reason.js';
import { convert, dimensionOf } from '../../base/units-of-measure.js';
import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import { decimalMarksIn, type DecimalMark } from '../sheets/cell-number.js';
import { numberIn, type LogNumber } from './log-cell.js';
import { logColumns, type LogColumn } from './log-columns.js';
import { IS_AC, IS_OVERLOAD, noReading } from './log-faults.js';
import { lineText, type LogTable } from './log-table.js';
import { BASE_UNITS, bareUnit, saysAc } from './meter-words.js';

/** The numbers of one column that measure one thing. */
export interface LogSeries extends Pick<LogColumn, 'heading' | 'role' | 'dimension'> {
  /** A, V or W, whatever the log's own; else as the log writes it. Empty where it gives none. */
  unit: string;
  values: number[];
  lines: number[];
  /** The first thing that spoils it. */
  fault?: { line?: number; reason: Reason };
}

// SCPI meters write an overload as 9.9E+37.
const OVERLOAD_VALUE = 1e30;
const LONGEST_QUOTE = 160;
const PREFIX_ONLY = /^[muµμ]$/;
const END_MARK = /logging stopped/i;

function decimalMarkOf({ rows }: LogTable, { separator }: Grid): DecimalMark | undefined {
  const marks = decimalMarksIn(rows, [...rows[0]!.cells.keys()]);
  return marks.size === 1 ? [...marks][0] : marks.size === 0 && separator === ';' ? 'comma' : undefined;
}

/** Undefined for one such as "1,250" in mA, where nothing tells the decimal mark. No panel takes 1250 A or V. */
function valueOf({ point, comma }: LogNumber, unit: string, mark: DecimalMark | undefined): number | undefined {
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  const isBaseUnit = convert(1, unit, BASE_UNITS[dimensionOf(unit)] ?? '') === 1 && unit !== '';
  if (isBaseUnit || Math.abs(point) < Math.abs(comma)) return Math.abs(point) < Math.abs(comma) ? point : comma;
  return mark && { point, comma }[mark];
}

function unclearNumber(text: string): Reason {
  const message = `the comma in "${text}" may be a decimal mark or not. Save the log with decimal points.`;
  return coded('log-decimal-mark-unclear', { text }, message);
}

function unitsDiffer(inHeading: string, inRow: string): Reason {
  const message = `the heading says "${inHeading}", and this line says "${inRow}". Correct the unit.`;
  return coded('log-units-conflict', { inHeading, inRow }, message);
}

/** One series for each thing that a column measures: a meter with two displays may write amps and volts in turn. */
function seriesOf(column: LogColumn, rows: readonly GridRow[], mark: DecimalMark | undefined): LogSeries[] {
  const { index, heading, role, unitColumn = -1 } = column;
  const byUnit = new Map<string, LogSeries>();
  const bareUnits = new Map<string, string>();
  const bare = (text: string): string => bareUnits.get(text) ?? bareUnits.set(text, bareUnit(text)).get(text)!;
  let fault: LogSeries['fault'] = saysAc(heading) ? { reason: IS_AC } : undefined;
  for (const row of rows) {
    const { cells, line } = row;
    const number = numberIn(cells[index]);
    if (!number) {
      const text = (textOf(cells[index]) || lineText(row)).slice(0, LONGEST_QUOTE);
      fault ??= { line, reason: noReading(text) };
      continue;
    }
    const inRow = bare(textOf(cells[unitColumn]));
    const inCell = bare(number.unit);
    const written = PREFIX_ONLY.test(inCell) ? inCell + (inRow || column.unit) : inCell || inRow || column.unit;
    if (!inCell && inRow && column.unit && convert(1, inRow, column.unit) !== 1)
      fault ??= { line, reason: unitsDiffer(column.unit, inRow) };
    const value = valueOf(number, written, mark);
    if (value === undefined || Math.abs(value) >= OVERLOAD_VALUE) {
      fault ??= { line, reason: value === undefined ? unclearNumber(textOf(cells[index])) : IS_OVERLOAD };
      continue;
    }
    const dimension = written ? dimensionOf(written) : column.dimension;
    const unit = written && (BASE_UNITS[dimension!] ?? written);
    if (!byUnit.has(unit)) byUnit.set(unit, { heading, role, dimension, unit, values: [], lines: [] });
    byUnit.get(unit)!.values.push(convert(value, written, unit)!);
    byUnit.get(unit)!.lines.push(line);
  }
  const all = [...byUnit.values()];
  const stray = all.length > 1 ? all.find(({ unit }) => !Object.values(BASE_UNITS).includes(unit)) : undefined;
  const strayRow = stray && rows.find(({ line }) => line === stray.lines[0])!;
  if (strayRow) fault ??= { line: strayRow.line, reason: noReading(lineText(strayRow).slice(0, LONGEST_QUOTE)) };
  const empty = { heading, role, dimension: column.dimension, unit: '', values: [], lines: [] };
  return (all.length > 0 ? all : [empty]).map((series) => ({ ...series, fault }));
}

export function logSeries(table: LogTable, grid: Grid): LogSeries[] {
  const mark = decimalMarkOf(table, grid);
  const columns = logColumns(table);
  const hasReading = (row: GridRow): boolean => columns.some(({ index }) => numberIn(row.cells[index]));
  const last = table.rows.at(-1)!;
  const rows = END_MARK.test(lineText(last)) && !hasReading(last) ? table.rows.slice(0, -1) : table.rows;
  return columns.flatMap((column) => {
    // A row may have only another column's reading, as when a meter is turned from amps to volts.
    const own = rows.filter((row) => textOf(row.cells[column.index]) !== '' || !isOtherReading(row, column, columns));
    return seriesOf(column, own, mark);
  });
}

function isOtherReading({ cells }: GridRow, own: LogColumn, columns: readonly LogColumn[]): boolean {
  return columns.some(({ index, dimension }) => dimension && dimension !== own.dimension && numberIn(cells[index]));
}
