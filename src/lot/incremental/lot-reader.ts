import { statSync } from 'node:fs';
import { noticeOf, type CodedNotice } from '../../base/notice.js';
import { serialKey } from '../../base/serial.js';
import type { InputRecord } from '../inputs.js';
import { ATTACHMENT, compareNames, isNamedAsReadings, surveyLot, type LotFile } from '../lot-folder.js';
import type { Lot } from '../lot.js';
import { sheetContext, type SheetContext } from '../sheets/sheet-context.js';
import { accountForUnitFiles } from '../sort-unit-files.js';
import type { UnitSources } from '../unit-sources.js';
import { accountForOthers, setAsideFolder } from '../unread-files.js';
import { appendRows, type StationRow } from '../write/station-sheet.js';
import { stampOf } from './file-stamp.js';
import { wholeSheet, type SheetUnits } from './sheet-units.js';
import { StationSheetIndex } from './station-sheet-index.js';
import { UnitFolders } from './unit-folders.js';

/** Where a unit first appears: in a sheet, or else as a folder. */
export interface UnitPosition {
  sheet: number;
  order: number;
  folder: string;
}

/** The order in which `readLot` gives the units. */
export function comparePositions(a: UnitPosition, b: UnitPosition): number {
  return a.sheet - b.sheet || a.order - b.order || compareNames(a.folder, b.folder);
}

interface KnownSheet {
  file: LotFile;
  stamp: string;
  units: SheetUnits;
}

const inputsOf = (sheets: readonly KnownSheet[]): InputRecord[] => sheets.flatMap(({ units }) => units.input ?? []);

/** A copy of a sheet is harmless only while the two are the same, so its stamp also changes with that sheet. */
function stampAmong({ path }: LotFile, sheets: readonly InputRecord[]): string {
  const size = sheets.length > 0 ? statSync(path, { throwIfNoEntry: false })?.size : undefined;
  return [stampOf(path), ...sheets.flatMap(({ bytes, sha256 }) => (bytes === size ? sha256 : []))].join();
}

/** Gives what `readLot` would give, one unit at a time, and tells which units have changed on the disk. */
export class LotReader {
  private readonly changed = new Set<string>();
  private readonly folders = new UnitFolders(this.changed);
  private readonly context: SheetContext;
  private sheets: KnownSheet[] = [];
  private others = { stamp: '', notices: [] as CodedNotice[] };

  /** `specs` are the files that `lot` was loaded from. */
  constructor(
    private readonly folder: string,
    private readonly lot: Lot,
    private readonly specs: readonly InputRecord[],
  ) {
    this.context = sheetContext(lot);
  }

  /** About the sheets and the stray files. A unit's own are in its sources. */
  get notices(): CodedNotice[] {
    return [...this.others.notices, ...this.sheets.flatMap(({ units }) => units.remarks.map(noticeOf))];
  }

  /** Of every serial that has rows or a folder, in the order of `readLot`. */
  keys(): Set<string> {
    return new Set([...this.sheets.flatMap(({ units }) => [...units.keys()]), ...this.folders.keys()]);
  }

  /** Undefined if the lot has no such unit, or sets it aside. */
  unit(key: string): { sources: UnitSources; position: UnitPosition } | undefined {
    const rowsBySheet = this.sheets.map(({ units }) => units.rowsOf(key));
    const rows = rowsBySheet.flat();
    const folders = this.folders.of(key).filter((folder) => !setAsideFolder(folder, this.context));
    const serial = (rows[0] ?? folders[0])?.serial;
    if (serial === undefined) return undefined;
    const own = folders.map((folder) => accountForUnitFiles(folder, this.context));
    const sheet = rowsBySheet.findIndex(({ length }) => length > 0);
    return {
      sources: {
        serial,
        rows,
        files: own.flatMap(({ files }) => files),
        notices: own.flatMap(({ notices }) => notices),
      },
      position:
        sheet >= 0
          ? { sheet, order: this.sheets[sheet]!.units.orderOf(key)!, folder: '' }
          : { sheet: this.sheets.length, order: 0, folder: folders[0]!.name },
    };
  }

  /** Adds rows to the station's sheet. The next `update` tells of their units. */
  append(rows: readonly StationRow[]): void {
    const unchanged = this.sheets.filter(({ file, stamp }) => stampOf(file.path) === stamp);
    const { path, bytes } = appendRows(this.folder, rows, this.lot);
    const sheet = unchanged.find(({ file }) => file.path === path);
    if (!sheet) return;
    const stamp = stampOf(path);
    const keys = sheet.units instanceof StationSheetIndex ? sheet.units.readAppended(bytes) : undefined;
    sheet.stamp = keys ? stamp : '';
    for (const key of keys ?? []) this.changed.add(key);
  }

  /**
   * Looks at the sheets, the stray files, one serial's folder and the next `count` of the units' folders. Returns the
   * keys of the units that have changed, or "all" if a sheet has changed other than through `append`.
   */
  update(serial: string | undefined, count: number): string[] | 'all' {
    const found = surveyLot(this.folder, (folder) => this.folders.list(folder));
    const haveFoldersChanged = this.folders.setFolders(found.units);
    this.folders.look(serial === undefined ? undefined : serialKey(serial), count);

    const earlier = this.sheets;
    const sheets: KnownSheet[] = [];
    for (const file of found.sheets) sheets.push(this.currentSheet(file, sheets, haveFoldersChanged));
    this.sheets = sheets;
    const haveSheetsChanged = earlier.length !== this.sheets.length || earlier.some((one, n) => one !== this.sheets[n]);
    this.updateOthers(found.others, haveFoldersChanged);

    const changed = [...this.changed];
    this.changed.clear();
    return haveSheetsChanged ? 'all' : changed;
  }

  /** A label that has a folder of its own is always taken for a serial. */
  private contextWithFolders(): SheetContext {
    return sheetContext(this.lot, this.folders.serials);
  }

  private currentSheet(file: LotFile, before: readonly KnownSheet[], haveFoldersChanged: boolean): KnownSheet {
    const earlier = isNamedAsReadings(file) ? [] : inputsOf(before);
    const stamp = stampAmong(file, earlier);
    const known = this.sheets.find((sheet) => sheet.file.name === file.name && sheet.stamp === stamp);
    if (!known) {
      const units = StationSheetIndex.open(file, this.context) ?? wholeSheet(file, this.contextWithFolders(), earlier);
      return { file, stamp, units };
    }
    // A sheet that another program held may have been let go.
    const mayDiffer = haveFoldersChanged || (known.units.input === undefined && isNamedAsReadings(file));
    if (!mayDiffer || known.units instanceof StationSheetIndex) return known;
    const units = wholeSheet(file, this.contextWithFolders(), earlier);
    const outline = (sheet: SheetUnits): string => JSON.stringify([[...sheet.keys()], sheet.remarks]);
    return outline(units) === outline(known.units) ? known : { file, stamp, units };
  }

  private updateOthers(others: readonly LotFile[], haveFoldersChanged: boolean): void {
    const sheets = inputsOf(this.sheets);
    const stamp = others
      .map((file) => (ATTACHMENT.test(file.name) ? file.name : file.name + stampAmong(file, sheets)))
      .join('\n');
    if (stamp === this.others.stamp && !haveFoldersChanged) return;
    const { notices } = accountForOthers(others, this.contextWithFolders(), [...this.specs, ...sheets]);
    this.others = { stamp, notices };
  }
}
