import { basename } from 'node:path';
import { didYouMean, nearest } from '../base/did-you-mean.js';
import { groupBy } from '../base/group-by.js';
import { InputError } from '../base/input-error.js';
import { noticeOf, type CodedNotice, type Remark } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { FILE_KINDS } from '../test-plan/schema/quantity.js';
import { readInput, type InputRecord } from './inputs.js';
import { ATTACHMENT, CHANNEL_PREFIX, SHEET, type LotFile, type UnitFile, type UnitFolder } from './lot-folder.js';
import { fileSetAside, orSetAside } from './set-aside.js';
import { mayHoldReadings } from './sheets/may-hold-readings.js';
import type { SheetContext } from './sheets/sheet-context.js';

// A lab's own profiles, templates and scripts, and pages that were drawn from a record.
const TOOLING =
  /\.(?:ya?ml|hbs|css|html?|[cm]?[jt]s|py|sh|bat|cmd|ps1|pem|pub|key|ini)$|^(?:package(?:-lock)?|tsconfig)\.json$|^licen[cs]e$/i;
const LARGEST_NOTE = 2 * 2 ** 20;
const MAX_NAMED = 8;
const IN_UNITS = /^units\//i;

const NAME_FOLDER_UNITS = coded('name-folder-units', {}, 'Name the folder "units".');
const MOVE_TO_UNIT = coded('move-to-unit-folder', {}, "A unit's files go in units/<serial>/. Move it there.");
const RENAME_OR_MOVE = coded(
  'rename-or-move-file',
  {},
  'A sheet is named readings*.csv, .tsv, .txt or .xlsx, and a capture goes in units/<serial>/. Rename or move it.',
);
const NAME_UNKNOWN = coded('unit-file-name-unknown', {}, 'this was not read: its name does not say what it is.');
const RENAME_OR_TYPE = coded('rename-or-type-in', {}, 'Rename it, or put what it says in a sheet.');
const ADDS_NOTHING = coded('file-adds-no-readings', {}, 'this adds no readings.');

const fileNotice = (file: string, outcome: Remark['outcome'], reason: Reason): CodedNotice =>
  noticeOf({ place: { file }, outcome, ...reason });

