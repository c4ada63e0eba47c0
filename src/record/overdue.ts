import { coded, type Reason } from '../base/reason.js';
import type { WrittenLot } from '../lot/schema.js';

/** Whether a calibration had run out when the lot was tested, or if that is not recorded, when it was judged. */
export function isOverdue(due: string | undefined, { date }: WrittenLot, judgedAt: string): boolean {
  return due !== undefined && due.slice(0, 10) < (date ?? judgedAt).slice(0, 10);
}

/** A reason for each instrument that is overdue. */
export function overdueInstruments(lot: WrittenLot, judgedAt: string): Reason[] {
  return (lot.instruments ?? []).flatMap((one) =>
    typeof one !== 'string' && isOverdue(one.calibration_due, lot, judgedAt)
      ? coded(
          'calibration-overdue',
          { name: one.name, use: one.use, due: one.calibration_due },
          `Calibration overdue: ${one.name}${one.use ? ` (${one.use})` : ''} was due on ${one.calibration_due}.`,
        )
      : [],
  );
}
