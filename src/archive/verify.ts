import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { isArchive, isRunFolder, isRunName, LEDGER, SEAL_FILES } from '../base/archive-layout.js';
import { InputError, type Problem } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { REPORT_FILES } from '../report/file-names.js';
import { ENTRY_FILES, entryPlace, folderOfEntry, readLedger, type StoredEntry } from './ledger.js';
import { entriesIn, verifyRun, type RunCheck } from './verify-run.js';

export interface VerifyOptions {
  /** The fingerprints of the keys, one of which must have signed each run. */
  keys?: readonly string[];
  /** The hash of a ledger entry, noted earlier, that must still be there. */
  seal?: string;
  onRun?: (done: number, total: number) => void;
}

export interface Verification {
  runs: { folder: string; intact: boolean; inLedger: boolean; signer?: string }[];
  /** `seal` is the hash of the newest entry. */
  ledgers: { archive: string; entries: number; seal?: string }[];
  problems: Problem[];
}

const REMOVED = 'this run is in the ledger, and was removed or renamed.';
const UNLISTED = 'this run is not in the ledger: it was added or renamed, or its entry was removed.';

class Audit implements Verification {
  readonly runs: Verification['runs'] = [];
  readonly ledgers: Verification['ledgers'] = [];
  readonly problems: Problem[] = [];
  readonly seals = new Set<string>();

  constructor(private readonly options: VerifyOptions) {}

  /** Looks for runs and archives at any depth. */
  folder(folder: string): void {
    if (!isArchive(folder) && isRunFolder(folder)) return this.add(verifyRun(folder), false);
    // Listed before the ledger is read, so that a run which is sealed meanwhile is not taken for an added one.
    const inner = entriesIn(folder).filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
    const listed = isArchive(folder) ? this.archive(folder) : undefined;
    for (const entry of inner) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && isRunName(entry.name));
      if (!isFolder || listed?.has(entry.name)) continue;
      if (listed && !isArchive(path) && isRunFolder(path)) this.unlisted(path);
      else this.folder(path);
    }
  }

  /** One run of an archive, with the ledger entries that record it. */
  member(archive: string, folder: string): void {
    const { links, problems } = readLedger(archive);
    const name = basename(resolve(folder));
    const link = links.find(({ entry }) => entry.folder === name);
    if (!link) return this.unlisted(folder);
    this.seals.add(link.digest);
    const own = entryPlace(archive, link.entry.number) + sep;
    this.problems.push(...problems.filter(({ place }) => place?.file.startsWith(own)));
    this.link(archive, link);
  }

  /** Returns the names that the ledger accounts for. */
  private archive(archive: string): Set<string> {
    const { links, problems } = readLedger(archive);
    this.problems.push(...problems);
    this.ledgers.push({ archive, entries: links.length, seal: links.at(-1)?.digest });
    for (const [index, link] of links.entries()) {
      this.options.onRun?.(index, links.length);
      this.seals.add(link.digest);
      this.link(archive, link);
    }
    return new Set([LEDGER, ...links.map(({ entry }) => entry.folder)]);
  }

  private link(archive: string, link: StoredEntry): void {
    const folder = folderOfEntry(archive, link);
    if (!folder) return this.add({ folder: join(archive, link.entry.folder), problems: [] }, true, REMOVED);
    const check = verifyRun(folder, link);
    const hasMoved = folder === join(link.place, ENTRY_FILES.run) && !existsSync(folder);
    return hasMoved ? this.link(archive, link) : this.add(check, true);
  }

  private unlisted(folder: string): void {
    this.add(verifyRun(folder), false, UNLISTED);
  }

  private add({ folder, signer, problems }: RunCheck, inLedger: boolean, fault?: string): void {
    const { keys = [] } = this.options;
    if (keys.length > 0 && problems.length === 0 && !keys.includes(signer ?? ''))
      fault ??= signer ? `this run is signed by another key, ${signer}.` : 'this run is not signed.';
    const all = fault ? [{ place: { file: folder }, message: fault }, ...problems] : problems;
    this.runs.push({ folder, intact: all.length === 0, inLedger, signer });
    for (const problem of all) this.problems.push(problem);
  }
}

/** Checks every run under a folder, which may be an archive, one run, or anything that holds them. It writes nothing. */
export function verify(folder: string, options: VerifyOptions = {}): Verification {
  const audit = new Audit(options);
  const parent = join(folder, '..');
  const isThere = existsSync(folder);
  const isMember =
    isArchive(parent) &&
    (isThere
      ? !isArchive(folder) && isRunFolder(folder)
      : readLedger(parent).links.some(({ entry }) => entry.folder === basename(folder)));
  if (isMember) audit.member(parent, folder);
  else if (isThere && statSync(folder).isDirectory()) audit.folder(folder);
  else {
    const cause = isThere ? 'this is a file' : 'there is no such folder';
    throw new InputError({ place: { file: folder }, message: `${cause}. Name an archive or the folder of one run.` });
  }
  const { runs, ledgers, problems, seals } = audit;
  if (options.seal !== undefined && !seals.has(options.seal)) {
    const message = `no ledger entry has the seal ${options.seal}: runs were removed, or the ledger was written again.`;
    problems.push({ place: { file: folder }, message });
  }
  return { runs, ledgers, problems };
}

/** The folder of one run, given that or a file directly in it, once the files that matter are found as sealed. */
export function openRun(given: string, matters: (path: string) => boolean = () => true): string {
  const folder = statSync(given, { throwIfNoEntry: false })?.isFile() ? dirname(given) : given;
  if (!existsSync(folder) || isArchive(folder) || !isRunFolder(folder)) {
    const message = `this is not a run. Name the folder that holds its ${REPORT_FILES.record} and ${SEAL_FILES.manifest}.`;
    throw new InputError({ place: { file: given }, message });
  }
  const inside = resolve(folder) + sep;
  const sealFiles: string[] = [REPORT_FILES.record, SEAL_FILES.manifest, SEAL_FILES.signature, SEAL_FILES.seal];
  const problems = verify(folder).problems.filter(({ place }) => {
    const file = resolve(place?.file ?? '');
    const path = file.slice(inside.length).replaceAll(sep, '/');
    return !file.startsWith(inside) || sealFiles.includes(path) || matters(path);
  });
  if (problems.length === 0) return folder;
  throw new InputError(...problems.slice(0, 10), {
    ...coded('run-not-as-sealed', {}, 'The run is not as it was sealed. Restore it from a backup.'),
  });
}
