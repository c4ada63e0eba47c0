import { DIGITS, figureOf, type PrintedFigure } from '../tables/figure.js';
import { boundName } from '../tables/header.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import type { PrintedFigures } from './bounds.js';

const QUALIFIER = String.raw`\b(min|typ|max)(?:imum|ical)?\b\.?`;
const AMOUNT = String.raw`(?<![\w.,/])([+-]?${DIGITS})(?: ?: ?1\b)? ?((?!min|typ|max|to\b|x ?\d)[a-z°%][a-z°/]*2?)?\.?`;

const AFTER = new RegExp(String.raw`${AMOUNT} ?\)? ?[([]? ?(?:[a-z][,:] ?)?(?:${QUALIFIER})`, 'gi');
const BEFORE = new RegExp(String.raw`${QUALIFIER}\)? ?(?:[a-z]+ is |[:=] ?)?${AMOUNT}`, 'gi');
const RANGE = new RegExp(String.raw`${AMOUNT} ?(?:to|~|-) ?${AMOUNT.replace(String.raw`(?<![\w.,/])`, '')}`, 'i');
const TOLERANCE = new RegExp(String.raw`${AMOUNT}[ ()]*(?:tolerance:? ?)?± ?(${DIGITS}) ?([a-z°%]+)?`, 'i');
const BARE = new RegExp(AMOUNT, 'gi');

function figure(digits: string, suffix = ''): PrintedFigure {
  return figureOf(digits + (unitOfMeasureOf(suffix) || /^k$/i.test(suffix) ? suffix : ''));
}

/** Reads "8 typ / 16 max", "max. 320 g", "0 to +50" or "3.3 ± 0.3 V". Undefined where a bound is given twice. */
export function figuresIn(text: string): PrintedFigures | undefined {
  const after = [...text.matchAll(AFTER)].map(([, digits, unit, name]) => ({ name, digits, unit }));
  const before = [...text.matchAll(BEFORE)].map(([, name, digits, unit]) => ({ name, digits, unit }));
  const leadsWithName = new RegExp(`^\\D*${QUALIFIER}`, 'i').test(text);
  const named = leadsWithName && before.length > 0 ? before : after;
  const entries = named.map(({ name, digits, unit }) => [boundName(name!)!, figure(digits!, unit)] as const);
  if (new Set(entries.map(([name]) => name)).size < entries.length) return undefined;
  const [, middle, unit = '', spread, spreadUnit = ''] = TOLERANCE.exec(text) ?? [];
  const known = (printed: string): string => (unitOfMeasureOf(printed) ? printed : '');
  if (middle) return { typ: figureOf(`${middle}${known(unit)}±${spread}${known(spreadUnit)}`) };
  const [whole = '', low, lowUnit, high, highUnit] = RANGE.exec(text) ?? [];
  // In "16 - 25" the dash may be an empty column.
  const range =
    low && high && !/^[^a-z~]*\d - /i.test(whole)
      ? { min: figure(low, lowUnit ?? highUnit), max: figure(high, highUnit) }
      : {};
  return { ...range, ...Object.fromEntries(entries) };
}

/** Every number in some text, each with its unit if it has one. */
export function amountsIn(text: string): PrintedFigure[] {
  return [...text.matchAll(BARE)].map(([, digits, unit]) => figure(digits!, unit));
}
