import { RECORD_FILE } from '../base/archive-layout.js';

export const REPORT_FILES = {
  lot: 'index.html',
  unitStyles: 'units.css',
  record: RECORD_FILE,
  csv: 'results.csv',
  junit: 'junit.xml',
  pdf: 'report.pdf',
} as const;

/** The folder of the units' pages. */
export const UNIT_PAGES = 'units';

/** Users' text as part of a file name that is legal, and needs no escaping in a link, on every system. */
export function safeName(text: string): string {
  return (
    text
      .replace(/[^A-Za-z0-9-]+/g, '_')
      .slice(0, 40)
      .replace(/^[-_]+|_+$/g, '') || 'unnamed'
  );
}

/** The number keeps apart serials that differ only in what `safeName` drops. */
export function unitPagePath(serial: string, index: number): string {
  return `${UNIT_PAGES}/${String(index + 1).padStart(4, '0')}-${safeName(serial)}.html`;
}
