import { type ByteSource, readHead } from '../../base/byte-source.js';
import { decodeLoosely } from '../text/unicode.js';
import { LIMITS } from './limits.js';
import { type HeadRow, splitRows } from './text/rows.js';
import { findSeparator } from './text/separator.js';
import type { Sharing } from './text/sharing.js';
import { utf8Reader } from './text/utf8-reader.js';

/** The start of a file, from which its format and layout are recognised. */
export interface Head {
  source: ByteSource;
  /** The first bytes, one character each. */
  latin1: string;
  /** The first lines, decoded. A binary file has none. */
  lines: string[];
  separator: string;
  /** The same lines as cells, without the blank ones. */
  rows: HeadRow[];
  /** Set if other threads may help to read the rest. */
  sharing?: Sharing;
}

const BINARY_HEAD_BYTES = 8192;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/i;

export function headOf(source: ByteSource): Head {
  const latin1 = Buffer.from(readHead(source, BINARY_HEAD_BYTES)).toString('latin1');
  const lines = firstLines(source);
  const declared = SEPARATOR_LINE.exec(lines[0] ?? '')?.[1];
  const separator = declared ?? findSeparator(lines);
  return { source, latin1, lines, separator, rows: splitRows(lines, separator).slice(declared ? 1 : 0) };
}

function firstLines(source: ByteSource): string[] {
  const read = utf8Reader(source);
  const bytes = Buffer.allocUnsafe(2 * LIMITS.headerBytes);
  let filled = 0;
  let count = 0;
  while (filled < LIMITS.headerBytes && (count = read(bytes.subarray(filled))) >= 0) filled += count;
  const start = bytes.subarray(0, Math.min(filled, LIMITS.headerBytes));
  if (start.subarray(0, 256).includes(0)) return [];
  const whole = count < 0 ? start : start.subarray(0, Math.max(start.lastIndexOf(10), start.lastIndexOf(13), 0));
  return decodeLoosely(whole).split(/\r\n|\r|\n/, LIMITS.headerLines);
}

/** The position in `rows` of the first row whose first cell matches, or -1. */
export function findRow({ rows }: Head, firstCell: RegExp): number {
  return rows.findIndex(({ cells }) => firstCell.test(cells[0]!));
}

/** The cells that follow a key at the start of a row. */
export function valuesOf(head: Head, key: RegExp): string[] {
  return head.rows[findRow(head, key)]?.cells.slice(1) ?? [];
}

/** The cell to the right of a key. Blocks of settings may stand side by side, so the key can be in any column. */
export function valueBeside({ rows }: Head, key: RegExp, column = 0): string | undefined {
  return rows.find(({ cells }) => key.test(cells[column] ?? ''))?.cells[column + 1] || undefined;
}

/** The columns in which a row has a cell that matches. */
export function columnsOf({ cells }: HeadRow, pattern: RegExp): number[] {
  return cells.flatMap((cell, column) => (pattern.test(cell) ? [column] : []));
}
