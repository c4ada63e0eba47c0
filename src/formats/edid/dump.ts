import type { Reason } from '../../base/reason.js';
import { BLOCK_SIZE, HEADER, startsWithHeader } from '../../measure/edid/blocks.js';

/** The base block and the 255 extensions that one byte can announce. */
export const LARGEST_EDID = 256 * BLOCK_SIZE;

/** An unbroken run of bytes found in a file. */
export interface Dump {
  /** The line on which it begins, in a text file. */
  line?: number;
  bytes: number[];
  /** What ended the run. It is a fault only if the run ends inside a block. */
  stop?: { line: number; cause: Reason };
}

/** One way of saving an EDID as text. */
export interface DumpForm {
  name: string;
  /** How to save it again in full. */
  remedy: Reason;
  find: (lines: readonly string[]) => Dump[];
}

/** For bytes that nothing labels as an EDID. Whole blocks with a corrupt header count if the rest has an EDID's shape. */
export function resemblesEdid(bytes: ArrayLike<number>): boolean {
  if (bytes.length > LARGEST_EDID) return false;
  if (startsWithHeader(bytes)) return true;
  if (bytes.length === 0 || bytes.length % BLOCK_SIZE !== 0) return false;
  const maker = (bytes[0x08]! << 8) | bytes[0x09]!;
  const clues = [
    HEADER.filter((byte, offset) => bytes[offset] === byte).length >= 6,
    [maker >> 10, (maker >> 5) & 0x1f, maker & 0x1f].every((letter) => letter >= 1 && letter <= 26),
    bytes[0x12] === 1 && bytes[0x13]! <= 4,
  ];
  return clues.filter(Boolean).length >= 2;
}
