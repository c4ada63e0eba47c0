import { posix } from 'node:path';
import { Refusal } from '../../../base/refusal.js';
import { serialKey } from '../../../base/serial.js';
import { t } from '../../../language/translate.js';
import { LOG_EXTENSION } from '../../../lot/logs/log-name.js';
import { replacedFolder } from '../../../lot/lot-folder.js';
import { cleanName, unitFolderPath } from '../../../lot/names.js';
import { amendLot } from '../../../lot/write/amend-lot.js';
import { DROP_LIMITS } from '../drop/bounds.js';
import { nameKey, numbered, partsOfName, withStem } from '../match/file-names.js';
import { quantityOfLog, sheetName } from '../match/recognise.js';
import { idOf, isWaiting, type Inventory, type Item, type Role } from './inventory.js';
import type { Departure } from './losses.js';
import { areIdentical, copyInLot, isTaken, moveInLot, removeDuplicate } from './lot-disk.js';
import { foldersOf } from './suggestion.js';
import { knownWiring } from './wiring-groups.js';

export interface Placement {
  role: Role;
  /** Needed for all but a sheet and what is only kept. */
  serial?: string;
}

export type OnClash = 'replace' | 'keep-both';

/** What the report is to say of a file that is replaced or moved: what left the lot with it, and why. */
export type Accounts = ReadonlyMap<Item, string>;

/** Where an item would go, and what is there already. */
interface Destination {
  unit: Item['unit'];
  /** From the unit's folder, or else from the lot's. */
  locals: string[];
  /** What has the same bytes. */
  twin?: Item;
  /** What has the same name and other bytes. */
  clashes: Item[];
}

const MOVED_FOLDER = 'moved';
const REPLACED_REASON = 'Replaced by a later file of the same name.';
const KEPT_FOLDER = 'attachments';

export const localName = ({ unit }: Pick<Item, 'unit'>, name: string): string =>
  unit ? name.slice(unit.folder.length + 1) : name;

export function haveSameBytes(a: Item, b: Item): boolean {
  return a.files.every((file) => b.files.some((other) => areIdentical(file, other)));
}

function unitOf({ role, serial = '' }: Placement, { serials, unitFolders }: Inventory): Item['unit'] {
  if (role === 'sheet' || (role === 'kept' && serial.trim() === '')) return undefined;
  const typed = serials.has(serialKey(serial)) ? serial : cleanName(serial, 'serial');
  const known = serials.get(serialKey(typed)) ?? typed;
  return { serial: known, folder: unitFolders.get(serialKey(known)) ?? unitFolderPath(known) };
}

/** "SN1_sequence-off.csv" as "sequence-off-SN1.csv", so that it takes an entry called sequence-off. */
function withKindFirst(base: string, kind: string): string {
  const { name, ext } = posix.parse(base);
  const [, before, after] = new RegExp(`^(.+?)[-_ ]+(${kind}(?![a-z]).*)$`, 'i').exec(name) ?? [];
  return before === undefined || partsOfName(base).kind ? base : `${after}-${before}${ext}`;
}

function withFolder(folder: string | undefined, name: string): string {
  const longer = `${folder}-${name}`;
  return folder === undefined || Buffer.byteLength(longer) > DROP_LIMITS.nameBytes ? name : longer;
}

/** Whether a folder beside its own has a file of its name, as where each unit's folder has a form. */
function hasNamesake(item: Item, { items }: Inventory): boolean {
  const keyOf = (one: Item): string => posix.join(idOf(one), '../..', posix.basename(idOf(one)));
  const own = keyOf(item);
  return (
    foldersOf(item).length > 0 &&
    items.some((other) => other !== item && isWaiting(other) && other.stem === item.stem && keyOf(other) === own)
  );
}

/** The names that say to the run what the files are. They keep what they can of the names that they came with. */
function namesFor(item: Item, role: Role, unit: Item['unit'], inventory: Inventory): string[] {
  const bases = item.files.map(({ name }) => posix.basename(name));
  if (item.role === role) return item.unit ? item.files.map(({ name }) => localName(item, name)) : bases;
  if (role === 'kept') return bases.map((base) => (unit ? base : `${KEPT_FOLDER}/${base}`));
  if (role === 'sheet') {
    const isRead = (name: string): boolean => item.content.type === 'sheet' || /^readings/i.test(name);
    const name = sheetName(item.files[0]!);
    const own = hasNamesake(item, inventory) ? withFolder(foldersOf(item).at(-1), name) : name;
    return [isRead(own) ? own : `readings-${own}`];
  }
  if (role.startsWith('log:')) {
    const id = role.slice('log:'.length);
    const isNamed = (base: string): boolean => quantityOfLog(base, unit!.serial, inventory.context) === id;
    return bases.map((base) => (isNamed(base) ? base : id + (LOG_EXTENSION.exec(base)?.[0] ?? '.csv')));
  }
  const folder = foldersOf(item).findLast((name) => partsOfName(name).kind === role);
  const names = bases.map((base) => {
    const name = bases.length === 1 ? withKindFirst(base, role) : base;
    return withStem(partsOfName(name).kind ? name : withFolder(folder, name), role);
  });
  const entry = knownWiring(item, role, names[0]!, unit!.serial, inventory);
  return entry ? names.map((name) => withStem(name, entry)) : names;
}

