import { type ByteSource, describeSize, readRange } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import { decodeLoosely } from '../../text/unicode.js';
import { LIMITS } from '../limits.js';
import { refusal } from '../refusal.js';
import { utf8Reader, type ByteRange } from './utf8-reader.js';

/** Whole lines: the last byte is always a line end. The bytes are overwritten by the next chunk. */
export interface LineChunk {
  bytes: Buffer;
  /** The chunk is the file's last line, which had no line end of its own. */
  unterminated: boolean;
}

const LF = 10;
const CR = 13;
const CHUNK_BYTES = 4 * LIMITS.lineBytes;
const ESTIMATE_WINDOWS = 32;
const WINDOW_BYTES = 8192;

/** The one way in which text captures are streamed. `nextLine` gives the line number for an error. */
export function* lineChunks(source: ByteSource, nextLine: () => number, range?: ByteRange): Generator<LineChunk> {
  const read = utf8Reader(source, range);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES + 1);
  let filled = 0;
  for (let count: number; (count = read(buffer.subarray(filled, CHUNK_BYTES))) >= 0;) {
    filled += count;
    let start = 0;
    for (let end: number; (end = endOfLines(buffer, start, filled)) > start; start = end) {
      yield { bytes: buffer.subarray(start, end), unterminated: false };
    }
    buffer.copyWithin(0, start, filled);
    filled -= start;
    if (filled - Number(buffer[filled - 1] === CR) > LIMITS.lineBytes) {
      const cause = `the line is longer than ${describeSize(LIMITS.lineBytes)}`;
      const message = `${cause}. A capture has one sample per line; save it again.`;
      throw refusal(source, coded('capture-line-too-long', { limitBytes: LIMITS.lineBytes }, message), nextLine());
    }
  }
  if (filled === 0) return;
  buffer[filled] = LF;
  yield { bytes: buffer.subarray(0, filled + 1), unterminated: buffer[filled - 1] !== CR };
}

/** Gives `visit` the first byte of every line from `firstLine` on, and a way to its text, until it returns false. */
export function visitLines(
  source: ByteSource,
  firstLine: number,
  visit: (firstByte: number, text: () => string, line: number) => boolean,
): void {
  let line = 1;
  for (const { bytes } of lineChunks(source, () => line)) {
    let start = 0;
    const text = (): string => decodeLoosely(bytes.subarray(start, afterLine(bytes, start))).replace(/[\r\n]+$/, '');
    for (; start < bytes.length; start = afterLine(bytes, start), line++) {
      if (line >= firstLine && !visit(bytes[start]!, text, line)) return;
    }
  }
}

/** The end of some whole lines, none of them too long. It is `start` if the first is too long or not whole. */
export function endOfLines(bytes: Uint8Array, start: number, filled: number): number {
  let end = Math.min(filled, start + LIMITS.lineBytes + 1);
  if (end > start && bytes[end - 1] === CR) {
    // A CR in the last place may be the first half of a CRLF.
    if (end === filled) end--;
    else if (bytes[end] === LF) end++;
  }
  while (end > start && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

/** The start of the line after the one that holds `position`. */
export function afterLine(bytes: Uint8Array, position: number): number {
  let end = position;
  while (bytes[end] !== LF && bytes[end] !== CR) end++;
  return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
}

/** About how many lines a file has, judged from windows spread through it. */
export function estimateLines(source: ByteSource): number {
  const stride = Math.ceil(source.size / ESTIMATE_WINDOWS);
  let seen = 0;
  let feeds = 0;
  let returns = 0;
  for (let start = 0; start < source.size; start += stride) {
    const window = readRange(source, start, Math.min(stride, WINDOW_BYTES));
    seen += window.length;
    feeds += countOf(LF, window);
    if (feeds === 0) returns += countOf(CR, window);
  }
  return Math.ceil(((feeds || returns) * source.size) / seen) + 1;
}

function countOf(byte: number, bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; (at = bytes.indexOf(byte, at) + 1) > 0;) count++;
  return count;
}

/** Where the line after the one that holds `position` begins. Undefined if that one is too long, or the last. */
export function lineStartAfter(source: ByteSource, position: number): number | undefined {
  const bytes = readRange(source, position, LIMITS.lineBytes + 3);
  const start = afterLine(Buffer.concat([bytes, Buffer.of(LF)]), 0);
  return start < bytes.length ? position + start : undefined;
}
