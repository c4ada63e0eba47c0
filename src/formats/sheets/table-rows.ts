import type { Place } from '../../spec/input-error.js';
import { decimalMarksIn, readCell, type CellValue, type DecimalMark } from './cell-value.js';
import { textOf, type Cell, type Grid, type Row } from './grid.js';
import type { Heading, Vocabulary } from './headings.js';
import type { Entry, Remark, Sheet } from './sheet.js';
import { columnOf, type Table } from './tables.js';

type Reading = Extract<Heading, { role: 'reading' }>;

const SUMMARY_ROW =
  /^(?:avg|average|mean|median|min|minimum|max|maximum|range|sum|total|count|st(?:d|andard)?[ ._]?dev(?:iation)?|sigma|cpk?|ppk?|lsl|usl|(?:(?:lower|upper|min|max)[ _])?(?:spec|limit)s?(?:[ _](?:min|max))?|target|nominal|typ|typical|平均值?|最[大小]值?)[.:]?$/i;
const REMARK_ROW = /^#\s|^\/\/|:(?:\s|$)|^\D+\s\D+$|\S\s+\S+\s+\S+\s+\S|^[-=*_`~.]+$|^```|^end$/i;
const MANGLED_SERIAL = /^\d[.,]\d+e\+\d+$/i;

/** Reads one table, wide (a column for each quantity) or long (a row for each). */
export function readTable(table: Table, grid: Grid, vocabulary: Vocabulary, stated: DecimalMark | undefined): Sheet {
  const { headings, rows } = table;
  const [serialAt, attemptAt, quantityAt, valueAt, unitAt] = (
    ['serial', 'attempt', 'quantity', 'value', 'unit'] as const
  ).map((role) => columnOf(table, role)) as [number, number, number, number, number];
  const [uncertaintyAt, instrumentAt] = [columnOf(table, 'uncertainty'), columnOf(table, 'instrument')];
  const isLong = quantityAt >= 0 && valueAt >= 0;
  const numeric = headings.flatMap(({ role }, column) =>
    role === 'reading' || (isLong && role === 'value') ? column : [],
  );
  const readings = [...headings.entries()].filter((pair): pair is [number, Reading] => pair[1].role === 'reading');
  const noted = [...headings.entries()].filter(
    ([, { role }]) => role === 'note' || role === 'instrument' || role === 'uncertainty',
  );
  const marks = stated ? new Set([stated]) : decimalMarksIn(rows, numeric);
  const sheet: Sheet = { rows: [], remarks: headingRemarks(table, grid, vocabulary, isLong) };
  const unknownNames = new Set<string>();

  const entriesOf = (row: Row, place: Place, fault: string | undefined): Entry[] => {
    const entry = ({ quantity }: Reading, unit: string, cell: Cell = ''): Entry => {
      const value: CellValue = fault ? { kind: 'unreadable', why: fault } : readCell(cell, quantity, unit, marks);
      return { quantity, cell: value, text: textOf(cell) };
    };
    const wide = readings.map(([column, heading]) => entry(heading, heading.unit, row.cells[column]));
    if (!isLong) return wide;
    const named = vocabulary.heading(textOf(row.cells[quantityAt]));
    const isLost =
      !['reading', 'ignore', 'note'].includes(named.role) && named.text + textOf(row.cells[valueAt]) !== '';
    if (isLost && !unknownNames.has(named.text))
      sheet.remarks.push(unknownName('quantity', named.text, place, vocabulary));
    unknownNames.add(named.text);
    const unit = textOf(row.cells[unitAt]).replace(/^[-–—]$/, '') || named.unit || headings[valueAt]!.unit;
    const [doubt, instrument] = [row.cells[uncertaintyAt], textOf(row.cells[instrumentAt])];
    if (named.role === 'reading')
      wide.push(withSource(entry(named, unit, row.cells[valueAt]), instrument, doubt, unit, marks));
    return wide;
  };

  for (const row of rows) {
    const place = { file: grid.name, line: row.line };
    const serial = textOf(row.cells[serialAt]);
    const attempt = textOf(row.cells[attemptAt]) || '1';
    const badAttempt = /^\d{1,6}(?:[.,]0+)?$/.test(attempt)
      ? undefined
      : `is in a row whose attempt is "${attempt}". Number attempts 1, 2, 3.`;
    const entries = entriesOf(row, place, misalignment(row, table, grid) ?? badAttempt);
    const hasReadings = numeric.some((column) =>
      /\d|^(?:y|n|yes|no|ok|ng|pass|fail)$/i.test(textOf(row.cells[column])),
    );
    const label = serial || textOf(row.cells.find((cell) => cell !== ''));
    const remark = (message: string, losesData = false): void => void sheet.remarks.push({ place, message, losesData });
    if (SUMMARY_ROW.test(label) || /^#\s/.test(textOf(row.cells[0]))) {
      remark(`the row "${label}" is taken for a summary or a comment, not a unit.`);
    } else if (!hasReadings && (serial === '' || REMARK_ROW.test(serial))) {
      if (serial !== '') remark(`the row "${label}" has no readings and is taken for a comment, not a unit.`);
    } else if (serial === '') {
      remark('this row has readings but no serial. Fill in the serial, or remove the row.', true);
    } else {
      if (MANGLED_SERIAL.test(serial)) {
        remark(
          `the serial ${serial} was rounded by a spreadsheet. Format the column as text and enter it again.`,
          true,
        );
      }
      const number = badAttempt ? Infinity : parseInt(attempt, 10);
      const notes = noted
        .filter(([column]) => row.cells[column])
        .map(([column, { text }]) => `${text}: ${textOf(row.cells[column])}`);
      sheet.rows.push({ serial, place, attempt: number, entries, notes });
    }
  }
  return sheet;
}

