import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import type { LabelledValue } from '../entries.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { PANEL_WORDS } from './panel-words.js';

const TESTS = Object.entries(PANEL_WORDS.reliability).map(([id, test]) => ({
  id,
  ...test,
  pattern: anywhere(test.names),
}));

/** The stress tests, each from a row of a table or from a section of its own. */
export function readReliability(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
): NonNullable<WrittenProfile['reliability']> {
  const tests: NonNullable<WrittenProfile['reliability']> = {};
  const add = (name: string, condition: string, source: string): void => {
    const test = TESTS.find(({ pattern }) => pattern.test(wordsOf(name)));
    if (test && /\d/.test(condition)) tests[test.id] ??= { title: test.title, source, condition };
  };
  const stated = entries.filter(({ line, label }) => isAbout(line, 'reliability') && !/^(?:note|remark)/i.test(label));
  for (const { line, label, value } of stated) if (line.cells.length > 1) add(label, value, line.section);
  for (const heading of lines.filter(
    (line) => line.isHeading && mayStateLimits(line) && isAbout(line, 'reliability'),
  )) {
    const own = stated.filter(({ line }) => line.section === heading.section && line.text.includes(':'));
    const condition = own
      .filter(({ line }) => line.layout === 'spaced')
      .map(({ label, value }) => `${label}: ${value}`);
    add(heading.text, condition.join('; '), heading.section);
  }
  return tests;
}
