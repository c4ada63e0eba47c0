import { unlessFaulty } from '../../../base/input-error.js';
import { memoize } from '../../../base/memoize.js';
import { nameKey } from '../../../history/names.js';
import { gridsOf } from '../../../lot/sheet-reading.js';
import { sheetName } from '../match/recognise.js';
import { statedValues, topCells, type StatedValues } from '../new-lot/form-facts.js';
import { mentioned } from '../new-lot/named-in.js';
import type { Inventory, Item } from './inventory.js';

/** Which delivery something is of. */
export interface Delivery {
  lot?: string;
  supplier?: string;
}

const wordsOf = (name: string): string | undefined =>
  nameKey(name)
    .match(/\p{L}+|\d+/gu)
    ?.join(' ');

const IS_SAME: Record<keyof Delivery, (a: string, b: string) => boolean> = {
  lot: (a, b) => wordsOf(a) === wordsOf(b),
  // "Acme" is "Acme Ltd".
  supplier: (a, b) => wordsOf(a) === wordsOf(b) || mentioned([a], [b]).length + mentioned([b], [a]).length > 0,
};

const readerOf = memoize(({ context }: Inventory) =>
  memoize(({ files: [file] }: Item): StatedValues => {
    const grids = unlessFaulty(() => gridsOf({ path: file!.path, name: sheetName(file!) }, context));
    return statedValues(topCells(grids ?? []));
  }),
);

/**
 * The lot number and the supplier that a sheet states, where they are not this lot's. What a judged sheet states is this
 * lot's too, and so is what its form was `prefilled` with.
 */
export function otherDelivery(item: Item, inventory: Inventory, prefilled: Delivery = {}): Delivery | undefined {
  if (item.content.type !== 'sheet') return undefined;
  const statedIn = readerOf(inventory);
  const judged = inventory.items.filter(({ role, setAside }) => role === 'sheet' && setAside === undefined);
  const other = (fact: keyof Delivery): string | undefined => {
    const own = [inventory.lot.value[fact], prefilled[fact]].filter((name) => name !== undefined);
    const isAmong = (names: readonly string[], value: string): boolean =>
      names.some((name) => IS_SAME[fact](name, value));
    const doubted = [...(statedIn(item).get(fact) ?? [])].filter((value) => !isAmong(own, value));
    if (doubted.length === 0) return undefined;
    const known = [...own, ...judged.flatMap((sheet) => [...(statedIn(sheet).get(fact) ?? [])])];
    return known.length === 0 ? undefined : doubted.find((value) => !isAmong(known, value));
  };
  const found = { lot: other('lot'), supplier: other('supplier') };
  return (found.lot ?? found.supplier) === undefined ? undefined : found;
}
