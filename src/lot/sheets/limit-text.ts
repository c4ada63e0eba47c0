import { withoutBinaryNoise } from '../../base/interval.js';
import { isKnownUnit } from '../../base/units-of-measure.js';

/** The ends of a limit, each as a cell would give it: "333 mA". */
export interface WrittenEnds {
  lower?: string;
  upper?: string;
}

const LONGEST_LIMIT = 48;
const NUMBER = String.raw`(-?\d+(?:[.,]\d+)?)`;
const UNIT = String.raw`\s*((?::1|[^\d\s~±(][^\s~±(]*?)?)\s*`;
const AT_LEAST = String.raw`(?:>=?|≥|≧|min\.?|mind\.?)`;
const AT_MOST = String.raw`(?:<=?|≤|≦|max\.?)`;

const pattern = (source: string): RegExp => new RegExp(`^${source}$`, 'i');
const RANGE = pattern(String.raw`${NUMBER}${UNIT}(?:~|〜|–|-|\.\.\.?|to|bis)\s*${NUMBER}${UNIT}`);
const TOLERANCE = pattern(String.raw`${NUMBER}${UNIT}(?:±|\+/?-)\s*${NUMBER}${UNIT}`);
const ONE_END: [keyof WrittenEnds, RegExp][] = [
  ['lower', pattern(String.raw`${AT_LEAST}[\s:]*${NUMBER}${UNIT}`)],
  ['upper', pattern(String.raw`${AT_MOST}[\s:]*${NUMBER}${UNIT}`)],
  ['lower', pattern(String.raw`${NUMBER}${UNIT}(?:\(?min\.?\)?|以上|이상)`)],
  ['upper', pattern(String.raw`${NUMBER}${UNIT}(?:\(?max\.?\)?|以下|이하)`)],
];

const numberOf = (text: string): number => Number(text.replace(',', '.'));
const isUnit = (unit: string): boolean => unit === '' || isKnownUnit(unit);

/** Reads "≥ 300", "333 max", "0.263 ~ 0.363" and "0.313 ± 0.03". A bare number is not a limit by itself. */
export function parseLimit(written: string): WrittenEnds | undefined {
  if (written.length > LONGEST_LIMIT || !/\d/.test(written)) return undefined;
  const text = written.normalize('NFKC').trim();
  for (const [side, form] of ONE_END) {
    const [, number, unit = ''] = form.exec(text) ?? [];
    if (number !== undefined && isUnit(unit)) return { [side]: `${numberOf(number)} ${unit}`.trim() };
  }
  const range = RANGE.exec(text);
  const [, first, firstUnit = '', second = '', lastUnit = ''] = range ?? TOLERANCE.exec(text) ?? [];
  if (first === undefined || !isUnit(firstUnit) || !isUnit(lastUnit)) return undefined;
  const isShare = !range && lastUnit === '%' && firstUnit !== '%';
  const unit = isShare ? firstUnit : lastUnit || firstUnit;
  const middle = numberOf(first);
  const tolerance = numberOf(second) * (isShare ? middle / 100 : 1);
  const [lower, upper] = range ? [middle, numberOf(second)] : [middle - tolerance, middle + tolerance];
  const end = (value: number): string => `${withoutBinaryNoise(value)} ${unit}`.trim();
  return lower <= upper ? { lower: end(lower), upper: end(upper) } : undefined;
}
