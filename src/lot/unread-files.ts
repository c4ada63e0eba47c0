import { basename } from 'node:path';
import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { type Outcome, type Notice, noticeOf } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { FILE_KINDS } from '../test-plan/schema/quantity.js';
import { readInput, type InputRecord } from './inputs.js';
import { ATTACHMENT, CHANNEL_PREFIX, SHEET, type LotFile, type UnitFile, type UnitFolder } from './lot-folder.js';
import { setAsideFix } from './set-aside.js';
import { mayHoldReadings } from './sheets/read-sheet.js';
import type { SheetContext } from './sheets/sheet-context.js';

// A lab's own profiles, templates and scripts, and pages that were drawn from a record.
const TOOLING =
  /\.(?:ya?ml|hbs|css|html?|[cm]?[jt]s|py|sh|bat|cmd|ps1|pem|pub|key|ini)$|^(?:package(?:-lock)?|tsconfig)\.json$|^licen[cs]e$/i;
const LARGEST_NOTE = 2 * 2 ** 20;

const fileNotice = (file: string, outcome: Outcome, message: string): Notice =>
  noticeOf({ place: { file }, outcome, message });

/** Whether a file that is not read could hold measurements. A sheet or a text is looked into, and so becomes an input. */
function mayBeEvidence({ path, name }: LotFile, context: SheetContext, inputs: InputRecord[]): boolean {
  if (ATTACHMENT.test(name) || TOOLING.test(basename(name))) return false;
  const isOfUnit = /^units\//i.test(name);
  // Among the units' files only a text may be a mere note.
  const isReadable = /\.(?:txt|log)$/i.test(name) || (SHEET.test(name) && !isOfUnit);
  if (!isReadable) return true;
  try {
    return mayHoldReadings(readInput(path, name, LARGEST_NOTE, inputs), name, context, isOfUnit);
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
): { notices: Notice[]; decisive: string[] } {
  const read = new Map(inputs.map(({ path, sha256 }) => [path, sha256]));
  const groups = new Map<string, LotFile[]>();
  for (const file of others.filter(({ name }) => !read.has(name))) {
    const top = /^units\//i.test(file.name) ? file.name : file.name.split('/')[0]!;
    (groups.get(top) ?? groups.set(top, []).get(top)!).push(file);
  }
  const notices: Notice[] = [];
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
      notices.push(fileNotice(where, 'set-aside', `this is set aside: ${reasons.find(Boolean)}`));
    }
    if (stray) notices.push(fileNotice(top, 'stops-accept', strayMessage(top, stray)));
    else if (aside.length < files.length) harmless.push(top);
    decisive.push(...[aside[0], stray].flatMap((file) => file?.name ?? []));
  }
  if (harmless.length > 0) {
    const message = `${listText(harmless, 8)} ${harmless.length === 1 ? 'adds' : 'add'} no readings.`;
    notices.push(fileNotice("the lot's folder", 'no-evidence', message));
  }
  return { notices, decisive };
}

function strayMessage(top: string, { name }: LotFile): string {
  const isFolder = top !== name;
  const fix =
    isFolder && /^unit/i.test(top)
      ? 'Name the folder "units"'
      : isFolder || /^units\//i.test(name)
        ? "A unit's files go in units/<serial>/. Move it there"
        : 'A sheet is named readings*.csv, .tsv, .txt or .xlsx, and a capture goes in units/<serial>/. Rename or move it';
  return `this was not read, and ${isFolder ? name : 'it'} may hold measurements. ${fix}, or ${setAsideFix(top)}`;
}

/** A unit's files, with those that the lab set aside no longer to be read, and an account of each that is not. */
export function accountForUnitFiles(
  { files }: UnitFolder,
  context: SheetContext,
): { files: UnitFile[]; notices: Notice[] } {
  const notices: Notice[] = [];
  const kept = files.map((file): UnitFile => {
    const { path, name, local, kind, replaced } = file;
    const reason = context.setAside.reasonForPath(name);
    if (reason !== undefined) {
      notices.push(fileNotice(name, 'set-aside', `this is set aside: ${reason}`));
      return { path, name, local };
    }
    if (!kind && !replaced && mayBeEvidence(file, context, [])) {
      const stem = local
        .toLowerCase()
        .replace(CHANNEL_PREFIX, '')
        .replace(/\.[^.]*$/, '');
      const hint = didYouMean(stem, FILE_KINDS) || ` Names begin with one of: ${FILE_KINDS.join(', ')}.`;
      const message = `this was not read: its name does not say what it is.${hint} Rename it, put what it says in a sheet, or ${setAsideFix(name)}`;
      notices.push(fileNotice(name, 'stops-accept', message));
    } else if (!kind && !replaced && !ATTACHMENT.test(name)) {
      notices.push(fileNotice(name, 'no-evidence', 'this adds no readings.'));
    }
    return file;
  });
  return { files: kept, notices };
}

/** The notice for a unit's folder that the lab set aside whole, if it did. */
export function setAsideFolder({ serial, name, files }: UnitFolder, { setAside }: SheetContext): Notice | undefined {
  const reason = setAside.reasonFor(serial);
  if (reason === undefined) return undefined;
  return fileNotice(name, 'set-aside', `${serial} is set aside, with ${countText(files.length, 'file')}: ${reason}`);
}
