import { extname } from 'node:path';
import { didYouMean, nearest } from '../base/did-you-mean.js';
import type { CodedNotice } from '../base/notice.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { FILE_KINDS } from '../test-plan/schema/quantity.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { LOG_EXTENSION, logNameOf } from './logs/log-name.js';
import { ATTACHMENT, CHANNEL_PREFIX, type UnitFile, type UnitFolder } from './lot-folder.js';
import { fileSetAside, orSetAside } from './set-aside.js';
import type { SheetContext } from './sheets/sheet-context.js';
import { fileNotice, mayBeEvidence } from './unread-files.js';

const NAME_UNKNOWN = coded('unit-file-name-unknown', {}, 'this was not read: its name does not say what it is.');
const RENAME_OR_TYPE = coded('rename-or-type-in', {}, 'Rename it, or put what it says in a sheet.');
const ADDS_NOTHING = coded('file-adds-no-readings', {}, 'this adds no readings.');

function logNames({ quantities }: TestPlan, extension: string): Reason | undefined {
  const logged = [...quantities.values()].filter(({ instrument }) => instrument?.kind === 'meter');
  const names = logged.map(({ id }) => id + extension);
  const listed = logged.map(({ pattern }, n) => (pattern ? `${names[n]} (on ${pattern})` : names[n]));
  const message = `A meter's log is named after what it measured: ${listed.join(', ')}.`;
  return names.length > 0
    ? coded('meter-log-names', { names, patterns: logged.map(({ pattern = '' }) => pattern) }, message)
    : undefined;
}

function unknownUnitFile({ name, local }: UnitFile, { plan }: SheetContext): Reason {
  const stem = local
    .toLowerCase()
    .replace(CHANNEL_PREFIX, '')
    .replace(/\.[^.]*$/, '');
  const kind = didYouMean(stem, FILE_KINDS) && nearest(stem, FILE_KINDS);
  const hint = kind
    ? coded('did-you-mean-file-kind', { kind }, `Did you mean ${kind}?`)
    : coded('file-kinds', { kinds: FILE_KINDS }, `Names begin with one of: ${FILE_KINDS.join(', ')}.`);
  const asLog = !kind && LOG_EXTENSION.test(local) ? logNames(plan, extname(local)) : undefined;
  return withDetails(NAME_UNKNOWN, hint, asLog, RENAME_OR_TYPE, orSetAside(name));
}

/** A unit's files, and a notice for each that is not read. One that the lab set aside loses its kind, so that it is not. */
export function accountForUnitFiles(
  { serial, files }: UnitFolder,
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
    const log = kind || replaced ? undefined : logNameOf(local, serial, context);
    if (log) return { ...file, log };
    if (!kind && !replaced && mayBeEvidence(file, context, [])) {
      notices.push(fileNotice(name, 'stops-accept', unknownUnitFile(file, context)));
    } else if (!kind && !replaced && !ATTACHMENT.test(name)) {
      notices.push(fileNotice(name, 'no-evidence', ADDS_NOTHING));
    }
    return file;
  });
  return { files: kept, notices };
}
