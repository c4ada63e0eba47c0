import type { WrittenLot } from '../spec/schema/lot.js';

/** Whether a calibration had run out when the lot was tested, or if that is not recorded, when it was judged. */
export function isOverdue(due: string | undefined, { date }: WrittenLot, judgedAt: string): boolean {
  return due !== undefined && due.slice(0, 10) < (date ?? judgedAt).slice(0, 10);
}

/** A sentence for each instrument that is overdue. */
export function overdueInstruments(lot: WrittenLot, judgedAt: string): string[] {
  return (lot.instruments ?? []).flatMap((one) =>
    typeof one !== 'string' && isOverdue(one.calibration_due, lot, judgedAt)
      ? `Calibration overdue: ${one.name}${one.use ? ` (${one.use})` : ''} was due on ${one.calibration_due}.`
      : [],
  );
}
