import { SHEET_LIMITS } from '../grid.js';
import { damagedFile, encrypted, tooManyWorksheets, xlsTooLarge } from '../workbook/refusals.js';

interface Survey {
  /** A copy of the stream, in which the records that no grid needs are marked to be skipped. */
  stream: Buffer;
  isManual: boolean;
  /** The bytes of its text cells, if they are in a code page that the file does not name. */
  unmarkedText?: Buffer;
}

const BEGIN = [0x0009, 0x0209, 0x0409, 0x0809];
const END = 0x000a;
const FILE_PASSWORD = 0x002f;
const CODE_PAGE = 0x0042;
const CALCULATION_MODE = 0x000d;
const NUMBERS_IN_A_ROW = 0x00bd;
const SHEET_ENTRY = 0x0085;
const MERGES = 0x00e5;
/** Where the characters begin in each record of text before Excel 97. */
const TEXT_AT: Partial<Record<number, number>> = { 0x0004: 8, 0x0204: 8 };
const UNICODE_VERSION = 0x0600;
/** A record that SheetJS knows and has no use for: the end of the user interface's settings. */
const SKIPPED = 0x00e2;

const CELLS = new Set([
  ...[0x0002, 0x0003, 0x0203, 0x027e, NUMBERS_IN_A_ROW], // numbers
  ...[0x0004, 0x0204, 0x00d6, 0x00fd], // text
  ...[0x0005, 0x0205], // booleans and errors
  ...[0x0006, 0x0206, 0x0406], // formulas
]);
const NEEDED = new Set([
  ...BEGIN,
  ...CELLS,
  ...[END, CODE_PAGE, 0x0022, 0x003c, 0x00fc], // the date system, a record's continuation, shared strings
  ...[SHEET_ENTRY, 0x008f, 0x0081, MERGES], // sheets and their kinds
  ...[0x001e, 0x041e, 0x0043, 0x0243, 0x0443, 0x00e0], // number formats and styles
  ...[0x0007, 0x0207, 0x04bc], // a formula's text result, and shared formulas
  ...[0x0016, 0x0017, 0x0018, 0x0218, 0x0023, 0x0223, 0x01ae], // the names that formulas refer to
]);

/** Whether a file is a bare stream of records, as Excel 2 to 4 and some instruments write. */
export function isRecordStream(bytes: Buffer): boolean {
  return bytes.length > 8 && BEGIN.includes(bytes.readUInt16LE(0)) && [4, 6, 8, 16].includes(bytes.readUInt16LE(2));
}

/**
 * Checks the records of an .xls before SheetJS reads them. It would read a cut stream as if it were whole, and it
 * prints, throws or loops for long on links, notes and drawings.
 */
export function surveyRecords(original: Buffer, file: string): Survey {
  if (!isRecordStream(original)) throw damagedFile(file);
  const stream = Buffer.from(original);
  const isUnicode = stream.readUInt16LE(0) === 0x0809 && stream.readUInt16LE(4) === UNICODE_VERSION;
  const texts: Buffer[] = [];
  let hasCodePage = false;
  let isManual = false;
  let depth = 0;
  let cells = 0;
  let sheets = 0;
  for (let at = 0; at + 4 <= stream.length;) {
    const type = stream.readUInt16LE(at);
    const length = stream.readUInt16LE(at + 2);
    if (depth === 0 && !BEGIN.includes(type)) break;
    const data = stream.subarray(at + 4, at + 4 + length);
    if (data.length < length) throw damagedFile(file);
    if (type === FILE_PASSWORD) throw encrypted(file);
    if (BEGIN.includes(type)) depth++;
    if (type === END) depth--;
    if (type === CODE_PAGE) hasCodePage = true;
    if (type === CALCULATION_MODE && data[0] === 0) isManual = true;
    if (!isUnicode && TEXT_AT[type]) texts.push(data.subarray(TEXT_AT[type]), Buffer.from('\n'));
    cells += cellsIn(type, length);
    if (cells > SHEET_LIMITS.xlsCells) throw xlsTooLarge(file);
    if (type === SHEET_ENTRY && ++sheets > SHEET_LIMITS.worksheets) throw tooManyWorksheets(file);
    if (!NEEDED.has(type) || (type === CODE_PAGE && isUnicode)) stream.writeUInt16LE(SKIPPED, at);
    at += 4 + length;
  }
  if (depth !== 0) throw damagedFile(file);
  return { stream, isManual, unmarkedText: isUnicode || hasCodePage ? undefined : Buffer.concat(texts) };
}

/** A merged range counts as a cell. */
function cellsIn(type: number, length: number): number {
  if (type === NUMBERS_IN_A_ROW) return Math.max(0, length / 6 - 1);
  return type === MERGES ? Math.floor(length / 8) : Number(CELLS.has(type));
}
