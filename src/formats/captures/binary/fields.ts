import { type ByteSource, readRange } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import type { Head } from '../head.js';
import { cutShort } from '../refusal.js';

const DIRECTORY_BYTES = 8192;

/** A header of fixed length. */
export function readFields(source: ByteSource, start: number, length: number): DataView {
  const end = start + length;
  if (end > source.size) {
    const message = `a header should reach byte ${end}, and the file has ${source.size}`;
    throw cutShort(source, coded('binary-header-cut', { expectedBytes: end, bytes: source.size }, message));
  }
  return new DataView(readRange(source, start, length).buffer);
}

export function requireSamplesUpTo(source: ByteSource, end: number): void {
  if (end <= source.size) return;
  const message = `the samples should reach byte ${end}, and the file has ${source.size}`;
  throw cutShort(source, coded('binary-samples-cut', { expectedBytes: end, bytes: source.size }, message));
}

/** Text that ends at the first zero byte. */
export function textField(fields: DataView, start: number, length: number): string {
  const text = Buffer.from(fields.buffer, fields.byteOffset + start, length).toString('latin1');
  return text.split('\0', 1)[0]!.trim();
}

/** The decimal number that a float32 stands for: 1e-9, not 0.99999997e-9. */
export function asDecimal(float32: number): number {
  const rounded = Number(float32.toPrecision(6));
  return Math.fround(rounded) === float32 ? rounded : float32;
}

/** Whether the file is a ZIP archive with a name like this near its start, or in the directory at its end. */
export function isZipWith({ source, latin1 }: Head, name: RegExp): boolean {
  if (!latin1.startsWith('PK\x03\x04')) return false;
  const tail = readRange(source, Math.max(0, source.size - DIRECTORY_BYTES), DIRECTORY_BYTES);
  return name.test(latin1 + Buffer.from(tail).toString('latin1'));
}
