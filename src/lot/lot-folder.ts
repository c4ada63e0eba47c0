import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isArchive, isRunFolder } from '../base/archive-layout.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { FILE_KINDS, type FileKind } from '../test-plan/schema/quantity.js';
import type { LogName } from './logs/log-name.js';
import { IGNORED_NAME, LOT_FILE_PATTERN, serialOfFolder, UNITS_FOLDER, UNPLACED_FOLDER } from './names.js';

/** `name` is the path from the lot's folder, with forward slashes. */
export interface LotFile {
  path: string;
  name: string;
}

export interface UnitFile extends LotFile {
  /** The path from the unit's folder. */
  local: string;
  /** Undefined for one that is kept with the unit and not read, such as a photograph. */
  kind?: FileKind;
  /** Set for a meter's log, which has no kind. */
  log?: LogName;
  /** Set where a later attempt at the station took its place: the attempt's folder, and the kind that it had. */
  replaced?: { folder: string; kind?: FileKind };
}

export interface UnitFolder {
  serial: string;
  /** The folder's path from the lot's. */
  name: string;
  files: UnitFile[];
}

export interface LotFolder {
  folder: string;
  lotFile: string;
  /** The files beside lot.yaml that may be sheets: first those that are named as readings. */
  sheets: LotFile[];
  units: UnitFolder[];
  /** The files that are neither named as readings nor in a unit's folder. */
  others: LotFile[];
}

export interface FolderEntry extends LotFile {
  base: string;
  isFolder: boolean;
}

export const SHEET = /\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods|fods)$/i;
// Pictures, documents, and the settings that scopes save beside their data.
export const ATTACHMENT =
  /\.(?:png|jpe?g|gif|bmp|tiff?|webp|heic|svg|mp4|mov|avi|pdf|docx?|odt|rtf|pptx?|md|eml|msg|lnk|url|set|scp|stp|lss)$/i;
// LeCroy scopes put the channel before the name that the user chose.
export const CHANNEL_PREFIX = /^c[1-8][-_ ]*/i;
const IN_REPLACED_FOLDER = /^(replaced-\d+)\/(.*)$/;
const DEEPEST = 3;
const DEEPEST_UNPLACED = 10;
const MAX_OTHERS = 2000;

/** Such a file must be a sheet. One of any other name is a sheet if it turns out to hold readings. */
export const isNamedAsReadings = ({ name }: LotFile): boolean => /^readings/i.test(name) && SHEET.test(name);

/** Where the station keeps the captures of an earlier attempt. */
export const replacedFolder = (number: number): string => `replaced-${number}`;

/** The order in which files and folders are read: U2 comes before U10. */
export const compareNames = new Intl.Collator('en', { numeric: true }).compare;

function entriesOf({ path, name }: LotFile): FolderEntry[] {
  try {
    const listed = readdirSync(path, { withFileTypes: true }).filter((entry) => !IGNORED_NAME.test(entry.name));
    return listed
      .sort((a, b) => compareNames(a.name, b.name))
      .map((entry) => {
        const base = entry.name;
        const inner = join(path, base);
        const target = entry.isSymbolicLink() ? statSync(inner, { throwIfNoEntry: false }) : entry;
        return { base, isFolder: target?.isDirectory() ?? false, path: inner, name: name ? `${name}/${base}` : base };
      });
  } catch (error) {
    const { code: cause } = error as NodeJS.ErrnoException;
    const reason =
      cause === 'ENOENT'
        ? coded('no-such-lot-folder', {}, 'there is no such folder. Name the folder that holds lot.yaml.')
        : coded('lot-folder-unreadable', { cause }, `the folder cannot be read (${cause}). Check its permissions.`);
    throw new InputError({ place: { file: name || path }, ...reason });
  }
}

/** The folder that is meant by a folder's own path, or by that of its lot.yaml. */
export function folderMeantBy(given: string): string {
  return LOT_FILE_PATTERN.test(basename(given)) ? dirname(given) : given;
}

/** The name of a folder's lot.yaml. Undefined if it has none, or is not a folder that can be read. */
export function lotFileIn(folder: string): string | undefined {
  try {
    return readdirSync(folder).find((name) => LOT_FILE_PATTERN.test(name));
  } catch {
    return undefined;
  }
}

/** The name of a lot's lot.yaml. Throws an InputError that says why there is none. */
export function findLotFile(given: string): string {
  return topOf(given).lotFile.name;
}

