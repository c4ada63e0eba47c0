import type { ByteSource } from '../../../base/byte-source.js';
import { InputError } from '../../../base/input-error.js';
import { coded } from '../../../base/reason.js';
import { decodeLoosely } from '../../text/unicode.js';
import { cutShort, quote, refusal, excerpt } from '../refusal.js';
import type { RowBatch, RowShape } from './batch.js';
import { beginsText, isSpreadsheetError, numberIn, wordIn } from './cell-text.js';
import { IsoClock, type ClockOrigin } from './iso-time.js';
import { afterLine, lineChunks } from './line-chunks.js';
import { ScanCursor, readPlainCells } from './plain-cells.js';
import type { PrintedDigits } from './time-column.js';
import type { ByteRange } from './utf8-reader.js';

/** What a scanner has learned from the lines that it has read. */
export type ScanState = Pick<ScanCursor, 'lines' | 'decimalMark' | 'largestTimeMantissa' | 'finestTimePower'> & {
  clockDecimals: number;
};

// Small enough to stay in the processor's cache.
const CELLS_IN_A_BATCH = 8192;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const DOS_END_OF_FILE = 0x1a;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_X = 0x78;
const LOWER_CASE = 0x20;

/** Parses the rows of a delimited file from its bytes. Only a cell that is not a plain number becomes a string. */
export class RowScanner {
  /** The last line, if the file ends without a line end. */
  unterminated: { text: string; line: number } | undefined;

  private readonly separator: number;
  private readonly clock: IsoClock;
  private readonly cursor = new ScanCursor();
  /** A clipped or empty channel repeats one word for many rows. */
  private lastWord = { bytes: new Uint8Array(), value: NaN };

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

  get state(): ScanState {
    const { lines, decimalMark, largestTimeMantissa, finestTimePower } = this.cursor;
    return { lines, decimalMark, largestTimeMantissa, finestTimePower, clockDecimals: this.clock.decimals };
  }

  /** Moves past the next lines, which another scanner has read. False if this one would have read them otherwise. */
  adopt(next: ScanState): boolean {
    const { cursor } = this;
    const marksDiffer = cursor.decimalMark >= 0 && next.decimalMark >= 0 && cursor.decimalMark !== next.decimalMark;
    if (marksDiffer || this.line < this.shape.firstLine) return false;
    // "| 0" keeps small integers from being stored as doubles, which would make the scan be compiled again.
    cursor.lines += next.lines | 0;
    cursor.decimalMark = Math.max(cursor.decimalMark, next.decimalMark) | 0;
    cursor.largestTimeMantissa = Math.max(cursor.largestTimeMantissa, next.largestTimeMantissa);
    cursor.finestTimePower = Math.min(cursor.finestTimePower, next.finestTimePower) | 0;
    this.clock.decimals = Math.max(this.clock.decimals, next.clockDecimals);
    return true;
  }

  get timeDigits(): PrintedDigits {
    if (this.origin) return { significant: Infinity, finestPower: -this.clock.decimals };
    const { largestTimeMantissa, finestTimePower } = this.cursor;
    if (largestTimeMantissa === 0) return { significant: Infinity, finestPower: -Infinity };
    return { significant: Math.floor(Math.log10(largestTimeMantissa)) + 1, finestPower: finestTimePower };
  }

  private get line(): number {
    return this.cursor.lines + 1;
  }

