import { basename } from 'node:path';
import { groupBy } from '../base/group-by.js';
import { InputError } from '../base/input-error.js';
import { noticeOf, type CodedNotice, type Remark } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { readInput, type InputRecord } from './inputs.js';
import { ATTACHMENT, SHEET, type LotFile, type UnitFolder } from './lot-folder.js';
import { isUnplaced, UNPLACED_FOLDER } from './names.js';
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
  'To have it read as a sheet, or to see why it cannot be, begin its name with "readings". A capture goes in units/<serial>/.',
);

export const fileNotice = (file: string, outcome: Remark['outcome'], reason: Reason): CodedNotice =>
  noticeOf({ place: { file }, outcome, ...reason });

/** Whether a file's name shows that it holds no measurements. */
export const isNeverEvidence = (name: string): boolean => ATTACHMENT.test(name) || TOOLING.test(basename(name));

/** Whether a file that is not read could hold measurements. A sheet or a text is opened, and so becomes an input. */
export function mayBeEvidence({ path, name }: LotFile, context: SheetContext, inputs: InputRecord[]): boolean {
  if (isUnplaced(name)) return !ATTACHMENT.test(name);
  if (isNeverEvidence(name)) return false;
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
  const standsAlone = (name: string): boolean =>
    IN_UNITS.test(name) || (isUnplaced(name) && context.setAside.reasonFor(name) !== undefined);
  const groups = groupBy(unread, ({ name }) => (standsAlone(name) ? name : name.split('/')[0]!));
  const notices: CodedNotice[] = [];
  const decisive: string[] = [];
  const harmless: string[] = [];
  for (const [top, files] of groups) {
    const reasons = files.map(({ name }) => context.setAside.reasonForPath(name));
    const aside = files.filter((_, n) => reasons[n] !== undefined);
    const isCopy = ({ name }: LotFile): boolean =>
      inputs.at(-1)?.path === name && [...read.values()].includes(inputs.at(-1)!.sha256);
    const isStray = (file: LotFile, n: number): boolean =>
      reasons[n] === undefined && mayBeEvidence(file, context, inputs) && !isCopy(file);
    const stray = files.find(isStray);
    if (aside.length > 0) {
      const where = aside.length === 1 ? aside[0]!.name : top;
      notices.push(fileNotice(where, 'set-aside', fileSetAside(reasons.find(Boolean) ?? '')));
    }
    if (stray && top === UNPLACED_FOLDER && stray.name !== top)
      notices.push(fileNotice(top, 'stops-accept', notPlaced(files.filter(isStray))));
    else if (stray) notices.push(fileNotice(top, 'stops-accept', strayFile(top, stray)));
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

function notPlaced(files: readonly LotFile[]): Reason {
  const names = files.map(({ name }) => basename(name));
  const count = names.length;
  if (count === 1) {
    const message = `${names[0]} was dropped and has no place yet. Say whose it is and what it is, or set it aside.`;
    return coded('file-not-placed', { name: names[0] }, message);
  }
  const message = `${count} dropped files have no place yet: ${listText(names, MAX_NAMED)}. Place each one, or set it aside.`;
  return coded('files-not-placed', { names: names.slice(0, MAX_NAMED + 1), count }, message);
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
