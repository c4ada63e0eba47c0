import type { InputError } from '../../../spec/input-error.js';
import type { ByteSource } from '../../byte-source.js';
import { decodeLoosely } from '../../text/unicode.js';
import { cutShort, quote, refusal } from '../refusal.js';
import { isSpreadsheetError, numberIn, wordIn } from './cell-text.js';
import { IsoClock } from './iso-time.js';
import { afterLine, lineChunks } from './line-chunks.js';
import type { PrintedDigits } from './time-column.js';

export interface RowShape {
  separator: string;
  firstLine: number;
  /** For each column that a row must have, whether it holds numbers. */
  numeric: boolean[];
  /** Rows may have further cells up to this many columns. They are not read. */
  widest: number;
  timeColumn: number | undefined;
  comment: string;
  /** The first column may hold an unquoted decimal comma, though commas also separate the cells. */
  commaInTime: boolean;
}

/** Some rows, column by column: the cell of a row is at `column * BATCH_ROWS + row`. An empty one is NaN. */
export interface Batch {
  cells: Float64Array;
  lines: Float64Array;
  rows: number;
}

export const BATCH_ROWS = 1000;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const DOS_END_OF_FILE = 0x1a;
const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_E = 0x65;
const LOWER_X = 0x78;
const LOWER_CASE = 0x20;

const LARGEST_POWER = 300;
const POWERS = Float64Array.from({ length: LARGEST_POWER + 1 }, (_, power) => Number(`1e${power}`));

/** Parses the rows of a delimited file from its bytes. Only a cell that is not a plain number becomes a string. */
export class RowScanner {
  /** The last line, if the file ends without a line end. */
  unterminated: { text: string; line: number } | undefined;

  private readonly batch: Batch;
  private readonly separator: number;
  private readonly clock = new IsoClock();
  private line = 0;
  /** Set by the first number that has one. A file that then uses the other mark is refused. */
  private decimalMark = -1;
  private largestTimeMantissa = 0;
  private finestTimePower = LARGEST_POWER;

  constructor(
    private readonly source: ByteSource,
    private readonly shape: RowShape,
  ) {
    this.separator = shape.separator.charCodeAt(0);
    const cells = new Float64Array(shape.numeric.length * BATCH_ROWS);
    this.batch = { cells, lines: new Float64Array(BATCH_ROWS), rows: 0 };
  }

  get timeDigits(): PrintedDigits {
    if (this.clock.started) return { significant: Infinity, finestPower: -this.clock.decimals };
    if (this.largestTimeMantissa === 0) return { significant: Infinity, finestPower: -Infinity };
    return { significant: Math.floor(Math.log10(this.largestTimeMantissa)) + 1, finestPower: this.finestTimePower };
  }

  /** Each batch is overwritten by the next. */
  *batches(): Generator<Batch> {
    for (const { bytes, unterminated } of lineChunks(this.source, () => this.line + 1)) {
      let position = 0;
      for (; position < bytes.length && this.line + 1 < this.shape.firstLine; this.line++) {
        position = afterLine(bytes, position);
      }
      if (unterminated) this.unterminated = { text: decodeLoosely(bytes.subarray(0, -1)), line: this.line + 1 };
      while (position < bytes.length) {
        position = this.fillBatch(bytes, position);
        if (this.batch.rows > 0) yield this.batch;
      }
    }
  }

