import { describePlace, InputError, type Place } from '../base/input-error.js';
import { type CodedNotice, noticeOf } from '../base/notice.js';
import { coded } from '../base/reason.js';
import { serialKey } from '../base/serial.js';
import type { InputRecord } from './inputs.js';
import type { LotFolder } from './lot-folder.js';
import type { Lot } from './lot.js';
import { MAX_UNITS, UNITS_FOLDER } from './names.js';
import { readLotSheet } from './read-lot-sheet.js';
import { sheetContext } from './sheets/sheet-context.js';
import { accountForUnitFiles } from './sort-unit-files.js';
import type { UnitSources } from './unit-sources.js';
import { accountForOthers, setAsideFolder } from './unread-files.js';

export interface LotContents {
  /** Rows and folders joined by serial, in the order in which they first appear. */
  units: UnitSources[];
  notices: CodedNotice[];
  /** The files that were not read and yet bear on the verdict, for the archive to keep. */
  unread: string[];
}

/** Reads every sheet of a lot, gives each unit its rows and files, and accounts for whatever is left. */
export function readLot(lot: Lot, folder: LotFolder, inputs: InputRecord[]): LotContents {
  const serials = folder.units.map(({ serial }) => serial);
  const context = sheetContext(lot, serials);
  const sheets = folder.sheets.map((file) => readLotSheet(file, context, inputs));
  const notices = sheets.flatMap(({ remarks }) => remarks.map(noticeOf));

  const units = new Map<string, UnitSources>();
  for (const { rows } of sheets) for (const row of rows) unitIn(units, row.serial, row.place).rows.push(row);
  for (const unitFolder of folder.units) {
    const aside = setAsideFolder(unitFolder, context);
    if (aside) {
      notices.push(aside);
      continue;
    }
    const unit = unitIn(units, unitFolder.serial, { file: UNITS_FOLDER });
    const own = accountForUnitFiles(unitFolder, context);
    unit.files.push(...own.files);
    unit.notices.push(...own.notices);
  }
  const others = accountForOthers(folder.others, context, inputs);
  const unused = context.setAside.unused().map((name) => ({
    where: describePlace(lot.at('set_aside', name)),
    ...coded('nothing-set-aside', { name }, `nothing is called "${name}", so nothing was set aside. Check the name.`),
  }));
  return { units: [...units.values()], notices: [...others.notices, ...notices, ...unused], unread: others.decisive };
}

function unitIn(units: Map<string, UnitSources>, serial: string, place: Place): UnitSources {
  const key = serialKey(serial);
  if (!units.has(key)) units.set(key, { serial, rows: [], files: [], notices: [] });
  checkUnitCount(units.size, place);
  return units.get(key)!;
}

export function checkUnitCount(count: number, place?: Place): void {
  if (count <= MAX_UNITS) return;
  throw new InputError({
    place,
    ...coded(
      'too-many-units',
      { limit: MAX_UNITS },
      `a lot can have ${MAX_UNITS} units. Check the serial column, or split the lot.`,
    ),
  });
}
