import { serialKey } from '../../base/serial.js';
import { areLongSerialsRounded } from '../sheets/rows/damaged-serial.js';
import { serialPattern } from '../sheets/rows/serial-pattern.js';
import type { SheetContext } from '../sheets/sheet-context.js';
import { namesSummary } from '../sheets/words/label-words.js';

const hasDigit = (serial: string): boolean => /\d/.test(serial);

/** The sheet reader never takes such a label for a summary, a comment or a part of the form. */
function isPlainSerial(serial: string): boolean {
  if (!hasDigit(serial)) return false;
  if (/^[A-Z\d][\w-]*$/i.test(serial) && !/sigma/i.test(serial)) return true;
  return /^[\p{L}\d]\S*(?<!:)$/u.test(serial) && !namesSummary(serial);
}

/**
 * The sheet reader doubts a serial that is unlike the others. This says whether it would doubt none of these, so that
 * each unit's rows read the same alone as in the whole sheet.
 */
export function areSerialsIndependent(serials: readonly string[], context: SheetContext): boolean {
  if (areLongSerialsRounded(serials)) return false;
  const isSettledByLab = (serial: string): boolean =>
    context.serials.has(serialKey(serial)) || context.setAside.reasonFor(serial) !== undefined;
  return (
    serials.every((serial) => isPlainSerial(serial) || isSettledByLab(serial)) ||
    !serials.some(hasDigit) ||
    new Set(serials.map(serialPattern)).size === 1
  );
}
