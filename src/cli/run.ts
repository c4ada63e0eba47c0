import { indexRun } from '../history/history.js';
import { sealLot } from '../history/seal-lot.js';
import type { LotRecord } from '../record/record.js';
import { noticesOf } from '../record/tallies.js';
import { pdfPrinter } from '../report/pdf.js';
import { exitOnInterrupt } from './interruption.js';
import { EXIT, printable, printJson, printLines } from './output.js';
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
  const { record, written } = await sealLot(lot, {
    ...{ archive: out, key, printPdf },
    onProgress: (done, total) => progress.update('judging unit', done + 1, total),
    // Until then nothing is written, and a handler would only keep Ctrl-C waiting.
    onJudged: exitOnInterrupt,
    onPage: (done, total) => progress.update('writing page', done + 1, total),
  }).finally(() => progress.clear());
  const notices = noticesOf(record);
  for (const { where, message } of notices.slice(0, MOST_WARNINGS))
    console.error(printable(`warning: ${where}  ${message}`));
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
  const unindexed = await indexRun(record, { archive: out, database });
  if (unindexed) console.error(printable(`warning: ${unindexed}`));
  return EXIT[record.verdict];
}

function resultOf({ verdict, verdictIfWaived, reasons, simulated, sampling, units }: LotRecord): object {
  const brief = units.map(({ serial, verdict: own, checks }) => ({
    serial,
    verdict: own,
    checks: checks.map(({ id, status, value, reason, waiver }) => ({ id, status, value, reason, waiver })),
  }));
  return { verdict, verdictIfWaived, reasons, simulated, sampling, units: brief };
}
