import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import { cleanCell, fitsLimits, tooLarge, type Grid, type GridRow } from './grid.js';
import { likeliestSeparator, type HeadingScore } from './separator.js';
import { lineSplitter } from './split-line.js';
import { isBinary, withoutLineTerminators, withStrayNulsMarked } from './stray-nuls.js';

const LONGEST_LINE = 2 ** 20;

const OPTIONS: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

const NOT_TEXT = coded('sheet-not-text', {}, 'this is not a text file. Save the sheet as CSV or .xlsx.');
const LINE_TOO_LONG = coded('sheet-line-too-long', {}, 'this line is over a million characters. Is it a sheet?');
const OPEN_QUOTE = coded('quote-not-closed', {}, 'a quoted cell begins here and is never closed. Fix its quotes.');

/** Reads CSV or TSV. The separator is the one that a `sep=` line names, or else the likeliest. */
export function readDelimited(written: string, name: string, headingScore: HeadingScore): Grid {
  const text = withoutLineTerminators(withoutEndMarks(written).replace(/\r\n?/g, '\n'));
  const hasNul = text.includes('\0');
  if (hasNul && isBinary(text)) throw new InputError({ place: { file: name }, ...NOT_TEXT });
  refuseLongLines(text, name);
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? likeliestSeparator(body, headingScore);
  const rows = rowsOf(body, separator, name);
  return { name, separator, rows: hasNul ? withStrayNulsMarked(rows) : rows, endsAbruptly: !text.endsWith('\n') };
}

/**
 * 1A is the end-of-file mark of DOS programs, and others fill their last block with zeros. Zeros that begin inside a
 * line may be where a power cut lost the rest of it, so they are kept.
 */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  const isCut = text.startsWith('\0\0', end) && /[^\r\n]/.test(text.charAt(end - 1));
  return text.slice(0, isCut ? end + 2 : end);
}

function refuseLongLines(text: string, file: string): void {
  for (let start = 0, line = 1; start + LONGEST_LINE < text.length; line++) {
    const next = text.indexOf('\n', start) + 1;
    if (next === 0 || next - start > LONGEST_LINE) throw new InputError({ place: { file, line }, ...LINE_TOO_LONG });
    start = next;
  }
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
