import { InputError } from '../base/input-error.js';
import { RECORD_FORMAT, RECORD_VERSION, type LotRecord } from '../record/record.js';
import { assertFitsSchema } from '../record/serialise.js';
import { DATA_FORMATS } from '../report/data-files.js';
import { htmlPages } from '../report/pages.js';

export interface ReportFile {
  /** From the report's folder, with forward slashes. */
  path: string;
  text: string;
}

/**
 * The files of a record's report, each drawn as it is asked for. The first is the lot's page.
 * @throws InputError if this is not a record, or is from a newer panelcheck.
 */
export function renderReport(record: LotRecord): Iterable<ReportFile> {
  const { format, version } = (record ?? {}) as { format?: unknown; version?: unknown };
  if (format !== RECORD_FORMAT || typeof version !== 'number') {
    throw new InputError({ message: 'this is not a record. Give what judgeLot returned, or a parsed record.json.' });
  }
  if (version > RECORD_VERSION) {
    const message = `this record is version ${version}, and this panelcheck reads up to ${RECORD_VERSION}. Upgrade it.`;
    throw new InputError({ message });
  }
  return {
    *[Symbol.iterator]() {
      for (const { path, html } of htmlPages(record, false)) yield { path, text: html };
      assertFitsSchema(record);
      for (const [path, piecesOf] of Object.entries(DATA_FORMATS)) {
        const { start, unit, separator = '', end } = piecesOf(record);
        yield { path, text: start + record.units.map(unit).join(separator) + end };
      }
    },
  };
}
