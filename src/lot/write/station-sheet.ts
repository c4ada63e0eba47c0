import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { BYTE_ORDER_MARK, csvLine, type CsvCell } from '../../base/csv.js';
import { appendToFile, replaceFile } from '../../base/durable-file.js';
import { withoutBinaryNoise } from '../../base/interval.js';
import { memoize } from '../../base/memoize.js';
import { YES_NO } from '../../base/units-of-measure.js';
import type { Lot } from '../lot.js';
import { readSheet } from '../sheets/read-sheet.js';
import { sheetContext } from '../sheets/sheet-context.js';

export const TYPED = 'typed';

/** One value, in its quantity's unit of measure, and where it came from. */
export interface StationReading {
  quantity: string;
  value: number;
  instrument: string;
  uncertainty?: number;
  range?: string;
  count?: number;
  spread?: number;
  time?: string;
}

/** A row with no reading is a note: its text is in `reason`. */
export interface StationRow {
  serial: string;
  attempt: number;
  reading?: StationReading;
  operator?: string;
  reason?: string;
}

/** The columns that bear on a verdict, and then those that are only kept as notes. */
export const READING_COLUMNS = ['serial', 'attempt', 'quantity', 'value', 'unit', 'uncertainty', 'instrument'];
export const COLUMNS = [...READING_COLUMNS, 'range', 'count', 'spread', 'time', 'operator', 'reason'];
export const HEADING = Buffer.from(BYTE_ORDER_MARK + csvLine(COLUMNS));
export const LINE_FEED = 0x0a;

/** A line's first cell, quoted or bare, and its comma. */
export const SERIAL_CELL = /^(?:"((?:[^"]|"")*)"|([^,"]*)),/;

const TORN_LINES_FILE = '.torn-lines.txt';
// A spreadsheet takes whatever follows this invisible mark for text, and the sheet reader drops it.
const WORD_JOINER = '\u2060';
const DATE_OR_BOOLEAN =
  /^(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ .]?\d[-/ .,\d]*|true|false)$/i;

export function serialCell(serial: string): string {
  if (/^\d/.test(serial)) return `'${serial}`;
  return /^\p{L}/u.test(serial) && !DATE_OR_BOOLEAN.test(serial) ? serial : WORD_JOINER + serial;
}

/** Text on one line. The CSV writer's own guard against formulas is an apostrophe, which would be read back. */
function textCell(text = ''): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^[=+\-@]/, `${WORD_JOINER}$&`);
}

const contextOf = memoize((lot: Lot) => sheetContext(lot));

function numberCell(value: number | undefined, { value: { sheets } }: Lot): CsvCell {
  if (value === undefined) return undefined;
  const number = withoutBinaryNoise(value);
  return sheets?.decimal === 'comma' && !Number.isInteger(number) ? textCell(String(number).replace('.', ',')) : number;
}

function lineOf({ serial, attempt, reading, operator, reason }: StationRow, lot: Lot): string {
  const { quantity = 'note', value, uncertainty, instrument, range, count, spread, time } = reading ?? {};
  const unitOfMeasure = reading ? lot.plan.quantities.get(quantity)!.unit : '';
  const answer = value ? 'yes' : 'no';
  return csvLine([
    serialCell(serial),
    attempt,
    quantity,
    unitOfMeasure === YES_NO ? answer : numberCell(value, lot),
    textCell(unitOfMeasure),
    numberCell(uncertainty, lot),
    textCell(instrument),
    textCell(range),
    numberCell(count, lot),
    numberCell(spread, lot),
    time ?? new Date().toISOString(),
    textCell(operator),
    textCell(reason),
  ]);
}

/** Whether the sheet reader gives a serial back as it is. It takes a row called "Total" for a summary. */
export function survivesSheet(serial: string, lot: Lot): boolean {
  const line = lineOf({ serial, attempt: 1, reading: { quantity: 'warmup', value: 1, instrument: TYPED } }, lot);
  const { rows, remarks } = readSheet(Buffer.concat([HEADING, Buffer.from(line)]), '', contextOf(lot));
  return rows[0]?.serial === serial && remarks.length === 0;
}

function isWholeLine(line: string): boolean {
  try {
    return parse(line)[0]?.length === COLUMNS.length;
  } catch {
    return false;
  }
}

/** Reads only the start and the last byte, so that it takes no longer as the sheet grows. */
function endsOf(path: string): { hasHeading: boolean; endsLine: boolean } {
  const descriptor = openSync(path, 'r');
  try {
    const start = Buffer.alloc(HEADING.length);
    readSync(descriptor, start, 0, start.length, 0);
    const last = Buffer.alloc(1);
    readSync(descriptor, last, 0, 1, Math.max(0, fstatSync(descriptor).size - 1));
    return { hasHeading: start.equals(HEADING), endsLine: last[0] === LINE_FEED };
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The sheet to add to, repaired if a power cut tore its last line. One that a spreadsheet has saved in another form is
 * left alone, and a new one is started beside it.
 */
export function repairSheet(folder: string): { path: string; torn?: string } {
  for (let number = 1; ; number++) {
    const path = join(folder, `readings-station${number > 1 ? `-${number}` : ''}.csv`);
    if (!existsSync(path)) return { path };
    const { hasHeading, endsLine } = endsOf(path);
    if (!hasHeading) continue;
    if (endsLine) return { path };
    const bytes = readFileSync(path);
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    const tail = bytes.toString('utf8', end).replace(/[\r\0]+$/, '');
    const kept = isWholeLine(tail) ? `${tail}\r\n` : '';
    if (!kept) appendToFile(join(folder, TORN_LINES_FILE), `${tail}\n`);
    replaceFile(path, Buffer.concat([bytes.subarray(0, end), Buffer.from(kept)]));
    return { path, torn: kept ? undefined : tail };
  }
}

/** Returns once the rows are on the disk, with the sheet's path and the number of bytes that were added to it. */
export function appendRows(folder: string, rows: readonly StationRow[], lot: Lot): { path: string; bytes: number } {
  const { path } = repairSheet(folder);
  const lines = rows.map((row) => lineOf(row, lot)).join('');
  const text = existsSync(path) ? lines : HEADING.toString() + lines;
  if (text === lines) appendToFile(path, text);
  else replaceFile(path, text);
  return { path, bytes: Buffer.byteLength(text) };
}
