import { dimensionOf } from '../../../base/units-of-measure.js';
import { anywhere, symbolOf, wordsOf } from '../phrase.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { DIGITS, figureOf } from '../tables/figure.js';
import type { DatasheetRow } from '../tables/rows.js';
import type { DatasheetTable } from '../tables/tables.js';
import { filled } from '../text/line.js';
import type { Term } from '../vocabulary.js';
import { readBounds, unitInFigures, type PrintedFigures } from './bounds.js';
import type { DatasheetStatement } from './statement.js';
import { rowStatement } from './table-statements.js';

export const INTERVAL: Term = { id: 'interval', heading: 'Sequence', unit: 'ms', names: [], symbols: [], not: [] };

/** The name of the power-sequence interval that a row gives, such as t1 or ta. */
function intervalName(label: readonly string[], table: DatasheetTable): string | undefined {
  const isSequence = isAbout(table, 'sequence');
  if (!isSequence && isAbout(table, 'optical', 'timing', 'ratings')) return undefined;
  const pattern = isSequence ? /^t(?:[a-z]?\d{1,2}|[a-z])$/ : /^t\d{1,2}$/;
  const ends = label.flatMap((cell) => [cell.split(' ')[0]!, cell.split(' ').at(-1)!]).filter((word) => word !== 'to');
  const names = [...label, ...ends].map(symbolOf).filter((symbol) => pattern.test(symbol));
  return label.some((cell) => /t\w+ ?\+ ?t\w/i.test(cell)) ? undefined : names[0];
}

/** Takes the intervals out of a table's rows. `taken` holds the ids that earlier tables have used. */
export function readIntervals(
  rows: readonly DatasheetRow[],
  table: DatasheetTable,
  taken: ReadonlySet<string>,
): { statements: DatasheetStatement[]; others: DatasheetRow[] } {
  const isTime = ({ unit }: DatasheetRow): boolean => unit === undefined || dimensionOf(unit) === 'time';
  const named = new Map(rows.map((row) => [row, isTime(row) ? intervalName(row.label, table) : undefined]));
  const prefix = prefixFor([...named.values()], table, taken);
  const statements = table.lines.flatMap((line): DatasheetStatement[] => {
    const row = rows.find((one) => one.line === line);
    const name = row
      ? named.get(row)
      : isAbout(table, 'sequence') && intervalName(filled(line.cells).slice(0, 1), table);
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

const TIME = String.raw`(${DIGITS}) ?(ms|us|μs|sec|s)?`;
const INEQUALITY = new RegExp(
  String.raw`(?<![\w.+]|\+ )(?:${TIME} ?([<≤>≥]) ?)?\b(t_?(?:\d{1,2}|[a-z]))\b(?! ?\+)(?: ?([<≤>≥]) ?${TIME}(?![\w.]*\w))?`,
  'gi',
);
const MIRRORED: Record<string, string> = { '<': '>', '≤': '≥', '>': '<', '≥': '≤' };

/** Intervals that are written as "0.5 ms ≤ T1 ≤ 10 ms". */
export function readInequalities(lines: readonly DatasheetLine[]): DatasheetStatement[] {
  return lines
    .filter((line) => mayStateLimits(line) && isAbout(line, 'sequence'))
    .flatMap((line) =>
      [...line.text.matchAll(INEQUALITY)].flatMap((match): DatasheetStatement[] => {
        const [, left, leftUnit = '', leftSign, name, rightSign, right, rightUnit = ''] = match;
        const sides = [leftSign && MIRRORED[leftSign]! + left! + leftUnit, rightSign && rightSign + right! + rightUnit];
        const figures: PrintedFigures = Object.fromEntries(
          sides.flatMap((text) => (text ? [[/^[>≥]/.test(text) ? 'min' : 'max', figureOf(text)]] : [])),
        );
        if (Object.keys(figures).length === 0) return [];
        const unit = unitInFigures(figures);
        const read = readBounds(figures, unit ?? 'ms', INTERVAL);
        const doubts = unit ? read.doubts : [...read.doubts, 'it has no unit; ms is assumed'];
        const common = { id: symbolOf(name!), term: INTERVAL, line, score: 0, words: '', unit: unit ?? 'ms' };
        return [{ ...common, ...read, doubts, origin: 'summary' }];
      }),
    );
}
