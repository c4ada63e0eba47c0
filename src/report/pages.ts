import type { LotRecord } from '../record/record.js';
import { compactStyles } from './compact/styles.js';
import { DATA_FORMATS } from './data-files.js';
import { REPORT_FILES, unitPagePath } from './file-names.js';
import type { PrintPage } from './pdf.js';
import { rendererFor } from './record-renderer.js';
import { isCompact, pageContext, unitPages, type Page } from './unit-pages.js';
import { lotView } from './views/lot.js';
import { unitViews } from './views/unit.js';

// Past this a PDF takes minutes to print and nobody reads it.
const MAX_UNITS_IN_PDF = 200;

function titleOf({ lot, verdict }: LotRecord): string {
  return `Lot ${lot.lot}: ${verdict}`;
}

export function lotPage(record: LotRecord, hasPdf: boolean): Page {
  const files = [...(hasPdf ? [REPORT_FILES.pdf] : []), ...Object.keys(DATA_FORMATS)];
  const lot = { ...lotView(record, (index) => unitPagePath(record.units[index]!.serial, index)), files };
  return { path: REPORT_FILES.lot, html: rendererFor(record)('page', { title: titleOf(record), lot }) };
}

/** The files that the units' pages link to. Only compact pages need one. */
export function sharedFiles(record: LotRecord): Page[] {
  return isCompact(record, record.units.length) ? [{ path: REPORT_FILES.unitStyles, html: compactStyles(record) }] : [];
}

/** The lot's page, one for each unit, and the files that they share. No page has a script or needs a network. */
export function* htmlPages(record: LotRecord, hasPdf: boolean): Generator<Page> {
  yield lotPage(record, hasPdf);
  yield* unitPages(pageContext(record))(record.units, 0);
  yield* sharedFiles(record);
}

/** The lot and its units as one document. A large lot gives pages only to the units that did not pass. */
export function printPage(record: LotRecord): PrintPage {
  const { units } = record;
  const all = [...units.keys()];
  const shown =
    all.length <= MAX_UNITS_IN_PDF
      ? all
      : all.filter((index) => units[index]!.verdict !== 'pass').slice(0, MAX_UNITS_IN_PDF);
  const lot = {
    ...lotView(record, (index) => (shown.includes(index) ? `#unit-${index + 1}` : undefined)),
    unitsLeftOut: all.length - shown.length,
  };
  const render = rendererFor(record);
  const viewOf = unitViews(record);
  return {
    html: render('page', { title: titleOf(record), lot, units: shown.map((index) => viewOf(units[index]!, index)) }),
    footer: render('pdf-footer', {}),
  };
}
