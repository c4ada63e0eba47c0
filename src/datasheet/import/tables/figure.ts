import { withoutBinaryNoise } from '../../../base/interval.js';
import type { TextSpan } from '../text/line.js';
import { SHARES, unitOfMeasureOf } from '../vocabulary.js';

export interface NumberFigure {
  kind: 'number';
  text: string;
  value: number;
  unit?: string;
  /** The sign before it, as in ">0". */
  comparator?: string;
  tolerance?: number;
  /** Makers bracket a figure that may yet change. */
  isBracketed: boolean;
  doubt?: string;
  /** Set for "1,250", which is one and a quarter in some countries. */
  hasComma?: boolean;
}

/** What a cell under Min, Typ or Max holds. */
export type PrintedFigure =
  | NumberFigure
  | { kind: 'empty' | 'dash' | 'tbd' | 'words'; text: string }
  | { kind: 'offset'; text: string; value: number }
  /** "± 0.03", with no figure before it. */
  | { kind: 'spread'; text: string; value: number }
  | { kind: 'range'; text: string; ends: [NumberFigure, NumberFigure] }
  | { kind: 'share'; text: string; value: number; of: string }
  | { kind: 'stack'; text: string; figures: PrintedFigure[] };

export const DIGITS = String.raw`(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d+(?:[.,]\d+)?|\.\d+)`;
const NUMBER = new RegExp(
  String.raw`^([<>≤≥])? ?([+-]?${DIGITS}) ?([^\d\s±^*(]\S*?)??(?: ?± ?(${DIGITS}) ?([^\d\s^*(]\S*?)?)?( ?\*+\d?\)?|\^\S+| ?\((?:note ?)?\d\)| \d\))?$`,
  'i',
);

const OFFSET = new RegExp(String.raw`^(\(?typ(?:ical)?\.?\)?)? ?([+±-]) ?\(?(${DIGITS})\)?$`, 'i');
// A link of two or four channels has its clock printed as "74.25x2".
const PRODUCT = new RegExp(String.raw`^(${DIGITS}) ?[x*] ?([24])$`);

// "3.0 (panel side) 3.2 (board side)"
const QUALIFIED = new RegExp(
  String.raw`^(${DIGITS}) ?\((?!min|typ|max|note)[a-z /]{4,}\) ?${DIGITS} ?\([a-z /]{4,}\)$`,
  'i',
);

export function figureOf(text: string): PrintedFigure {
  if (text === '') return { kind: 'empty', text };
  if (/^\(?(?:[-_~/ー─]+|n\/?a)\)?$/i.test(text)) return { kind: 'dash', text };
  if (/^\(? ?t\.?b\.?[dc]\.? ?\)?$/i.test(text)) return { kind: 'tbd', text };
  const bracketed = /^[([]([^()]+)[)\]]$/.exec(text)?.[1]?.trim();
  const bare = (bracketed ?? text.replace(/^\(([\d.]+)\)(?= ?[:%])/, '$1')).replace(/ ?: ?1$/, '');
  const [, word, sign, size] = OFFSET.exec(bare) ?? [];
  if (sign === '±') return { kind: 'spread', text, value: numberOf(size!) };
  if (word) return { kind: 'offset', text, value: numberOf(sign! + size!) };
  const share = new RegExp(`^(${DIGITS}) ?[x*]? ?([a-z_]+)$`, 'i').exec(bare);
  const of = share && SHARES.get(share[2]!.toLowerCase().replaceAll('_', ''));
  // "5P" is five points.
  if (of && !/^\d+ ?p$/i.test(bare)) return { kind: 'share', text, value: numberOf(share[1]!), of };
  const number = numberFigure(bare, text, bracketed !== undefined) ?? compound(bare, text);
  if (number) return number;
  const figures = text.includes(' ') ? text.split(' ').map(figureOf) : [];
  const isStack = figures.length > 1 && figures.every(({ kind }) => kind !== 'words') && !/, /.test(text);
  return isStack ? { kind: 'stack', text, figures } : { kind: 'words', text };
}

/** Two numbers in one cell: a range, a product, or two figures of which the first is taken. */
function compound(bare: string, text: string): PrintedFigure | undefined {
  const [, each, channels] = PRODUCT.exec(bare) ?? [];
  if (each) return { kind: 'number', text, value: numberOf(each) * Number(channels), isBracketed: false };
  const [, lead] = QUALIFIED.exec(bare) ?? [];
  const qualified = lead === undefined ? undefined : numberFigure(lead, text, false);
  if (qualified) return { ...qualified, doubt: `"${text}" gives two figures; the first is taken` };
  const [left = '', between, right = '', ...more] = bare.split(/ ?(~|\bto\b|\/) ?/);
  const [first, second] = [left, right].map((part) => numberFigure(part, text, false));
  if (!first || !second || more.length > 0) return undefined;
  if (between !== '/') return { kind: 'range', text, ends: [{ ...first, unit: first.unit ?? second.unit }, second] };
  return first.text.startsWith('1/')
    ? undefined
    : { ...first, doubt: `"${text}" gives two figures; the first is taken` };
}

function numberFigure(bare: string, text: string, isBracketed: boolean): NumberFigure | undefined {
  // A bound may be explained in words, as in ">0 (must exceed 0)".
  const match = NUMBER.exec((/^[<>≤≥]/.test(bare) ? bare.replace(/ \(.*$/, '') : bare).replace(/^\+ /, '+'));
  if (!match) return undefined;
  const [, comparator, digits = '', suffix, spread, spreadSuffix, mark] = match;
  const isThousands = /^k$/i.test(suffix ?? '');
  const isPercentOf = spreadSuffix === '%' && suffix !== '%';
  const printed = (isThousands ? undefined : suffix) ?? (isPercentOf ? undefined : spreadSuffix);
  const unit = printed === undefined ? undefined : unitOfMeasureOf(printed);
  if (printed !== undefined && (!unit || (spreadSuffix && !isPercentOf && unitOfMeasureOf(spreadSuffix) !== unit)))
    return;
  const scale = isThousands ? 1000 : 1;
  const value = withoutBinaryNoise(numberOf(digits) * scale);
  const tolerance = spread && withoutBinaryNoise(numberOf(spread) * (isPercentOf ? Math.abs(value) / 100 : scale));
  const lostPoint = /^[+-]?0\d/.test(digits) ? `"${text}" may have lost its decimal point` : undefined;
  return {
    kind: 'number',
    text,
    value,
    unit,
    comparator,
    tolerance: tolerance || undefined,
    isBracketed,
    doubt: mark ? `"${text}" has a footnote` : lostPoint,
    hasComma: /^[+-]?[1-9]\d{0,2},(?!000)\d{3}$/.test(digits),
  };
}

function numberOf(digits: string): number {
  const isGrouped = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(digits);
  return Number(isGrouped ? digits.replaceAll(',', '') : digits.replace(',', '.'));
}

/** Whether it says something, even if only TBD. */
export function isStated({ kind }: PrintedFigure): boolean {
  return kind !== 'empty' && kind !== 'dash' && kind !== 'words';
}

/** Words that may name a row. Those in square brackets are its unit. */
export function isName({ text }: TextSpan): boolean {
  return figureOf(text).kind === 'words' && !/^\[.*\]$/.test(text);
}
