import { uncoded } from '../../base/reason.js';
import type { Remark } from '../../base/notice.js';
import { convert } from '../../base/units-of-measure.js';
import { textOf, type Cell, type Grid, type Row } from '../../formats/tables/grid.js';
import { decimalMarksIn, readCell, type CellValue, type DecimalMark, unreadable } from './cell-value.js';
import { commentReader } from './comments.js';
import type { Heading } from './headings.js';
import type { SheetContext } from './sheet-context.js';
import type { Entry, Sheet } from './sheet.js';
import { columnOf, type Table } from './tables.js';
import { otherModel, titleConditions } from './title.js';
import { shapeOf, sortRows, type Candidate } from './unit-rows.js';
import { unjudgedColumns, unjudgedName } from './unjudged-columns.js';

type Reading = Extract<Heading, { role: 'reading' }>;

/** Reads one table, wide (a column for each quantity) or long (a row for each). */
export function readTable(table: Table, grid: Grid, context: SheetContext): Sheet {
  const candidateOf = rowReader(table, grid, context);
  const { units, remarks } = sortRows(table.rows.map(candidateOf), columnOf(table, 'serial'), context);
  const rows = units.map(({ row }) => row);
  const read = units.map((unit) => unit.read);
  return {
    rows: read.concat(titleConditions(table.title, read, context.plan)),
    remarks: [
      ...otherModel(table.title, grid.name, context.plan),
      ...unitsInTitle(table.title.map(candidateOf), units),
      ...unjudgedColumns(table, rows, grid.name, context.vocabulary),
      ...unjudgedQuantities(table, rows, grid, context),
      ...remarks,
    ],
  };
}

function rowReader(table: Table, grid: Grid, { vocabulary, decimal }: SheetContext): (row: Row) => Candidate {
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
  const factors = readings.map(([, { unit, quantity }]) => convert(1, unit || quantity.unit, quantity.unit));
  const noted = [...headings.entries()].filter(
    ([, { role }]) => role === 'note' || role === 'instrument' || role === 'uncertainty',
  );
  // A second table may stand beside the first.
  const laterSerialAt = headings.findIndex(
    ({ role }, column) => role === 'serial' && column > serialAt && column > (readings[0]?.[0] ?? Infinity),
  );
  const commentOf = commentReader(headings);
  const marks = decimal ? new Set([decimal]) : decimalMarksIn(rows, numeric);

  const entriesOf = (row: Row, fault: string | undefined): Entry[] => {
    const entry = ({ quantity }: Reading, unit: string, cell: Cell = '', why = fault): Entry => {
      const value: CellValue = why ? unreadable(uncoded(why)) : readCell(cell, quantity, unit, marks);
      return { quantity, cell: value, text: textOf(cell) };
    };
    const wide = readings.map(([column, heading], n) => {
      const own = entry(
        heading,
        heading.unit,
        row.cells[column],
        fault ?? foreignCell(row, column, serialAt, laterSerialAt),
      );
      if (factors[n] !== 1) own.factor = factors[n];
      return own;
    });
    if (!isLong) return wide;
    const named = vocabulary.heading(textOf(row.cells[quantityAt]));
    const unit = textOf(row.cells[unitAt]).replace(/^[-–—]$/, '') || named.unit || headings[valueAt]!.unit;
    const [doubt, instrument] = [row.cells[uncertaintyAt], textOf(row.cells[instrumentAt])];
    if (named.role === 'reading')
      wide.push(withSource(entry(named, unit, row.cells[valueAt]), instrument, doubt, unit, marks));
    return wide;
  };

  return (row) => {
    const attempt = textOf(row.cells[attemptAt]) || '1';
    const badAttempt = /^\d{1,6}(?:[.,]0+)?$/.test(attempt)
      ? undefined
      : `is in a row whose attempt is "${attempt}". Number attempts 1, 2, 3.`;
    const number = badAttempt ? Infinity : parseInt(attempt, 10);
    const read = {
      serial: textOf(row.cells[serialAt]),
      place: { file: grid.name, line: row.line },
      attempt: number,
      entries: entriesOf(row, misalignment(row, table, grid) ?? badAttempt),
      notes: noted
        .filter(([column]) => row.cells[column])
        .map(([column, { text }]) => `${text}: ${textOf(row.cells[column])}`),
      isWide: !isLong,
      comment: commentOf(row, number),
    };
    const hasReadings = numeric.some((column) =>
      /\d|^(?:y|n|yes|no|ok|ng|pass|fail)$/i.test(textOf(row.cells[column])),
    );
    const hasStatistic = row.statistics?.some((column) => numeric.includes(column)) ?? false;
    return { row, read, hasReadings, hasStatistic };
  };
}

/** Why a cell of a unit's row may not be that unit's reading. */
function foreignCell(
  { cells, statistics }: Row,
  column: number,
  serialAt: number,
  laterSerialAt: number,
): string | undefined {
  if (statistics?.includes(column)) return "is a formula over other rows. Enter this unit's own reading.";
  const other = textOf(cells[laterSerialAt]);
  const isBeside = laterSerialAt >= 0 && column > laterSerialAt && other !== textOf(cells[serialAt]);
  return isBeside ? 'stands after a second serial column. Move that table to a worksheet of its own.' : undefined;
}

// Sorting a sheet can move its headings below some of its rows.
function unitsInTitle(title: readonly Candidate[], units: readonly Candidate[]): Remark[] {
  const shapes = new Set(title.length > 0 ? units.map(({ read }) => shapeOf(read.serial)) : []);
  const isUnit = ({ read: { serial, entries } }: Candidate): boolean =>
    /\d/.test(serial) &&
    (shapes.size === 0 || shapes.has(shapeOf(serial))) &&
    entries.filter(({ cell }) => cell.kind === 'value').length > entries.length / 2;
  const found = title.find(isUnit)?.read;
  if (!found) return [];
  const message = `the row of ${found.serial} is above the headings, and was not judged. Move the headings to the top.`;
  return [{ place: found.place, outcome: 'stops-accept', message }];
}

/** Accounts for each name in a long sheet's quantity column that gives no reading. */
function unjudgedQuantities(table: Table, rows: readonly Row[], grid: Grid, { vocabulary }: SheetContext): Remark[] {
  const [quantityAt, valueAt, unitAt] = [
    columnOf(table, 'quantity'),
    columnOf(table, 'value'),
    columnOf(table, 'unit'),
  ];
  if (quantityAt < 0 || valueAt < 0) return [];
  const byName = new Map<Heading, Row[]>();
  for (const row of rows) {
    const named = vocabulary.heading(textOf(row.cells[quantityAt]));
    if (named.role === 'reading' || named.role === 'note' || named.text + textOf(row.cells[valueAt]) === '') continue;
    (byName.get(named) ?? byName.set(named, []).get(named)!).push(row);
  }
  return [...byName].map(([named, own]) => {
    const { cells, line } = own[0]!;
    const place = { file: grid.name, line };
    if (named.text === '')
      return { place, outcome: 'stops-accept', message: 'this row has a value but no quantity. Fill it in.' };
    const values = own.map((row) => row.cells[valueAt]);
    return unjudgedName('quantity', { ...named, unit: textOf(cells[unitAt]) }, values, place, vocabulary);
  });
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
      cell: unreadable(uncoded(`has the uncertainty "${textOf(doubt)}". Write it as a number in the reading's unit.`)),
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
