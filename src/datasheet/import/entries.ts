import { wordsOf } from './phrase.js';
import { mayStateLimits, type DatasheetLine } from './sections.js';
import { filled } from './text/line.js';
import { unitOfMeasureOf } from './vocabulary.js';

/** A line that pairs a name with a value: "Weight | [Grams] | 320 max." or "Model No.: N1". */
export interface LabelledValue {
  line: DatasheetLine;
  label: string;
  value: string;
  /** The cells after the label that name a part of it, as "Horizontal" does after "Outline". They begin `value`. */
  part?: string;
  /** From a cell of its own, or from brackets in the label. */
  unit?: string;
}

const LONGEST_LABEL = 90;
// More words than this before the first number begin a sentence.
const MAX_WORDS = 5;

export function entriesOf(lines: readonly DatasheetLine[]): LabelledValue[] {
  return lines.filter((line) => mayStateLimits(line) && !line.isHeading).flatMap((line) => entryOf(line) ?? []);
}

function entryOf(line: DatasheetLine): LabelledValue | undefined {
  const texts = filled(line.cells);
  const cells = texts.length > 1 ? texts.slice(isLeadIn(texts) ? 1 : 0) : split(line.text);
  const [label, ...rest] = cells;
  if (!label || label.length > LONGEST_LABEL || !/[a-z]/i.test(label)) return undefined;
  if (texts.length === 1 && (label.split(' ').length > MAX_WORDS || label.includes('='))) return undefined;
  const unitCell = rest.length > 1 ? rest.find((text) => unitOfMeasureOf(text)) : undefined;
  const named = rest.filter((text) => text !== unitCell && !/^-+$/.test(text));
  const value = named.join(' ');
  const unit = unitOfMeasureOf(unitCell ?? /[([]([^()[\]]{2,}|g)[)\]]$/.exec(label)?.[1] ?? '');
  const part = named
    .slice(
      0,
      Math.max(
        0,
        named.findIndex((text) => /\d/.test(text)),
      ),
    )
    .join(' ');
  const isPart = part !== '' && !/\b(?:min|typ|max)/i.test(part);
  return value ? { line, label, value: value.replace(/^: ?/, ''), unit, ...(isPart && { part }) } : undefined;
}

/** Whether a row begins with its number, or with the name of its part of the table. */
function isLeadIn([first = '', second = '', ...rest]: readonly string[]): boolean {
  const isGroup = /\b(?:spec\w*|characteristics?|features?)\W*$/i.test(first) && /^[a-z]{3}/i.test(second);
  return /^\d{1,2}\.?$/.test(first) || (isGroup && rest.length > 0);
}

/** Copied text has no cells: the value begins after a colon, or at the first number. */
function split(text: string): string[] {
  const bare = text.replace(/^[-*•] /, '');
  const parts = /^([^:]+?) ?: ?(?!1\b)(.+)$/.exec(bare) ?? /^(\D+?) (?:(\[[^\]]+\]) )?([+-]?\d.*)$/.exec(bare);
  return parts?.slice(1).filter(Boolean) ?? [];
}

/** The entries whose label is one of some names, apart from anything in brackets. */
export function entriesNamed(entries: readonly LabelledValue[], names: string): LabelledValue[] {
  const pattern = new RegExp(`^(?:${names})$`);
  return entries.filter(({ label }) => pattern.test(wordsOf(label.replace(/[([].*?[)\]]/g, ''))));
}
