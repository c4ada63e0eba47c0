import { wholly, wordsOf } from '../phrase.js';
import { centreOf, type Line, type Span } from '../text/line.js';
import { DOCUMENT, unitOf } from '../vocabulary.js';
import { figureOf } from './figure.js';

export const BOUND_NAMES = ['min', 'typ', 'max'] as const;
export type BoundName = (typeof BOUND_NAMES)[number];

export interface Header {
  layout: Line['layout'];
  /** From left to right. */
  bounds: (Span & { name: BoundName })[];
  unit?: Span;
  note?: Span;
  /** A unit that the header gives for every row, as in "Min (ms)". */
  sharedUnit?: string;
  /** Whether the words stand over their columns. Copied text keeps only their order. */
  isAligned: boolean;
  /** Set where Min, Typ and Max come round again, for a second mode or model. */
  repeats: boolean;
  width: number;
}

const NAMES = Object.entries(DOCUMENT.columns).map(([name, pattern]) => ({ name, pattern: wholly(pattern) }));

function columnName(text: string): string | undefined {
  const words = wordsOf(text.replace(/(?<=\w\.?) ?[([].*$/, '').replace(/ value$/i, ''));
  return NAMES.find(({ pattern }) => pattern.test(words))?.name;
}

export function boundName(text: string): BoundName | undefined {
  const name = columnName(text);
  return BOUND_NAMES.find((bound) => bound === name);
}

/** The header that a line holds. A header of two or three lines has its other titles in the lines around. */
export function headerOf(line: Line, around: readonly Line[]): Header | undefined {
  const spans = line.words.flatMap(splitMerged);
  const all = spans.flatMap((span) => {
    const name = boundName(span.text);
    return name ? [{ ...span, name }] : [];
  });
  const repeat = all.findIndex(({ name }, n) => all.slice(0, n).some((earlier) => earlier.name === name));
  const bounds = repeat < 0 ? all : all.slice(0, repeat);
  if (bounds.length < 2 || spans.some(({ text }) => /\d/.test(text) && figureOf(text).kind === 'number')) return;
  const between = spans.filter(({ from }) => from > bounds[0]!.from && from < bounds.at(-1)!.from);
  if (between.some(({ text }) => text && !columnName(text) && !unitOf(text))) return undefined;

  const titles = [line, ...around.filter(({ layout }) => layout === line.layout)].flatMap(({ words }) => words);
  const titled = (name: string): Span | undefined =>
    titles.find(
      (span) => columnName(span.text) === name && (name !== 'note' || centreOf(span) > centreOf(bounds.at(-1)!)),
    );
  const bracketed = [...line.text.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(([, inner]) => inner!);
  const units = new Set(bracketed.flatMap((text) => (/^[HVW]$/.test(text) ? [] : (unitOf(text) ?? []))));
  return {
    ...{ layout: line.layout, bounds, unit: titled('unit'), note: titled('note') },
    sharedUnit: units.size === 1 ? [...units][0] : undefined,
    isAligned: line.layout === 'grid' || line.cells.length > 1 || bounds[0]!.from > 20 + line.text.length,
    repeats: repeat >= 0,
    width: line.cells.length,
  };
}

/** A conversion may leave "Min. Typ. Max." in one cell. */
function splitMerged(span: Span): Span[] {
  const parts = span.text.split(' ');
  return parts.length > 1 && parts.every(boundName) ? parts.map((text) => ({ ...span, text })) : [span];
}
