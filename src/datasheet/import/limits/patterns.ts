import { DOCUMENT } from '../../document-words.js';
import { anywhere, wordsOf } from '../phrase.js';
import type { DatasheetRow } from '../tables/table.js';
import { fitsUnit, type TermMatch } from './identify.js';
import { isBounded, withDoubt, type DatasheetStatement } from './statement.js';

const PATTERNS = Object.entries(DOCUMENT.patterns).map(([name, words]) => ({
  name,
  inRow: anywhere(words),
  // A sentence must call it a pattern: "black" alone may be the panel's mode.
  inNote: anywhere(`(?:${words})(?: \\w+)? (?:pattern|screen|image)|pattern (?:is )?(?:full |all )?(?:${words})`),
}));

/** Adds the test pattern that a current or a power is stated on: the row's own, or the one of its notes. */
export function withPattern(statement: DatasheetStatement): DatasheetStatement {
  if (!statement.term.patterned) return statement;
  const own = PATTERNS.find(({ inRow }) => inRow.test(statement.words));
  const { notes = '' } = statement;
  const known = (text: string): string[] =>
    PATTERNS.flatMap(({ name, inNote }) => (inNote.test(wordsOf(text)) ? name : []));
  // A note may give one pattern for the typical value and another for the maximum.
  const ofMaximum = /\bmax(?:imum)?\b(.*?\bpattern\b)/i.exec(notes)?.[1];
  if (!own && ofMaximum === undefined && /\btypical current\b/i.test(notes) && isBounded(statement)) {
    return withDoubt(
      statement,
      "its note gives a pattern only for the typical value, so the limit's pattern is assumed",
    );
  }
  const [named, rival] = own ? [own.name] : known(ofMaximum ?? notes);
  if (named) return rival ? statement : { ...statement, pattern: named };
  const unknown = /: ?([\w/ -]{2,30}) pattern$/i.exec(ofMaximum ?? '')?.[1];
  const doubt = `its maximum is stated on the pattern "${unknown}", which the station cannot show`;
  return unknown ? withDoubt({ ...statement, pattern: unknown }, doubt) : statement;
}

/** A row that names only a pattern is of the same quantity as the nearest row that names both. */
export function patternFromPartner(
  rows: readonly DatasheetRow[],
  matches: readonly TermMatch[][],
  n: number,
): TermMatch[] {
  const isOnPattern = (row?: DatasheetRow): boolean =>
    PATTERNS.some(({ inRow }) => inRow.test(wordsOf(row?.label.join(' ') ?? '')));
  const { unit } = rows[n]!;
  if (matches[n]!.length > 0 || !isOnPattern(rows[n])) return [];
  return [n - 1, n + 1, n - 2, n + 2].flatMap((at) => {
    const [match] = isOnPattern(rows[at]) && isOnPattern(rows[Math.round((at + n) / 2)]) ? matches[at]! : [];
    return match?.term.patterned && (unit === undefined || fitsUnit(match.term, unit)) ? match : [];
  });
}

/** A sheet often names the pattern once, for the logic's current, and means it for its power too. */
export function sharePattern(limits: readonly DatasheetStatement[]): void {
  const current = limits.find(({ id }) => id === 'idd');
  for (const limit of limits) {
    if (limit.term.patterned) limit.pattern ??= current?.pattern;
  }
}
