import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '../../base/input-error.js';
import { SHEET_LIMITS, sizeGuard, tidy, type Grid, type Row } from './grid.js';

const SEPARATORS = [',', ';', '\t', '|'];
const LINES_TO_SURVEY = 200;
const EXCEL_COLUMNS = 16_384;
const LONGEST_LINE = 2 ** 20;

const OPTIONS: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

/** Reads CSV or TSV. The separator is the one that a `sep=` line names, or else the one that gives the best heading. */
export function readDelimited(written: string, name: string, headingScore: (cells: string[]) => number): Grid {
  // eslint-disable-next-line no-control-regex -- 1A is the end-of-file mark of DOS programs
  const text = written.replace(/\r\n?/g, '\n').replace(/[\u001a\0]+$/, '');
  if (text.includes('\0')) {
    throw new InputError({
      place: { file: name },
      message: 'this is not a text file. Save the sheet as CSV or .xlsx.',
    });
  }
  for (let start = 0, line = 1; start + LONGEST_LINE < text.length; line++) {
    const next = text.indexOf('\n', start) + 1;
    if (next === 0 || next - start > LONGEST_LINE) {
      throw new InputError({
        place: { file: name, line },
        message: 'this line is over a million characters. Is it a sheet?',
      });
    }
    start = next;
  }
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? likeliestSeparator(body, headingScore);
  return { name, separator, rows: rowsOf(body, separator, name), endsAbruptly: !text.endsWith('\n') };
}

function likeliestSeparator(text: string, headingScore: (cells: string[]) => number): string {
  const head = text.slice(0, 1 << 20).split('\n', LINES_TO_SURVEY);
  const score = (separator: string): number => {
    const cellsOf = (line: string): string[] =>
      line.split(separator, SHEET_LIMITS.columns).map((cell) => tidy(cell.replaceAll('"', '')));
    const rows = head.filter((line) => line.includes(separator)).map(cellsOf);
    return Math.max(0, ...rows.map(headingScore)) + rows.length / (LINES_TO_SURVEY + 1);
  };
  const scores = SEPARATORS.map(score);
  return SEPARATORS[scores.indexOf(Math.max(...scores))]!;
}

function rowsOf(text: string, delimiter: string, file: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  const guard = sizeGuard(file);
  const keep = (record: string[], { lines }: { lines: number }): null => {
    // Excel saves a million empty rows if a whole column was ever formatted.
    const width = record.findLastIndex((cell) => cell !== '') + 1;
    guard(line, width, width && record.length);
    const cells = width > 0 ? record.map(tidy) : [];
    if (cells.some((cell) => cell !== '')) rows.push({ line, cells });
    line = lines + 1;
    return null;
  };
  if (!text.includes('"')) {
    // With nothing quoted there is nothing to parse, and splitting is five times as quick.
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      keep(text.slice(start, end).split(delimiter, EXCEL_COLUMNS + 1), { lines: line });
    }
    return rows;
  }
  try {
    parse(text, { ...OPTIONS, delimiter, ltrim: delimiter !== '\t', on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError({
      place: { file, line },
      message: 'a quoted cell begins here and is never closed. Mend its quotes.',
    });
  }
  return rows;
}
