import { listText } from '../../../base/number-text.js';
import { BLOCK_SIZE, HEADER } from '../../../measure/edid/blocks.js';
import { decodeEdid } from '../../../measure/edid/decode.js';
import type { Edid } from '../../../measure/edid/edid.js';
import { hexNumber } from '../../../measure/edid/hex.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import type { DraftPart } from './part.js';

const BYTE = /^(?:0x)?([0-9a-f]{1,2})h?$/i;
const BINARY = /^[01]{7,8}$/;
const MAX_SKIPPED = 8;

/** The EDID that the appendix prints, as a table of one byte a row or as a dump. */
export function readEdid(lines: readonly DatasheetLine[]): DraftPart<{ edid: Edid; source: string } | undefined> {
  const rows = lines.filter((line) => isAbout(line, 'edid') && !isAbout(line, 'revision'));
  const none = (why: string): DraftPart<undefined> => ({ value: undefined, assumptions: [why] });
  const words = rows.map(({ text }) => text.split(/[ ,:]+/));
  const dumped = fromDump(words);
  const bytes = dumped.length >= BLOCK_SIZE ? dumped : (fromBinaryRows(words) ?? fromTable(words));
  if (bytes.length === 0) return none('No EDID table was found.');
  const gaps = Array.from({ length: BLOCK_SIZE }, (_, n) => n).filter((n) => bytes[n] === undefined);
  if (gaps.length > 0) {
    const addresses = gaps.map((address) => hexNumber(address));
    return none(`The EDID is left out: its bytes at ${listText(addresses, 6)} cannot be read with certainty.`);
  }
  const whole = bytes.findIndex((byte) => byte === undefined);
  const length = Math.floor((whole < 0 ? bytes.length : whole) / BLOCK_SIZE) * BLOCK_SIZE;
  const edid = decodeEdid(Uint8Array.from(bytes.slice(0, length) as number[]));
  if (!/^[A-Z]{3}$/.test(edid.manufacturer))
    return none("The EDID is left out: its maker's code is not three letters.");
  const assumptions =
    edid.headerOk && edid.checksumOk ? [] : ["The EDID's header or checksum is wrong. Check each byte."];
  return { value: { edid, source: rows.at(-1)!.section }, assumptions };
}

function byteOf(word: string | undefined): number | undefined {
  const digits = BYTE.exec(word ?? '')?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

function fromDump(rows: readonly string[][]): number[] {
  const bytes = rows.flatMap((words) => {
    const values = words.slice(words.length % 8).map(byteOf);
    const isRuler = values.every((value, n) => value === n);
    return words.length >= 8 && words.length % 8 <= 1 && !values.includes(undefined) && !isRuler ? values : [];
  });
  return HEADER.every((byte, n) => bytes[n] === byte) ? (bytes as number[]) : [];
}

/** A tall row may have its address on another line. Then a right header and checksum confirm the order. */
function fromBinaryRows(rows: readonly string[][]): number[] | undefined {
  const bytes = rows
    .filter((words) => words.some((word) => BINARY.test(word)))
    .flatMap((words) => valueIn(words) ?? []);
  if (bytes.length === 0 || bytes.length % BLOCK_SIZE !== 0) return undefined;
  const { headerOk, checksumOk } = decodeEdid(Uint8Array.from(bytes));
  return headerOk && checksumOk ? bytes : undefined;
}

function fromTable(rows: readonly string[][]): (number | undefined)[] {
  const bytes: (number | undefined)[] = [];
  for (const words of rows) {
    for (let address = bytes.length; address <= bytes.length + MAX_SKIPPED; address++) {
      // The address may be given in decimal and then in hex, and a group's name may stand before both.
      const first = words.findIndex((word) => BYTE.test(word) || /^\d{3}$/.test(word));
      const isPaired =
        words[first] === String(address) && byteOf(words[first + 1]) === address && words.length > first + 3;
      const isAlone = byteOf(words[first]) === address && words[first]!.length > 1 && first <= 3;
      if (!isPaired && !isAlone) continue;
      const value = valueIn(words.slice(first + (isPaired ? 2 : 1)));
      if (value === undefined) continue;
      while (bytes.length < address) bytes.push(undefined);
      bytes.push(value);
      break;
    }
  }
  return bytes;
}

/** The hex value that a binary or decimal column beside it confirms, or else the row's last word. */
function valueIn(words: readonly string[]): number | undefined {
  const confirmed = (isSame: (word: string, value: number) => boolean): number | undefined =>
    words
      .map((word, n) => {
        const value = byteOf(word);
        return value !== undefined && words.slice(n + 1, n + 3).some((next) => isSame(next, value)) ? value : undefined;
      })
      .find((value, n) => value !== undefined && words[n]!.length > 1) ?? undefined;
  const hasBinary = words.some((word) => BINARY.test(word));
  const byBinary = confirmed((word, value) => BINARY.test(word) && parseInt(word, 2) === value);
  const byDecimal = confirmed((word, value) => word === String(value));
  return byBinary ?? byDecimal ?? (hasBinary || words.at(-1)?.length === 1 ? undefined : byteOf(words.at(-1)));
}
