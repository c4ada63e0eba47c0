import { posix } from 'node:path';
import type { Sources } from '../archive/kept-inputs.js';
import { readSigner } from '../archive/keys.js';
import type { ReportOptions } from '../archive/reports.js';
import { writeRun, type WrittenRun } from '../archive/write-run.js';
import type { LotRecord } from '../record/record.js';
import { judgeInParallel } from '../run/judge-in-parallel.js';
import type { JudgeOptions } from '../run/judge-lot.js';
import { openLot, type OpenLot } from '../run/open-lot.js';
import { consultArchive } from './earlier-lots.js';
import { archiveNotices } from './history.js';

export interface SealOptions extends ReportOptions, Pick<JudgeOptions, 'onProgress'> {
  archive: string;
  /** A PostgreSQL URL, where the history is not in the archive's own file. */
  database?: string;
  /** The file of the lab's private key. By default, the one that PANELCHECK_KEY names, if any. */
  key?: string;
  /** Called before anything is written. */
  onJudged?: (record: LotRecord) => void;
}

export interface SealedLot {
  record: LotRecord;
  written: WrittenRun;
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

/** Judges a lot in the light of an archive, and seals the run in it. The history finds the run by itself. */
export async function sealLot(lot: string | OpenLot, options: SealOptions): Promise<SealedLot> {
  const { archive, key = process.env.PANELCHECK_KEY, onProgress, onJudged, printPdf, onPage } = options;
  const signer = key ? readSigner(key) : undefined;
  const opened = typeof lot === 'string' ? openLot(lot) : lot;
  const { record, unread } = await judgeInParallel(opened, {
    onProgress,
    switches: consultArchive(archive, opened.lot),
  });
  record.notices.push(...(await archiveNotices(record, { archive, database: options.database })));
  onJudged?.(record);
  const sources = sourcesOf(opened, unread);
  return { record, written: await writeRun(record, archive, { sources, signer, printPdf, onPage }) };
}
