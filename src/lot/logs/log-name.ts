import { dimensionOf } from '../../base/units-of-measure.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { SheetContext } from '../sheets/sheet-context.js';
import { isGeneric, PATTERN } from './meter-words.js';

/** What a log's name says: its quantity, and a unit of measure or none. */
export interface LogName {
  id: string;
  unit: string;
}

export const LOG_EXTENSION = /\.(?:csv|tsv|txt|log|dat|xlsx|xlsm|xls|ods)$/i;
// What tells one log of a quantity from another: a number, a date, or a word that any log could have.
const FILLER = /^(?:(?:log|datalog|run|try|test|dmm|meter)?\d*|\d+t\d+z?|logs|data|multimeter|dc|copy)$/i;

/** Whether the mean of a meter's readings is this quantity. It is not a ripple, a peak or a logic level. */
export function canBeLogged({ instrument, unit }: Quantity): boolean {
  return instrument?.kind === 'meter' || dimensionOf(unit) === 'power';
}

/** The test pattern that a text names, where it is not the one on which the quantity is measured. */
export function otherPatternIn(text: string, { pattern }: Quantity): string | undefined {
  const named = [...text.matchAll(new RegExp(PATTERN.source, 'gi'))].map(([word]) => word.toLowerCase());
  return pattern === undefined ? undefined : named.find((word) => !pattern.includes(word));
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
    .split(' ')
    .filter((word) => !FILLER.test(word));
  return loggedQuantityIn(stem, context) ?? loggedQuantityIn(kept.join(' '), context);
}
