import { InputError } from '../../../spec/input-error.js';
import type { ByteSource } from '../../byte-source.js';
import { decodeLoosely } from '../../text/unicode.js';
import { cutShort, quote, refusal } from '../refusal.js';
import { isSpreadsheetError, numberIn, wordIn } from './cell-text.js';
import { IsoClock, type ClockOrigin } from './iso-time.js';
import { afterLine, lineChunks } from './line-chunks.js';
import type { PrintedDigits } from './time-column.js';
import type { Stretch } from './utf8-reader.js';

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

/** Some rows, one after another: a cell is at `row * width + column`. An empty one is NaN. */
export interface Batch {
  cells: Float64Array;
  width: number;
  rows: number;
  /** The line of each row, counted from `linesBefore`. */
  lines: Float64Array;
  linesBefore: number;
}

/** What a scanner has learnt from the lines that it has read. */
export interface Seen {
  lines: number;
  /** -1 until a number has had one. */
  decimalMark: number;
  largestTimeMantissa: number;
  finestTimePower: number;
  clockDecimals: number;
}

// Small enough to stay in the processor's cache.
const CELLS_IN_A_BATCH = 8192;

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
// Each power of ten is followed by its negative, so that a sign costs no branch: in noise, signs cannot be predicted.
const SIGNED_POWERS = Float64Array.from({ length: 2 * LARGEST_POWER + 2 }, (_, at) =>
  Number(`${at % 2 ? '-' : ''}1e${at >> 1}`),
);

/** Parses the rows of a delimited file from its bytes. Only a cell that is not a plain number becomes a string. */
export class RowScanner {
  /** The last line, if the file ends without a line end. */
  unterminated: { text: string; line: number } | undefined;

  private readonly separator: number;
  private readonly clock: IsoClock;
  private line = 0;
  /** Set by the first number that has one. A file that then uses the other mark is refused. */
  private decimalMark = -1;
  private largestTimeMantissa = 0;
  private finestTimePower = LARGEST_POWER;

  constructor(
    readonly source: ByteSource,
    readonly shape: RowShape,
    origin?: ClockOrigin,
  ) {
    this.separator = shape.separator.charCodeAt(0);
    this.clock = new IsoClock(origin);
  }

  get origin(): ClockOrigin | undefined {
    return this.clock.origin;
  }

  get seen(): Seen {
    const { line: lines, decimalMark, largestTimeMantissa, finestTimePower } = this;
    return { lines, decimalMark, largestTimeMantissa, finestTimePower, clockDecimals: this.clock.decimals };
  }

  /** Moves past the next lines, which another scanner has read. False if this one would have read them otherwise. */
  adopt(next: Seen): boolean {
    const marksDiffer = this.decimalMark >= 0 && next.decimalMark >= 0 && this.decimalMark !== next.decimalMark;
    if (marksDiffer || this.line + 1 < this.shape.firstLine) return false;
    this.line += next.lines;
    this.decimalMark = Math.max(this.decimalMark, next.decimalMark) | 0;
    this.largestTimeMantissa = Math.max(this.largestTimeMantissa, next.largestTimeMantissa);
    this.finestTimePower = Math.min(this.finestTimePower, next.finestTimePower) | 0;
    this.clock.decimals = Math.max(this.clock.decimals, next.clockDecimals);
    return true;
  }

  get timeDigits(): PrintedDigits {
    if (this.origin) return { significant: Infinity, finestPower: -this.clock.decimals };
    if (this.largestTimeMantissa === 0) return { significant: Infinity, finestPower: -Infinity };
    return { significant: Math.floor(Math.log10(this.largestTimeMantissa)) + 1, finestPower: this.finestTimePower };
  }

  /** Each batch is overwritten by the next. The rows above a fault are given before it is thrown. */
  *batches(stretch?: Stretch): Generator<Batch> {
    const width = this.shape.numeric.length;
    const lines = new Float64Array(Math.ceil(CELLS_IN_A_BATCH / width));
    const batch = { cells: new Float64Array(width * lines.length), width, rows: 0, lines, linesBefore: 0 };
    for (const { bytes, unterminated } of lineChunks(this.source, () => this.line + 1, stretch)) {
      let position = 0;
      for (; position < bytes.length && this.line + 1 < this.shape.firstLine; this.line++) {
        position = afterLine(bytes, position);
      }
      if (unterminated) this.unterminated = { text: decodeLoosely(bytes.subarray(0, -1)), line: this.line + 1 };
      while (position < bytes.length) {
        batch.rows = 0;
        try {
          position = this.fill(batch, bytes, position);
        } catch (error) {
          if (error instanceof InputError && batch.rows > 0) yield batch;
          throw error;
        }
        if (batch.rows > 0) yield batch;
      }
    }
  }

