import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { moveFile } from '../../../base/durable-file.js';
import { groupBy } from '../../../base/group-by.js';
import { serialKey } from '../../../base/serial.js';
import { cleanName, isUnplaced, UNPLACED_FOLDER } from '../../../lot/names.js';
import { loadSpecs } from '../../../lot/open-lot.js';
import { SetAside } from '../../../lot/set-aside.js';
import { stemOf, withoutCopyMarks } from '../match/file-names.js';
import { idOf, isWaiting, takeInventory, type Inventory, type Item } from './inventory.js';
import { areIdentical, isTaken, pathInLot } from './lot-disk.js';
import { otherDelivery, type Delivery } from './other-lot.js';
import { destinationOf, dropDuplicate, haveSameBytes, place, type Placement } from './placement.js';
import { droppedName, suggest } from './suggestion.js';

/** How many files were put in their places, and how many the lot had already. */
export interface Sorted {
  placed: number;
  duplicates: number;
  /** The names of those that are only kept. They are not among the placed. */
  kept: string[];
}

/** A new name for the files of one drop, while they wait in a lot. */
export function newDropFolder(lotFolder: string): string {
  const setAside = new SetAside(loadSpecs(lotFolder).lot.value.set_aside);
  const wasUsed = (name: string): boolean => setAside.unused().some((entry) => `${entry}/`.startsWith(`${name}/`));
  for (let number = 1; ; number++) {
    const name = `${UNPLACED_FOLDER}/drop-${number}`;
    if (!isTaken(lotFolder, name) && !wasUsed(name)) return name;
  }
}

/** Moves a folder into a lot in one step. From then on its files stop accept, until each is placed. Returns its name there. */
export function bringIn(lotFolder: string, folder: string): string {
  const name = newDropFolder(lotFolder);
  moveFile(folder, pathInLot(lotFolder, name));
  return name;
}

function isSerial(text: string): boolean {
  try {
    return cleanName(text, 'serial') === text;
  } catch {
    return false;
  }
}

/** Where an item goes without a question, if anywhere. A picture waits, in case its serial comes later. */
export function surePlacement(item: Item, inventory: Inventory, prefilled?: Delivery): Placement | undefined {
  const { role, serial } = suggest(item, inventory);
  if (!role?.isSure || otherDelivery(item, inventory, prefilled)) return undefined;
  if (role.value === 'sheet' || (item.content.type === 'note' && !serial?.isSure)) return { role: role.value };
  if (!serial?.isSure || inventory.context.setAside.reasonForPath(`units/${serial.value}`)) return undefined;
  const isUsable = inventory.serials.has(serialKey(serial.value)) || isSerial(serial.value);
  return isUsable ? { role: role.value, serial: serial.value } : undefined;
}

const dropped = ({ items }: Inventory): Item[] => items.filter((item) => isWaiting(item) && isUnplaced(idOf(item)));

/** Whether the lot has this very file, which was dropped before. Two panels' EDIDs are often the same, so theirs do not count. */
function wasDroppedBefore(item: Item, ofItsSize: readonly Item[], inventory: Inventory): boolean {
  const { content, files } = item;
  if (content.type === 'terms') {
    const name = inventory.lot.at().file;
    return areIdentical(files[0]!, { name, path: posix.join(inventory.folder, name) });
  }
  const path = droppedName(idOf(item));
  const stem = withoutCopyMarks(stemOf(path));
  const isAnyUnits = content.type !== 'edid' && !suggest(item, inventory).serial?.isSure;
  const isSame = (other: Item): boolean =>
    other.role === undefined
      ? droppedName(idOf(other)) === path && (content.type !== 'edid' || /\d/.test(path))
      : isAnyUnits && !other.isReplaced && posix.basename(idOf(other)).includes(stem);
  return ofItsSize.some((other) => other !== item && isSame(other) && haveSameBytes(item, other));
}

/** Removes those of some waiting items that the lot has already. Returns the number of files. */
function dropRepeats(waiting: readonly Item[], inventory: Inventory): number {
  const sizeOf = ({ files }: Item): number | undefined => statSync(files[0]!.path, { throwIfNoEntry: false })?.size;
  const bySize = groupBy(waiting.length > 0 ? inventory.items : [], sizeOf);
  let count = 0;
  for (const item of waiting.toReversed()) {
    if (!wasDroppedBefore(item, bySize.get(sizeOf(item)) ?? [], inventory)) continue;
    dropDuplicate(item, inventory);
    count += item.files.length;
  }
  return count;
}

/** Whether `sortFiles` would place anything, as it will once a sheet's serials are known. */
export function canSort(inventory: Inventory): boolean {
  return dropped(inventory).some((item) => {
    const placement = surePlacement(item, inventory);
    return placement !== undefined && destinationOf(item, placement, inventory).clashes.length === 0;
  });
}

interface SortOptions {
  /** Where in the lot the files are that have just come. */
  drop?: string;
  /** What the form of a new lot was filled in with, before the user corrected it. */
  prefilled?: Delivery;
}

/** Files what is sure of the dropped files. Sheets go first, because they give the serials. */
export async function sortFiles(lotFolder: string, { drop, prefilled }: SortOptions = {}): Promise<Sorted> {
  const sorted: Sorted = { placed: 0, duplicates: 0, kept: [] };
  for (let isChanged = true; isChanged;) {
    const inventory = await takeInventory(lotFolder);
    const waiting = dropped(inventory);
    const serials = inventory.serials.size;
    const sortOne = (item: Item): boolean => {
      const name = posix.basename(idOf(item));
      const placement = surePlacement(item, inventory, prefilled);
      const outcome = placement && place(item, placement, inventory);
      if (outcome === 'placed' && item.role === 'kept') sorted.kept.push(name);
      else if (outcome === 'placed') sorted.placed += item.files.length;
      if (outcome === 'duplicate') sorted.duplicates += item.files.length;
      return typeof outcome === 'string';
    };
    isChanged = waiting.filter(({ content }) => content.type === 'sheet').filter(sortOne).length > 0;
    if (isChanged) continue;
    const left = waiting.filter((one) => !sortOne(one));
    sorted.duplicates += dropRepeats(left, inventory);
    isChanged = inventory.serials.size > serials;
    if (isChanged || !drop) continue;
    const pictures = dropped(inventory).filter(
      (one) => one.content.type === 'attachment' && idOf(one).startsWith(`${drop}/`),
    );
    sorted.kept.push(...pictures.map((one) => posix.basename(idOf(one))));
  }
  return sorted;
}
