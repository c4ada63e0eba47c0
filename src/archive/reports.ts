import { setImmediate } from 'node:timers/promises';
import type { LotRecord } from '../record/record.js';
import { DATA_FILES } from '../report/data-files.js';
import { REPORT_FILES } from '../report/file-names.js';
import { drawUnitPages, lotPage, printPage } from '../report/pages.js';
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
  let done = 0;
  const pages = drawUnitPages(record, (path, html) => {
    onPage?.(done++, record.units.length);
    draft.write(path, [html]);
  });
  const rest = async (): Promise<void> => {
    for (const [path, piecesOf] of Object.entries(DATA_FILES)) await draft.writeInTurns(path, piecesOf(record));
    const { path, html } = lotPage(record, printPdf !== undefined);
    draft.write(path, [html]);
  };
  // Both must have stopped before a failure removes the draft.
  for (const outcome of await Promise.allSettled([pages, rest()]))
    if (outcome.status === 'rejected') throw outcome.reason;
  if (printPdf) draft.write(REPORT_FILES.pdf, [await printPdf(printPage(record))]);
}