  // The number parser is written out in this loop because a call would box every result.
  private fillBatch(bytes: Uint8Array, start: number): number {
    const { separator, batch } = this;
    const { cells, lines } = batch;
    const { commaInTime } = this.shape;
    const columns = this.shape.numeric.length;
    const timeColumn = this.shape.timeColumn ?? -1;
    const comment = this.shape.comment.charCodeAt(0);
    const spaced = separator === SPACE;
    const padding = separator === TAB ? SPACE : TAB;
    let decimalMark = this.decimalMark;
    let at = start;
    let row = 0;

    while (at < bytes.length && row < BATCH_ROWS) {
      this.line++;
      if (bytes[at] === comment && !isSpreadsheetError(decodeLoosely(bytes.subarray(at, at + 8)))) {
        at = afterLine(bytes, at);
        continue;
      }
      if (commaInTime) mendTime(bytes, at, columns);
      const lineStart = at;
      let column = 0;
      let anyNumber = false;
      let byte: number;

      for (;;) {
        byte = bytes[at]!;
        while (byte === SPACE || byte === padding) byte = bytes[++at]!;
        const cellStart = at;
        const quoted = byte === QUOTE;
        if (quoted) byte = bytes[++at]!;
        const negative = byte === MINUS;
        if (negative || byte === PLUS) byte = bytes[++at]!;

        let mantissa = 0;
        let power = 0;
        let digits = at;
        for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]!) mantissa = mantissa * 10 + (byte - ZERO);
        digits = at - digits;
        if (byte === decimalMark && (quoted || byte !== separator)) {
          const fractionStart = at + 1;
          for (byte = bytes[++at]!; byte >= ZERO && byte <= NINE; byte = bytes[++at]!) {
            mantissa = mantissa * 10 + (byte - ZERO);
          }
          power = fractionStart - at;
          digits -= power;
        }
        if ((byte | LOWER_CASE) === LOWER_E) {
          byte = bytes[++at]!;
          const downwards = byte === MINUS;
          if (downwards || byte === PLUS) byte = bytes[++at]!;
          if (byte < ZERO || byte > NINE) digits = 0;
          let exponent = 0;
          for (; byte >= ZERO && byte <= NINE && exponent < 1000; byte = bytes[++at]!) {
            exponent = exponent * 10 + (byte - ZERO);
          }
          power = downwards ? power - exponent : power + exponent;
        }
        if (quoted) {
          if (byte === QUOTE) byte = bytes[++at]!;
          else digits = 0;
        }
        const numberEnd = at;
        while (byte === SPACE || byte === padding) byte = bytes[++at]!;
        const ended = byte === separator || byte === LF || byte === CR || (spaced && at > numberEnd);

        if (ended && digits > 0 && digits < 40 && power >= -LARGEST_POWER && power <= LARGEST_POWER) {
          // Both operands are exact up to 15 digits and 1e22, so the result is then the nearest double.
          const size = power < 0 ? mantissa / POWERS[-power]! : mantissa * POWERS[power]!;
          cells[column * BATCH_ROWS + row] = negative ? -size : size;
          anyNumber = true;
          if (column === timeColumn && mantissa > 0) {
            if (mantissa > this.largestTimeMantissa) this.largestTimeMantissa = mantissa;
            if (power < this.finestTimePower) this.finestTimePower = power;
          }
        } else {
          at = this.readOddCell(bytes, cellStart, column, row);
          if (decimalMark !== this.decimalMark) {
            decimalMark = this.decimalMark;
            at = cellStart;
            continue;
          }
          while (bytes[at] === SPACE || bytes[at] === padding) at++;
          byte = bytes[at]!;
        }
        if (++column === columns || byte === LF || byte === CR) break;
        if (!spaced) at++;
      }

