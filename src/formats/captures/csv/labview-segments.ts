import { coded } from '../../../base/reason.js';
import { findRow, type Head } from '../head.js';
import { excerpt, quote, refusal } from '../refusal.js';
import { beginsText, numberIn } from '../text/cell-text.js';
import { visitLines } from '../text/line-chunks.js';
import { type HeadRow, splitCells } from '../text/rows.js';

const HEADER_KEY =
  /^(?:\*{3}End_of_Header\*{3}|Channels|Samples|Date|Time|Notes|X0|Delta_X|X_Value|[XY]_(?:Dimension|Unit_Label)|(?:Test|UUT)_\S+)$/;
const UNCHANGING_KEY = /^(?:X_Value|Delta_X|[XY]_(?:Dimension|Unit_Label))$/;

/**
 * Each write may repeat the header. Such segments are one record if they have the same channels and each goes on where
 * the last stopped. Any others are refused.
 */
export function hasLaterSegments(header: Head, names: HeadRow, isTimed: boolean): boolean {
  const { source, separator } = header;
  const first = new Map([...header.rows, names].map(({ cells }) => [cells[0]!, cells]));
  const firstNumber = (key: RegExp): number => numberIn(header.rows[findRow(header, key)]?.cells[1]) ?? NaN;
  const intervalS = firstNumber(/^Delta_X$/);
  let startS = firstNumber(/^X0$/);
  let rows = 0;
  let found = false;
  visitLines(source, names.lastLine + 1, (firstByte, text, line) => {
    if (!beginsText(firstByte)) {
      if (!isTimed && /[^\s,;]/.test(text())) rows++;
      return true;
    }
    const [key = '', ...values] = splitCells(text(), separator).cells;
    if (!HEADER_KEY.test(key)) {
      const message = `${quote(key)} is neither a time nor a part of a header. Remove the line, or save the file again.`;
      throw refusal(source, coded('lvm-text-among-rows', { text: excerpt(key) }, message), line);
    }
    const filled = (cells: string[]): string => cells.filter((cell) => cell !== '').join('\n');
    let goesOn = !UNCHANGING_KEY.test(key) || filled([key, ...values]) === filled(first.get(key) ?? []);
    if (key === 'X0' && !isTimed) {
      const nextS = numberIn(values[0]) ?? NaN;
      // Delta_X is rounded to six decimals.
      goesOn = Math.abs(nextS - startS - rows * intervalS) <= intervalS / 2 + rows * Math.min(5e-7, intervalS / 200);
      startS = nextS;
      rows = 0;
    }
    if (!goesOn) {
      const cause = `a new segment begins, and its ${key} does not continue the one before`;
      const message = `${cause}. Save one acquisition in a file, with one header.`;
      throw refusal(source, coded('lvm-segment-differs', { key }, message), line);
    }
    found = true;
    return true;
  });
  return found;
}
