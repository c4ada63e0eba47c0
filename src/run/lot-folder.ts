import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Notice } from '../record/record.js';
import { InputError } from '../spec/input-error.js';
import { didYouMean } from '../spec/nearest.js';
import { FILE_KINDS, type FileKind } from '../spec/schema/quantity.js';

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
}

export interface UnitFolder {
  serial: string;
  files: UnitFile[];
  notices: Notice[];
}

export interface LotFolder {
  folder: string;
  lotFile: string;
  sheets: LotFile[];
  units: UnitFolder[];
  notices: Notice[];
}

const LITTER = /^(?:\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$)/i;
const SHEET = /\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods)$/i;
// Scopes save a screenshot and their settings beside the data.
const ATTACHMENT = /\.(?:png|jpe?g|gif|bmp|tiff?|pdf|set|scp|stp)$/i;
// Where the station keeps the captures of an earlier attempt.
const REPLACED = /^replaced-\d+\//;
// LeCroy scopes put the channel before the name that the user chose.
export const CHANNEL_PREFIX = /^c[1-8][-_ ]*/i;
const DEEPEST = 3;

interface Entry extends LotFile {
  base: string;
  isFolder: boolean;
}

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function entriesOf({ path, name }: LotFile): Entry[] {
  try {
    const bases = readdirSync(path).filter((base) => !LITTER.test(base));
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
  const isLotFile = /^lot\.ya?ml$/i.test(basename(given));
  if (!isLotFile && statSync(given, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError({ place: { file: given }, message: 'this is a file. Name the folder that holds lot.yaml.' });
  }
  const entries = entriesOf({ path: isLotFile ? dirname(given) : given, name: '' });
  const lotFile = entries.find(({ base }) => /^lot\.ya?ml$/i.test(base));
  if (!lotFile) {
    const misnamed = entries.find(({ base }) => /^lot\./i.test(base));
    const fix = misnamed ? `Rename ${misnamed.base}.` : 'Add one with "lot:" and "profile:".';
    throw new InputError({ place: { file: given }, message: `there is no lot.yaml in this folder. ${fix}` });
  }
  const notices: Notice[] = [];
  const notRead = ({ name }: Entry, fix: string): void =>
    void notices.push({ where: name, message: `this was not read. ${fix}` });
  const sheets: LotFile[] = [];
  const units: UnitFolder[] = [];
  for (const entry of entries) {
    const { base, isFolder } = entry;
    if (isFolder && base.toLowerCase() === 'units') {
      for (const inner of entriesOf(entry)) {
        if (inner.isFolder) units.push(unitFolder(inner));
        else notRead(inner, "A unit's files go in units/<serial>/.");
      }
    } else if (isFolder) {
      if (/^unit/i.test(base)) notRead(entry, 'Name the folder "units".');
    } else if (/^readings/i.test(base) && SHEET.test(base)) sheets.push(entry);
    else if (/^readings/i.test(base) || SHEET.test(base.replace(/^readme\.txt$/i, ''))) {
      notRead(entry, 'A sheet is named readings*.csv, .tsv, .txt or .xlsx, and a capture goes in units/<serial>/.');
    }
  }
  return { folder: resolve(dirname(lotFile.path)), lotFile: lotFile.name, sheets, units, notices };
}

function unitFolder(folder: Entry): UnitFolder {
  const filesIn = (parent: Entry, depth: number): Entry[] =>
    entriesOf(parent).flatMap((entry) => (entry.isFolder && depth < DEEPEST ? filesIn(entry, depth + 1) : [entry]));
  const notices: Notice[] = [];
  const files = filesIn(folder, 0).map(({ path, name, base }): UnitFile => {
    const local = name.slice(folder.name.length + 1);
    if (ATTACHMENT.test(base) || REPLACED.test(local)) return { path, name, local };
    const stem = local.toLowerCase().replace(CHANNEL_PREFIX, '');
    const kind = FILE_KINDS.find((candidate) => stem.startsWith(candidate));
    const fix =
      didYouMean(stem.replace(/\.[^.]*$/, ''), FILE_KINDS) || ` Begin its name with one of: ${FILE_KINDS.join(', ')}.`;
    if (!kind) notices.push({ where: name, message: `this was not read: its name does not say what it is.${fix}` });
    return { path, name, local, kind };
  });
  // A serial with a character that no folder name can hold is written as in a URL: A%2F17 for A/17.
  const serial = folder.base.replace(/%(2[25AF]|3[ACEF]|[57]C)/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return { serial: serial.normalize('NFC'), files, notices };
}
