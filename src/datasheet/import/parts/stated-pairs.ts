import type { LabelledValue } from '../entries.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { entriesFor } from './panel-words.js';

/** Horizontal, then vertical. */
export type Pair = [number, number];

export interface StatedPair {
  pair: Pair;
  line: DatasheetLine;
}

const NOT_A_SIDE = /± ?[\d.]+|[\d.]+ ?(?:["”″]|''|inch)|\b\d{1,2} ?: ?\d{1,2}\b|notes? ?\d|x ?3(?![\d.,])/gi;
const ONE_SIDE = /^\(?(?:horizontal|vertical|width|height)\b(?!.*(?:x|vertical|height))/i;
// In lines.
const NEXT_ROW = 4;

/** The numbers in a size, without its tolerances, diagonal, aspect ratio and three colours. */
export function sidesIn(text: string): number[] {
  const numbers = text.replace(NOT_A_SIDE, ' ').match(/\d+(?:[.,]\d+)?/g) ?? [];
  return numbers.map((digits) => Number(digits.replace(/^([1-9]),(\d{3})$/, '$1$2').replace(',', '.')));
}

/** The entries for the panel itself, not for its touch screen or its signals' timing. */
export function sizeEntries(entries: readonly LabelledValue[], key: Parameters<typeof entriesFor>[1]): LabelledValue[] {
  return entriesFor(entries, key).filter(({ line }) => !isAbout(line, 'touch', 'timing'));
}

/** The first size that is stated in one entry, or in an entry for each side. */
export function statedPair(
  entries: readonly LabelledValue[],
  isSide: (value: number) => boolean,
): StatedPair | undefined {
  const rows = entries.map(({ line, value }) => {
    const sides = sidesIn(value).filter(isSide);
    const isOneSide = sides.length === 1 || ONE_SIDE.test(value);
    // A side's row may give a minimum, a typical value and a maximum.
    return { line, sides: isOneSide ? [sides[Math.floor((sides.length - 1) / 2)]] : sides };
  });
  return rows.flatMap(({ line, sides }, n): StatedPair[] => {
    const next = rows[n + 1];
    const below = next?.sides.length === 1 && next.line.depth - line.depth < NEXT_ROW ? next.sides : [];
    const [h, v] = [...sides, ...below];
    return h !== undefined && v !== undefined ? [{ pair: [h, v], line }] : [];
  })[0];
}

export function pairText([h, v]: Pair): string {
  return `${h} x ${v}`;
}
