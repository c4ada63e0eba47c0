import { existsSync, rmSync, statSync } from 'node:fs';
import { diskFault } from '../archive/disk-fault.js';
import { runName } from '../archive/write-run.js';
import { isArchive, isRunFolder, refuseSealedPlace } from '../base/archive-layout.js';
import { InputError } from '../base/input-error.js';
import type { CodedNotice } from '../base/notice.js';
import { coded, type Reason } from '../base/reason.js';
import type { LotRecord } from '../record/record.js';
import { indexFile, serverUrl, withDatabase, type HistoryPlace } from './database/connect.js';
import type { CatchUp, Index } from './indexing.js';
import { rowsOf, type RunRows } from './run-rows.js';

// How long a run spends on the runs that were sealed while the server was down. A query indexes them all.
const INDEXING_BUDGET_MS = 1000;

function removeIndex(file: string): void {
  try {
    for (const ending of ['-journal', '']) rmSync(file + ending, { force: true });
  } catch (error) {
    throw diskFault(error, file, (cause) => `the old index cannot be removed (${cause}). Check its permissions.`);
  }
}

/** Brings the index up to date with an archive's folders, and then uses it. */
export async function withHistory<Result>(
  place: HistoryPlace,
  use: (index: Index) => Promise<Result>,
  options: CatchUp = {},
): Promise<Result> {
  const { archive } = place;
  if (!existsSync(archive) || !statSync(archive).isDirectory() || (isRunFolder(archive) && !isArchive(archive))) {
    const message = 'this is not an archive. Name the folder that holds the runs, as "run --out" does, with --archive.';
    throw new InputError({ place: { file: archive }, message });
  }
  refuseSealedPlace(archive);
  if (options.afresh && !serverUrl(place)) removeIndex(indexFile(archive));
  const { catchUp } = await import('./indexing.js');
  return withDatabase(place, async (database) => use(await catchUp(database, archive, options)));
}

/** What the archive knows about a lot that is about to be sealed. It never throws. */
export async function archiveNotices(record: LotRecord, place: HistoryPlace): Promise<CodedNotice[]> {
  if (!isArchive(place.archive)) return [];
  try {
    const { precedentsOf } = await import('./precedents.js');
    return await withHistory(place, (index) => precedentsOf(index, record), { patienceMs: INDEXING_BUDGET_MS });
  } catch {
    const message =
      'the history could not be read, so earlier runs of this lot and of its serials were not looked for.';
    return [{ where: 'archive', ...coded('history-unreadable', {}, message) }];
  }
}

/**
 * Does the part of `indexRun` that needs no sealed run: it makes the rows, and loads the database's code. It never
 * throws: `indexRun` meets any fault again, and reports it.
 */
export async function prepareIndexing(record: LotRecord, place: HistoryPlace): Promise<RunRows | undefined> {
  try {
    const rows = rowsOf(record);
    await Promise.all([import('./indexing.js'), serverUrl(place) ? undefined : import('./database/sqlite.js')]);
    return rows;
  } catch {
    return undefined;
  }
}

/** Indexes a run that was just sealed. It never throws: it returns a warning if the run must be indexed later. */
export async function indexRun(record: LotRecord, place: HistoryPlace, rows?: RunRows): Promise<Reason | undefined> {
  try {
    const known = new Map([[runName(record), rows ?? rowsOf(record)]]);
    await withHistory(place, () => Promise.resolve(), { known, patienceMs: INDEXING_BUDGET_MS });
    return undefined;
  } catch (error) {
    const cause = (error as Error).message;
    return coded('not-indexed', { cause }, `${cause} The run is sealed, and will be indexed later.`);
  }
}
