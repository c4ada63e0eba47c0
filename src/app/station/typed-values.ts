import { exactly } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import { Refusal } from '../../base/refusal.js';
import { checkPlausible } from '../../evidence/plausibility.js';
import { readCell } from '../../lot/sheets/cell-value.js';
import { TYPED, type StationReading } from '../../lot/write/station-sheet.js';
import type { Quantity } from '../../test-plan/quantities.js';

/** A value that no panel could give is a fault of the bench or a typing mistake, so it is not recorded. */
export function refuseImplausible({ value, instrument }: StationReading, quantity: Quantity): void {
  const found = checkPlausible(measured(exactly(value)), quantity, instrument);
  if (found.kind === 'unusable') throw new Refusal(`Not recorded. ${found.reason.message}`);
}

/** What the operator typed, read as a sheet's cells are. Blanks are left out. */
export function typedValues(
  texts: Readonly<Record<string, string>>,
  quantities: readonly Quantity[],
): StationReading[] {
  const readings = quantities.flatMap((quantity): StationReading[] => {
    const text = texts[quantity.id]?.trim() ?? '';
    const cell = readCell(text, quantity, '', new Set());
    if (cell.kind === 'blank') return [];
    if (cell.kind === 'unreadable') {
      const fix = cell.reason.code === 'cell-decimal-mark-unclear' ? ' Type it with a point.' : '';
      throw new Refusal(`${quantity.title}: "${text}" ${cell.reason.message}${fix}`);
    }
    const reading = { quantity: quantity.id, value: cell.value, instrument: TYPED };
    refuseImplausible(reading, quantity);
    return [reading];
  });
  if (readings.length === 0) throw new Refusal('Type the value, or skip this step.');
  return readings;
}

/** A scanner fired at the wrong moment must not be taken for a reason. */
export function typedReason(text: string, isSerial: (text: string) => boolean): string {
  const reason = text.trim();
  if (!/\p{L}/u.test(reason) || isSerial(reason) || /^(?=.*\d)[!-~]+$/.test(reason))
    throw new Refusal('Give the reason in words. It goes in the report, beside the earlier attempt.');
  return reason;
}
