import { intactEntry } from '../archive/ledger.js';
import { runFolders } from '../archive/list-runs.js';
import { readRecord } from '../archive/read-record.js';
import { InputError } from '../base/input-error.js';
import { writeExclusively } from './database/migrations.js';
import type { Database, Queries } from './database/tables.js';
import { rowsOf, type RunRows } from './run-rows.js';

/** A database that agrees with an archive's folders. */
export interface Index {
  queries: Queries;
  /** Keeps apart the runs of archives that share a server. */
  archive: string;
  /** The archive's folder. */
  place: string;
  /** Where each run is, by the name of its folder. */
  folders: ReadonlyMap<string, string>;
  /** Why some runs are not in the index. */
  warnings: string[];
}

export interface CatchUp {
  /** The rows of runs that are in memory, by their folders' names. They are indexed first. */
  known?: ReadonlyMap<string, RunRows>;
  /** After this long, the runs that are still missing are left for later. */
  patienceMs?: number;
  /** Removes the archive's runs from the index first. */
  afresh?: boolean;
  onRun?: (done: number, total: number) => void;
}

// Both databases take over 32,000 values in a statement.
const ROWS_AT_ONCE = 500;
const UNITS_IN_A_COMMIT = 5000;

function batchesOf<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / ROWS_AT_ONCE);
  return Array.from({ length: count }, (_, batch) => items.slice(batch * ROWS_AT_ONCE, (batch + 1) * ROWS_AT_ONCE));
}

async function forget(queries: Queries, archive: string, folders: readonly string[]): Promise<void> {
  for (const batch of batchesOf(folders)) {
    const runs = queries
      .selectFrom('panelcheck_runs')
      .select('key')
      .where('archive', '=', archive)
      .where('folder', 'in', batch);
    await queries.deleteFrom('panelcheck_units').where('run', 'in', runs).execute();
    await queries.deleteFrom('panelcheck_checks').where('run', 'in', runs).execute();
    await queries.deleteFrom('panelcheck_runs').where('key', 'in', runs).execute();
  }
}

async function insert(
  queries: Queries,
  archive: string,
  folder: string,
  { run, checks, units }: RunRows,
): Promise<void> {
  const added = await queries
    .insertInto('panelcheck_runs')
    .values({ ...run, archive, folder })
    .onConflict((conflict) => conflict.doNothing())
    .returning('key')
    .executeTakeFirst();
  // Another process has just indexed it.
  if (!added) return;
  const ofRun = <Row>(row: Row): Row & { run: number } => ({ ...row, run: added.key });
  for (const batch of batchesOf(checks))
    await queries.insertInto('panelcheck_checks').values(batch.map(ofRun)).execute();
  for (const batch of batchesOf(units)) await queries.insertInto('panelcheck_units').values(batch.map(ofRun)).execute();
}

/** Indexes the runs that the database lacks, and forgets those that are gone. The folders are always right. */
export async function catchUp(database: Database, place: string, options: CatchUp = {}): Promise<Index> {
  const { known = new Map<string, RunRows>(), patienceMs = Infinity, afresh, onRun } = options;
  const { queries } = database;
  const archive = intactEntry(place, 1)?.digest.slice(0, 16) ?? '';
  // Asked before the folders are listed, so that a run which is sealed and indexed meanwhile does not seem gone.
  const rows = await queries.selectFrom('panelcheck_runs').select('folder').where('archive', '=', archive).execute();
  const folders = runFolders(place);
  const indexed = new Set(rows.map(({ folder }) => folder));
  const gone = [...indexed].filter((name) => afresh || !folders.has(name));
  if (gone.length > 0) await writeExclusively(database, () => forget(queries, archive, gone));

  const missing = [...new Set([...known.keys(), ...folders.keys()])].filter(
    (name) => folders.has(name) && (afresh || !indexed.has(name)),
  );
  const warnings: string[] = [];
  const read: [string, RunRows][] = [];
  const commit = (): Promise<void> =>
    writeExclusively(database, async () => {
      for (const [name, own] of read.splice(0)) await insert(queries, archive, name, own);
    });
  const deadline = performance.now() + patienceMs;
  for (const [done, name] of missing.entries()) {
    if (done > 0 && performance.now() > deadline) break;
    onRun?.(done, missing.length);
    try {
      read.push([name, known.get(name) ?? rowsOf(readRecord(folders.get(name)!))]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`${error.message} The run is left out of the history.`);
    }
    if (read.reduce((sum, [, { units }]) => sum + units.length, 0) >= UNITS_IN_A_COMMIT) await commit();
  }
  if (read.length > 0) await commit();
  return { queries, archive, place, folders, warnings };
}
