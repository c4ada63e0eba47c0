import type { RowBatch, RowShape } from './batch.js';

/** Where a scan is in a chunk of whole lines, and what it has learned so far. */
export class ScanCursor {
  at = 0;
  column = 0;
  lineStart = 0;
  /** Whether the current line has had a number. */
  anyNumber = false;
  /** How many lines are finished. */
  lines = 0;
  /** Set by the first number that has one; -1 until then. */
  decimalMark = -1;
  largestTimeMantissa = 0;
  finestTimePower = LARGEST_POWER;
}

/** What the cursor is at: the start of a line, of a cell that is not a plain number, or the end of a row's last cell. */
export type StopPoint = 'line' | 'cell' | 'end of row';

const LARGEST_POWER = 300;
// Each power of ten is followed by its negative, so that a sign costs no branch: in noise, signs cannot be predicted.
const SIGNED_POWERS = Float64Array.from({ length: 2 * LARGEST_POWER + 2 }, (_, at) =>
  Number(`${at % 2 ? '-' : ''}1e${at >> 1}`),
);

/**
 * Reads plain numbers into a batch, row after row, until it has `mostRows` or meets anything else.
 *
 * A large file's time goes here, so it is written for the compiler: it calls nothing, "| 0" spares overflow checks, and
 * the constants are local because a bundler turns a module's constants into variables.
 */
export function readPlainCells(
  bytes: Uint8Array,
  cursor: ScanCursor,
  shape: RowShape,
  batch: RowBatch,
  mostRows: number,
): StopPoint {
  const TAB = 0x09;
  const LF = 0x0a;
  const CR = 0x0d;
  const SPACE = 0x20;
  const QUOTE = 0x22;
  const PLUS = 0x2b;
  const MINUS = 0x2d;
  const ZERO = 0x30;
  const LOWER_E = 0x65;
  const LOWER_CASE = 0x20;
  const powers = SIGNED_POWERS;
  const largestPower = LARGEST_POWER | 0;
  const { cells, lines } = batch;
  const width = batch.width | 0;
  const timeColumn = (shape.timeColumn ?? -1) | 0;
  const spaced = shape.separator === ' ';
  const separator = spaced ? -1 : shape.separator.charCodeAt(0);
  const padding = separator === TAB ? SPACE : TAB;
  const comment = shape.comment.charCodeAt(0);
  const decimalMark = cursor.decimalMark | 0;
  let at = cursor.at | 0;
  let column = cursor.column | 0;
  let first = (batch.rows * width) | 0;
  let stop: StopPoint = 'cell';

  for (;;) {
    const cellStart = at;
    let quoted = false;
    let byte = bytes[at]!;
    if (byte === comment && column === 0) break;
    if (byte <= QUOTE) {
      while (byte === SPACE || byte === padding) byte = bytes[++at]!;
      quoted = byte === QUOTE;
      if (quoted) byte = bytes[++at]!;
    }
    const negative = +(byte === MINUS);
    at = (at + (negative | +(byte === PLUS))) | 0;

    let mantissa = 0;
    let power = 0;
    let digits = at;
    for (; ((byte = bytes[at]!) - ZERO) >>> 0 < 10; at = (at + 1) | 0) mantissa = mantissa * 10 + (byte - ZERO);
    digits = (at - digits) | 0;
    if (byte === decimalMark && (byte !== separator || quoted)) {
      const fractionStart = (at = (at + 1) | 0);
      for (; ((byte = bytes[at]!) - ZERO) >>> 0 < 10; at = (at + 1) | 0) mantissa = mantissa * 10 + (byte - ZERO);
      power = (fractionStart - at) | 0;
      digits = (digits - power) | 0;
    }
    if ((byte | LOWER_CASE) === LOWER_E) {
      byte = bytes[(at + 1) | 0]!;
      const downwards = +(byte === MINUS);
      const exponentStart = (at = (at + 1 + (downwards | +(byte === PLUS))) | 0);
      let exponent = 0;
      for (; ((byte = bytes[at]!) - ZERO) >>> 0 < 10; at = (at + 1) | 0) exponent = (exponent * 10 + byte - ZERO) | 0;
      power = (power + (exponent ^ -downwards) + downwards) | 0;
      if ((at - exponentStart - 1) >>> 0 > 3 || power < -largestPower || power > largestPower) digits = 0;
    }
    if (quoted) {
      if (byte === QUOTE) byte = bytes[++at]!;
      else digits = 0;
    }
    if (byte !== separator && byte !== LF && byte !== CR) {
      const numberEnd = at;
      while (byte === SPACE || byte === padding) byte = bytes[++at]!;
      if (byte !== separator && byte !== LF && byte !== CR && !(spaced && at > numberEnd)) digits = 0;
    }

    if ((digits - 1) >>> 0 < 39) {
      // Both operands are exact up to 15 digits and 1e22, so the result is then the nearest double.
      cells[(first + column) | 0] =
        power <= 0
          ? mantissa / powers[(negative - (power << 1)) | 0]!
          : mantissa * powers[(negative + (power << 1)) | 0]!;
      cursor.anyNumber = true;
      if (column === timeColumn && mantissa > 0) {
        if (mantissa > cursor.largestTimeMantissa) cursor.largestTimeMantissa = mantissa;
        if (power < cursor.finestTimePower) cursor.finestTimePower = power;
      }
    } else if (at === cellStart && byte === separator) {
      cells[(first + column) | 0] = NaN;
    } else {
      at = cellStart;
      break;
    }
    column = (column + 1) | 0;
    if (column < width && byte !== LF && byte !== CR) {
      if (!spaced) at = (at + 1) | 0;
      continue;
    }

    // Many scopes end each row with a separator.
    if (byte === separator && (bytes[at + 1] === CR || bytes[at + 1] === LF)) byte = bytes[++at]!;
    if (column < width || !cursor.anyNumber || (byte !== LF && byte !== CR)) {
      stop = 'end of row';
      break;
    }
    at = (at + (byte === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? 2 : 1)) | 0;
    lines[batch.rows++] = ++cursor.lines;
    first = (first + width) | 0;
    column = 0;
    cursor.lineStart = at;
    cursor.anyNumber = false;
    if (at >= bytes.length || batch.rows >= mostRows) {
      stop = 'line';
      break;
    }
  }
  cursor.at = at;
  cursor.column = column;
  return stop;
}
