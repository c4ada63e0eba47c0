import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import { cleanCell, fitsLimits, SHEET_LIMITS, tooLarge, type Grid, type GridRow } from './grid.js';
import { lineSplitter } from './split-line.js';

/** How much some cells look like the heading row. 0 means not at all. */
export type HeadingScore = (cells: string[]) => number;

const SEPARATORS = [',', ';', '\t', '|'];
const SURVEYED_LINES = 200;
const SURVEYED_CHARACTERS = 2 ** 20;
const LONGEST_LINE = 2 ** 20;

const OPTIONS: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

const NOT_TEXT = coded('sheet-not-text', {}, 'this is not a text file. Save the sheet as CSV or .xlsx.');
const LINE_TOO_LONG = coded('sheet-line-too-long', {}, 'this line is over a million characters. Is it a sheet?');
const OPEN_QUOTE = coded('quote-not-closed', {}, 'a quoted cell begins here and is never closed. Fix its quotes.');

/** Reads CSV or TSV. The separator is the one that a `sep=` line names, or else the one that gives the best heading. */
export function readDelimited(written: string, name: string, headingScore: HeadingScore): Grid {
  // eslint-disable-next-line no-control-regex -- 1A is the end-of-file mark of DOS programs
  const text = written.replace(/\r\n?/g, '\n').replace(/[\u001a\0]+$/, '');
  if (text.includes('\0')) throw new InputError({ place: { file: name }, ...NOT_TEXT });
  refuseLongLines(text, name);
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? likeliestSeparator(body, headingScore);
  return { name, separator, rows: rowsOf(body, separator, name), endsAbruptly: !text.endsWith('\n') };
}

function refuseLongLines(text: string, file: string): void {
  for (let start = 0, line = 1; start + LONGEST_LINE < text.length; line++) {
    const next = text.indexOf('\n', start) + 1;
    if (next === 0 || next - start > LONGEST_LINE) throw new InputError({ place: { file, line }, ...LINE_TOO_LONG });
    start = next;
  }
}

function likeliestSeparator(text: string, headingScore: HeadingScore): string {
  const head = text.slice(0, SURVEYED_CHARACTERS).split('\n', SURVEYED_LINES);
  const score = (separator: string): number => {
    const cellsOf = (line: string): string[] =>
      line.replaceAll('"', '').split(separator, SHEET_LIMITS.columns).map(cleanCell);
    const rows = head.filter((line) => line.includes(separator)).map(cellsOf);
    // The share of lines that have the separator is below 1, so it only breaks a tie.
    return Math.max(0, ...rows.map(headingScore)) + rows.length / (SURVEYED_LINES + 1);
  };
  const scores = SEPARATORS.map(score);
  return SEPARATORS[scores.indexOf(Math.max(...scores))]!;
}

function rowsOf(text: string, delimiter: string, file: string): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  let total = 0;
  const keep = (cells: string[], lastLine: number): null => {
    // Excel saves a million empty rows if a whole column was ever formatted.
    const width = cells.findLastIndex((cell) => cell !== '') + 1;
    if (width > 0) total += cells.length;
    if (!fitsLimits(line, width, total)) throw tooLarge(file, line);
    if (width > 0) rows.push({ line, cells });
    line = lastLine + 1;
    return null;
  };
  if (!text.includes('"')) {
    // With nothing quoted there is nothing to parse, and splitting is several times as quick.
    const split = lineSplitter(text, delimiter);
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      keep(split(start, end), line);
    }
    return rows;
  }
  try {
    parse(text, {
      ...OPTIONS,
      delimiter,
      ltrim: delimiter !== '\t',
      on_record: (record: string[], { lines }) => keep(record.map(cleanCell), lines),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError({ place: { file, line }, ...OPEN_QUOTE });
  }
  return rows;
}
