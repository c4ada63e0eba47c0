import type { LabelledValue } from '../entries.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { rowsOf, type DatasheetRow } from '../tables/rows.js';
import { findTables, type DatasheetTable } from '../tables/tables.js';
import { doubtByNotes, doubtByRevisions } from './cross-references.js';
import { readInequalities, readIntervals } from './intervals.js';
import { withPlausibilityChecked } from './plausibility.js';
import { reconcile, type DraftLimit } from './reconcile.js';
import type { Leftover, DatasheetStatement } from './statement.js';
import { strayRow } from './stray-rows.js';
import { readSummaries } from './summary-statements.js';
import { readRows } from './table-statements.js';
import { asUniformity } from './uniformity.js';

/** Every limit that a datasheet states, and every line of figures that gave none. */
export function readLimits(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
  fromPins: readonly DatasheetStatement[],
): { limits: DraftLimit[]; leftovers: Leftover[] } {
  const tables = findTables(lines);
  const statements: DatasheetStatement[] = [];
  const leftovers: Leftover[] = [];
  const intervalIds = new Set<string>();
  const tabled = new Set<DatasheetLine>();
  for (const table of tables) {
    const rows = rowsOf(table);
    const { statements: intervals, others } = readIntervals(rows, table, intervalIds);
    for (const { id } of intervals) intervalIds.add(id);
    const reading = readRows(others, table);
    statements.push(...intervals, ...reading.statements);
    leftovers.push(...reading.leftovers);
    for (const row of rows) if (!isInWords(row, table)) tabled.add(row.line);
  }

  const loose = lines.filter((line) => !tabled.has(line));
  const summaries = readSummaries(
    entries.filter(({ line }) => !tabled.has(line)),
    loose,
  );
  const worded = [...summaries.statements, ...readInequalities(loose)];
  const isWorded = new Set(worded.map(({ line }) => line));
  const all = [...statements.filter(({ line }) => !isWorded.has(line)), ...worded, ...fromPins];

  const limits = reconcile(
    all.map((one) => withPlausibilityChecked(one.id === 'uniformity' ? asUniformity(one) : one)),
  );
  doubtByRevisions(limits, lines);
  doubtByNotes(limits, tables);
  const read = new Set(all.map(({ line }) => line));
  const unread = [...loose.flatMap(strayRow), ...summaries.leftovers, ...leftovers];
  const reasons = new Map(unread.map((leftover) => [leftover.line, leftover]));
  return { limits, leftovers: lines.flatMap((line) => (read.has(line) ? [] : (reasons.get(line) ?? []))) };
}

/** A table may run on into rows that give their limits in words. */
function isInWords({ line, figures }: DatasheetRow, table: DatasheetTable): boolean {
  const isWorded = /\d[ a-z%]{0,4}[ (]*(?:min|typ|max)|\d ?(?:to|~) ?[+-]?\d|[<≤>≥] ?t\w/i.test(line.text);
  return isWorded && (!figures || (isAbout(table, 'general') && !isAbout(table, 'optical')));
}
