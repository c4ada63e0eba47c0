import { dimensionOf } from '../../base/units-of-measure.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { SheetContext } from '../sheets/sheet-context.js';
import { isGeneric, PATTERN, patternsIn } from './meter-words.js';

/** What a log's name says: its quantity, and a unit of measure or none. */
export interface LogName {
  id: string;
  unit: string;
}

export const LOG_EXTENSION = /\.(?:csv|tsv|txt|log|dat|xlsx|xlsm|xls|ods)$/i;
// What tells one log of a quantity from another. A number such as 50 or 255 may be a duty or a grey level instead.
const FILLER = /^(?:(?:log|datalog|run|try|test|retest|dmm|meter)?(?:1?\d|0\d+|\d{4,})?|logs|data|multimeter|dc|copy)$/;
const DATE_AND_TIME = / 20\d\d ?\d\d ?\d\d(?:[ t]\d\d ?\d\d(?: ?\d\d)?z?)?(?= )/;

/** Whether the mean of a meter's readings is this quantity. It is not a ripple, a peak or a logic level. */
function canBeLogged({ instrument, unit }: Quantity): boolean {
  return instrument?.kind === 'meter' || dimensionOf(unit) === 'power';
}

/** The test pattern that a text names, where it is not the one on which the quantity is measured. */
export function otherPatternIn(text: string, { pattern }: Quantity): string | undefined {
  return pattern === undefined ? undefined : patternsIn(text).find((name) => !pattern.includes(name));
}

/** The quantity that a text names for certain, of those that can be logged. */
export function loggedQuantityIn(text: string, { headingNames }: SheetContext): LogName | undefined {
  const named = (name: string): LogName | undefined => {
    const heading = isGeneric(name) ? undefined : headingNames.heading(name);
    if (heading?.role !== 'reading' || ('isLikely' in heading && heading.isLikely)) return undefined;
    const { quantity, unit } = heading;
    return canBeLogged(quantity) && !otherPatternIn(text, quantity) ? { id: quantity.id, unit } : undefined;
  };
  return (
    named(text) ??
    named(
      text
        .replace(PATTERN, '')
        .replace(/\(\s*\)/, '')
        .trim(),
    )
  );
}

/** `local` is the file's path from the folder of the unit with this serial. */
export function logNameOf(local: string, serial: string, context: SheetContext): LogName | undefined {
  if (!LOG_EXTENSION.test(local)) return undefined;
  const stem = local.replace(LOG_EXTENSION, '');
  const kept = ` ${stem.toLowerCase().replace(/[\s_./()[\]-]+/g, ' ')} `
    .replace(` ${serial.toLowerCase().replace(/[\s_./-]+/g, ' ')} `, ' ')
    .replace(DATE_AND_TIME, '')
    .replace(/(?<=[a-z]{3})(?=\d)/g, ' ')
    .split(' ')
    .filter((word) => !FILLER.test(word));
  return loggedQuantityIn(stem, context) ?? loggedQuantityIn(kept.join(' '), context);
}
