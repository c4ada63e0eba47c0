import { type ByteSource, readHead, shrunk } from '../../../base/byte-source.js';
import { markedEncoding } from '../../text/unicode.js';

/** Copies the next bytes of a text into `target` and returns how many, or -1 after the last. */
export type TextReader = (target: Uint8Array) => number;

/** The bytes from `start` up to `end`, both of which are where lines begin. */
export interface ByteRange {
  start: number;
  end: number;
}

export function isUtf16(source: ByteSource): boolean {
  return markedEncoding(readHead(source, 1024))?.startsWith('utf-16') ?? false;
}

/** Drops a byte-order mark and turns UTF-16 into UTF-8. Any other encoding passes unchanged. */
export function utf8Reader(source: ByteSource, { start, end }: ByteRange = { start: 0, end: source.size }): TextReader {
  const encoding = markedEncoding(readHead(source, 1024));
  let position = Math.max(start, encoding === 'utf-8' ? 3 : 0);
  const readRaw: TextReader = (target) => {
    if (position >= end) return -1;
    const count = source.read(target.subarray(0, end - position), position);
    if (count === 0) throw shrunk(source);
    position += count;
    return count;
  };
  if (encoding === undefined || encoding === 'utf-8') return readRaw;

  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  return (target) => {
    // Two bytes of UTF-16 become at most three.
    const count = readRaw(target.subarray(0, target.length >> 1));
    if (count < 0) return -1;
    const text = decoder.decode(target.subarray(0, count), { stream: position < end });
    return encoder.encodeInto(text, target).written;
  };
}
