import type { LotRecord } from '../record/record.js';
import { recordJson } from '../record/serialise.js';
import { resultsCsv } from './csv.js';
import { REPORT_FILES } from './file-names.js';
import { junitXml } from './junit.js';

/** The files beside the pages, each written in pieces. */
export const DATA_FILES: Record<string, (record: LotRecord) => Iterable<string>> = {
  [REPORT_FILES.record]: recordJson,
  [REPORT_FILES.csv]: resultsCsv,
  [REPORT_FILES.junit]: junitXml,
};