export function destinationOf(item: Item, placement: Placement, inventory: Inventory): Destination {
  const { role } = placement;
  const unit = unitOf(placement, inventory);
  const locals = namesFor(item, role, unit, inventory);
  const keys = locals.map(nameKey);
  const wasReplaced = foldersOf(item).some((name) => /^replaced-\d+$/.test(name));
  const there = inventory.items.filter(
    (other) =>
      other.unit?.folder === unit?.folder &&
      other.role === role &&
      other !== item &&
      (!other.isReplaced || wasReplaced),
  );
  const hasName = (other: Item): boolean =>
    other.files.some(({ name }) => keys.includes(nameKey(localName(other, name))));
  return {
    unit,
    locals,
    twin: there.find((other) => haveSameBytes(item, other)),
    clashes:
      role === 'kept'
        ? []
        : there.filter((other) => other.setAside === undefined && !other.isReplaced && hasName(other)),
  };
}

const inFolder = (unit: Item['unit'], local: string): string => (unit ? `${unit.folder}/${local}` : local);

/** The first set of names of which none is a file's, or was set aside. */
function freeNames({ folder, context }: Inventory, namesAt: (number: number) => string[]): string[] {
  const isUsed = (name: string): boolean => isTaken(folder, name) || context.setAside.reasonFor(name) !== undefined;
  let number = 1;
  while (namesAt(number).some(isUsed)) number++;
  return namesAt(number);
}

function moveItem(item: Item, names: readonly string[], { folder }: Inventory): void {
  item.files = item.files.map(({ name }, n) => moveInLot(folder, name, names[n]!));
}

/** The report has one notice for each folder beside lot.yaml, so each item gets a folder of its own. */
function namesInNewFolder(item: Item, folderAt: (number: number) => string, inventory: Inventory): string[] {
  const namesAt = (number: number): string[] => [
    folderAt(number),
    ...item.files.map(({ name }) => `${folderAt(number)}/${posix.basename(name)}`),
  ];
  return freeNames(inventory, namesAt).slice(1);
}

function setAsideAs(names: readonly string[], text: string, { folder }: Inventory): void {
  amendLot(folder, (document) => {
    for (const name of names) document.setIn(['set_aside', name], text);
  });
}

/** A sheet is set aside, so that the report names it. So is a unit's file that had failed. Any other is an earlier attempt. */
function replace(item: Item, account: string | undefined, inventory: Inventory): void {
  const names = item.unit
    ? freeNames(inventory, (number) =>
        item.files.map(({ name }) => inFolder(item.unit, `${replacedFolder(number)}/${localName(item, name)}`)),
      )
    : namesInNewFolder(item, replacedFolder, inventory);
  if (account) setAsideAs(names, `${REPLACED_REASON} ${account}`, inventory);
  else if (!item.unit) setAsideAs(names, REPLACED_REASON, inventory);
  moveItem(item, names, inventory);
  item.isReplaced = true;
}

/** A copy is set aside, so that the report says what had failed where the file was. */
function recordMove(item: Item, destination: string, account: string, inventory: Inventory): void {
  const names = namesInNewFolder(item, (number) => `${MOVED_FOLDER}-${number}`, inventory);
  setAsideAs(names, `A copy of ${idOf(item)}, which was moved to ${destination}. ${account}`, inventory);
  item.files.forEach(({ name }, n) => copyInLot(inventory.folder, name, names[n]!));
}

export function dropDuplicate(item: Item, inventory: Inventory): void {
  for (const { name } of item.files) removeDuplicate(inventory.folder, name);
  inventory.items = inventory.items.filter((other) => other !== item);
}

/** What would no longer be judged where it is, if an item were placed so. */
export function departuresOf(item: Item, placement: Placement, inventory: Inventory, onClash?: OnClash): Departure[] {
  const { unit, twin, clashes } = destinationOf(item, placement, inventory);
  if (item.role === placement.role && item.unit?.folder === unit?.folder) return [];
  const replaced = onClash === 'replace' && !twin ? clashes : [];
  return [{ item }, ...replaced.map((clash) => ({ item: clash, successor: item }))];
}

/** Moves an item to where the run reads it, and keeps the inventory up to date. A clash changes nothing. */
export function place(
  item: Item,
  placement: Placement,
  inventory: Inventory,
  onClash?: OnClash,
  accounts: Accounts = new Map(),
): 'placed' | 'duplicate' | { clash: string } {
  const { unit, locals, twin, clashes } = destinationOf(item, placement, inventory);
  if (item.role === placement.role && item.unit?.folder === unit?.folder) return 'placed';
  if (unit && inventory.context.setAside.reasonForPath(unit.folder) !== undefined)
    throw new Refusal(t('The folder of {serial} is set aside, so its files are not judged.', { serial: unit.serial }));
  if (!twin && clashes.length > 0 && !onClash) return { clash: idOf(clashes[0]!) };
  if (accounts.has(item))
    recordMove(item, `${unit?.serial ?? 'the lot'} as ${placement.role}`, accounts.get(item)!, inventory);
  if (twin) {
    dropDuplicate(item, inventory);
    return 'duplicate';
  }
  if (onClash === 'replace') for (const clash of clashes) replace(clash, accounts.get(clash), inventory);
  moveItem(
    item,
    freeNames(inventory, (number) => locals.map((local) => inFolder(unit, numbered(local, number)))),
    inventory,
  );
  item.unit = unit;
  item.role = placement.role;
  if (unit) {
    inventory.serials.set(serialKey(unit.serial), unit.serial);
    inventory.unitFolders.set(serialKey(unit.serial), unit.folder);
  }
  return 'placed';
}