function topOf(given: string): { lotFile: FolderEntry; entries: FolderEntry[] } {
  const place = { file: given };
  const folder = folderMeantBy(given);
  if (folder === given && statSync(given, { throwIfNoEntry: false })?.isFile())
    throw new InputError({
      place,
      ...coded('lot-is-file', {}, 'this is a file. Name the folder that holds lot.yaml.'),
    });
  const entries = entriesOf({ path: folder, name: '' });
  const lotFile = entries.find(({ base }) => LOT_FILE_PATTERN.test(base));
  if (lotFile) return { lotFile, entries };
  const misnamed = entries.find(({ base }) => /^lot\./i.test(base));
  const fix = misnamed ? `Rename ${misnamed.base}.` : 'Add one with "lot:" and "profile:".';
  throw new InputError({
    place,
    ...coded('no-lot-file', { misnamed: misnamed?.base }, `there is no lot.yaml in this folder. ${fix}`),
  });
}

/**
 * Finds a lot's files, given its folder or its lot.yaml. `listUnits` is asked what the `units` folder holds, which lets
 * a caller remember the answer.
 */
export function surveyLot(given: string, listUnits: (folder: LotFile) => UnitsListing = readUnitsFolder): LotFolder {
  const { lotFile, entries } = topOf(given);
  const sheets: LotFile[] = [];
  const others: LotFile[] = [];
  let units: UnitFolder[] = [];
  for (const entry of entries) {
    const { base, isFolder } = entry;
    if (isFolder && base.toLowerCase() === UNITS_FOLDER) {
      const listing = listUnits(entry);
      units = units.concat(listing.units);
      for (const file of listing.others) others.push(file);
    } else if (isFolder && base === UNPLACED_FOLDER) for (const file of filesUnder(entry)) others.push(file);
    else if (!isFolder && isNamedAsReadings(entry)) sheets.push(entry);
    else if (entry !== lotFile) addOthers(entry, others, 0);
  }
  sheets.push(...entries.filter((entry) => !entry.isFolder && SHEET.test(entry.base) && !isNamedAsReadings(entry)));
  return { folder: resolve(dirname(lotFile.path)), lotFile: lotFile.name, sheets, units, others };
}

export type UnitsListing = Pick<LotFolder, 'units' | 'others'>;

/** `readUnit` is asked for each unit's folder. */
export function readUnitsFolder(folder: LotFile, readUnit = readUnitFolder): UnitsListing {
  const entries = entriesOf(folder);
  return {
    units: entries.filter(({ isFolder }) => isFolder).map((entry) => readUnit(entry)),
    others: entries.filter(({ isFolder }) => !isFolder),
  };
}

/** An archive, another lot and a project's packages are no part of this lot. */
function addOthers(entry: FolderEntry, others: LotFile[], depth: number): void {
  if (!entry.isFolder || depth >= DEEPEST) return void others.push(entry);
  if (others.length >= MAX_OTHERS || entry.base === 'node_modules' || isArchive(entry.path) || isRunFolder(entry.path))
    return;
  let inner: FolderEntry[];
  try {
    inner = entriesOf(entry);
  } catch {
    return void others.push(entry);
  }
  if (inner.some(({ base }) => LOT_FILE_PATTERN.test(base))) return;
  for (const one of inner) addOthers(one, others, depth + 1);
}

export function kindOf(local: string): FileKind | undefined {
  const stem = local.toLowerCase().replace(CHANNEL_PREFIX, '');
  return ATTACHMENT.test(local) ? undefined : FILE_KINDS.find((kind) => stem.startsWith(kind));
}

/** A folder that lies deeper than so many others is listed as if it were a file. */
export function filesUnder(folder: LotFile, depth = DEEPEST_UNPLACED): LotFile[] {
  return entriesOf(folder).flatMap((entry) => (entry.isFolder && depth > 0 ? filesUnder(entry, depth - 1) : [entry]));
}

export function readUnitFolder(folder: FolderEntry): UnitFolder {
  const files = filesUnder(folder, DEEPEST).map(({ path, name }): UnitFile => {
    const local = name.slice(folder.name.length + 1);
    const [, attempt, rest = ''] = IN_REPLACED_FOLDER.exec(local) ?? [];
    return attempt
      ? { path, name, local, replaced: { folder: attempt, kind: kindOf(rest) } }
      : { path, name, local, kind: kindOf(local) };
  });
  return { serial: serialOfFolder(folder.base), name: folder.name, files };
}
