import type { MergedRange } from '../grid.js';

/** "AB" as a column from 0. */
export function columnOf(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** "AB12" as a column from 0 and a line from 1. */
export function parseReference(reference: string): { column: number; line: number } | undefined {
  const [, letters, line] = /^\$?([A-Z]+)\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  return letters ? { column: columnOf(letters), line: Number(line) } : undefined;
}

export function parseRange(range: string): MergedRange | undefined {
  const [first, last] = range.split(':').map(parseReference);
  if (!first || !last) return undefined;
  return { firstLine: first.line, lastLine: last.line, firstColumn: first.column, lastColumn: last.column };
}

/** A column from 0 as "AB". */
export function lettersOf(column: number): string {
  return column < 0 ? '' : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));
}
