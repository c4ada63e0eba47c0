import type { WrittenRun } from '../archive/write-run.js';
import { verdictReasons } from '../record/reach.js';
import type { LotRecord } from '../record/record.js';
import { noticesOf } from '../record/tallies.js';
import { pdfPrinter } from '../report/pdf.js';
import { runLot } from '../run/run-lot.js';
import { exitOnInterrupt } from './interruption.js';
import { EXIT } from './exit-codes.js';
import { printError, printJson, printLines } from './output.js';
import { ProgressLine } from './progress.js';
import { findingLines, shortPath } from './summary.js';

export interface RunOptions {
  out: string;
  key?: string;
  database?: string;
  pdf?: true;
  json?: true;
}

const MOST_WARNINGS = 50;

export async function run(lot: string, { out, key, database, pdf, json }: RunOptions): Promise<number> {
  const printPdf = pdf && pdfPrinter();
  const progress = new ProgressLine();
  const { record, warnings } = await runLot(lot, {
    archive: out,
    database,
    key,
    printPdf,
    onProgress: (done, total) => progress.update('judging unit', done + 1, total),
    // Until then nothing is written, and a handler would only keep Ctrl-C waiting.
    onJudged: exitOnInterrupt,
    onPage: (done, total) => progress.update('writing page', done + 1, total),
    onSealed(sealed, written) {
      progress.clear();
      printResult(sealed, written, json === true);
    },
  }).finally(() => progress.clear());
  for (const { message } of warnings) printError(`warning: ${message}`);
  return EXIT[record.verdict];
}

function printResult(record: LotRecord, written: WrittenRun, json: boolean): void {
  const notices = noticesOf(record);
  for (const { where, message, outcome } of notices.slice(0, MOST_WARNINGS)) {
    const label = outcome === 'no-evidence' || outcome === 'set-aside' ? 'note' : 'warning';
    printError(`${label}: ${where}  ${message}`);
  }
  if (notices.length > MOST_WARNINGS)
    console.error(`warning: ${notices.length - MOST_WARNINGS} more are in the record.`);
  if (json) printJson({ ...resultOf(record), run: record.run.id, ...written, notices });
  else
    printLines([
      ...findingLines(record),
      '',
      `Report: ${shortPath(written.report)}`,
      ...(written.pdf ? [`PDF:    ${shortPath(written.pdf)}`] : []),
    ]);
}

function resultOf(record: LotRecord): object {
  const { verdict, verdictIfWaived, simulated, sampling, subsamples, units } = record;
  const codedReasons = verdictReasons(record);
  const reasons = codedReasons.map(({ message }) => message);
  const brief = units.map(({ serial, verdict: own, checks }) => ({
    serial,
    verdict: own,
    checks: checks.map(({ id, status, value, reason, code, params, details, waiver, earlier }) => ({
      id,
      status,
      value,
      reason,
      code,
      params,
      details,
      waiver,
      earlier,
    })),
  }));
  return { verdict, verdictIfWaived, reasons, codedReasons, simulated, sampling, subsamples, units: brief };
}
