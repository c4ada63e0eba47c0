import { type ByteSource, readRange } from '../../../base/byte-source.js';
import { cutShort } from '../refusal.js';

/** A header of fixed length. `what` names it if the file ends too soon. */
export function readFields(source: ByteSource, start: number, length: number, what: string): DataView {
  requireBytes(source, start + length, what);
  return new DataView(readRange(source, start, length).buffer);
}

export function requireBytes(source: ByteSource, end: number, what: string): void {
  if (end > source.size) throw cutShort(source, `${what} should reach byte ${end}, and the file has ${source.size}`);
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