/** Whether a file that is not read could hold measurements. A sheet or a text is opened, and so becomes an input. */
function mayBeEvidence({ path, name }: LotFile, context: SheetContext, inputs: InputRecord[]): boolean {
  if (ATTACHMENT.test(name) || TOOLING.test(basename(name))) return false;
  const isUnitFile = IN_UNITS.test(name);
  // Among the units' files only a text may be just a note.
  const isReadable = /\.(?:txt|log)$/i.test(name) || (SHEET.test(name) && !isUnitFile);
  if (!isReadable) return true;
  try {
    return mayHoldReadings(readInput(path, name, LARGEST_NOTE, inputs), name, context, isUnitFile);
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Accounts for the files that are neither a sheet nor in a unit's folder. A folder of them gets one notice. */
export function accountForOthers(
  others: readonly LotFile[],
  context: SheetContext,
  inputs: InputRecord[],
): { notices: CodedNotice[]; decisive: string[] } {
  const read = new Map(inputs.map(({ path, sha256 }) => [path, sha256]));
  const unread = others.filter(({ name }) => !read.has(name));
  const groups = groupBy(unread, ({ name }) => (IN_UNITS.test(name) ? name : name.split('/')[0]!));
  const notices: CodedNotice[] = [];
  const decisive: string[] = [];
  const harmless: string[] = [];
  for (const [top, files] of groups) {
    const reasons = files.map(({ name }) => context.setAside.reasonForPath(name));
    const aside = files.filter((_, n) => reasons[n] !== undefined);
    const isCopy = ({ name }: LotFile): boolean =>
      inputs.at(-1)?.path === name && [...read.values()].includes(inputs.at(-1)!.sha256);
    const stray = files.find(
      (file, n) => reasons[n] === undefined && mayBeEvidence(file, context, inputs) && !isCopy(file),
    );
    if (aside.length > 0) {
      const where = aside.length === 1 ? aside[0]!.name : top;
      notices.push(fileNotice(where, 'set-aside', fileSetAside(reasons.find(Boolean) ?? '')));
    }
    if (stray) notices.push(fileNotice(top, 'stops-accept', strayFile(top, stray)));
    else if (aside.length < files.length) harmless.push(top);
    decisive.push(...[aside[0], stray].flatMap((file) => file?.name ?? []));
  }
  if (harmless.length > 0) {
    const message = `${listText(harmless, MAX_NAMED)} ${harmless.length === 1 ? 'adds' : 'add'} no readings.`;
    const reason = coded(
      'files-add-no-readings',
      { names: harmless.slice(0, MAX_NAMED + 1), count: harmless.length },
      message,
    );
    notices.push(fileNotice("the lot's folder", 'no-evidence', reason));
  }
  return { notices, decisive };
}

/** `top` is the file itself, or the folder that it is in. */
function strayFile(top: string, { name }: LotFile): Reason {
  if (top === name) {
    const reason = coded('file-not-read', {}, 'this was not read, and it may hold measurements.');
    return withDetails(reason, IN_UNITS.test(name) ? MOVE_TO_UNIT : RENAME_OR_MOVE, orSetAside(top));
  }
  const reason = coded('folder-not-read', { name }, `this was not read, and ${name} may hold measurements.`);
  return withDetails(reason, /^unit/i.test(top) ? NAME_FOLDER_UNITS : MOVE_TO_UNIT, orSetAside(top));
}

function unknownUnitFile({ name, local }: UnitFile): Reason {
  const stem = local
    .toLowerCase()
    .replace(CHANNEL_PREFIX, '')
    .replace(/\.[^.]*$/, '');
  const kind = didYouMean(stem, FILE_KINDS) && nearest(stem, FILE_KINDS);
  const hint = kind
    ? coded('did-you-mean-file-kind', { kind }, `Did you mean ${kind}?`)
    : coded('file-kinds', { kinds: FILE_KINDS }, `Names begin with one of: ${FILE_KINDS.join(', ')}.`);
  return withDetails(NAME_UNKNOWN, hint, RENAME_OR_TYPE, orSetAside(name));
}

/** A unit's files, and a notice for each that is not read. One that the lab set aside loses its kind, so that it is not. */
export function accountForUnitFiles(
  { files }: UnitFolder,
  context: SheetContext,
): { files: UnitFile[]; notices: CodedNotice[] } {
  const notices: CodedNotice[] = [];
  const kept = files.map((file): UnitFile => {
    const { path, name, local, kind, replaced } = file;
    const reason = context.setAside.reasonForPath(name);
    if (reason !== undefined) {
      notices.push(fileNotice(name, 'set-aside', fileSetAside(reason)));
      return { path, name, local };
    }
    if (!kind && !replaced && mayBeEvidence(file, context, [])) {
      notices.push(fileNotice(name, 'stops-accept', unknownUnitFile(file)));
    } else if (!kind && !replaced && !ATTACHMENT.test(name)) {
      notices.push(fileNotice(name, 'no-evidence', ADDS_NOTHING));
    }
    return file;
  });
  return { files: kept, notices };
}

/** The notice for a unit's folder that the lab set aside whole, if it did. */
export function setAsideFolder(
  { serial, name, files }: UnitFolder,
  { setAside }: SheetContext,
): CodedNotice | undefined {
  const reason = setAside.reasonFor(serial);
  if (reason === undefined) return undefined;
  const count = files.length;
  const message = `${serial} is set aside, with ${countText(count, 'file')}: ${reason}`;
  return fileNotice(name, 'set-aside', coded('unit-folder-set-aside', { serial, count, reason }, message));
}
