import { coded, type Reason } from '../../base/reason.js';
import type { Dump } from './dump.js';

export interface HexRow {
  /** Those before the first word that is not hex. */
  bytes: number[];
  /** Why the rest of the row could not be read. */
  fault?: Reason;
}

const WORD = /(?:\\x)?[^\s,;:"'\\-]+/gi;
const MARKED_BYTE = /^(?:(?:0x|\\x|\$)([0-9a-f]{1,2})|([0-9a-f]{2})h)$/i;
const LONGEST_SHOWN = 40;

export function notHex(word: string): Reason {
  const shown = word.length > LONGEST_SHOWN ? `${word.slice(0, LONGEST_SHOWN)}...` : word;
  const message = `"${shown}" has an odd number of hex digits`;
  return /^[0-9a-f]+$/i.test(word)
    ? coded('edid-hex-digits-odd', { text: shown }, message)
    : coded('edid-not-hex', { text: shown }, `"${shown}" is not hex`);
}

/** Undefined unless the text is a whole number of bytes in hex, with nothing between them. */
export function packedBytes(digits: string): number[] | undefined {
  if (digits.length % 2 !== 0 || /[^0-9a-f]/i.test(digits)) return undefined;
  return Array.from(Buffer.from(digits, 'hex'));
}

export function readHexRow(text: string): HexRow {
  const bytes: number[] = [];
  for (const [word] of text.matchAll(WORD)) {
    const marked = MARKED_BYTE.exec(word);
    const values = marked ? [parseInt(marked[1] ?? marked[2]!, 16)] : packedBytes(word.replace(/^0x/i, ''));
    if (!values) return { bytes, fault: notHex(word) };
    for (const value of values) bytes.push(value);
  }
  return { bytes };
}

/** The rows of hex under each line that matches `label`. Blank lines are passed over; other text ends the dump. */
export function dumpsUnder(label: RegExp, lines: readonly string[]): Dump[] {
  const dumps: Dump[] = [];
  let open: Dump | undefined;
  for (const [index, text] of lines.entries()) {
    if (label.test(text)) {
      open = { line: index + 1, bytes: [] };
      dumps.push(open);
    } else if (open && !extend(open, readHexRow(text), index + 1)) {
      open = undefined;
    }
  }
  return dumps;
}

/** Adds a valid row to the dump. A row with a fault adds nothing and ends it, and the result is false. */
export function extend(dump: Dump, { bytes, fault }: HexRow, line: number): boolean {
  if (fault) dump.stop = { line, cause: fault };
  else for (const byte of bytes) dump.bytes.push(byte);
  return !fault;
}
