import type { ByteSource } from '../../../base/byte-source.js';
import { InputError } from '../../../base/input-error.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Samples } from '../../../measure/trace.js';
import type { Head } from '../head.js';
import { checkSize, LIMITS, mostSamples } from '../limits.js';
import { firstLineOfPod } from '../logic.js';
import { cutShort, damaged, refusal } from '../refusal.js';
import { type FloatSamples, floatSamples, SMALLEST_MARKER } from '../samples.js';
import type { RowBatch, RowShape } from './batch.js';
import { ColumnStore } from './column-store.js';
import { isCutNumber } from './cut-row.js';
import { refuseGroupedDigits } from './grouped-digits.js';
import type { TableLayout } from './layout.js';
import { estimateLines } from './line-chunks.js';
import { RowScanner } from './row-scanner.js';
import { splitCells } from './rows.js';
import { sharedBatches } from './shared-scan.js';
import type { TimeColumn } from './time-column.js';

/** The numbers of a delimited file, without the rows at either end that have no values. */
export interface SampleTable {
  /** One for each of the layout's channels, in base units. */
  columns: Samples[];
  /** Empty if the file has no column of times or running numbers. */
  time: TimeColumn;
  leadingEmptyRows: number;
  /** Where another table begins, if one follows. */
  nextTableLine?: number | undefined;
  notes: Reason[];
}

const ESTIMATE_MARGIN = 1.1;

export function scanTable(head: Head, layout: TableLayout): SampleTable {
  const { source } = head;
  const { channels } = layout;
  const shape = shapeOf(head, layout);
  const numeric = shape.numeric.flatMap((isRead, column) => (isRead ? [column] : []));
  refuseGroupedDigits(head, layout.firstLine, numeric);
  const capacity = expectedRows(source, layout, shape);
  const floats = (length: number): FloatSamples => floatSamples(length, channels.length);
  const stores = channels.map(({ name, unit, perBase }) => {
    const bytes = unit === 'logic' || (unit === 'none' && firstLineOfPod(name) !== undefined);
    return new ColumnStore(bytes ? new Uint8Array(capacity) : floats(capacity), floats, perBase);
  });
  const doubles = (length: number): Float64Array => new Float64Array(length);
  const timeStore = new ColumnStore(doubles(shape.timeColumn === undefined ? 0 : capacity), doubles, 1);

  const scanner = new RowScanner(source, shape);
  const repeatedIn = (layout.time.kind === 'column' && layout.time.repeatedIn) || [];
  const timeColumns = [shape.timeColumn ?? -1, ...repeatedIn];
  const most = mostSamples(channels.length);
  let rows = 0;
  let latest = -Infinity;
  let nextTableLine: number | undefined;
  try {
    for (const batch of head.sharing ? sharedBatches(scanner, head.sharing) : scanner.batches()) {
      const isLast =
        layout.padded === true && dropPadding(batch, (layout.statedRows ?? Infinity) - rows, timeColumns[0]!);
      if (scanner.unterminated && !isLast) checkLastRow(head, layout, shape, scanner.unterminated);
      if (shape.timeColumn !== undefined) {
        latest = checkTimes(source, batch, Math.min(batch.rows, most - rows), timeColumns, latest);
      }
      checkSize(source, (rows += batch.rows), channels.length);
      if (shape.timeColumn !== undefined) timeStore.append(batch, shape.timeColumn);
      channels.forEach(({ column }, index) => stores[index]!.append(batch, column));
      if (isLast) break;
    }
  } catch (error) {
    nextTableLine = lineOfNextTable(error, layout);
    if (nextTableLine === undefined) throw error;
  }
  checkRowCount(source, rows, layout.statedRows);

  const columns = stores.map((store) => store.samples);
  const isEmpty = (row: number): boolean => columns.every((values) => Number.isNaN(values[row]));
  let start = 0;
  let end = rows;
  while (start < end && isEmpty(start)) start++;
  while (end > start && isEmpty(end - 1)) end--;
  if (end - start < 2) {
    const message = 'the file has fewer than two rows of values. Save the whole waveform.';
    throw refusal(source, coded('csv-too-few-rows', {}, message));
  }
  const dropped = rows - (end - start);
  const leftOut = `${dropped} ${dropped === 1 ? 'row' : 'rows'} with no values left out at the start or end.`;
  const note = coded('csv-empty-rows-left-out', { count: dropped }, leftOut);
  return {
    columns: columns.map((values) => values.subarray(start, end)),
    time: { times: timeStore.samples.subarray(start, end) as Float64Array, digits: scanner.timeDigits },
    leadingEmptyRows: start,
    nextTableLine,
    notes: [...(layout.notes ?? []), ...(dropped > 0 ? [note] : [])],
  };
}

/** Ends a batch after the rows that are still due, if the next has no time. Returns whether it did. */
function dropPadding(batch: RowBatch, due: number, timeColumn: number): boolean {
  const isPadding = due >= 0 && due < batch.rows && Number.isNaN(batch.cells[due * batch.width + timeColumn]);
  if (isPadding) batch.rows = due;
  return isPadding;
}

