import { compare, POWERS_OF_TEN, toDigits, withoutBinaryNoise } from './interval.js';
import { unitSuffix, YES_NO } from './units-of-measure.js';

const USUAL_DIGITS = 4;

const TEN_THOUSANDTHS = 10_000;
const LARGEST_LOOKED_UP = 1e9;
/** Such as ".25", by ten-thousandths. Each is made when it is first needed. */
const fractionTexts = new Array<string | undefined>(TEN_THOUSANDTHS).fill('', 0, 1);

/** The same as `String(value)`, and several times quicker for a number with up to four decimals. */
export function decimalText(value: number): string {
  const size = Math.abs(value);
  const scaled = Math.round(size * TEN_THOUSANDTHS);
  if (scaled / TEN_THOUSANDTHS !== size || size >= LARGEST_LOOKED_UP) return String(value);
  const whole = Math.floor(size) | 0;
  const fraction = (scaled - whole * TEN_THOUSANDTHS) | 0;
  const text = `${whole}${(fractionTexts[fraction] ??= String(fraction / TEN_THOUSANDTHS).slice(1))}`;
  return value < 0 ? `-${text}` : text;
}

function rounded(value: number, digits: number): number {
  return Math.abs(value) >= POWERS_OF_TEN[digits]! ? Math.round(value) : toDigits(value, Math.min(15, digits));
}

function crossesAny(limits: readonly number[], value: number, shown: number): boolean {
  for (const limit of limits) if (compare(shown, limit) !== compare(value, limit)) return true;
  return false;
}

/** A number to about four digits, and as many more as it takes to stay on its own side of each limit. */
export function numberText(value: number, limits: readonly number[] = [], digits = USUAL_DIGITS): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  let shown = rounded(value, digits);
  while (shown !== value && digits < 15 && crossesAny(limits, value, shown)) shown = rounded(value, ++digits);
  return decimalText(shown);
}

export function amountText(value: number, unit: string, limits: readonly number[] = []): string {
  if (unit === YES_NO) return value === 1 ? 'yes' : 'no';
  return numberText(value, limits) + unitSuffix(unit);
}

/** A limit or a typed value, with every digit that it has. */
export function exactText(value: number, unit = ''): string {
  return decimalText(withoutBinaryNoise(value)) + unitSuffix(unit);
}

/** A time in the unit that suits its size. */
export function durationText(seconds: number): string {
  const size = Math.abs(seconds);
  const [factor, unit] =
    size >= 1 ? [1, 's'] : size >= 1e-3 || size === 0 ? [1e3, 'ms'] : size >= 1e-6 ? [1e6, 'µs'] : [1e9, 'ns'];
  return `${numberText(seconds * factor, [], 3)} ${unit}`;
}

export function countText(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** "a, b and c", or "a, b and 7 more" past `most`. */
export function listText(items: readonly string[], most = Infinity): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
