import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isRunName, SEAL_FILES } from '../base/archive-layout.js';
import { InputError } from '../base/input-error.js';
import { ENTRY_FILES, newestEntry, readLedger } from './ledger.js';
import { readSeal, type RunSummary } from './seal.js';
import { entriesIn } from './verify-run.js';

function runNames(archive: string): string[] {
  return existsSync(archive) ? entriesIn(archive).flatMap(({ name }) => (isRunName(name) ? name : [])) : [];
}

/** The folder of each run that is in an archive now, by the run's name. */
export function runFolders(archive: string): Map<string, string> {
  const newest = newestEntry(archive);
  const waiting = newest && join(newest.place, ENTRY_FILES.run);
  const folders = new Map(waiting && existsSync(waiting) ? [[newest.entry.folder, waiting]] : []);
  for (const name of runNames(archive)) folders.set(name, join(archive, name));
  return folders;
}

/**
 * Every run that was sealed in an archive, oldest first. A run whose folder was removed still counts, and so does one
 * that was copied in. `damage` is set if the ledger is broken or disagrees with a run.
 */
export function archivedRuns(archive: string): { runs: RunSummary[]; damage?: InputError } {
  const names = runNames(archive);
  const { links, problems } = readLedger(archive);
  const listed = new Map(links.map((link) => [link.entry.folder, link]));
  const runs = links.map(({ entry }) => entry.run);
  for (const name of names.filter((one) => existsSync(join(archive, one, SEAL_FILES.seal)))) {
    try {
      const { run } = readSeal(join(archive, name));
      const link = listed.get(name);
      if (link && !isDeepStrictEqual(run, link.entry.run)) {
        const file = join(link.place, ENTRY_FILES.entry);
        problems.push({ place: { file }, message: `this ledger entry does not fit the run ${name}.` });
      } else if (!link && !runs.some(({ id }) => id === run.id))
        runs.splice(runs.findLastIndex(({ createdAt }) => createdAt <= run.createdAt) + 1, 0, run);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  return { runs, damage: problems[0] && new InputError(problems[0]) };
}
