import { serialKey } from '../../../base/serial.js';
import type { InputRecord } from '../../../lot/inputs.js';
import type { LotFile, UnitFile } from '../../../lot/lot-folder.js';
import type { Lot } from '../../../lot/lot.js';
import { isUnplaced } from '../../../lot/names.js';
import { openLot } from '../../../lot/open-lot.js';
import { contextOfLot } from '../../../lot/open-questions.js';
import { readLotSheet } from '../../../lot/read-lot-sheet.js';
import type { SheetContext } from '../../../lot/sheets/sheet-context.js';
import { accountForUnitFiles } from '../../../lot/sort-unit-files.js';
import { mayBeEvidence } from '../../../lot/unread-files.js';
import type { FileKind } from '../../../test-plan/schema/quantity.js';
import { stemOf } from '../match/file-names.js';
import { readInstrumentFiles, type FileGroup } from '../match/instrument-files.js';
import { recognise, type Content } from '../match/recognise.js';
import { SerialMatcher } from '../match/serial-match.js';
import { areIdentical } from './lot-disk.js';

/** What a file is taken for: a kind, "log:" and a quantity, a sheet, or something that is kept and not judged. */
export type Role = FileKind | `log:${string}` | 'sheet' | 'kept';

export interface Item extends FileGroup<Content> {
  /** Set for what is in a unit's folder. `folder` is that folder's path from the lot's. */
  unit?: { serial: string; folder: string };
  /** Undefined while it waits to be placed. */
  role?: Role;
  /** The lab's reason. */
  setAside?: string;
  isReplaced?: boolean;
}

/** Every file of a lot but lot.yaml, as the run would take it. */
export interface Inventory {
  folder: string;
  lot: Lot;
  context: SheetContext;
  /** By `serialKey`, in the order of the sheets. */
  serials: Map<string, string>;
  /** By `serialKey`: the path of each unit's folder from the lot's. */
  unitFolders: Map<string, string>;
  matcher: SerialMatcher;
  items: Item[];
}

/** An item is known by its first file's path from the lot's folder. */
export const idOf = ({ files }: FileGroup<unknown>): string => files[0]!.name;

export const isWaiting = ({ role, setAside }: Item): boolean => role === undefined && setAside === undefined;

const lone = (file: LotFile, content: Content, facts: Partial<Item>): Item => ({
  files: [file],
  stem: stemOf(file.name),
  content,
  ...facts,
});

export async function takeInventory(path: string): Promise<Inventory> {
  const open = openLot(path);
  const { lot, folder } = open;
  const context = contextOfLot(open);
  const inputs: InputRecord[] = [];
  const inSheets = folder.sheets.flatMap((file) =>
    readLotSheet(file, context, inputs).rows.map(({ serial }) => serial),
  );
  const named = [...inSheets, ...folder.units.map(({ serial }) => serial), ...(lot.value.sampling?.sample ?? [])];
  const byKey = new Map<string, string>();
  for (const serial of named) if (!byKey.has(serialKey(serial))) byKey.set(serialKey(serial), serial);

  const others = new Set(folder.others.map(({ name }) => name));
  const sheets = folder.sheets.filter(({ name }) => !others.has(name) || inputs.some((input) => input.path === name));
  const items = sheets.map((file) => lone(file, { type: 'sheet' }, { role: 'sheet' }));
  const loose = folder.others.filter(({ name }) => !sheets.some((sheet) => sheet.name === name));
  const isStray = (file: LotFile): boolean =>
    isUnplaced(file.name) || (mayBeEvidence(file, context, []) && !sheets.some((sheet) => areIdentical(sheet, file)));
  const stray = new Set(loose.filter(isStray));
  for (const group of await recognise([...stray], context)) items.push(group);
  for (const file of loose) if (!stray.has(file)) items.push(lone(file, { type: 'note' }, { role: 'kept' }));

  for (const unitFolder of folder.units) {
    const unit = { serial: byKey.get(serialKey(unitFolder.serial))!, folder: unitFolder.name };
    const { files } = accountForUnitFiles(unitFolder, context);
    const own = unitFolder.files.map((file, n) => ({ ...file, log: files[n]!.log }));
    for (const item of await unitItems(own, context)) items.push({ ...item, unit });
  }
  for (const item of items) {
    const reasons = item.files.map(({ name }) => context.setAside.reasonForPath(name));
    item.setAside = reasons.includes(undefined) ? undefined : reasons[0];
    item.isReplaced ??= item.setAside !== undefined && /^replaced-\d+\//.test(idOf(item));
  }
  const matcher = new SerialMatcher([...byKey.values()]);
  const unitFolders = new Map(folder.units.map(({ serial, name }) => [serialKey(serial), name]));
  return { folder: folder.folder, lot, context, serials: byKey, unitFolders, matcher, items };
}

async function unitItems(files: readonly UnitFile[], context: SheetContext): Promise<Item[]> {
  const unnamed = files.filter(({ kind, log, replaced }) => !kind && !log && !replaced);
  const stray = unnamed.filter((file) => mayBeEvidence(file, context, []));
  const kinds = new Map(files.map(({ name, kind }) => [name, kind]));
  const measured = await readInstrumentFiles(files.filter(({ kind }) => kind));
  return [
    ...measured.map((group) => ({ ...group, role: kinds.get(idOf(group)) })),
    ...(await recognise(stray, context)),
    ...files.flatMap((file): Item | [] => {
      if (file.kind || stray.includes(file)) return [];
      if (file.log) return lone(file, { type: 'log' }, { role: `log:${file.log.id}` });
      return lone(file, { type: 'attachment' }, { role: file.replaced?.kind ?? 'kept', isReplaced: !!file.replaced });
    }),
  ];
}