function withSource(
  entry: Entry,
  instrument: string,
  doubt: Cell = '',
  unit: string,
  marks: ReadonlySet<DecimalMark>,
): Entry {
  if (doubt === '' && instrument === '') return entry;
  const read = readCell(doubt, entry.quantity, unit, marks);
  if (entry.cell.kind === 'value' && (read.kind === 'unreadable' || (read.kind === 'value' && read.value < 0))) {
    return {
      ...entry,
      cell: {
        kind: 'unreadable',
        why: `has the uncertainty "${textOf(doubt)}". Write it as a number in the reading's unit.`,
      },
    };
  }
  const uncertainty = read.kind === 'value' ? read.value : undefined;
  return { ...entry, uncertainty, instrument: /^(?:|typed)$/i.test(instrument) ? undefined : instrument };
}

/** Why a row's cells may not be under their own headings. */
function misalignment(row: Row, { headings }: Table, { separator, endsAbruptly, rows }: Grid): string | undefined {
  const filled = row.cells.findLastIndex((cell) => cell !== '') + 1;
  if (separator !== undefined && filled > headings.length) {
    const cause = separator === ',' ? 'Is there a decimal comma without quotes?' : 'Remove the stray cell.';
    return `is in a row of ${filled} cells under ${headings.length} headings. ${cause}`;
  }
  const isCut =
    endsAbruptly &&
    row === rows.at(-1) &&
    row.cells.length < (rows.at(-2)?.cells.length ?? 0) &&
    row.cells.length < headings.length;
  return isCut ? 'is in a last row that stops short. Was the file cut off? Save it again.' : undefined;
}

function unknownName(what: string, text: string, place: Place, vocabulary: Vocabulary): Remark {
  const best = vocabulary.nearestTo(text);
  const fix = `Rename it, or add it to "columns" in lot.yaml (as ${best}, or as ignore).`;
  return {
    place,
    message: `the ${what} "${text}" is not recognised and was not judged. The nearest known name is ${best}. ${fix}`,
  };
}

function headingRemarks(table: Table, grid: Grid, vocabulary: Vocabulary, isLong: boolean): Remark[] {
  const width = table.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), table.headings.length);
  return Array.from({ length: width }, (_, column): Remark[] => {
    const { role, text } = table.headings[column] ?? { role: 'unknown', text: '' };
    const place = { file: grid.name, line: table.line, column: column + 1 };
    if (text === '') {
      const hasValues = table.rows.some(({ cells }) => textOf(cells[column]) !== '');
      return hasValues
        ? [{ place, message: 'this column has values but no heading, and was not judged. Name it.' }]
        : [];
    }
    const isSpare =
      ['serial', 'attempt', 'quantity', 'value', 'unit', 'uncertainty'].includes(role) &&
      role !== 'reading' &&
      role !== 'unknown';
    if (isSpare && (columnOf(table, role) !== column || (!isLong && role !== 'serial' && role !== 'attempt'))) {
      const why =
        columnOf(table, role) === column
          ? 'it belongs in a long sheet, which has both "quantity" and "value"'
          : `there is an earlier ${role} column`;
      return [
        {
          place,
          message: `the column "${text}" was not used: ${why}.`,
          losesData: role === 'value' || role === 'serial',
        },
      ];
    }
    return role === 'unknown' ? [unknownName('column', text, place, vocabulary)] : [];
  }).flat();
}
