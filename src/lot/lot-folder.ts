import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { IGNORED_NAME, LOT_FILE_PATTERN, serialOfFolder, UNITS_FOLDER } from './names.js';
import { isArchive, isRunFolder } from '../base/archive-layout.js';
import { InputError } from '../base/input-error.js';
import { FILE_KINDS, type FileKind } from '../test-plan/schema/quantity.js';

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
  sheets: LotFile[];
  units: UnitFolder[];
  /** The files that are neither a sheet nor in a unit's folder. */
  others: LotFile[];
}

export const SHEET = /\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods)$/i;
// Pictures, documents, and the settings that scopes save beside their data.
export const ATTACHMENT =
  /\.(?:png|jpe?g|gif|bmp|tiff?|webp|heic|svg|mp4|mov|avi|pdf|docx?|odt|rtf|pptx?|md|eml|msg|lnk|url|set|scp|stp|lss)$/i;
// Where the station keeps the captures of an earlier attempt.
const REPLACED = /^(replaced-\d+)\/(.*)$/;
// LeCroy scopes put the channel before the name that the user chose.
export const CHANNEL_PREFIX = /^c[1-8][-_ ]*/i;
const DEEPEST = 3;
const MOST_OTHERS = 2000;

interface Entry extends LotFile {
  base: string;
  isFolder: boolean;
}

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function entriesOf({ path, name }: LotFile): Entry[] {
  try {
    const bases = readdirSync(path).filter((base) => !IGNORED_NAME.test(base));
    return bases.sort(inOrder).map((base) => {
      const inner = join(path, base);
      const isFolder = statSync(inner, { throwIfNoEntry: false })?.isDirectory() ?? false;
      return { base, isFolder, path: inner, name: name ? `${name}/${base}` : base };
    });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const message =
      code === 'ENOENT'
        ? 'there is no such folder. Name the folder that holds lot.yaml.'
        : `the folder cannot be read (${code}). Check its permissions.`;
    throw new InputError({ place: { file: name || path }, message });
  }
}

/** Finds a lot's files, given its folder or its lot.yaml. */
export function surveyLot(given: string): LotFolder {
  const isLotFile = LOT_FILE_PATTERN.test(basename(given));
  if (!isLotFile && statSync(given, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError({ place: { file: given }, message: 'this is a file. Name the folder that holds lot.yaml.' });
  }
  const entries = entriesOf({ path: isLotFile ? dirname(given) : given, name: '' });
  const lotFile = entries.find(({ base }) => LOT_FILE_PATTERN.test(base));
  if (!lotFile) {
    const misnamed = entries.find(({ base }) => /^lot\./i.test(base));
    const fix = misnamed ? `Rename ${misnamed.base}.` : 'Add one with "lot:" and "profile:".';
    throw new InputError({ place: { file: given }, message: `there is no lot.yaml in this folder. ${fix}` });
  }
  const sheets: LotFile[] = [];
  const units: UnitFolder[] = [];
  const others: LotFile[] = [];
  for (const entry of entries) {
    const { base, isFolder } = entry;
    if (isFolder && base.toLowerCase() === UNITS_FOLDER) {
      for (const inner of entriesOf(entry)) {
        if (inner.isFolder) units.push(unitFolder(inner));
        else others.push(inner);
      }
    } else if (!isFolder && /^readings/i.test(base) && SHEET.test(base)) sheets.push(entry);
    else if (entry !== lotFile) addOthers(entry, others, 0);
  }
  return { folder: resolve(dirname(lotFile.path)), lotFile: lotFile.name, sheets, units, others };
}

/** An archive, another lot and a project's packages are no part of this lot. */
function addOthers(entry: Entry, others: LotFile[], depth: number): void {
  if (!entry.isFolder || depth >= DEEPEST) return void others.push(entry);
  if (others.length >= MOST_OTHERS || entry.base === 'node_modules' || isArchive(entry.path) || isRunFolder(entry.path))
    return;
  let inner: Entry[];
  try {
    inner = entriesOf(entry);
  } catch {
    return void others.push(entry);
  }
  if (!inner.some(({ base }) => LOT_FILE_PATTERN.test(base)))
    for (const one of inner) addOthers(one, others, depth + 1);
}

function kindOf(local: string): FileKind | undefined {
  const stem = local.toLowerCase().replace(CHANNEL_PREFIX, '');
  return ATTACHMENT.test(local) ? undefined : FILE_KINDS.find((kind) => stem.startsWith(kind));
}

function unitFolder(folder: Entry): UnitFolder {
  const filesIn = (parent: Entry, depth: number): Entry[] =>
    entriesOf(parent).flatMap((entry) => (entry.isFolder && depth < DEEPEST ? filesIn(entry, depth + 1) : [entry]));
  const files = filesIn(folder, 0).map(({ path, name }): UnitFile => {
    const local = name.slice(folder.name.length + 1);
    const [, attempt, rest = ''] = REPLACED.exec(local) ?? [];
    return attempt
      ? { path, name, local, replaced: { folder: attempt, kind: kindOf(rest) } }
      : { path, name, local, kind: kindOf(local) };
  });
  return { serial: serialOfFolder(folder.base), name: folder.name, files };
}
