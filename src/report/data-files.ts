import type { LotRecord } from '../record/record.js';
import { assertFitsSchema, recordJson, type TextInPieces } from '../record/serialise.js';
import { resultsCsv } from './csv.js';
import { REPORT_FILES } from './file-names.js';
import { junitXml } from './junit.js';

/** The files beside the pages, by path. */
export const DATA_FORMATS: Record<string, (record: LotRecord) => TextInPieces> = {
  [REPORT_FILES.record]: recordJson,
  [REPORT_FILES.csv]: resultsCsv,
  [REPORT_FILES.junit]: junitXml,
};

/** The same files, each with all its units in one batch. */
export const DATA_FILES = Object.fromEntries(
  Object.entries(DATA_FORMATS).map(([path, format]) => [
    path,
    (record: LotRecord): string[] => {
      if (path === REPORT_FILES.record) assertFitsSchema(record);
      const { start, units, end } = format(record);
      return [start, units(record.units), end];
    },
  ]),
);
