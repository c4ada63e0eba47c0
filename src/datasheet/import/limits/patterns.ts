import { anywhere, wordsOf } from '../phrase.js';
import { DOCUMENT } from '../vocabulary.js';
import type { DatasheetStatement } from './statement.js';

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
  const notes = wordsOf(statement.notes ?? '');
  // A note may give one pattern for the typical value and another for the maximum.
  const ofMaximum = /\bmax(?:imum)?\b(.*?)(?:\btyp|$)/.exec(notes)?.[1] ?? '';
  const named = [ofMaximum, notes].map((words) => PATTERNS.filter(({ inNote }) => inNote.test(words)));
  const pattern = own ?? named.find((found) => found.length === 1)?.[0];
  return pattern ? { ...statement, pattern: pattern.name } : statement;
}

/** A sheet often names the pattern once, for the logic's current, and means it for its power too. */
export function sharePattern(limits: readonly DatasheetStatement[]): void {
  const current = limits.find(({ id }) => id === 'idd');
  for (const limit of limits) {
    if (limit.term.patterned && limit.line.section === current?.line.section) limit.pattern ??= current.pattern;
  }
}
