import { isKnownUnit } from '../../../base/units-of-measure.js';
import { termsOf, type Terms } from '../vocabulary/terms.js';

/** A heading taken apart. */
export interface HeadingParts {
  terms: Terms;
  /** The unit of measure, or empty. */
  unit: string;
  limit?: string;
}

const LONGEST_HEADING = 200;
const NUMBER = String.raw`-?\d+(?:[.,]\d+)?`;
const LIMIT = new RegExp(String.raw`[<>≤≥≦≧]=?\s*${NUMBER}(?::1)?|${NUMBER}\s*(?:[~～±]|\+/-)\s*${NUMBER}`);
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;
const UNIT_LABEL = /^(?:in|units?|单位|單位|単位|단위|einheit)[\s:]+/i;
const NO_UNIT = /^(?:[-–—]*|:1)$/;

// A form for each unit has the same headings many times.
const cache = new Map<string, readonly HeadingParts[]>();
const MAX_CACHED = 4096;

/** A text without its unit of measure, which may be in brackets or at its end. */
function takeUnit(text: string): { rest: string; unit: string } {
  for (const { 0: bracket, 1: inside, index } of [...text.matchAll(BRACKETS)].reverse()) {
    const items = inside!.split(/[,;、]/).map((item) => item.trim().replace(UNIT_LABEL, ''));
    const unit = items.findLast(isKnownUnit);
    if (unit === undefined) continue;
    const others = items.filter((item) => item !== unit).join(' ');
    return { rest: `${text.slice(0, index)} ${others} ${text.slice(index + bracket.length)}`, unit };
  }
  for (const { index, 0: gap } of text.matchAll(/[\s_/,]+|(?<=[^\0-\x7f])(?=[ -~°])|(?=%$)/g)) {
    const tail = text.slice(index + gap.length).replace(UNIT_LABEL, '');
    // A last single letter after an unknown word is more often a name, as in "Line A" or "F/W".
    const isName = /^[a-z]$/i.test(tail) && !termsOf(text.slice(0, index)).isWhole;
    if (index > 0 && isKnownUnit(tail) && !isName) return { rest: text.slice(0, index), unit: tail };
  }
  return { rest: text, unit: '' };
}

/**
 * The ways to take a heading apart, the likeliest first. There are two where its unit of measure could be a word, as
 * in "Luminance (W)".
 */
export function partsOf(heading: string): readonly HeadingParts[] {
  const parts = cache.get(heading) ?? takeApart(heading);
  if (cache.size < MAX_CACHED) cache.set(heading, parts);
  return parts;
}

function takeApart(heading: string): HeadingParts[] {
  const folded = heading.slice(0, LONGEST_HEADING).normalize('NFKC').trim();
  const limit = LIMIT.exec(folded)?.[0];
  const text = folded
    .replace(LIMIT, ' ')
    .replace(BRACKETS, (bracket, inside: string) => (NO_UNIT.test(inside.trim()) ? ' ' : bracket))
    .trim();
  const { rest, unit } = takeUnit(text);
  const withUnit = { terms: termsOf(rest), unit, limit };
  const asWord = unit === '' ? undefined : termsOf(text);
  return asWord?.isWhole ? [withUnit, { terms: asWord, unit: '', limit }] : [withUnit];
}
