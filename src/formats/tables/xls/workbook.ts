import type * as SheetJs from '@e965/xlsx';
import { loadModule } from '../../../base/precomputed.js';
import { decodeText, type EncodingHints } from '../../text/decode.js';
import { CODE_PAGES } from '../../text/encodings.js';
import { cleanCell, type Grid, type GridCell } from '../grid.js';
import { WorkbookBuilder, type WorksheetBuilder } from '../workbook/builder.js';
import { parseFormula } from '../workbook/formulas.js';
import { builtInFormat, numberFormatter, type Formatter } from '../workbook/number-format.js';
import { damagedFile, encrypted, missingWorksheet, notAWorkbook } from '../workbook/refusals.js';
import { compoundStreams } from './compound-file.js';
import { surveyRecords } from './records.js';

const OTHER_PROGRAMS = { worddocument: 'Word', 'powerpoint document': 'PowerPoint', visiodocument: 'Visio' };
const FORMATS_IN_TABLE = 392;
const UTF_8_CODE_PAGE = 65001;
const ERRORS: Partial<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

/** Reads an .xls of Excel 5 to 2003, and says what any other compound file is. */
export function readCompoundFile(bytes: Buffer, file: string, hints?: EncodingHints): Grid[] {
  const streams = compoundStreams(bytes, file);
  if (streams.has('encryptedpackage')) throw encrypted(file);
  const stream = streams.get('workbook') ?? streams.get('book');
  if (stream) return readRecordStream(stream(), file, hints);
  throw notAWorkbook(file, Object.entries(OTHER_PROGRAMS).find(([telling]) => streams.has(telling))?.[1]);
}

export function readRecordStream(bytes: Buffer, file: string, hints?: EncodingHints): Grid[] {
  const { stream, isManual, unmarkedText } = surveyRecords(bytes, file);
  const guessed = unmarkedText && decodeText(unmarkedText, file, hints).guessed;
  const encoding = guessed ?? hints?.stated;
  const codePage = encoding ? CODE_PAGES[encoding] : UTF_8_CODE_PAGE;
  const { SheetNames, Sheets, Workbook } = parse(stream, file, unmarkedText && codePage);
  const hidden = new Set(Workbook?.Sheets?.filter(({ Hidden }) => Hidden).map(({ name }) => name));
  const formatted = numberFormatter(Workbook?.WBProps?.date1904);
  const workbook = new WorkbookBuilder(file, { mayBeStale: isManual });
  if (new Set(SheetNames).size < SheetNames.length) throw damagedFile(file);
  const worksheets = SheetNames.flatMap((title) => {
    const sheet = Sheets[title];
    if (!sheet) throw missingWorksheet(file, title);
    // Only a chart, a dialog or a sheet of macros has a type.
    return sheet['!type'] ? [] : [{ sheet, worksheet: workbook.addWorksheet(title, hidden.has(title)) }];
  });
  for (const { sheet, worksheet } of worksheets) copyCells(sheet, worksheet, formatted);
  return workbook.grids().map((grid) => (guessed ? { ...grid, guessedEncoding: guessed } : grid));
}

function parse(stream: Buffer, file: string, codepage: number | undefined): SheetJs.WorkBook {
  const sheetJs = loadModule('@e965/xlsx') as typeof SheetJs;
  // Its one table of formats lacks the East Asian dates, and keeps what the last workbook defined.
  const table = Array.from({ length: FORMATS_IN_TABLE }, (_, id) => builtInFormat(id));
  (sheetJs.SSF as { load_table: (formats: string[]) => void }).load_table(table);
  try {
    return sheetJs.read(stream, {
      type: 'buffer',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      codepage,
    });
  } catch {
    throw damagedFile(file);
  }
}

function copyCells(sheet: SheetJs.WorkSheet, worksheet: WorksheetBuilder, formatted: Formatter): void {
  const contentOf = ({ t: type, v: value, z: format }: SheetJs.CellObject): GridCell => {
    if (type === 'n') return formatted(Number(value), format?.toString());
    if (type === 'b') return value ? 'TRUE' : 'FALSE';
    return type === 'e'
      ? (ERRORS[Number(value)] ?? '#N/A')
      : formatted(cleanCell(String(value ?? '')), format?.toString());
  };
  // The rows are a sparse array, whose holes are not among its entries.
  for (const [index, cells] of Object.entries((sheet as SheetJs.DenseSheet)['!data'])) {
    const line = Number(index) + 1;
    cells.forEach((cell, column) => {
      const formula = 'f' in cell || 'F' in cell ? parseFormula(cell.f ?? '', line, column) : undefined;
      worksheet.put(line, column, contentOf(cell), formula);
    });
  }
  for (const { s: first, e: last } of sheet['!merges'] ?? [])
    worksheet.merge({ firstLine: first.r + 1, lastLine: last.r + 1, firstColumn: first.c, lastColumn: last.c });
}
