import { type ByteSource, readRange } from '../../../base/byte-source.js';

export const CHECKSUM_BYTES = 8;
const STATIC_PART_BYTES = 78;
const LAST_BYTES = 16;
const BYTES_PER_READ = 2 ** 20;

/** Whether a .wfm has at `end` the sum of the bytes before it, with or without the header's static part, or 0 for none. */
export function hasChecksumAt(source: ByteSource, end: number, littleEndian: boolean): boolean {
  if (end < STATIC_PART_BYTES || end + CHECKSUM_BYTES > source.size) return false;
  const stated = Number(new DataView(readRange(source, end, CHECKSUM_BYTES).buffer).getBigUint64(0, littleEndian));
  // A copy that was broken off may be filled up with zeros, samples and checksum alike.
  if (stated === 0) return sumOf(source, Math.max(0, end - LAST_BYTES), end) > 0;
  const sum = sumOf(source, STATIC_PART_BYTES, end);
  return [sum + sumOf(source, 0, STATIC_PART_BYTES), sum].includes(stated);
}

function sumOf(source: ByteSource, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += BYTES_PER_READ) {
    const bytes = readRange(source, at, Math.min(BYTES_PER_READ, end - at));
    for (let index = 0; index < bytes.length; index++) sum += bytes[index]!;
  }
  return sum;
}
