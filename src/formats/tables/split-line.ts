import { cleanCell, SHEET_LIMITS } from './grid.js';

// The characters from "-" to "9" are 1 to 13. Up to eight of them, as digits in base 14, make a small integer.
const BEFORE_FIRST = '-'.charCodeAt(0) - 1;
const BASE = 14;
const LONGEST_NUMBER = 8;
const NOT_A_NUMBER = -1;
const MAX_CACHED_NUMBERS = 2 ** 16;

/**
 * Returns a function that splits one line of a text without quotes into clean cells. A long sheet repeats its numbers
 * many times, and most of the time to read it would go into making and keeping a string for each. So they share one.
 */
export function lineSplitter(text: string, separator: string): (start: number, end: number) => string[] {
  const separatorCode = separator.charCodeAt(0);
  const numbers = new Map<number, string>();
  const numberAt = (key: number, start: number, end: number): string => {
    const cached = numbers.get(key);
    if (cached !== undefined) return cached;
    const cell = text.slice(start, end);
    if (numbers.size < MAX_CACHED_NUMBERS) numbers.set(key, cell);
    return cell;
  };
  return (start, end) => {
    const cells: string[] = [];
    let from = start;
    let key = 0;
    for (let at = start; at <= end && cells.length < SHEET_LIMITS.columns; at++) {
      const code = at < end ? text.charCodeAt(at) : separatorCode;
      if (code === separatorCode) {
        cells.push(key === NOT_A_NUMBER ? cleanCell(text.slice(from, at)) : numberAt(key, from, at));
        from = at + 1;
        key = 0;
      } else if (key !== NOT_A_NUMBER) {
        const digit = code - BEFORE_FIRST;
        key = digit > 0 && digit < BASE && at - from < LONGEST_NUMBER ? key * BASE + digit : NOT_A_NUMBER;
      }
    }
    // Whatever stands past the last column becomes one cell, which is enough for the row to be refused.
    if (from <= end) cells.push(cleanCell(text.slice(from, end).replaceAll(separator, '')));
    return cells;
  };
}
