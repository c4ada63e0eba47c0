import { groupBy } from '../../../base/group-by.js';
import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import type { LabelledValue } from '../entries.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { filled } from '../text/line.js';
import { PANEL_WORDS } from './panel-words.js';

interface StatedTest {
  name: string;
  condition: string;
  source: string;
}

const TESTS = Object.entries(PANEL_WORDS.reliability).map(([id, { title, names }]) => ({
  id,
  title,
  pattern: anywhere(names),
}));
const NOT_OF_THE_PANEL = anywhere(PANEL_WORDS.not_reliability);
const LONGEST_NAME = 90;
// A row's number, the notes that it cites, or the number of samples.
const NO_CONDITION = /^(?:notes?|[\s(),.*-]|\d{1,2}(?!\d))+(?:ea|pcs)?$/i;

/** The stress tests, each from rows of a table or from a section of its own. */
export function readReliability(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
): NonNullable<WrittenProfile['reliability']> {
  const own = lines.filter((line) => mayStateLimits(line) && isAbout(line, 'reliability') && !isAbout(line, 'touch'));
  const stated = [...inRows(own), ...own.filter(({ isHeading }) => isHeading).map((line) => inSection(line, entries))];
  const byTest = groupBy(
    stated.filter(({ name, condition }) => /\d/.test(condition) && !NOT_OF_THE_PANEL.test(wordsOf(name))),
    ({ name }) => TESTS.find(({ pattern }) => pattern.test(wordsOf(name))),
  );
  return Object.fromEntries(
    [...byTest].flatMap(([test, rows]) =>
      test ? [[test.id, { title: test.title, source: rows[0]!.source, condition: conditionOf(rows) }]] : [],
    ),
  );
}

/** A test may have several rows, as for ESD by contact and through the air. */
function conditionOf(rows: readonly StatedTest[]): string {
  const hasOneName = rows.every(({ name }) => name === rows[0]!.name);
  return [...new Set(rows.map(({ name, condition }) => (hasOneName ? condition : `${name}: ${condition}`)))].join('; ');
}

function inRows(lines: readonly DatasheetLine[]): StatedTest[] {
  return lines.flatMap(({ cells, section, isHeading }) => {
    const [name, ...rest] = filled(cells).filter((text) => !NO_CONDITION.test(text));
    const isRow = name && name.length <= LONGEST_NAME && rest.length > 0 && !/^(?:note|remark)/i.test(name);
    return isRow && !isHeading ? [{ name, condition: rest.join(' '), source: section }] : [];
  });
}

function inSection({ text, section }: DatasheetLine, entries: readonly LabelledValue[]): StatedTest {
  const terms = entries
    .filter(({ line }) => line.section === section && line.layout === 'spaced' && line.text.includes(':'))
    .filter(({ label }) => !/^(?:note|remark)/i.test(label))
    .map(({ label, value }) => `${label.replace(/ ?:$/, '')}: ${value}`);
  return { name: text, condition: terms.join('; '), source: section };
}
