import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { FORMULA_ERROR } from '../../../formats/tables/formula-results.js';
import type { RowGroup } from './candidate-row.js';

const IN_EXPONENT_FORM = /^\d(?:[.,]\d+)?e\+\d+$/i;
// A spreadsheet keeps fifteen digits of a number, and makes the rest zeros.
const LONG_NUMBER = /^[1-9]\d{15,}$/;
const ROUNDED = /^\d{15}0+$/;

export function areLongSerialsRounded(serials: readonly string[]): boolean {
  const long = serials.filter((serial) => LONG_NUMBER.test(serial));
  return long.length > 1 && long.every((serial) => ROUNDED.test(serial));
}

/** Why a serial may not be the one that was entered. */
export function serialDamage(group: RowGroup, serialAt: number, areAllRounded: boolean): Reason | undefined {
  const { row, read } = group[0]!;
  const { serial } = read;
  const cell = row.cells[serialAt];
  if (typeof cell === 'object' && 'fault' in cell)
    return withDetails(coded('serial-cell-unreadable', { serial }, `the serial ${serial}`), cell.fault);
  if (FORMULA_ERROR.test(serial))
    return coded(
      'serial-is-formula-error',
      { serial },
      `the serial is ${serial}, an error of a formula. Enter it again.`,
    );
  if (IN_EXPONENT_FORM.test(serial)) return rounded(serial);
  if (!ROUNDED.test(serial)) return undefined;
  const isRepeated = read.isWide && group.slice(1).some((other) => other.read.attempt === read.attempt);
  if (typeof cell !== 'object' && !areAllRounded && !isRepeated) return undefined;
  const message = `If it is right as it is, add to lot.yaml: sheets: { serials: ['${serial}'] }`;
  return withDetails(rounded(serial), coded('confirm-serial', { serial }, message));
}

function rounded(serial: string): Reason {
  const message = `the serial ${serial} was rounded by a spreadsheet, which keeps 15 digits. Format the column as text and enter it again.`;
  return coded('serial-rounded', { serial }, message);
}
