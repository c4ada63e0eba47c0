import { readRecord } from '../../../archive/read-record.js';
import { openRun } from '../../../archive/verify.js';
import { printPage } from '../../../report/pages.js';
import { pdfPrinter } from '../../../report/pdf.js';

/** The PDF of a run that was sealed without one, from its record alone. Nothing is written. */
export function printRun(run: string): Promise<Uint8Array> {
  return pdfPrinter()(printPage(readRecord(openRun(run, () => false))));
}
