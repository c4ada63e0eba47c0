import { InputError, type Problem } from '../../base/input-error.js';
import { readDelimited } from '../../formats/tables/delimited.js';
import { textOf, type Grid } from '../../formats/tables/grid.js';
import { isWorkbook, readWorkbook, type Worksheet } from '../../formats/tables/xlsx.js';
import { decodeText } from '../../formats/text/decode.js';
import { setAsideFix } from '../set-aside.js';
import { holdsMeasurements, reportsFinding } from './measurement-signs.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { readTable } from './table-rows.js';
import { findTables, headingScore } from './tables.js';
import { namesSummary } from './words.js';

const OLE = [0xd0, 0xcf, 0x11, 0xe0];

function isOldWorkbook(bytes: Uint8Array): boolean {
  return OLE.every((byte, index) => bytes[index] === byte);
}

/** Reads a sheet of readings in any form, by its content. Throws an InputError if none of it can be read. */
export function readSheet(bytes: Uint8Array, file: string, context: SheetContext): Sheet {
  if (isOldWorkbook(bytes)) {
    const message = 'this is an old .xls workbook, or one with a password. Save it as .xlsx, with no password.';
    throw new InputError({ place: { file }, message });
  }
  return isWorkbook(bytes) ? readWorksheets(bytes, file, context) : readText(bytes, file, context);
}

function readText(bytes: Uint8Array, file: string, context: SheetContext): Sheet {
  const { text, guessed } = decodeText(bytes, file, { stated: context.encoding, expected: context.expectedWords });
  const grid = readDelimited(text, file, (cells) => headingScore(cells, context.vocabulary));
  const sheet = readGrid(grid, context);
  if (!sheet) throw new InputError(noSerialColumn(grid));
  const affected =
    guessed && sheet.rows.find(({ serial }) => /[^ -~]/.test(serial) && !context.expectedWords.includes(serial));
  if (affected) {
    const fix = 'If it looks wrong, set "sheets: { encoding: ... }" in lot.yaml or save the sheet as CSV UTF-8.';
    sheet.remarks.push({
      place: affected.place,
      message: `the serial "${affected.serial}" was read as ${guessed}. ${fix}`,
    });
  }
  return sheet;
}

function readWorksheets(bytes: Uint8Array, file: string, context: SheetContext): Sheet {
  const worksheets = readWorkbook(bytes, file).filter(({ rows }) => rows.length > 0);
  const sheets = worksheets.map((grid): Sheet | undefined => {
    const place = { file: grid.name };
    const reason = context.setAside.reasonFor(grid.name);
    if (reason !== undefined)
      return {
        rows: [],
        remarks: [{ place, outcome: 'set-aside', message: `this worksheet is set aside: ${reason}` }],
      };
    const sheet = readGrid(grid, context);
    if (grid.hidden && sheet?.rows.length)
      sheet.remarks.push({ place, message: 'this worksheet is hidden, and was read too.' });
    return sheet;
  });
  if (!sheets.some(Boolean)) throw new InputError(noSerialColumn(worksheets[0] ?? { name: file, rows: [] }));
  return merged(worksheets.map((grid, index) => sheets[index] ?? unreadWorksheet(grid)));
}

function unreadWorksheet(grid: Worksheet): Sheet {
  const place = { file: grid.name };
  const why = 'this worksheet has no serial column';
  if (namesSummary(grid.title) || !holdsMeasurements(grid))
    return { rows: [], remarks: [{ place, outcome: 'no-evidence', message: `${why}, and holds no readings.` }] };
  const message = `${why}, so its numbers were not judged. Head one column "serial", or ${setAsideFix(grid.name)}`;
  return { rows: [], remarks: [{ place, outcome: 'stops-accept', message }] };
}

/** Whether a file that is not named as a sheet of readings could be one. A packing list or a note is not. */
export function mayHoldReadings(bytes: Uint8Array, file: string, context: SheetContext, isOfUnit = false): boolean {
  if (bytes.length === 0 || isOldWorkbook(bytes)) return bytes.length > 0;
  try {
    const grids = isWorkbook(bytes)
      ? readWorkbook(bytes, file)
      : [readDelimited(decodeText(bytes, file).text, file, (cells) => headingScore(cells, context.vocabulary))];
    return grids.some((grid) => {
      if (isOfUnit && grid.rows.some(({ cells }) => reportsFinding(cells.map(textOf).join(' ')))) return true;
      const sheet = readGrid(grid, context);
      if (!sheet) return holdsMeasurements(grid);
      const isGiven = sheet.rows.some(
        ({ entries, comment, isTitle }) =>
          !isTitle && (comment?.isRejection || entries.some(({ cell }) => cell.kind !== 'blank')),
      );
      return isGiven || sheet.remarks.some(({ outcome }) => outcome === 'stops-accept');
    });
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

function readGrid(grid: Grid, context: SheetContext): Sheet | undefined {
  const tables = findTables(grid, context.vocabulary);
  return tables.length > 0 ? merged(tables.map((table) => readTable(table, grid, context))) : undefined;
}

function merged(sheets: readonly Sheet[]): Sheet {
  return { rows: sheets.flatMap(({ rows }) => rows), remarks: sheets.flatMap(({ remarks }) => remarks) };
}

function noSerialColumn({ name, rows }: Grid): Problem {
  const filled = rows.slice(0, 50).map(({ cells }) => cells.map(textOf).filter(Boolean));
  const widest = Math.max(...filled.map((cells) => cells.length));
  const index = filled.findIndex((cells) => cells.length === widest);
  if (index < 0) return { place: { file: name }, message: 'the sheet is empty. Fill it in or remove it.' };
  const first = filled[index]![0]!.slice(0, 60);
  const fix = `Head one "serial", or name yours in lot.yaml, as in "columns: { ${first}: serial }".`;
  return { place: { file: name, line: rows[index]!.line }, message: `no column is headed "serial". ${fix}` };
}