  /** Each batch is overwritten by the next. The rows above a fault are given before it is thrown. */
  *batches(range?: ByteRange): Generator<RowBatch> {
    const width = this.shape.numeric.length;
    const lines = new Float64Array(Math.ceil(CELLS_IN_A_BATCH / width));
    const batch = { cells: new Float64Array(width * lines.length), width, rows: 0, lines, linesBefore: 0 };
    for (const { bytes, unterminated } of lineChunks(this.source, () => this.line, range)) {
      let position = 0;
      for (; position < bytes.length && this.line < this.shape.firstLine; this.cursor.lines++) {
        position = afterLine(bytes, position);
      }
      if (unterminated) this.unterminated = { text: decodeLoosely(bytes.subarray(0, -1)), line: this.line };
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

  /** Adds whole lines to a batch until it is full or they end, and returns how far it got. */
  fill(batch: RowBatch, bytes: Uint8Array, start: number): number {
    const { cursor, shape } = this;
    cursor.at = cursor.lineStart = start;
    while (cursor.at < bytes.length && batch.rows < batch.lines.length) {
      if (shape.commaInTime && cursor.column === 0) fixCommaInTime(bytes, cursor.at, batch.width);
      const stop = readPlainCells(bytes, cursor, shape, batch, shape.commaInTime ? 0 : batch.lines.length);
      if (stop === 'end of row') this.endRow(batch, bytes);
      else if (stop === 'cell' && this.isComment(bytes)) this.nextLine(bytes);
      else if (stop === 'cell') this.takeOddCell(batch, bytes);
    }
    return cursor.at;
  }

  private isComment(bytes: Uint8Array): boolean {
    const { at, column } = this.cursor;
    if (column === 0 && this.shape.skipsText && beginsText(bytes[at]!)) return true;
    const isMarked = column === 0 && bytes[at] === this.shape.comment.charCodeAt(0);
    return isMarked && !isSpreadsheetError(decodeLoosely(bytes.subarray(at, at + 8)));
  }

  private takeOddCell(batch: RowBatch, bytes: Uint8Array): void {
    const { cursor } = this;
    const { decimalMark } = cursor;
    const end = this.readOddCell(batch, bytes, this.afterPadding(bytes, cursor.at), cursor.column);
    // Now that the mark is known, the cell may be a plain number.
    if (decimalMark !== cursor.decimalMark) return;
    cursor.at = this.afterPadding(bytes, end);
    if (++cursor.column === batch.width || bytes[cursor.at] === LF || bytes[cursor.at] === CR)
      this.endRow(batch, bytes);
    else if (this.separator !== SPACE) cursor.at++;
  }

  private endRow(batch: RowBatch, bytes: Uint8Array): void {
    const { cursor } = this;
    cursor.at = this.skipSurplus(bytes, cursor.at);
    if (cursor.anyNumber || !this.isBlank(bytes, cursor.lineStart, cursor.at)) {
      if (cursor.column < batch.width) throw this.shortRow(cursor.column);
      batch.lines[batch.rows++] = this.line;
    }
    this.nextLine(bytes);
  }

  private nextLine(bytes: Uint8Array): void {
    const { cursor } = this;
    cursor.at = cursor.lineStart = afterLine(bytes, cursor.at);
    cursor.column = 0;
    cursor.anyNumber = false;
    cursor.lines++;
  }

  private afterPadding(bytes: Uint8Array, start: number): number {
    let at = start;
    while (bytes[at] === SPACE || (bytes[at] === TAB && this.separator !== TAB)) at++;
    return at;
  }

  /** Returns where the cell ends. */
  private readOddCell({ cells, rows, width }: RowBatch, bytes: Uint8Array, start: number, column: number): number {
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
    if (holds(bytes, start, end, this.lastWord.bytes)) return this.lastWord.value;
    const text = decodeLoosely(bytes.subarray(start, end)).trim();
    const value = text === '' ? NaN : (numberIn(text) ?? wordIn(text));
    if (value === undefined) throw this.notANumber(text, column);
    const mark = text.includes('.') ? POINT : text.includes(',') ? COMMA : this.cursor.decimalMark;
    if (this.cursor.decimalMark >= 0 && mark !== this.cursor.decimalMark) {
      const cause = `${quote(text)} does not have the decimal mark of the numbers before it`;
      const message = `${cause}. Use points or commas throughout, and no thousands separators.`;
      throw refusal(this.source, coded('csv-decimal-marks-mixed', { text: excerpt(text) }, message), this.line);
    }
    this.cursor.decimalMark = mark;
    if (!Number.isFinite(value)) this.lastWord = { bytes: new Uint8Array(bytes.subarray(start, end)), value };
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
        throw refusal(
          this.source,
          coded('csv-row-too-wide', { columns: this.shape.widest }, `${cause}. ${fix}`),
          this.line,
        );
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
    const params = { found, columns: this.shape.numeric.length };
    if (this.unterminated)
      return cutShort(this.source, coded('csv-last-row-short', params, `its last ${cause}`), this.line);
    const message = `the ${cause}. Complete or remove it, or save the capture again.`;
    return refusal(this.source, coded('csv-row-short', params, message), this.line);
  }

  private notANumber(text: string, column: number): InputError {
    const cause = `${quote(text)} in column ${column + 1} is not a number`;
    const params = { text: excerpt(text), column: column + 1 };
    if (this.unterminated && /^"?[-+\d.,e]+$/i.test(text)) {
      return cutShort(this.source, coded('csv-last-cell-cut', params, cause), this.line);
    }
    const message = `${cause}. Below the heading, write only numbers, without units.`;
    return refusal(this.source, coded('csv-cell-not-number', params, message), this.line);
  }
}

function holds(bytes: Uint8Array, start: number, end: number, word: Uint8Array): boolean {
  if (end - start !== word.length) return false;
  for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word[at]) return false;
  return true;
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
function fixCommaInTime(bytes: Uint8Array, start: number, columns: number): void {
  let commas = 0;
  let at = start;
  for (; bytes[at] !== LF && bytes[at] !== CR; at++) if (bytes[at] === COMMA) commas++;
  if (commas === columns && bytes[at - 1] !== COMMA) bytes[bytes.indexOf(COMMA, start)] = POINT;
}
