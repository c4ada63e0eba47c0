import { unlessFaulty } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import { nameKey } from '../../history/names.js';
import { t } from '../../language/translate.js';
import type { WrittenLot } from '../../lot/schema.js';
import type { LotDirectory } from '../station/lot/lot-directory.js';

type Delivery = Pick<WrittenLot, 'lot' | 'supplier' | 'simulated'>;

/** Two suppliers may use one number, as a date code. A lot that names no supplier may be either's. */
function isSame(a: Delivery, b: Delivery): boolean {
  const [one, other] = [a, b].map(({ supplier }) => nameKey(supplier).trim());
  const mayShareSupplier = !one || !other || one === other;
  return nameKey(a.lot) === nameKey(b.lot) && Boolean(a.simulated) === Boolean(b.simulated) && mayShareSupplier;
}

/** `own` is the folder of a lot that is being changed. */
export function refuseTakenNumber(directory: LotDirectory, delivery: Delivery, own?: string): void {
  const deliveryIn = (folder: string): Delivery => unlessFaulty(() => directory.written(folder)) ?? { lot: folder };
  if (directory.folders().some(({ folder }) => folder !== own && isSame(delivery, deliveryIn(folder))))
    throw new Refusal(
      t('There is already a lot {lot}. Resume it, or give this one another number.', { lot: delivery.lot }),
    );
}
