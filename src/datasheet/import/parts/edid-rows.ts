import { groupBy } from '../../../base/group-by.js';
import type { DatasheetLine } from '../sections.js';
import { pageOf, type TextSpan } from '../text/line.js';

/** A byte as its row prints it. The two differ where the maker changed one column and not the other. */
export interface PrintedByte {
  hex: number;
  binary?: number;
}

type Reading = (PrintedByte | undefined)[];

/** How many of a row's first words are an address, if they are this one. */
type AddressStyle = (words: readonly string[], address: number) => number | undefined;

const BYTE = /^(?:0x)?([0-9a-f]{1,2})h?$/i;
const BINARY = /^[01]{7,8}$/;
const ADDRESS_TITLE = /^(?:add(?:r|ress)?|byte|offset)\b/i;
const MAX_SKIPPED = 8;
// A group's name may stand before the address.
const LATEST_ADDRESS = 3;

const ADDRESS_STYLES: AddressStyle[] = [
  ([a, b], address) => (a === String(address) && byteOf(b) === address ? 2 : undefined),
  ([a, b], address) => (byteOf(a) === address && b === String(address) ? 2 : undefined),
  ([a], address) => (byteOf(a) === address ? 1 : undefined),
  ([a], address) => (a === String(address) ? 1 : undefined),
];

/** The ways to read some lines as an EDID's bytes. Only the first goes by the addresses, so the others need proof. */
export function edidReadings(lines: readonly DatasheetLine[]): [Reading, ...Reading[]] {
  const rows = rowsOf(lines);
  const count = (reading: Reading): number => reading.filter(Boolean).length;
  const [addressed] = ADDRESS_STYLES.map((style) => byAddress(rows, style)).sort((a, b) => count(b) - count(a));
  // An address may be misprinted, or stand on another line of a tall row.
  const inOrder = rows.filter((words) => words.some((word) => BINARY.test(word))).map(valueIn);
  return [addressed!, inOrder.filter(Boolean), dumpIn(lines)];
}

function byteOf(word: string | undefined): number | undefined {
  const digits = BYTE.exec(word ?? '')?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** The cells of each row, or its words where it has no cells. Of two tables side by side, the left one's come first. */
function rowsOf(lines: readonly DatasheetLine[]): string[][] {
  const rows: { block: string; side: number; words: string[] }[] = [];
  let starts: number[] = [];
  let titles = 0;
  for (const line of lines) {
    const seconds = line.cells.filter((cell, n) => {
      const before = line.cells.slice(0, n).map(({ text }) => ADDRESS_TITLE.test(text));
      return ADDRESS_TITLE.test(cell.text) && before.includes(true) && !before.at(-1);
    });
    if (seconds.length > 0) {
      starts = seconds.map(({ from }) => from);
      titles++;
    }
    const block = `${titles} ${pageOf(line)}`;
    const spans = line.layout === 'spaced' ? line.words : line.cells;
    const sides = groupBy(spans, ({ from, to }) => starts.filter((start) => (from + to) / 2 > start).length);
    for (const [side, own] of sides) rows.push({ block, side, words: wordsIn(own, line) });
  }
  const blocks = [...groupBy(rows, ({ block }) => block).values()];
  return blocks.flatMap((own) => own.sort((a, b) => a.side - b.side).map(({ words }) => words));
}

/** Some makers print a byte's two halves apart. */
function wordsIn(spans: readonly TextSpan[], { layout }: DatasheetLine): string[] {
  const texts = spans.map(({ text }) => text).filter(Boolean);
  const joined = texts
    .join('\t')
    .replace(/(?<=^|\t)([01]{4})[ \t_]([01]{4})(?=\t|$)/, '$1$2')
    .replace(/(?<=\t)([0-9A-F])[ \t]([0-9A-F])\t([01]{8})(?=\t|$)/, (all, high: string, low: string, bits: string) =>
      parseInt(high + low, 16) === parseInt(bits, 2) && high !== '0' ? `${high}${low}\t${bits}` : all,
    );
  return joined.split(layout === 'spaced' ? /[\t,:]+/ : '\t');
}

function byAddress(rows: readonly string[][], style: AddressStyle): Reading {
  const bytes: Reading = [];
  for (const words of rows) {
    const first = words.findIndex((word) => BYTE.test(word) || /^\d{3}$/.test(word));
    if (first < 0 || first > LATEST_ADDRESS) continue;
    for (let address = bytes.length; address <= bytes.length + MAX_SKIPPED; address++) {
      const length = style(words.slice(first), address);
      const value = length && valueIn(words.slice(first + length));
      if (!value) continue;
      while (bytes.length < address) bytes.push(undefined);
      bytes.push(value);
      break;
    }
  }
  return bytes;
}

/** The hex value that stands before a binary one, or that a decimal one confirms, or else the row's last word. */
function valueIn(words: readonly string[]): PrintedByte | undefined {
  const pairs = words.flatMap((word, n) => {
    const binary = BINARY.test(word) ? parseInt(word, 2) : undefined;
    // A decimal column may stand between the two.
    const isAfterDecimal = words[n - 1] === String(binary) && byteOf(words[n - 2]) === binary;
    const hex = isAfterDecimal ? binary : byteOf(words[n - 1]);
    return binary === undefined || hex === undefined ? [] : [{ hex, binary }];
  });
  // A comment may have bits too.
  if (pairs.length > 0) return pairs.find(({ hex, binary }) => hex === binary) ?? pairs.at(-1);
  const confirmed = words.find(
    (word, n) => BYTE.test(word) && words.slice(n + 1, n + 3).includes(String(byteOf(word))),
  );
  const hex = byteOf(confirmed ?? words.at(-1));
  return hex === undefined ? undefined : { hex };
}

/** Rows of eight or sixteen bytes, each perhaps after its address. */
function dumpIn(lines: readonly DatasheetLine[]): Reading {
  return lines.flatMap(({ text }) => {
    const words = text.split(/[ ,:]+/).filter(Boolean);
    const values = words.slice(words.length % 8).map(byteOf);
    const isRuler = values.every((value, n) => value === n);
    const isRow = words.length % 8 <= 1 && !values.includes(undefined) && !isRuler;
    return isRow ? values.map((hex) => ({ hex: hex! })) : [];
  });
}
