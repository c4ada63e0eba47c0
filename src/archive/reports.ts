import { setImmediate } from 'node:timers/promises';
import type { LotRecord } from '../record/record.js';
import { recordJson } from '../record/serialise.js';
import { resultsCsv } from '../report/csv.js';
import { REPORT_FILES } from '../report/file-names.js';
import { junitXml } from '../report/junit.js';
import { htmlPages, printPage } from '../report/pages.js';
import type { PrintPdf } from '../report/pdf.js';
import type { Draft } from './draft.js';

export interface ReportOptions {
  printPdf?: PrintPdf;
  onPage?: (done: number, total: number) => void;
}

const BUSIEST_MS = 50;

/** Gives signals and requests a turn now and then during long work. */
export function pauses(): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < BUSIEST_MS) return;
    await setImmediate();
    last = performance.now();
  };
}

/** Writes the record and everything that is drawn from it. */
export async function writeReports(
  draft: Draft,
  record: LotRecord,
  { printPdf, onPage }: ReportOptions,
): Promise<void> {
  const pause = pauses();
  draft.write(REPORT_FILES.record, recordJson(record));
  draft.write(REPORT_FILES.csv, resultsCsv(record));
  draft.write(REPORT_FILES.junit, junitXml(record));
  let done = 0;
  for (const { path, html } of htmlPages(record, printPdf !== undefined)) {
    onPage?.(done++, record.units.length + 1);
    draft.write(path, [html]);
    await pause();
  }
  if (printPdf) draft.write(REPORT_FILES.pdf, [await printPdf(printPage(record))]);
}
