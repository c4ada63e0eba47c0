import { PLAUSIBLE_INTERVAL_MS } from '../../../test-plan/definitions.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout } from '../sections.js';
import type { DatasheetRow, DatasheetTable } from '../tables/table.js';
import { filled } from '../text/line.js';
import type { Term } from '../vocabulary.js';
import { fitsUnit } from './identify.js';
import type { DatasheetStatement } from './statement.js';
import { rowStatement } from './table-statements.js';
import { isOptical } from './topics.js';

export const INTERVAL: Term = {
  id: 'interval',
  heading: 'Sequence',
  unit: 'ms',
  range: PLAUSIBLE_INTERVAL_MS,
  names: [],
  symbols: [],
  not: [],
};

const NUMBERED = /^t\d{1,2}(?:_?[a-z])?$/;
const LETTERED = /^t(?:[a-z]?\d{1,2}(?:_?[a-z])?|[a-z])$/;
const SHORT_NAME = /^t_?[a-z\d_]{1,8}$/;
const SLOW_UNITS = ['ms', 's', 'frames'];
const FEWEST_UNTITLED = 3;

/** "T 1", "t_1" and "τ1" are all t1. */
export function intervalSymbol(printed: string): string {
  return printed.toLowerCase().replace(/^[tτ][ _]?/, 't');
}

/** The name of the power-sequence interval that a row gives, such as t1, ta or t1_c. */
function intervalName(label: readonly string[], pattern: RegExp): string | undefined {
  const ends = label.flatMap((cell) => [cell.split(' ')[0]!, cell.split(' ').at(-1)!]).filter((word) => word !== 'to');
  const names = [...label, ...ends].map((text) => intervalSymbol(text).replace(/[ .()*]/g, ''));
  return label.some((cell) => /t\w+ ?\+ ?t\w/i.test(cell)) ? undefined : names.find((name) => pattern.test(name));
}

/** What the rows of a table must be called to be intervals. Undefined for a table that holds none. */
function namesIn(rows: readonly DatasheetRow[], table: DatasheetTable): RegExp | undefined {
  // Tr and Tf are also the response times, whose table may have lost its heading.
  if (isOptical(rows)) return undefined;
  if (isAbout(table, 'sequence')) return LETTERED;
  const slow = rows.filter(({ label, unit }) => SLOW_UNITS.includes(unit ?? '') && intervalName(label, NUMBERED));
  return slow.length >= FEWEST_UNTITLED || !isAbout(table, 'optical', 'timing', 'ratings') ? NUMBERED : undefined;
}

/** Takes the intervals out of a table's rows. `taken` holds the ids that earlier tables have used. */
export function readIntervals(
  rows: readonly DatasheetRow[],
  table: DatasheetTable,
  taken: ReadonlySet<string>,
): { statements: DatasheetStatement[]; others: DatasheetRow[] } {
  const pattern = namesIn(rows, table);
  const hasTimes = rows.some(({ unit }) => SLOW_UNITS.includes(unit ?? ''));
  const nameOf = ({ label, unit }: DatasheetRow): string | undefined => {
    const isTime = unit === undefined ? pattern === LETTERED || hasTimes : fitsUnit(INTERVAL, unit);
    if (!pattern || !isTime) return undefined;
    const symbols = label.filter((cell) => !/^[a-z]?[a-z]{3,}$/.test(cell.slice(1)) && !cell.includes(' '));
    const isInSequence = pattern === LETTERED && SLOW_UNITS.includes(unit ?? '');
    return intervalName(label, pattern) ?? (isInSequence ? intervalName(symbols, SHORT_NAME) : undefined);
  };
  const named = new Map(rows.map((row) => [row, nameOf(row)]));
  const prefix = prefixFor([...named.values()], table, taken);
  const statements = table.lines.flatMap((line): DatasheetStatement[] => {
    const row = rows.find((one) => one.line === line);
    const name = row ? named.get(row) : pattern === LETTERED && intervalName(filled(line.cells).slice(0, 1), LETTERED);
    if (!name) return [];
    const words = wordsOf([...(row?.group ?? []), line.text, ...(row?.below ?? [])].join(' '));
    const of = { id: prefix + name, term: INTERVAL, score: 0, words };
    if (row) return [rowStatement(row, table, of)];
    const hasDigits = /(?:^| )[\d.]*\d/.test(
      filled(line.words.filter(({ to }) => to > table.header.bounds[0]!.from)).join(' '),
    );
    const doubts = hasDigits ? ['its figures cannot be read'] : [];
    return [{ ...of, line, origin: 'table', bounds: {}, unit: 'ms', doubts }];
  });
  return { statements, others: rows.filter((row) => !named.get(row)) };
}

/** A second table may begin again at T1. */
function prefixFor(names: readonly (string | undefined)[], table: DatasheetTable, taken: ReadonlySet<string>): string {
  const isFree = (prefix: string): boolean => !names.some((name) => name && taken.has(prefix + name));
  const isBacklight = anywhere('led|backlight').test(wordsOf(table.lead)) || isAbout(table, 'backlight');
  return ['', ...(isBacklight ? ['led_'] : [])].find(isFree) ?? `table${taken.size}_`;
}
