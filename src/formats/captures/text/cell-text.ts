const NUMBER = /^[+\-−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+\-−]?\d+)?$/i;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/;
const WORDS: [RegExp, number][] = [
  [/^\+?(?:∞|inf|infinity)$/i, Infinity],
  [/^[-−](?:∞|inf|infinity)$/i, -Infinity],
  [/^(?:[+-]?nan|#?n\/a|na|null|none)$/i, NaN],
  [/^true$/i, 1],
  [/^false$/i, 0],
];

/** A decimal number with a point or a comma. */
export function numberIn(cell: string | undefined): number | undefined {
  return cell !== undefined && NUMBER.test(cell) ? Number(cell.replace(',', '.').replaceAll('−', '-')) : undefined;
}

/** A sample that is written as a word: clipped, missing or a logic level. */
export function wordIn(cell: string): number | undefined {
  return WORDS.find(([pattern]) => pattern.test(cell))?.[1];
}

/** "#DIV/0!" and its like begin as a comment does. */
export function isSpreadsheetError(text: string): boolean {
  return /^#(?:N\/A|[A-Z/0]+[!?])/.test(text);
}

export function isTime(cell: string | undefined): boolean {
  return cell !== undefined && (NUMBER.test(cell) || ISO_TIME.test(cell));
}

export function isSample(cell: string): boolean {
  return NUMBER.test(cell) || /^0x[\da-f]+$/i.test(cell) || wordIn(cell) !== undefined;
}

/** Whether a byte is an ASCII letter or "*". */
export function beginsText(byte: number): boolean {
  return ((byte | 0x20) - 0x61) >>> 0 < 26 || byte === 0x2a;
}
