import { coded, type Reason } from '../../../base/reason.js';
import { LARGEST_EDID, resemblesEdid, type Dump, type DumpForm } from '../dump.js';
import { notHex, packedBytes } from '../hex-rows.js';

interface OffsetRow {
  offset: string;
  /** Runs on into the column of ASCII, where there is one. */
  data: string;
  /** hexdump and od print 16-bit words low byte last. They are the ones that put no mark after the offset. */
  swapsWords: boolean;
}

const OFFSET = /^\s*(?:0x)?(?:([0-9a-f]{1,16}) {0,2}[:|]|([0-9a-f]{3,16})(?=\s|$))/i;
// od counts in octal unless told otherwise.
const RADIXES = [16, 8, 10];

export const phoenix: DumpForm = {
  name: 'Phoenix EDID Designer file',
  remedy: coded('edid-export-phoenix-again', {}, 'Export the file again.'),
  find: (lines) => (lines.some((line) => /^\s*EDID BYTES:/.test(line)) ? findTables(lines) : []),
};

export const i2cdump: DumpForm = {
  name: 'i2cdump output',
  remedy: coded(
    'edid-run-i2cdump-again',
    {},
    'Check the bus number and the cable, and run i2cdump on address 0x50 again.',
  ),
  find: (lines) => (lines.some((line) => line.includes('0  1  2  3  4  5  6  7  8  9  a')) ? findTables(lines) : []),
};

export const hexDump: DumpForm = {
  name: 'hex dump with offsets',
  remedy: coded('edid-save-dump-again', {}, 'Save the whole dump again.'),
  find: (lines) => findTables(lines).filter(({ bytes }) => resemblesEdid(bytes)),
};

function findTables(lines: readonly string[]): Dump[] {
  return lines.flatMap((text, index) => {
    const row = splitRow(text);
    return row && parseInt(row.offset, 16) === 0 && row.data.trim() !== '' ? [readTable(lines, index, row)] : [];
  });
}

function readTable(lines: readonly string[], start: number, first: OffsetRow): Dump {
  const top = readData(first, Infinity);
  const width = top.bytes.length;
  const dump: Dump = { line: start + 1, bytes: [...top.bytes] };
  const stopped = (index: number, cause: Reason): Dump => ({ ...dump, stop: { line: index + 1, cause } });
  if (width === 0 || width % 8 !== 0) return stopped(start, shortRow(top.rest));

  let radixes = RADIXES;
  let repeating = false;
  for (let index = start + 1; index < lines.length; index++) {
    const text = lines[index]!.trim();
    if (text === '*') repeating = true;
    if (text === '*' || text === '') continue;
    const row = splitRow(text);
    if (!row) return stopped(index, coded('edid-line-not-a-row', {}, 'this line is not a row of the table'));

    const fitting = radixes.filter((radix) => {
      const gap = parseInt(row.offset, radix) - dump.bytes.length;
      return repeating ? gap > 0 && gap % width === 0 && dump.bytes.length + gap <= LARGEST_EDID : gap === 0;
    });
    if (fitting.length === 0) {
      const message = `offset ${row.offset} does not follow from the row before`;
      return stopped(index, coded('edid-offset-out-of-order', { offset: row.offset }, message));
    }
    radixes = fitting;
    while (dump.bytes.length < parseInt(row.offset, fitting[0])) dump.bytes.push(dump.bytes.at(-width)!);
    repeating = false;

    const { bytes, rest } = readData(row, width);
    if (bytes.length < width) return rest === '' && bytes.length === 0 ? dump : stopped(index, shortRow(rest));
    if (/^ [0-9a-f]{2}(?:\s|$)/i.test(rest)) {
      const message = 'this row is longer than the first';
      return stopped(index, coded('edid-row-too-long', {}, message));
    }
    for (const byte of bytes) dump.bytes.push(byte);
  }
  return dump;
}

function splitRow(text: string): OffsetRow | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  return { offset: match[1] ?? match[2]!, data: text.slice(match[0].length), swapsWords: match[2]?.length === 7 };
}

function readData({ data, swapsWords }: OffsetRow, width: number): { bytes: number[]; rest: string } {
  const bytes: number[] = [];
  let end = 0;
  for (const { 0: word, index } of data.matchAll(/\S+/g)) {
    const group = packedBytes(word);
    if (!group || bytes.length + group.length > width) break;
    for (const byte of swapsWords && group.length === 2 ? group.reverse() : group) bytes.push(byte);
    end = index + word.length;
  }
  return { bytes, rest: data.slice(end) };
}

function shortRow(rest: string): Reason {
  const word = /\S+/.exec(rest)?.[0];
  if (word === 'XX') return coded('edid-byte-unread', {}, '"XX" marks a byte that could not be read');
  // A wider gap leads to the column of ASCII.
  return word && !rest.startsWith('  ') ? notHex(word) : coded('edid-row-too-short', {}, 'this row is short of bytes');
}
