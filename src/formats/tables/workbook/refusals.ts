import { fileError } from '../../../base/byte-source.js';
import type { InputError } from '../../../base/input-error.js';
import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { SHEET_LIMITS } from '../grid.js';

const SAVE_AGAIN = coded('save-workbook-again', {}, 'Save it again as an Excel workbook (.xlsx) or as CSV.');

function saveAgain(file: string, reason: Reason): InputError {
  return fileError(file, withDetails(reason, SAVE_AGAIN));
}

export function damagedPart(file: string, part: string): InputError {
  return saveAgain(file, coded('workbook-part-damaged', { part }, `the workbook's ${part} is damaged.`));
}

export function missingWorksheet(file: string, title: string): InputError {
  return saveAgain(
    file,
    coded('worksheet-missing', { title }, `the worksheet "${title}" is missing from the workbook.`),
  );
}

export function damagedFile(file: string): InputError {
  const message = 'the file is damaged or cut short. Copy it again, or open it in Excel. Save it as .xlsx.';
  return fileError(file, coded('office-file-damaged', {}, message));
}

export function encrypted(file: string): InputError {
  const message = 'the file is encrypted. Open it, remove its password or protection, and save it again.';
  return fileError(file, coded('office-file-encrypted', {}, message));
}

export function tooManyWorksheets(file: string): InputError {
  const { worksheets } = SHEET_LIMITS;
  const message = `a workbook can have ${worksheets} worksheets. Split it.`;
  return fileError(file, coded('too-many-worksheets', { worksheets }, message));
}

export function xlsTooLarge(file: string): InputError {
  const cells = SHEET_LIMITS.xlsCells;
  return saveAgain(file, coded('xls-too-large', { cells }, `an .xls file can have ${cells} cells.`));
}

/** `format` is a name such as "Excel binary (.xlsb)". */
export function unreadFormat(file: string, format: string): InputError {
  const message = `this file is in the ${format} format, which panelcheck does not read.`;
  return saveAgain(file, coded('workbook-format-unread', { format }, message));
}

/** `program` is the one whose document it is, where that is known. */
export function notAWorkbook(file: string, program?: string): InputError {
  if (!program) return saveAgain(file, coded('not-a-workbook', {}, 'this is not a workbook.'));
  const message = `this is a ${program} file, not a workbook. Copy its table into a workbook, and save that as .xlsx.`;
  return fileError(file, coded('document-not-a-workbook', { program }, message));
}
