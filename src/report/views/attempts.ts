import { amountText, exactText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import type { CheckResult } from '../../judge/check-result.js';
import { cellsInRanges, withCellNamed } from '../../lot/sheets/cell-name.js';
import type { RowRecord } from '../../record/record.js';
import { bySection } from './wording.js';

/** The rows of sheets that make one attempt on a unit. */
export interface Attempt {
  /** Its number, if the unit has several. */
  attempt: string | false;
  where: string;
  /** The notes that apply to the whole attempt. */
  notes: string[];
  /** Each row, with the notes that apply to it alone. */
  rows: { row: RowRecord; detail: string }[];
}

export interface GivenValue {
  id: string;
  /** "C5", or empty. */
  cell: string;
  text: string;
  /** `s` strikes out a value that a retest replaced. */
  tag: 's' | 'span';
  detail: string;
}

const MAX_ROWS_NAMED = 3;

/** The file, with its worksheet, of a place such as "readings.csv:5". */
const sheetOf = (where: string): string => where.replace(/(?::\d+){1,2}$/, '');

/** The cell of each of a row's values, in their order. */
export function cellsOf({ cells, values }: RowRecord): string[] {
  return cells ? cellsInRanges(cells, Object.keys(values).length) : [];
}

/** The cell that a check's value was typed or logged in, if it was. */
export function cellOfResult({ id, where = '' }: CheckResult, rows: readonly RowRecord[]): string | undefined {
  const row = rows.find(
    (one) => Object.hasOwn(one.values, id) && !one.superseded.includes(id) && sheetOf(one.where) === sheetOf(where),
  );
  return row && cellsOf(row)[Object.keys(row.values).indexOf(id)];
}

/** Each sheet has its own list, so that a cell's name is enough to find it. */
export function attemptsOf(rows: readonly RowRecord[]): Attempt[] {
  const attempts = bySection(rows, ({ attempt }) => String(attempt ?? 'unknown'));
  const groups = attempts.flatMap(({ title, rows: all }) =>
    bySection(all, ({ where }) => sheetOf(where)).map((sheet) => ({ ...sheet, title })),
  );
  return groups.map(({ title, rows: own }) => {
    // A note on every row, or on a whole wide row, goes above the list. Any other goes with its reading.
    const isGeneral = (note: string, row: RowRecord): boolean =>
      Object.keys(row.values).length !== 1 || own.every(({ notes }) => notes.includes(note));
    const places = own.map(({ where }) => withCellNamed(where));
    return {
      attempt: attempts.length > 1 && title,
      where: own.length > MAX_ROWS_NAMED ? `${places[0]} and ${own.length - 1} more rows` : places.join(', '),
      notes: [...new Set(own.flatMap((row) => row.notes.filter((note) => isGeneral(note, row))))],
      rows: own.map((row) => ({ row, detail: row.notes.filter((note) => !isGeneral(note, row)).join(', ') })),
    };
  });
}

export function givenText(value: number | string, unitOfMeasure: string | undefined): string {
  if (typeof value === 'string') return `"${value}"`;
  return unitOfMeasure === YES_NO ? amountText(value, unitOfMeasure) : exactText(value, unitOfMeasure);
}

export function givenValue(
  { row, detail }: Attempt['rows'][number],
  id: string,
  cell: string,
  unitOfMeasure: string | undefined,
): GivenValue {
  const text = givenText(row.values[id]!, unitOfMeasure);
  return row.superseded.includes(id)
    ? { id, cell, text, tag: 's', detail: `retested ${detail}`.trim() }
    : { id, cell, text, tag: 'span', detail };
}