/** The scanner stops at the next table's heading as at any other text, having given the rows above it. */
function lineOfNextTable(error: unknown, { nextTable }: TableLayout): number | undefined {
  if (!(error instanceof InputError)) return undefined;
  const { code, params, place } = error.problems[0]!;
  const text = params?.column === 1 ? params.text : undefined;
  const isHeading = code === 'csv-cell-not-number' && typeof text === 'string' && nextTable?.test(text);
  return isHeading ? place?.line : undefined;
}

function shapeOf({ source, separator }: Head, layout: TableLayout): RowShape {
  const { time, channels, firstLine } = layout;
  if (channels.length === 0) {
    const message =
      'no column of numbers with a heading stands beside the time. Save at least one channel, with its name.';
    throw refusal(source, coded('csv-no-channel-column', {}, message));
  }
  checkSize(source, layout.statedRows ?? 0, channels.length);
  const repeated = time.kind === 'column' ? (time.repeatedIn ?? []) : [];
  const read = new Set([time.column ?? -1, ...repeated, ...channels.map(({ column }) => column)]);
  const width = Math.max(...read) + 1;
  if (width > LIMITS.columns) {
    const message = `the file has more than ${LIMITS.columns} columns. Save fewer.`;
    throw refusal(source, coded('csv-too-many-columns', { limit: LIMITS.columns }, message));
  }
  return {
    separator,
    firstLine,
    numeric: Array.from({ length: width }, (_, column) => read.has(column)),
    widest: Math.max(width, layout.width ?? 0),
    timeColumn: time.column,
    comment: layout.comment ?? '#',
    commaInTime: separator === ',' && layout.commaInTime === true,
    skipsText: layout.skipsText === true,
  };
}

function expectedRows(source: ByteSource, { channels }: TableLayout, { numeric }: RowShape): number {
  const estimate = Math.min(estimateLines(source.hashing?.unhashed ?? source), Math.ceil(source.size / numeric.length));
  checkSize(source, estimate / ESTIMATE_MARGIN, channels.length);
  return Math.min(Math.ceil(estimate * ESTIMATE_MARGIN), mostSamples(channels.length));
}

/** Returns the last time. Any columns after the first must repeat it. */
function checkTimes(source: ByteSource, batch: RowBatch, rows: number, columns: number[], before: number): number {
  const { cells, width } = batch;
  const column = columns[0]!;
  const fault = (row: number, reason: Reason): InputError =>
    refusal(source, reason, batch.linesBefore + batch.lines[row]!);
  let latest = +before;
  for (let row = 0; row < rows; row++) {
    const time = cells[row * width + column]!;
    if (!(Math.abs(time) < SMALLEST_MARKER)) {
      const message = 'the row has no valid time. Complete or remove it.';
      throw fault(row, coded('csv-row-without-time', {}, message));
    }
    if (time < latest) {
      const fix = 'Keep one acquisition in a file, with its rows in order of time.';
      const message = `time runs backwards, from ${latest} to ${time}. ${fix}`;
      throw fault(row, coded('csv-time-runs-backwards', { from: latest, to: time }, message));
    }
    for (let other = 1; other < columns.length; other++) {
      if (cells[row * width + columns[other]!] === time) continue;
      const cause = `the times in columns ${column + 1} and ${columns[other]! + 1} differ`;
      const message = `${cause}. Save channels that have different time axes in separate files.`;
      throw fault(row, coded('csv-time-columns-differ', { column: column + 1, other: columns[other]! + 1 }, message));
    }
    latest = time;
  }
  return latest;
}

function checkRowCount(source: ByteSource, rows: number, stated: number | undefined): void {
  if (stated === undefined || rows === stated) return;
  const evidence = `the header gives ${stated} samples, and there are ${rows}`;
  if (rows < stated) throw cutShort(source, coded('csv-fewer-rows-than-stated', { stated, rows }, evidence));
  throw damaged(source, coded('csv-more-rows-than-stated', { stated, rows }, evidence));
}

function checkLastRow(head: Head, layout: TableLayout, shape: RowShape, last: { text: string; line: number }): void {
  const { cells } = splitCells(last.text, head.separator);
  const column = shape.numeric.length - 1;
  const cell = cells[column];
  if (cell === undefined || cells.length > column + 1) return;
  const models = head.rows
    .filter(({ line }) => line >= layout.firstLine && line < last.line)
    .map((row) => row.cells[column] ?? '');
  const cut =
    cell === ''
      ? !models.includes('') && layout.channels.some((channel) => cells[channel.column] !== '')
      : isCutNumber(cell, models);
  if (cut) {
    const message = 'its last row stops before the end of its last number';
    throw cutShort(head.source, coded('csv-last-number-cut', {}, message), last.line);
  }
}