  /**
   * Adds whole lines to a batch until it is full or they end, and returns how far it got.
   * The number parser is written out here because a call would box every result, and "| 0" spares overflow checks.
   */
  fill(batch: Batch, bytes: Uint8Array, start: number): number {
    const { separator } = this;
    const { cells, lines, width } = batch;
    const { commaInTime } = this.shape;
    const timeColumn = this.shape.timeColumn ?? -1;
    const comment = this.shape.comment.charCodeAt(0);
    const spaced = separator === SPACE;
    const cellEnd = spaced ? LF : separator;
    let at = start | 0;

    while (at < bytes.length && batch.rows < lines.length) {
      this.line++;
      if (bytes[at] === comment && !isSpreadsheetError(decodeLoosely(bytes.subarray(at, at + 8)))) {
        at = afterLine(bytes, at) | 0;
        continue;
      }
      if (commaInTime) mendTime(bytes, at, width);
      const lineStart = at;
      const first = batch.rows * width;
      let column = 0;
      let anyNumber = false;
      let byte: number;

      for (;;) {
        const cellStart = at;
        let quoted = false;
        byte = bytes[at]!;
        if (byte <= QUOTE) {
          at = this.afterPadding(bytes, at) | 0;
          quoted = bytes[at] === QUOTE;
          byte = bytes[quoted ? ++at : at]!;
        }
        const negative = +(byte === MINUS);
        at = (at + (negative | +(byte === PLUS))) | 0;

        let mantissa = 0;
        let power = 0;
        let digits = at;
        for (; ((byte = bytes[at]!) - ZERO) >>> 0 < 10; at = (at + 1) | 0) mantissa = mantissa * 10 + (byte - ZERO);
        digits = (at - digits) | 0;
        if (byte === this.decimalMark && (byte !== separator || quoted)) {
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
          for (; ((byte = bytes[at]!) - ZERO) >>> 0 < 10; at = (at + 1) | 0)
            exponent = (exponent * 10 + byte - ZERO) | 0;
          if ((at - exponentStart - 1) >>> 0 > 3) digits = 0;
          power = (power + (exponent ^ -downwards) + downwards) | 0;
        }
        if (quoted) {
          if (byte === QUOTE) byte = bytes[++at]!;
          else digits = 0;
        }
        if (byte !== cellEnd && byte !== LF && byte !== CR) {
          const numberEnd = at;
          at = this.afterPadding(bytes, at) | 0;
          byte = bytes[at]!;
          if (byte !== cellEnd && byte !== LF && byte !== CR && !(spaced && at > numberEnd)) digits = 0;
        }

        if (digits > 0 && digits < 40 && power >= -LARGEST_POWER && power <= LARGEST_POWER) {
          // Both operands are exact up to 15 digits and 1e22, so the result is then the nearest double.
          cells[(first + column) | 0] =
            power <= 0
              ? mantissa / SIGNED_POWERS[(negative - (power << 1)) | 0]!
              : mantissa * SIGNED_POWERS[(negative + (power << 1)) | 0]!;
          anyNumber = true;
          if (column === timeColumn && mantissa > 0) {
            if (mantissa > this.largestTimeMantissa) this.largestTimeMantissa = mantissa;
            if (power < this.finestTimePower) this.finestTimePower = power;
          }
        } else if (at === cellStart && byte === cellEnd) {
          cells[first + column] = NaN;
        } else {
          const { decimalMark } = this;
          at =
            this.afterPadding(bytes, this.readOddCell(batch, bytes, this.afterPadding(bytes, cellStart), column)) | 0;
          if (decimalMark !== this.decimalMark) {
            at = cellStart;
            continue;
          }
          byte = bytes[at]!;
        }
        if (++column === width || byte === LF || byte === CR) break;
        if (!spaced) at = (at + 1) | 0;
      }

      // Many scopes end each row with a separator.
      if (byte === cellEnd && byte !== LF && (bytes[at + 1] === CR || bytes[at + 1] === LF)) at = (at + 1) | 0;
      else if (byte !== LF && byte !== CR) at = this.skipSurplus(bytes, at) | 0;
      if (anyNumber || !this.isBlank(bytes, lineStart, at)) {
        if (column < width) throw this.shortRow(column);
        lines[batch.rows++] = this.line;
      }
      at = (at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1)) | 0;
    }
    return at;
  }

  private afterPadding(bytes: Uint8Array, start: number): number {
    let at = start;
    while (bytes[at] === SPACE || (bytes[at] === TAB && this.separator !== TAB)) at++;
    return at;
  }

  /** Returns where the cell ends. */
  private readOddCell({ cells, rows, width }: Batch, bytes: Uint8Array, start: number, column: number): number {
    const cellEnd = this.endOfCell(bytes, start);
    let first = start;
    let end = cellEnd;
    while (first < end && isFiller(bytes[first]!)) first++;
    while (end > first && isFiller(bytes[end - 1]!)) end--;
    const wanted = first < end && this.shape.numeric[column];
    const unclosed = bytes[start] === QUOTE && end === cellEnd;
    if (wanted && unclosed) throw this.notANumber(decodeLoosely(bytes.subarray(start, end)), column);
    cells[rows * width + column] = wanted ? this.oddValue(bytes, first, end, column) : NaN;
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
