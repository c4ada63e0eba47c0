import { redraw } from '../archive/redraw.js';
import { pdfPrinter } from '../report/pdf.js';
import { exitOnInterrupt } from './interruption.js';
import { printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';
import { reportLines } from './short-path.js';

export interface RedrawFlags {
  out?: string;
  pdf?: true;
  json?: true;
}

export async function redrawRun(run: string, { out, pdf, json }: RedrawFlags): Promise<void> {
  exitOnInterrupt();
  const progress = new ProgressLine();
  const onPage = (done: number, total: number): void => progress.update('writing page', done + 1, total);
  const drawn = await redraw(run, { out, printPdf: pdf && pdfPrinter(), onPage }).finally(() => progress.clear());
  if (json) printJson(drawn);
  else printLines(reportLines(drawn));
}
