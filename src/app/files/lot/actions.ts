import { Type, type Static } from '@sinclair/typebox';
import { Refusal } from '../../../base/refusal.js';
import { Choice, Closed, Text } from '../../../base/schema-parts.js';
import { t } from '../../../language/translate.js';
import { amendLot } from '../../../lot/write/amend-lot.js';
import { idOf, type Inventory, type Item } from './inventory.js';
import { place } from './placement.js';
import { rolesFor } from './roles.js';

export const PlaceRequestSchema = Closed({
  id: Text,
  role: Text,
  serial: Type.Optional(Type.String()),
  onClash: Type.Optional(Choice(['replace', 'keep-both'])),
});
export type PlaceRequest = Static<typeof PlaceRequestSchema>;

/** By an item's id: the file of the same name that is in its way. */
export type Clashes = Record<string, string>;

/** A request names a file only by picking one that the lot has. */
function itemOf({ items }: Inventory, id: string): Item {
  const item = items.find((one) => idOf(one) === id);
  if (!item) throw new Refusal(t('That file is no longer there. Reload the page.'));
  return item;
}

export function placeFiles(inventory: Inventory, requests: readonly PlaceRequest[]): Clashes {
  const checked = requests.map(({ id, role: asked, serial, onClash }) => {
    const item = itemOf(inventory, id);
    const role = rolesFor(item, inventory).find((one) => one === asked);
    if (!role) throw new Refusal(t('{name} cannot be filed as that.', { name: id }));
    return { id, item, placement: { role, serial }, onClash };
  });
  return Object.fromEntries(
    checked.flatMap(({ id, item, placement, onClash }) => {
      const outcome = place(item, placement, inventory, onClash);
      return typeof outcome === 'string' ? [] : [[id, outcome.clash]];
    }),
  );
}

/** The files stay where they are, and the report gives the reason. */
export function setFilesAside(inventory: Inventory, ids: readonly string[], typed: string): void {
  const reason = typed.trim();
  if (reason === '') throw new Refusal(t('Say why it is not to be judged.'));
  const items = ids.map((id) => itemOf(inventory, id));
  amendLot(inventory.folder, (document) => {
    for (const { name } of items.flatMap(({ files }) => files)) document.setIn(['set_aside', name], reason);
  });
  for (const item of items) item.setAside = reason;
}

/** Whether it was set aside by its own name, and not with its folder. */
export function canPutBack(item: Item, { lot }: Inventory): boolean {
  return item.setAside !== undefined && !item.isReplaced && Object.hasOwn(lot.value.set_aside ?? {}, idOf(item));
}

export function putBack(inventory: Inventory, id: string): void {
  const item = itemOf(inventory, id);
  if (!canPutBack(item, inventory)) throw new Refusal(t('That file is no longer there. Reload the page.'));
  const names = item.files.map(({ name }) => name);
  const isLast = Object.keys(inventory.lot.value.set_aside!).every((name) => names.includes(name));
  amendLot(inventory.folder, (document) => {
    if (isLast) document.delete('set_aside');
    else for (const name of names) document.deleteIn(['set_aside', name]);
  });
  item.setAside = undefined;
}
