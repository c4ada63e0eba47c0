import type { LotRecord } from '../record/record.js';
import { recordJson, type TextInPieces } from '../record/serialise.js';
import { resultsCsv } from './csv.js';
import { REPORT_FILES } from './file-names.js';
import { junitXml } from './junit.js';

/** The files beside the pages, by path. */
export const DATA_FORMATS: Record<string, (record: LotRecord) => TextInPieces> = {
  [REPORT_FILES.record]: recordJson,
  [REPORT_FILES.csv]: resultsCsv,
  [REPORT_FILES.junit]: junitXml,
};
