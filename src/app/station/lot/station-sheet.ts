import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { appendToFile, replaceFile } from '../../../base/durable-file.js';
import { withoutBinaryNoise } from '../../../base/interval.js';
import { YES_NO } from '../../../base/units-of-measure.js';
import type { Lot } from '../../../lot/lot.js';
import { readSheet } from '../../../lot/sheets/read-sheet.js';
import { sheetContext } from '../../../lot/sheets/sheet-context.js';

export const TYPED = 'typed';

/** One value, in its quantity's unit, and where it came from. */
export interface Reading {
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
export interface Row {
  serial: string;
  attempt: number;
  reading?: Reading;
  operator?: string;
  reason?: string;
}

const COLUMNS = [
  ...['serial', 'attempt', 'quantity', 'value', 'unit', 'uncertainty', 'instrument'],
  ...['range', 'count', 'spread', 'time', 'operator', 'reason'],
];
// The byte-order mark makes Excel read it as UTF-8.
const HEADING = `\ufeff${COLUMNS.join(',')}\r\n`;
// A spreadsheet takes whatever follows this invisible mark for text, and the sheet reader drops it.
const WORD_JOINER = '\u2060';
const DATE_OR_TRUTH = /^(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ .]?\d[-/ .,\d]*|true|false)$/i;

function serialText(serial: string): string {
  if (/^\d/.test(serial)) return `'${serial}`;
  return /^\p{L}/u.test(serial) && !DATE_OR_TRUTH.test(serial) ? serial : WORD_JOINER + serial;
}

function inert(text = ''): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^[=+\-@]/, `${WORD_JOINER}$&`);
}

function lineOf({ serial, attempt, reading, operator, reason }: Row, { plan, value: { sheets } }: Lot): string {
  const number = (value: number | undefined): string =>
    value === undefined ? '' : String(withoutBinaryNoise(value)).replace('.', sheets?.decimal === 'comma' ? ',' : '.');
  const { quantity = 'note', value, uncertainty, instrument, range, count, spread, time } = reading ?? {};
  const unit = reading ? plan.quantities.get(quantity)!.unit : '';
  const cells = [
    ...[serialText(serial), String(attempt), quantity, unit === YES_NO ? (value ? 'yes' : 'no') : number(value), unit],
    ...[number(uncertainty), inert(instrument), inert(range), number(count), number(spread)],
    ...[time ?? new Date().toISOString(), inert(operator), inert(reason)],
  ];
  return `${cells.map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',')}\r\n`;
}

/** Whether the sheet reader gives a serial back as it is. It takes a row called "Total" for a summary. */
export function survivesSheet(serial: string, lot: Lot): boolean {
  const text =
    HEADING + lineOf({ serial, attempt: 1, reading: { quantity: 'warmup', value: 1, instrument: TYPED } }, lot);
  const { rows, remarks } = readSheet(Buffer.from(text), '', sheetContext(lot));
  return rows[0]?.serial === serial && remarks.length === 0;
}

function isWhole(line: string): boolean {
  try {
    return parse(line)[0]?.length === COLUMNS.length;
  } catch {
    return false;
  }
}

/**
 * The sheet to add to, mended where a power cut tore its last line. One that a spreadsheet has saved in another form
 * is left alone, and a new one is begun beside it.
 */
export function mendSheet(folder: string): { path: string; torn?: string } {
  for (let number = 1; ; number++) {
    const path = join(folder, `readings-station${number > 1 ? `-${number}` : ''}.csv`);
    if (!existsSync(path)) return { path };
    const bytes = readFileSync(path);
    if (bytes.toString('utf8', 0, Buffer.byteLength(HEADING)) !== HEADING) continue;
    const end = bytes.lastIndexOf('\n') + 1;
    if (end === bytes.length) return { path };
    const tail = bytes.toString('utf8', end).replace(/[\r\0]+$/, '');
    const kept = isWhole(tail) ? `${tail}\r\n` : '';
    if (!kept) appendToFile(join(folder, '.torn-lines.txt'), `${tail}\n`);
    replaceFile(path, Buffer.concat([bytes.subarray(0, end), Buffer.from(kept)]));
    return { path, torn: kept ? undefined : tail };
  }
}

/** Returns once the rows are on the disk. */
export function appendRows(folder: string, rows: readonly Row[], lot: Lot): void {
  const { path } = mendSheet(folder);
  const lines = rows.map((row) => lineOf(row, lot)).join('');
  if (existsSync(path)) appendToFile(path, lines);
  else replaceFile(path, HEADING + lines);
}
