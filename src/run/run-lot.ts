import { posix } from 'node:path';
import type { Sources } from '../archive/kept-inputs.js';
import { readSigner } from '../archive/keys.js';
import type { ReportOptions } from '../archive/reports.js';
import { writeRun, type WrittenRun } from '../archive/write-run.js';
import type { Reason } from '../base/reason.js';
import { consultArchive } from '../history/earlier-lots.js';
import { archiveNotices, indexRun } from '../history/history.js';
import { openLot, type OpenLot } from '../lot/open-lot.js';
import type { LotRecord } from '../record/record.js';
import { judgeInParallel } from './judge-in-parallel.js';
import type { JudgeOptions } from './judge-lot.js';

export interface RunOptions extends ReportOptions, Pick<JudgeOptions, 'onProgress'> {
  archive: string;
  /** A PostgreSQL URL, where the history is not in the archive's own file. */
  database?: string;
  /** The file of the lab's private key. By default, the one that PANELCHECK_KEY names, if any. */
  key?: string;
  /** Called before anything is written. */
  onJudged?: (record: LotRecord) => void;
  /** Called once the run is safe in the archive. The history may still take a while. */
  onSealed?: (record: LotRecord, written: WrittenRun) => void;
}

export interface Run {
  record: LotRecord;
  written: WrittenRun;
  /** What went wrong after the run was sealed. The record's own notices are not repeated here. */
  warnings: Reason[];
}

/** The whole run: applies the switching rules, judges, seals and indexes. A dry run only judges, and writes nothing. */
export async function runLot(folder: string, options: RunOptions & { isDryRun: true }): Promise<Pick<Run, 'record'>>;
export async function runLot(folder: string, options: RunOptions): Promise<Run>;
export async function runLot(
  folder: string,
  options: RunOptions & { isDryRun?: true },
): Promise<Pick<Run, 'record'> | Run> {
  const { archive, database, key = process.env.PANELCHECK_KEY, isDryRun, onProgress, printPdf, onPage } = options;
  const signer = key && !isDryRun ? readSigner(key) : undefined;
  const opened = openLot(folder);
  const switches = consultArchive(archive, opened.lot);
  const { record, unread } = await judgeInParallel(opened, { onProgress, switches });
  if (isDryRun) return { record };

  record.notices.push(...(await archiveNotices(record, { archive, database })));
  options.onJudged?.(record);
  const written = await writeRun(record, archive, { sources: sourcesOf(opened, unread), signer, printPdf, onPage });
  options.onSealed?.(record, written);
  const notIndexed = await indexRun(record, { archive, database });
  return { record, written, warnings: notIndexed ? [notIndexed] : [] };
}

function sourcesOf({ folder, lot, locate }: OpenLot, unread: readonly string[]): Sources {
  const templates = lot.value.report?.templates;
  const unitFiles = folder.units.flatMap(({ files }) => files.map(({ name }) => name));
  const parent = unitFiles[0]?.split('/')[0] ?? 'units';
  const asInUrl = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const bare = folder.units.filter(({ files }) => files.length === 0);
  return {
    locate,
    noticed: [
      ...folder.sheets.map(({ name }) => name),
      ...unread,
      ...unitFiles,
      ...(templates ? [posix.normalize(templates.replaceAll('\\', '/'))] : []),
    ],
    emptyFolders: bare.map(({ serial }) => `${parent}/${serial.replace(/["%*/:<>?\\|]/g, asInUrl)}`),
  };
}
