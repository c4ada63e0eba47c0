import { withCellNamed } from '../lot/sheets/cell-name.js';
import type { LotRecord } from '../record/record.js';
import { noticesOf } from '../record/tallies.js';
import { pdfPrinter } from '../report/pdf.js';
import { runLot } from '../run/run-lot.js';
import { EXIT } from './exit-codes.js';
import { exitOnInterrupt } from './interruption.js';
import { printError, printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';
import { runJson } from './run-json.js';
import { reportLines } from './short-path.js';

export interface RunFlags {
  out: string;
  key?: string;
  database?: string;
  pdf?: true;
  json?: true;
}

const MAX_WARNINGS = 50;

export async function run(lot: string, { out, key, database, pdf, json }: RunFlags): Promise<number> {
  const printPdf = pdf && pdfPrinter();
  // The tables need string-width, which is slow to load.
  const summary = json ? undefined : await import('./summary.js');
  const progress = new ProgressLine();
  const { record, warnings } = await runLot(lot, {
    archive: out,
    database,
    key,
    printPdf,
    onProgress: (done, total) => progress.update('judging unit', done + 1, total),
    // Before this nothing is written, and a signal handler would only delay Ctrl+C.
    onJudged: exitOnInterrupt,
    onPage: (done, total) => progress.update('writing page', done + 1, total),
    onSealed(sealed, written) {
      progress.clear();
      printNotices(sealed);
      if (summary) printLines([...summary.summaryLines(sealed), '', ...reportLines(written)]);
      else printJson(runJson(sealed, written));
    },
  }).finally(() => progress.clear());
  for (const { message } of warnings) printError(`warning: ${message}`);
  return EXIT[record.verdict];
}

function printNotices(record: LotRecord): void {
  const notices = noticesOf(record);
  for (const { where, message, outcome, code } of notices.slice(0, MAX_WARNINGS)) {
    const label =
      outcome === 'no-evidence' || outcome === 'set-aside' || code === 'saved-answers-used' ? 'note' : 'warning';
    printError(`${label}: ${withCellNamed(where)}  ${message}`);
  }
  if (notices.length > MAX_WARNINGS) printError(`warning: ${notices.length - MAX_WARNINGS} more are in the record.`);
}
