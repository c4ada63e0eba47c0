import { SHEET_LIMITS } from '../formats/sheets/grid.js';
import { Vocabulary } from '../formats/sheets/headings.js';
import { readSheet } from '../formats/sheets/read-sheet.js';
import type { SheetRow } from '../formats/sheets/sheet.js';
import type { InputRecord, Notice } from '../record/record.js';
import { InputError } from '../spec/input-error.js';
import type { Lot } from '../spec/lot.js';
import { noticeOf, readInput } from './inputs.js';
import type { LotFolder } from './lot-folder.js';

/** Reads every sheet of a lot. One that cannot be read is a notice, and the others still count. */
export function readSheets(
  lot: Lot,
  { sheets, units }: LotFolder,
  inputs: InputRecord[],
): { rows: SheetRow[]; notices: Notice[] } {
  const context = {
    ...lot.value.sheets,
    vocabulary: new Vocabulary(lot),
    expectedWords: [...Object.keys(lot.value.columns ?? {}), ...units.map(({ serial }) => serial)],
  };
  const read = sheets.map(({ path, name }) => {
    try {
      return readSheet(readInput(path, name, SHEET_LIMITS.fileBytes, inputs), name, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { rows: [], remarks: error.problems.map((problem) => ({ ...problem, losesData: true })) };
    }
  });
  return { rows: read.flatMap(({ rows }) => rows), notices: read.flatMap(({ remarks }) => remarks.map(noticeOf)) };
}
