import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { figureOf } from '../tables/figure.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { bestOf, matchesOf } from './identify.js';
import type { Leftover } from './statement.js';

const LONGEST_NAME = 10;
const BITS = /(?: [01]){6}/;

/** A line that has a quantity's name and a run of figures, and that no table accounts for. */
export function strayRow(line: DatasheetLine): Leftover[] {
  if (!mayStateLimits(line) || line.isHeading || BITS.test(line.text)) return [];
  const words = line.text.split(' ').slice(0, LONGEST_NAME + 3);
  const kinds = words.map((word) => (/\d[a-z%]|^[<>≤≥]/i.test(word) ? 'words' : figureOf(word).kind));
  const start = kinds.findIndex((kind, n) => {
    const pair = [kind, kinds[n + 1] ?? 'words'];
    return n > 0 && pair.includes('number') && !pair.includes('words');
  });
  if (start < 0) return [];
  // The labels of a PDF's drawing may stand in a row, but have no more than two figures together, and no unit.
  const hasThird = (kinds[start + 2] ?? 'words') !== 'words';
  if (line.box && line.layout === 'spaced' && !hasThird && !words.some((word) => unitOfMeasureOf(word))) return [];
  const label = words.slice(0, start).join(' ');
  const isInterval = isAbout(line, 'sequence') && /^t(?:\d{1,2}|[a-z])\b/i.test(label);
  const matches = bestOf(matchesOf({ label: [label], topics: line.topics }));
  const ids = isInterval ? ['sequence'] : matches.map(({ term }) => term.id);
  return ids.length > 0 ? [{ line, reason: 'no Min, Typ and Max were found above it', ids }] : [];
}
