import { DOCUMENT } from '../../document-words.js';
import { wholly, wordsOf } from '../phrase.js';
import { centreOf, type TextLine, type TextSpan } from '../text/line.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { figureOf } from './figure.js';

export const BOUND_NAMES = ['min', 'typ', 'max'] as const;
export type BoundName = (typeof BOUND_NAMES)[number];

export interface TableHeader {
  layout: TextLine['layout'];
  /** From left to right. */
  bounds: (TextSpan & { name: BoundName })[];
  unit?: TextSpan;
  note?: TextSpan;
  condition?: TextSpan;
  /** A unit that the header gives for every row, as in "Min (ms)". */
  sharedUnit?: string;
  /** Whether the words stand over their columns. Copied text keeps only their order. */
  isAligned: boolean;
  /** Set where Min, Typ and Max are repeated, for a second mode or model. */
  repeats: boolean;
  width: number;
}

// Titles with one space between them are still over their columns if they are indented this far past their own length.
const LEAST_INDENT = 20;
const NAMES = Object.entries(DOCUMENT.columns).map(([name, pattern]) => ({ name, pattern: wholly(pattern) }));

export function columnName(text: string): string | undefined {
  // A title may be in two languages, or share its cell with the "Value" above it.
  const words = wordsOf(text.replace(/(?<=\w\.?) ?[([].*$/, '').replace(/[^ -~]/g, ' ')).replace(
    /^(?:values?|spec\w*|test|measuring) | (?:values?|time)$/,
    '',
  );
  return NAMES.find(({ pattern }) => pattern.test(words))?.name;
}

export function boundName(text: string): BoundName | undefined {
  const name = columnName(text);
  return BOUND_NAMES.find((bound) => bound === name);
}

export function titlesIn({ layout, cells, words }: TextLine): TextSpan[] {
  return layout === 'ruled' ? cells : words;
}

/** The header that a line holds. A header of two or three lines has its other titles in the lines around. */
export function headerOf(line: TextLine, around: readonly TextLine[]): TableHeader | undefined {
  const spans = titlesIn(line).flatMap(splitMerged);
  const all = spans.flatMap((span) => {
    const name = boundName(span.text);
    return name ? [{ ...span, name }] : [];
  });
  const repeat = all.findIndex(({ name }, n) => all.slice(0, n).some((earlier) => earlier.name === name));
  const bounds = repeat < 0 ? all : all.slice(0, repeat);
  // Rules show the column of a lone "Min", if the other titles show that it is one.
  const isRuledAlone = line.layout === 'ruled' && spans.some(({ text }) => columnName(text) === 'unit');
  if (
    bounds.length < (isRuledAlone ? 1 : 2) ||
    spans.some(({ text }) => /\d/.test(text) && figureOf(text).kind === 'number')
  )
    return;
  const between = spans.filter(({ from }) => from > bounds[0]!.from && from < bounds.at(-1)!.from);
  if (between.some(({ text }) => text && !columnName(text) && !unitOfMeasureOf(text))) return undefined;

  const titles = [line, ...around.filter(({ layout }) => (layout === 'grid') === (line.layout === 'grid'))].flatMap(
    titlesIn,
  );
  const titled = (name: string): TextSpan | undefined =>
    titles.find(
      (span) => columnName(span.text) === name && (name !== 'note' || centreOf(span) > centreOf(bounds.at(-1)!)),
    );
  const bracketed = [...line.text.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(([, inner]) => inner!);
  const units = new Set(bracketed.flatMap((text) => (/^[HVW]$/.test(text) ? [] : (unitOfMeasureOf(text) ?? []))));
  return {
    layout: line.layout,
    bounds,
    unit: titled('unit'),
    note: titled('note'),
    condition: titled('condition'),
    sharedUnit: units.size === 1 ? [...units][0] : undefined,
    isAligned: line.layout !== 'spaced' || line.cells.length > 1 || bounds[0]!.from > LEAST_INDENT + line.text.length,
    repeats: repeat >= 0,
    width: line.cells.length,
  };
}

/** A conversion may leave "Min. Typ. Max." in one cell. */
function splitMerged(span: TextSpan): TextSpan[] {
  const parts = span.text.split(' ');
  return parts.length > 1 && parts.every(boundName) ? parts.map((text) => ({ ...span, text })) : [span];
}

/** The doubts that hold for every row under a header. */
export function doubtsUnder({ repeats }: TableHeader): string[] {
  return repeats ? ['the table has several sets of columns; this is the first'] : [];
}
