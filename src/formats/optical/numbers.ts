import { fileError } from '../../base/byte-source.js';
import { coded } from '../../base/reason.js';
import type { CgatsCell } from './cgats.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
// Beyond any luminance or drive level, and small enough that no sum of them overflows.
const LARGEST = 1e9;
const LONGEST_SHOWN = 40;

/** Reads cells that one program wrote. A comma is the decimal mark if no cell has a point and one cell proves it. */
export function readNumbers(cells: readonly CgatsCell[], file: string): number[] {
  const decimalComma =
    !cells.some(({ text }) => text.includes('.')) &&
    cells.some(({ text }) => text.includes(',') && !MAYBE_THOUSANDS.test(text));
  return cells.map(({ text, line }) => {
    const spelled = (decimalComma ? text.replace(',', '.') : text).trim();
    if (NUMBER.test(spelled) && Math.abs(Number(spelled)) < LARGEST) return Number(spelled);
    if (NUMBER.test(text.replace(',', '.').trim()) && text.includes(',')) {
      const message = `the comma in "${text}" may mark decimals or thousands. Write decimals with a point, and no thousands mark.`;
      throw fileError(file, coded('cgats-comma-ambiguous', { text }, message), line);
    }
    const shown = text.slice(0, LONGEST_SHOWN);
    const message = `"${shown}" is not a usable number. Correct it, or export the file again.`;
    throw fileError(file, coded('cgats-not-a-number', { text: shown }, message), line);
  });
}
