import { amountText, exactText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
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
  text: string;
  /** `s` strikes out a value that a retest replaced. */
  tag: 's' | 'span';
  detail: string;
}

const MAX_ROWS_NAMED = 3;

export function attemptsOf(rows: readonly RowRecord[]): Attempt[] {
  const groups = bySection(rows, ({ attempt }) => String(attempt ?? 'unknown'));
  return groups.map(({ title, rows: own }) => {
    // A note on every row, or on a whole wide row, goes above the list. Any other goes with its reading.
    const isGeneral = (note: string, row: RowRecord): boolean =>
      Object.keys(row.values).length !== 1 || own.every(({ notes }) => notes.includes(note));
    const places = own.map(({ where }) => where);
    return {
      attempt: groups.length > 1 && title,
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
  unitOfMeasure: string | undefined,
): GivenValue {
  const text = givenText(row.values[id]!, unitOfMeasure);
  return row.superseded.includes(id)
    ? { id, text, tag: 's', detail: `retested ${detail}`.trim() }
    : { id, text, tag: 'span', detail };
}
