import { posix } from 'node:path';
import { serialKey } from '../../../base/serial.js';
import { isKindChecked } from '../../../evidence/observe/file-use.js';
import { t } from '../../../language/translate.js';
import { compareNames } from '../../../lot/lot-folder.js';
import { messageOf } from '../../error-text.js';
import { canPutBack } from './actions.js';
import { idOf, isWaiting, type Inventory, type Item, type Role } from './inventory.js';
import { shareNoSerial } from './losses.js';
import { remarkIn } from './note-remarks.js';
import { otherDelivery, type Delivery } from './other-lot.js';
import { destinationOf, localName } from './placement.js';
import { kindTitle, rolesFor, roleTitle } from './roles.js';
import { canSort, surePlacement } from './sort-files.js';
import { droppedName, suggest } from './suggestion.js';
import { wiringGroups } from './wiring-groups.js';
import { wiringOf } from './wiring.js';

/** A file, or the files of one capture. */
export interface FileView {
  id: string;
  names: string[];
  serial?: string;
  role?: Role;
  /** What it can be filed as. */
  roles: Role[];
  setAside?: string;
  canPutBack?: boolean;
  isReplaced?: boolean;
}

/** Its serial and role are what is offered. */
export interface WaitingView extends FileView {
  about: string;
  /** Why it could not be read. */
  problem?: string;
  isCapture: boolean;
  /** The same for files that look like one kind of thing. */
  likeness: string;
  /** The file of the same name that is in its way. */
  clash?: string;
  /** Whether that file is a sheet of other units. */
  isBesideClash?: boolean;
  /** What a sheet says of its lot or supplier, where that is not this lot's. */
  doubt?: string;
}

export interface WiringView {
  kind: string;
  /** Its captures, in the order of their serials. */
  captures: { id: string; serial: string }[];
  /** As in "CH1: VDD". */
  connections: string[];
  isOpen: boolean;
  /** Whether any check of the lot depends on such a capture. */
  isNeeded: boolean;
}

export interface FilesView {
  serials: string[];
  roleTitles: Record<string, string>;
  waiting: WaitingView[];
  files: FileView[];
  wirings: WiringView[];
  /** Set if some dropped files can now be placed without a question. */
  canSort: boolean;
}

function doubtText({ lot, supplier }: Delivery): string {
  if (lot === undefined) return t('This sheet names another supplier: {supplier}.', { supplier: supplier! });
  return supplier === undefined
    ? t('This sheet names another lot: {lot}.', { lot })
    : t('This sheet names another lot and supplier: {lot}, {supplier}.', { lot, supplier });
}

function aboutNote(item: Item, inventory: Inventory): string {
  const { line } = remarkIn(item, inventory) ?? {};
  if (line === undefined) return t('Kept, not judged');
  return item.unit
    ? t('This note says: “{line}”. Put that in a sheet, or set the note aside.', { line })
    : t('This note says: “{line}”. A note is kept, and is not judged.', { line });
}

function aboutContent(item: Item, inventory: Inventory): string {
  const { content } = item;
  switch (content.type) {
    case 'capture':
      return t('Capture of {channels}', { channels: content.channels.map(({ name }) => name).join(', ') });
    case 'edid':
    case 'optical':
      return kindTitle(content.type);
    case 'sheet':
      return t('Sheet of readings');
    case 'log':
      return t('Meter log');
    case 'terms':
      return t('This holds a lot’s details, and this lot has its own. Set it aside.');
    case 'note':
      return aboutNote(item, inventory);
    case 'unknown':
      if ('lack' in content)
        return content.lack === 'content'
          ? t('This file is empty. Save it again, and set this one aside.')
          : t('This file has headings and no data. Save it again, and set this one aside.');
      return content.problem
        ? t('This file could not be read.')
        : t('This may hold measurements. To have it judged, place it as a sheet.');
    default:
      return t('Kept, not judged');
  }
}

function fileView(item: Item, inventory: Inventory): FileView {
  const { files, unit, setAside, isReplaced } = item;
  const names = files.map(({ name }) => droppedName(localName(item, name)));
  return {
    id: idOf(item),
    names: names.map((name, n) => (n === 0 ? name : posix.basename(name))),
    serial: unit?.serial,
    role: item.role ?? (item.content.type === 'attachment' ? 'kept' : undefined),
    roles: rolesFor(item, inventory),
    setAside,
    canPutBack: canPutBack(item, inventory),
    isReplaced,
  };
}

function waitingView(item: Item, inventory: Inventory): WaitingView {
  const view = fileView(item, inventory);
  const { role, serial } = suggest(item, inventory);
  const other = otherDelivery(item, inventory);
  const placement = other ? { role: 'sheet' as const } : surePlacement(item, inventory);
  const [clash] = placement ? destinationOf(item, placement, inventory).clashes : [];
  const about = aboutContent(item, inventory);
  return {
    ...view,
    serial: serial?.value,
    role: view.roles.find((one) => one === role?.value),
    about,
    problem: item.content.type === 'unknown' && item.content.problem ? messageOf(item.content.problem) : undefined,
    isCapture: item.content.type === 'capture',
    likeness: `${about} ${role?.value}`,
    clash: clash && idOf(clash),
    isBesideClash: clash?.role === 'sheet' && shareNoSerial(item, clash, inventory),
    doubt: other && doubtText(other),
  };
}

/** A picture stops nothing, so nobody is asked about it. */
const needsAnswer = (item: Item): boolean => isWaiting(item) && item.content.type !== 'attachment';

export function filesView(inventory: Inventory): FilesView {
  const { lot, items } = inventory;
  const serials = [...inventory.serials.values()];
  const waiting = items.filter(needsAnswer).map((item) => waitingView(item, inventory));
  const files = items.filter((item) => !needsAnswer(item)).map((item) => fileView(item, inventory));
  const places = new Map(serials.map((serial, n) => [serialKey(serial), n]));
  const placeOf = ({ serial }: { serial?: string }): number => places.get(serialKey(serial ?? '')) ?? -1;
  const roles = new Set([...waiting, ...files].flatMap(({ role, roles: own }) => (role ? [role, ...own] : own)));
  const wirings = wiringGroups(inventory).map((group): WiringView => {
    const titleOf = (signal: string): string => lot.plan.signals.get(signal)!.title;
    const connections = group.isOpen ? [] : wiringOf(group, inventory);
    return {
      kind: kindTitle(group.kind),
      captures: group.captures
        .map(({ item, serial }) => ({ id: idOf(item), serial }))
        .sort((a, b) => placeOf(a) - placeOf(b)),
      connections: connections.map(({ channel, signal, scale, shunt }) =>
        [`${channel}: ${titleOf(signal)}`, scale ?? shunt].filter(Boolean).join(', '),
      ),
      isOpen: group.isOpen,
      isNeeded: isKindChecked(lot.plan, group.kind),
    };
  });
  return {
    serials,
    roleTitles: Object.fromEntries([...roles].map((role) => [role, roleTitle(role, lot.plan)])),
    waiting: waiting.sort((a, b) => Number(!!a.problem) - Number(!!b.problem) || compareNames(a.id, b.id)),
    files: files.sort((a, b) => placeOf(a) - placeOf(b) || compareNames(a.id, b.id)),
    wirings,
    canSort: canSort(inventory),
  };
}
