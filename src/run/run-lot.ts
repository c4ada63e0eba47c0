import { readSigner } from '../archive/keys.js';
import type { ReportOptions } from '../archive/reports.js';
import { writeRun, type WrittenRun } from '../archive/write-run.js';
import type { Reason } from '../base/reason.js';
import { onWorkerFailure } from '../base/threads.js';
import { consultArchive } from '../history/earlier-lots.js';
import { archiveNotices, indexRun, prepareIndexing } from '../history/history.js';
import type { RunRows } from '../history/run-rows.js';
import { openLot } from '../lot/open-lot.js';
import type { LotRecord } from '../record/record.js';
import { judgeInParallel } from './judge-in-parallel.js';
import type { JudgingOptions } from './judge-lot.js';
import { sourcesOf } from './sources.js';

export interface RunOptions extends ReportOptions, Pick<JudgingOptions, 'onProgress'> {
  archive: string;
  /** A PostgreSQL URL, where the history is not in the archive's own file. */
  database?: string;
  /** The file of the lab's private key. By default, the one that PANELCHECK_KEY names, if any. */
  key?: string;
  /** The name of whoever seals the run, for the record. */
  sealedBy?: string;
  /** Called before anything is written. */
  onJudged?: (record: LotRecord) => void;
  /** Called once the run is safe in the archive. The history may still take a while. */
  onSealed?: (record: LotRecord, written: WrittenRun) => void;
}

export interface Run {
  record: LotRecord;
  written: WrittenRun;
  /** Faults that do not bear on the verdict, such as a failed worker or index. Notices are in the record. */
  warnings: Reason[];
}

type DryRun = Omit<Run, 'written'>;

/** The whole run: applies the switching rules, judges, seals and indexes. A dry run only judges, and writes nothing. */
export async function runLot(folder: string, options: RunOptions & { isDryRun: true }): Promise<DryRun>;
export async function runLot(folder: string, options: RunOptions): Promise<Run>;
export async function runLot(folder: string, options: RunOptions & { isDryRun?: true }): Promise<DryRun | Run> {
  const { archive, database, key = process.env.PANELCHECK_KEY, isDryRun, onProgress, printPdf, onPage } = options;
  const warnings: Reason[] = [];
  const stopListening = onWorkerFailure((warning) => warnings.push(warning));
  try {
    const signer = key && !isDryRun ? readSigner(key) : undefined;
    const opened = openLot(folder);
    const switches = consultArchive(archive, opened.lot);
    const { record, unread } = await judgeInParallel(opened, { onProgress, switches });
    if (isDryRun) return { record, warnings };

    if (options.sealedBy) record.run.sealedBy = options.sealedBy;
    record.notices.push(...(await archiveNotices(record, { archive, database })));
    options.onJudged?.(record);
    let rows: RunRows | undefined;
    const whileFlushing = async (): Promise<void> => {
      rows = await prepareIndexing(record, { archive, database });
    };
    const sources = sourcesOf(opened, unread);
    const written = await writeRun(record, archive, { sources, signer, printPdf, onPage, whileFlushing });
    options.onSealed?.(record, written);
    const notIndexed = await indexRun(record, { archive, database }, rows);
    if (notIndexed) warnings.push(notIndexed);
    return { record, written, warnings };
  } finally {
    stopListening();
  }
}
