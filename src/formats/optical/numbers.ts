import { InputError } from '../../base/input-error.js';
import type { Cell } from './cgats.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
// Beyond any luminance or drive level, and small enough that no sum of them overflows.
const LARGEST = 1e9;

/** Reads cells that one program wrote. A comma is the decimal mark if no cell has a point and one cell proves it. */
export function readNumbers(cells: readonly Cell[], file: string): number[] {
  const decimalComma =
    !cells.some(({ text }) => text.includes('.')) &&
    cells.some(({ text }) => text.includes(',') && !MAYBE_THOUSANDS.test(text));
  return cells.map(({ text, line }) => {
    const spelled = (decimalComma ? text.replace(',', '.') : text).trim();
    if (NUMBER.test(spelled) && Math.abs(Number(spelled)) < LARGEST) return Number(spelled);
    const message =
      NUMBER.test(text.replace(',', '.').trim()) && text.includes(',')
        ? `the comma in "${text}" may mark decimals or thousands. Write decimals with a point, and no thousands mark.`
        : `"${text.slice(0, 40)}" is not a usable number. Correct it, or export the file again.`;
    throw new InputError({ place: { file, line }, message });
  });
}
