import type { LotRecord } from '../record/record.js';
import { REPORT_FILES, unitPagePath } from './file-names.js';
import type { PrintPage } from './pdf.js';
import { renderer } from './templates.js';
import { lotView } from './views/lot.js';
import { mastheadView } from './views/masthead.js';
import { unitViews } from './views/unit.js';

// Past this a PDF takes minutes to print and nobody reads it.
const MOST_UNITS_IN_PDF = 200;

/** The lot's page and one for each unit. Each stands alone, with no script and nothing to fetch. */
export function* htmlPages(record: LotRecord, hasPdf: boolean): Generator<{ path: string; html: string }> {
  const render = renderer({ masthead: mastheadView(record) }, record.presentation?.templates);
  const paths = record.units.map(({ serial }, index) => unitPagePath(serial, index));
  const files = [...(hasPdf ? [REPORT_FILES.pdf] : []), REPORT_FILES.record, REPORT_FILES.csv, REPORT_FILES.junit];
  const lot = { ...lotView(record, (index) => paths[index]), files };
  yield { path: REPORT_FILES.lot, html: render('page', { title: `Lot ${record.lot.lot}: ${record.verdict}`, lot }) };
  const unitView = unitViews(record);
  const link = (index: number): object | undefined =>
    paths[index] === undefined ? undefined : { href: `../${paths[index]}`, serial: record.units[index]!.serial };
  for (const [index, { serial, verdict }] of record.units.entries()) {
    const navigation = { lot: `../${REPORT_FILES.lot}`, previous: link(index - 1), next: link(index + 1) };
    const title = `${serial}: ${verdict}, lot ${record.lot.lot}`;
    yield { path: paths[index]!, html: render('page', { title, navigation, units: [unitView(index)] }) };
  }
}

/** The lot and its units as one document. A large lot gives pages only to the units that did not pass. */
export function printPage(record: LotRecord): PrintPage {
  const { units } = record;
  const all = [...units.keys()];
  const shown =
    all.length <= MOST_UNITS_IN_PDF
      ? all
      : all.filter((index) => units[index]!.verdict !== 'pass').slice(0, MOST_UNITS_IN_PDF);
  const lot = {
    ...lotView(record, (index) => (shown.includes(index) ? `#unit-${index + 1}` : undefined)),
    unitsLeftOut: all.length - shown.length,
  };
  const render = renderer({ masthead: mastheadView(record) }, record.presentation?.templates);
  return {
    html: render('page', {
      title: `Lot ${record.lot.lot}: ${record.verdict}`,
      lot,
      units: shown.map(unitViews(record)),
    }),
    footer: render('pdf-footer', {}),
  };
}
