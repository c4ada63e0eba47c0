import { posix } from 'node:path';
import { kindOf, SHEET } from '../../../lot/lot-folder.js';
import { isUnplaced } from '../../../lot/names.js';
import { kindNamedIn, matchKind } from '../match/kind-match.js';
import { quantityOfLog } from '../match/recognise.js';
import type { Match } from '../match/serial-match.js';
import { idOf, type Inventory, type Item, type Role } from './inventory.js';
import { remarkIn } from './note-remarks.js';

export interface Suggestion {
  role?: Match<Role>;
  serial?: Match<string>;
}

/** A file's path as it was dropped, or else from the lot's folder. */
export function droppedName(name: string): string {
  return isUnplaced(name) ? name.replace(/^[^/]+\/(?:drop-\d+\/)?/, '') : name;
}

export const foldersOf = (item: Item): string[] => droppedName(idOf(item)).split('/').slice(0, -1);

const sure = <Value>(value: Value): Match<Value> => ({ value, isSure: true });

/** Whose a waiting file is, and what it is. */
export function suggest(item: Item, inventory: Inventory): Suggestion {
  const { content, stem, unit } = item;
  if (content.type === 'sheet') return { role: sure('sheet') };
  if (content.type === 'terms') return {};
  const stated = content.type === 'edid' ? content.serials : [];
  const serial = unit ? sure(unit.serial) : inventory.matcher.match(foldersOf(item), stem, stated);
  const remark = serial?.isSure ? undefined : remarkIn(item, inventory);
  if (remark?.serial)
    return { serial: { value: remark.serial, isSure: false }, role: { value: 'kept', isSure: false } };
  if (remark) return {};
  return { serial, role: roleOf(item, serial?.value ?? '', inventory) };
}

function roleOf(item: Item, serial: string, { context }: Inventory): Match<Role> | undefined {
  const { content, stem } = item;
  const logged = (): Role | undefined => {
    const id = quantityOfLog(idOf(item), serial, context);
    return id === undefined ? undefined : `log:${id}`;
  };
  switch (content.type) {
    case 'edid':
    case 'optical':
      return sure(content.type);
    case 'attachment':
    case 'note':
      return sure('kept');
    case 'log': {
      const value = logged();
      return value && sure(value);
    }
    case 'capture': {
      const kind = matchKind(foldersOf(item), stem, content.channels);
      const log = content.isPlain && !kind.isSure ? logged() : undefined;
      // A scope's capture of vdd may have a log's name too. Only its pace tells them apart.
      return log ? { value: log, isSure: content.isSlow } : kind;
    }
    default: {
      const isTable = serial === '' && SHEET.test(idOf(item)) && content.type === 'unknown' && content.problem;
      const value = kindOf(posix.basename(idOf(item))) ?? kindNamedIn(idOf(item)) ?? (isTable ? 'sheet' : undefined);
      return value && { value, isSure: false };
    }
  }
}
