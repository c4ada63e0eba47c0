import { exactly } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import { Refusal } from '../../base/refusal.js';
import { checkPlausible } from '../../evidence/plausibility.js';
import { reasonText } from '../../language/reason-text.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import { readCell } from '../../lot/sheets/cell-value.js';
import { TYPED, type StationReading } from '../../lot/write/station-sheet.js';
import type { Quantity } from '../../test-plan/quantities.js';
import { sentences } from './shown-text.js';

/** A value that no panel could give is a fault of the bench or a typing mistake, so it is not recorded. */
export function refuseImplausible({ value, instrument }: StationReading, quantity: Quantity): void {
  const found = checkPlausible(measured(exactly(value)), quantity, instrument);
  if (found.kind === 'unusable') throw new Refusal(sentences(t('Not recorded.'), reasonText(found.reason)));
}

// Where the serials are 1, 2, 3 and so on, a small number or a "y" is still a reading.
const LIKELY_READING = /^(?:\d{1,3}|\p{L}+)$/u;

/** A scanner fired at the wrong moment must not be taken for a reading. */
function refuseScan(text: string, isSerial: (text: string) => boolean): void {
  const plain = text.normalize('NFKC');
  if (/^0\d/.test(plain))
    throw new Refusal(
      t('Not recorded: "{text}" looks like a serial. If it is the reading, type it with no zero in front.', { text }),
    );
  if (!LIKELY_READING.test(plain) && isSerial(text))
    throw new Refusal(
      t('Not recorded: "{text}" is a serial. If it is also the reading, type it with one more decimal.', { text }),
    );
}

/** What the operator typed, read as a sheet's cells are. Blanks are left out. */
export function typedValues(
  texts: Readonly<Record<string, string>>,
  quantities: readonly Quantity[],
  isSerial: (text: string) => boolean,
): StationReading[] {
  const readings = quantities.flatMap((quantity): StationReading[] => {
    const text = texts[quantity.id]?.trim() ?? '';
    refuseScan(text, isSerial);
    // With a Chinese input method, the point's key gives a full stop.
    const cell = readCell(text.replace(/[。｡]/g, '.'), quantity, '', new Set());
    if (cell.kind === 'blank') return [];
    if (cell.kind === 'unreadable') {
      const fix = cell.reason.code === 'cell-decimal-mark-unclear' && t('Type it with a point.');
      const fault = t('{title}: "{text}" {fault}', {
        title: titleText(quantity.title),
        text,
        fault: reasonText(cell.reason),
      });
      throw new Refusal(sentences(fault, fix));
    }
    const reading = { quantity: quantity.id, value: cell.value, instrument: TYPED };
    refuseImplausible(reading, quantity);
    return [reading];
  });
  if (readings.length === 0) throw new Refusal(t('Type the value, or skip this step.'));
  return readings;
}

/** A scanner fired at the wrong moment must not be taken for a reason. */
export function typedReason(text: string, isSerial: (text: string) => boolean): string {
  const reason = text.trim();
  if (!/\p{L}/u.test(reason) || isSerial(reason) || /^(?=.*\d)[!-~]+$/.test(reason))
    throw new Refusal(t('Give the reason in words. It goes in the report.'));
  return reason;
}