      if (byte !== LF && byte !== CR) at = this.skipSurplus(bytes, at);
      if (anyNumber || !this.isBlank(bytes, lineStart, at)) {
        if (column < columns) throw this.shortRow(column);
        lines[row++] = this.line;
      }
      at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
    }
    batch.rows = row;
    return at;
  }

  /** Returns where the cell ends. */
  private readOddCell(bytes: Uint8Array, start: number, column: number, row: number): number {
    const cellEnd = this.endOfCell(bytes, start);
    let first = start;
    let end = cellEnd;
    while (first < end && isFiller(bytes[first]!)) first++;
    while (end > first && isFiller(bytes[end - 1]!)) end--;
    const wanted = first < end && this.shape.numeric[column];
    const unclosed = bytes[start] === QUOTE && end === cellEnd;
    if (wanted && unclosed) throw this.notANumber(decodeLoosely(bytes.subarray(start, end)), column);
    this.batch.cells[column * BATCH_ROWS + row] = wanted ? this.oddValue(bytes, first, end, column) : NaN;
    return cellEnd;
  }

  private oddValue(bytes: Uint8Array, start: number, end: number, column: number): number {
    const special = column === this.shape.timeColumn ? this.clock.read(bytes, start, end) : hexByte(bytes, start, end);
    if (!Number.isNaN(special)) return special;
    const text = decodeLoosely(bytes.subarray(start, end)).trim();
    const value = text === '' ? NaN : (numberIn(text) ?? wordIn(text));
    if (value === undefined) throw this.notANumber(text, column);
    const mark = text.includes('.') ? POINT : text.includes(',') ? COMMA : this.decimalMark;
    if (this.decimalMark >= 0 && mark !== this.decimalMark) {
      const cause = `${quote(text)} does not have the decimal mark of the numbers before it`;
      throw refusal(this.source, `${cause}. Use points or commas throughout, and no thousands separators.`, this.line);
    }
    this.decimalMark = mark;
    return value;
  }

  private endOfCell(bytes: Uint8Array, start: number): number {
    let inQuotes = false;
    for (let at = start; ; at++) {
      const byte = bytes[at]!;
      if (byte === LF || byte === CR) return at;
      if (byte === QUOTE && bytes[start] === QUOTE) inQuotes = !inQuotes;
      else if (!inQuotes && (byte === this.separator || (byte === TAB && this.separator === SPACE))) return at;
    }
  }

  /** Passes over the cells after the last that is read, and returns where the line ends. */
  private skipSurplus(bytes: Uint8Array, start: number): number {
    let at = start;
    for (let column = this.shape.numeric.length; bytes[at] !== LF && bytes[at] !== CR; column++) {
      if (bytes[at] === this.separator) at++;
      while (bytes[at] === SPACE || (bytes[at] === TAB && this.separator !== TAB)) at++;
      const end = this.endOfCell(bytes, at);
      if (column >= this.shape.widest && !this.isBlank(bytes, at, end)) {
        const cause = `the row has more than the ${this.shape.widest} columns of the heading`;
        const fix = 'Name every column; with decimal commas, separate the cells with semicolons.';
        throw refusal(this.source, `${cause}. ${fix}`, this.line);
      }
      at = end;
    }
    return at;
  }

  private isBlank(bytes: Uint8Array, start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (bytes[at] !== this.separator && !isFiller(bytes[at]!)) return false;
    return true;
  }

  private shortRow(found: number): InputError {
    const cause = `row has ${found} of ${this.shape.numeric.length} columns`;
    if (this.unterminated) return cutShort(this.source, `its last ${cause}`, this.line);
    return refusal(this.source, `the ${cause}. Complete or remove it, or save the capture again.`, this.line);
  }

  private notANumber(text: string, column: number): InputError {
    const cause = `${quote(text)} in column ${column + 1} is not a number`;
    if (this.unterminated && /^"?[-+\d.,e]+$/i.test(text)) return cutShort(this.source, cause, this.line);
    return refusal(this.source, `${cause}. Below the heading, write only numbers, without units.`, this.line);
  }
}

function isFiller(byte: number): boolean {
  return byte === SPACE || byte === TAB || byte === QUOTE || byte === DOS_END_OF_FILE;
}

/** The value of "0x3F", or NaN. */
function hexByte(bytes: Uint8Array, start: number, end: number): number {
  if (end - start !== 4 || bytes[start] !== ZERO || (bytes[start + 1]! | LOWER_CASE) !== LOWER_X) return NaN;
  return 16 * hexDigit(bytes[start + 2]!) + hexDigit(bytes[start + 3]!);
}

function hexDigit(byte: number): number {
  if (byte >= ZERO && byte <= NINE) return byte - ZERO;
  const letter = (byte | LOWER_CASE) - 0x61;
  return letter >= 0 && letter < 6 ? 10 + letter : NaN;
}

/** In a row with one comma too many, the first is the time's decimal mark. */
function mendTime(bytes: Uint8Array, start: number, columns: number): void {
  let commas = 0;
  let at = start;
  for (; bytes[at] !== LF && bytes[at] !== CR; at++) if (bytes[at] === COMMA) commas++;
  if (commas === columns && bytes[at - 1] !== COMMA) bytes[bytes.indexOf(COMMA, start)] = POINT;
}
