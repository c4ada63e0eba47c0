import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFolders } from '../../../archive/list-runs.js';
import { parseManifest, type Manifest } from '../../../archive/manifest.js';
import { readSeal, type RunSummary } from '../../../archive/seal.js';
import { readStored } from '../../../archive/stored-format.js';
import { LEDGER, SEAL_FILES } from '../../../base/archive-layout.js';
import { InputError } from '../../../base/input-error.js';
import { parseYaml } from '../../../base/yaml/document.js';
import { decodeText } from '../../../formats/text/decode.js';
import { nameKey } from '../../../history/names.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import type { LotFolder } from '../../../lot/lot-folder.js';
import { loadSpecs } from '../../../lot/open-lot.js';
import { LotSchema, type WrittenLot } from '../../../lot/schema.js';
import { REPORT_FILES, safeName } from '../../../report/file-names.js';
import { filesStamp } from '../files-stamp.js';
import { compareOwnFiles, hasSameSpecs, type Likeness } from './compare-files.js';
import { readSealNote } from './seal-note.js';

export interface SealedRun extends Pick<RunSummary, 'id' | 'createdAt' | 'verdict'> {
  /** The name of its folder in the archive, as in /history/run/NAME/index.html. */
  name: string;
  hasPdf: boolean;
}

/** The last run that a lot gave, and whether the lot's own files are still those of that run. */
export interface FoundRun {
  run: SealedRun;
  path: string;
  manifest: Manifest;
  summary: RunSummary;
  likeness: Likeness;
}

type Candidate = Omit<FoundRun, 'likeness'>;

let listed: { stamp: string; folders: [string, string][] } | undefined;

/** Changes whenever a run is sealed into an archive, or taken out of it. */
export function archiveStamp(archive: string): string {
  try {
    return JSON.stringify([archive, stampOf(archive), stampOf(join(archive, LEDGER))]);
  } catch {
    return archive;
  }
}

function foldersIn(archive: string): [string, string][] {
  const stamp = archiveStamp(archive);
  if (listed?.stamp !== stamp) listed = { stamp, folders: [...(unlessUnreadable(() => runFolders(archive)) ?? [])] };
  return listed.folders;
}

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || (error as NodeJS.ErrnoException).syscall) return undefined;
    throw error;
  }
}

function candidateAt(name: string, path: string): Candidate {
  const summary = readSeal(path).run;
  const manifest = parseManifest(readStored(join(path, SEAL_FILES.manifest)).toString());
  const { id, createdAt, verdict } = summary;
  return { run: { id, createdAt, verdict, name, hasPdf: manifest.has(REPORT_FILES.pdf) }, path, manifest, summary };
}

function writtenLot({ folder, lotFile }: LotFolder): WrittenLot {
  return parseYaml(decodeText(readFileSync(join(folder, lotFile)), lotFile).text, lotFile, LotSchema, 'allowed').value;
}

/** Another panel's lot, or another supplier's, may have the same number. */
function isSameDelivery({ summary }: Candidate, lot: LotFolder, written: WrittenLot | undefined): boolean {
  return (
    written !== undefined &&
    summary.simulated === (written.simulated ?? false) &&
    nameKey(summary.lot) === nameKey(written.lot) &&
    nameKey(summary.supplier) === nameKey(written.supplier) &&
    summary.model === unlessUnreadable(() => loadSpecs(lot.folder).lot.plan.profile.panel.model)
  );
}

/** Looks in the archive, so it finds a run whether the app, the station or the command sealed it. */
export async function findRun(lot: LotFolder, archive: string): Promise<FoundRun | undefined> {
  const note = readSealNote(lot.folder);
  const written = unlessUnreadable(() => writtenLot(lot));
  const prefix = written && `${safeName(written.lot)}_`;
  const candidates = foldersIn(archive)
    .filter(([name]) => name === note?.run || (prefix && name.startsWith(prefix)))
    .flatMap(([name, path]) => unlessUnreadable(() => candidateAt(name, path)) ?? []);
  const replaced = new Set(candidates.map(({ summary }) => summary.replaces));
  const newestFirst = candidates
    .filter(({ run }) => !replaced.has(run.id))
    .sort((a, b) => b.run.createdAt.localeCompare(a.run.createdAt));
  // Runs before the noted one are of what this folder once was. To go back to that is a change too.
  const noted = newestFirst.findIndex(({ run }) => run.name === note?.run);
  const recent = noted < 0 ? newestFirst : newestFirst.slice(0, noted + 1);
  for (const candidate of recent) {
    const isVouchedFor = candidate.run.name === note?.run && note.stamp === filesStamp(lot);
    const likeness = isVouchedFor ? 'same' : await compareOwnFiles(lot, candidate.manifest);
    if (likeness !== 'changed') return { ...candidate, likeness };
  }
  const last = recent.find((one) => one.run.name === note?.run || isSameDelivery(one, lot, written));
  return last && { ...last, likeness: 'changed' };
}

/** The same, taking in the profile, suites and saved forms as they are now. */
export async function findRunWithSpecs(lot: LotFolder, archive: string): Promise<FoundRun | undefined> {
  const found = await findRun(lot, archive);
  if (found?.likeness !== 'same') return found;
  // A lot whose profile has gone cannot be judged again, and its run still stands.
  const inputs = unlessUnreadable(() => loadSpecs(lot.folder).inputs) ?? [];
  return hasSameSpecs(inputs, found.manifest) ? found : { ...found, likeness: 'unsure' };
}
