import type { LotRecord, UnitRecord } from '../record/record.js';
import { assertFitsSchema } from '../record/serialise.js';
import { DATA_FORMATS } from '../report/data-files.js';
import { REPORT_FILES } from '../report/file-names.js';
import { lotPage, printPage, sharedFiles } from '../report/pages.js';
import type { PrintPdf } from '../report/pdf.js';
import { buffered } from './buffered-file.js';
import type { Draft } from './draft.js';
import { writeUnitPages } from './write-unit-pages.js';

export interface ReportOptions {
  printPdf?: PrintPdf;
  onPage?: (done: number, total: number) => void;
}

/** Writes the record and everything that is drawn from it, in one pass over the units. */
export async function writeReports(
  draft: Draft,
  record: LotRecord,
  { printPdf, onPage }: ReportOptions,
): Promise<void> {
  // The units are checked with their pages.
  assertFitsSchema({ ...record, units: [] });
  const dataFiles = Object.entries(DATA_FORMATS).map(([path, format]) => ({
    path,
    text: format(record),
    file: buffered(draft.open(path)),
  }));
  for (const { text, file } of dataFiles) file.append(text.start);

  await writeUnitPages(draft, record, {
    serialise(units: readonly UnitRecord[], first: number) {
      const json: string[] = [];
      for (const [offset, unit] of units.entries()) {
        for (const { path, text, file } of dataFiles) {
          const piece = text.unit(unit);
          if (first + offset > 0 && text.separator) file.append(text.separator);
          file.append(piece);
          if (path === REPORT_FILES.record) json.push(piece);
        }
      }
      return json;
    },
    meanwhile() {
      for (const { path, html } of [lotPage(record, printPdf !== undefined), ...sharedFiles(record)])
        draft.write(path, [html]);
    },
    onPage,
  });

  for (const { text, file } of dataFiles) {
    file.append(text.end);
    file.close();
  }
  if (printPdf) draft.write(REPORT_FILES.pdf, [await printPdf(printPage(record))]);
}
