import { InputError } from '../../../base/input-error.js';
import { coded } from '../../../base/reason.js';
import type { LabelledValue } from '../entries.js';
import { citedNumbers, notesAfter } from '../notes.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { isStated } from '../tables/figure.js';
import { rowsOf } from '../tables/rows.js';
import type { DatasheetRow, DatasheetTable } from '../tables/table.js';
import { findTables } from '../tables/tables.js';
import { filled } from '../text/line.js';
import { doubtByArithmetic } from './arithmetic.js';
import { withBacklightSettled } from './backlight.js';
import { withoutPartialBlanking } from './blanking.js';
import { withDistantTolerance } from './chromaticity.js';
import { doubtByNotes, doubtByRevisions, doubtByTolerances, doubtCommas } from './cross-references.js';
import { readInequalities } from './inequalities.js';
import { readIntervals } from './intervals.js';
import { withOneLogicSupply } from './logic-supply.js';
import { asLuminance } from './luminance.js';
import { sharePattern, withPattern } from './patterns.js';
import { withPlausibilityChecked } from './plausibility.js';
import { reconcile, type DraftLimit } from './reconcile.js';
import { readSentences } from './sentences.js';
import type { Leftover, DatasheetStatement } from './statement.js';
import { strayRow } from './stray-rows.js';
import { readSummaries } from './summary-statements.js';
import { readRows } from './table-statements.js';
import { asUniformity } from './uniformity.js';
import { asViewingAngles } from './viewing-angles.js';

const MAX_STATEMENTS = 2000;

/** Every limit that a datasheet states, and every line of figures that gave none. */
export function readLimits(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
  fromPins: readonly DatasheetStatement[],
  file: string,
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
    const reading = withoutPartialBlanking(readRows(others, table), others);
    statements.push(...intervals, ...reading.statements);
    leftovers.push(...reading.leftovers);
    for (const row of rows) if (!isInWords(row, table)) tabled.add(row.line);
  }

  const loose = lines.filter((line) => !tabled.has(line));
  const summaries = readSummaries(
    entries.filter(({ line }) => !tabled.has(line)),
    loose,
  );
  const inequalities = readInequalities(loose, intervalIds);
  const sentences = readSentences(loose);
  const worded = [
    ...summaries.statements.map((one) => withNotes(one, lines)),
    ...inequalities.statements,
    ...sentences.statements,
  ];
  const isWorded = new Set(worded.map(({ line }) => line));
  const printed = [...statements.filter(({ line }) => !isWorded.has(line)), ...worded, ...fromPins];
  if (printed.length > MAX_STATEMENTS) {
    const message = `this states over ${MAX_STATEMENTS} limits. Save one panel's datasheet alone.`;
    throw new InputError({
      place: { file },
      ...coded('datasheet-too-many-limits', { limit: MAX_STATEMENTS }, message),
    });
  }
  const logic = withOneLogicSupply(printed);
  const { statements: all, leftovers: ofLeds } = withBacklightSettled(logic.statements);

  const limits = reconcile(
    all
      .flatMap((one) => asMeant(one, lines))
      .map((one) => withDistantTolerance(one, lines))
      .map(withPlausibilityChecked),
  );
  sharePattern(limits);
  doubtCommas(limits, lines);
  doubtByRevisions(limits, lines);
  doubtByNotes(limits, tables);
  doubtByTolerances(limits, lines);
  doubtByArithmetic(limits);
  const read = new Set(all.map(({ line }) => line));
  // One line may hold an interval that was read and another that was not.
  for (const { line } of inequalities.leftovers) read.delete(line);
  const unread = [
    ...loose.flatMap(strayRow),
    ...summaries.leftovers,
    ...inequalities.leftovers,
    ...sentences.leftovers,
    ...leftovers,
    ...logic.leftovers,
    ...ofLeds,
  ];
  const reasons = new Map(unread.map((leftover) => [leftover.line, leftover]));
  return { limits, leftovers: lines.flatMap((line) => (read.has(line) ? [] : (reasons.get(line) ?? []))) };
}

function withNotes(statement: DatasheetStatement, lines: readonly DatasheetLine[]): DatasheetStatement {
  const last = filled(statement.line.cells).slice(2).at(-1) ?? '';
  const cited = citedNumbers(/note/i.test(statement.line.text) ? statement.line.text : /\(/.test(last) ? last : '');
  const notes = cited.length > 0 ? notesAfter(lines, lines.indexOf(statement.line)) : undefined;
  return { ...statement, notes: cited.flatMap((number) => notes?.get(number) ?? []).join(' ') };
}

/** Some quantities are known only from a row's figures and notes, as well as its name. */
function asMeant(statement: DatasheetStatement, lines: readonly DatasheetLine[]): DatasheetStatement[] {
  if (statement.id === 'uniformity') return [asUniformity(statement, lines)];
  if (statement.id.startsWith('lum')) return [asLuminance(statement, lines)];
  return asViewingAngles(withPattern(statement));
}

/** A table may run on into rows that give their limits in words. */
function isInWords({ line, figures }: DatasheetRow, table: DatasheetTable): boolean {
  const isWorded = /\d[ a-z%]{0,4}[ (]*(?:min|typ|max)|\d ?(?:to|~) ?[+-]?\d|[<≤>≥] ?t\w/i.test(line.text);
  if (line.layout === 'ruled') return isWorded && !Object.values(figures ?? {}).some(isStated);
  return isWorded && (!figures || (isAbout(table, 'general') && !isAbout(table, 'optical')));
}
