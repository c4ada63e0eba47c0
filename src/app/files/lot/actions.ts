import { Type, type Static } from '@sinclair/typebox';
import { Refusal } from '../../../base/refusal.js';
import { Choice, Closed, Text } from '../../../base/schema-parts.js';
import { t } from '../../../language/translate.js';
import { amendLot } from '../../../lot/write/amend-lot.js';
import { idOf, type Inventory, type Item } from './inventory.js';
import { lossesOf, lossSentences, lossView, type Departure, type Loss } from './losses.js';
import { departuresOf, place, type Accounts, type OnClash, type Placement } from './placement.js';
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

interface CheckedRequest {
  id: string;
  item: Item;
  placement: Placement;
  onClash?: OnClash;
}

function checkRequests(inventory: Inventory, requests: readonly PlaceRequest[]): CheckedRequest[] {
  return requests.map(({ id, role: asked, serial, onClash }) => {
    const item = itemOf(inventory, id);
    const role = rolesFor(item, inventory).find((one) => one === asked);
    if (!role) throw new Refusal(t('{name} cannot be filed as that.', { name: id }));
    return { id, item, placement: { role, serial }, onClash };
  });
}

function departuresBy(requests: readonly CheckedRequest[], inventory: Inventory): Departure[] {
  return requests.flatMap(({ item, placement, onClash }) => departuresOf(item, placement, inventory, onClash));
}

/** What would leave the lot if some files were placed, and others set aside. */
export function foreseenLoss(inventory: Inventory, requests: readonly PlaceRequest[], aside: readonly string[]): Loss {
  const placed = departuresBy(checkRequests(inventory, requests), inventory);
  return lossView(lossesOf([...placed, ...aside.map((id) => ({ item: itemOf(inventory, id) }))], inventory));
}

/** No failure leaves the lot without a reason. */
function accountsOf(losses: ReadonlyMap<Item, Loss>, reason: string): Accounts {
  const accounts = new Map<Item, string>();
  for (const [item, loss] of losses) {
    if (loss.failures.length > 0 && reason === '')
      throw new Refusal(
        t('{serial} had failed in {name}. Say why that is no longer to count.', {
          serial: loss.failures[0]!.serial,
          name: idOf(item),
        }),
      );
    const sentences = lossSentences(loss);
    if (sentences.length > 0) accounts.set(item, [...sentences, ...(reason ? [`Reason: ${reason}`] : [])].join(' '));
  }
  return accounts;
}

export function placeFiles(inventory: Inventory, requests: readonly PlaceRequest[], reason = ''): Clashes {
  const checked = checkRequests(inventory, requests);
  const accounts = accountsOf(lossesOf(departuresBy(checked, inventory), inventory), reason.trim());
  return Object.fromEntries(
    checked.flatMap(({ id, item, placement, onClash }) => {
      const outcome = place(item, placement, inventory, onClash, accounts);
      return typeof outcome === 'string' ? [] : [[id, outcome.clash]];
    }),
  );
}

/** The files stay where they are, and the report gives the reason and what left the lot with them. */
export function setFilesAside(inventory: Inventory, ids: readonly string[], typed: string): void {
  const reason = typed.trim();
  if (reason === '') throw new Refusal(t('Say why it is not to be judged.'));
  const items = ids.map((id) => itemOf(inventory, id));
  const accounts = accountsOf(
    lossesOf(
      items.map((item) => ({ item })),
      inventory,
    ),
    reason,
  );
  for (const item of items) item.setAside = accounts.get(item) ?? reason;
  amendLot(inventory.folder, (document) => {
    for (const { files, setAside } of items)
      for (const { name } of files) document.setIn(['set_aside', name], setAside);
  });
}

/** Whether it was set aside by its own name, and not with its folder. A unit's earlier attempt stays one. */
export function canPutBack(item: Item, { lot }: Inventory): boolean {
  return (
    item.setAside !== undefined &&
    !(item.isReplaced && item.unit) &&
    Object.hasOwn(lot.value.set_aside ?? {}, idOf(item))
  );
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
