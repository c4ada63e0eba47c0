import type { WrittenQuantity } from '../../../test-plan/schema/quantity.js';
import { numbersOf, type DatasheetStatement } from './statement.js';

const COUNTS: Record<string, string> = { five: '5', nine: '9', thirteen: '13' };
const LARGEST_RATIO = 3;
const LEAST_PERCENT = 30;

/** Names a uniformity by its points, and tells max/min from min/max by its figures: the printed unit is unreliable. */
export function asUniformity(statement: DatasheetStatement): DatasheetStatement {
  const { words, bounds, term } = statement;
  const pattern = /(?<![\d.])(\d{1,2}|five|nine|thirteen) ?(?:points?|pts?|p)\b|δ ?[wyl]?(5|9|13)\b/g;
  const counts = [...words.matchAll(pattern)].map(([, inWords, inSymbol]) => COUNTS[inWords!] ?? inWords ?? inSymbol!);
  const count = new Set(counts).size === 1 ? counts[0]! : '';
  const numbers = numbersOf(bounds);
  const doubts = [...statement.doubts];
  if (!count) doubts.push('the row does not say over how many points, so it can only be typed');

  const isRatio = numbers.every((value) => value >= 1 && value <= LARGEST_RATIO);
  const isFraction = !isRatio && numbers.every((value) => value * 100 >= LEAST_PERCENT && value < 1);
  const isPercent = !isRatio && numbers.every((value) => value >= LEAST_PERCENT && value <= 100);
  if (isRatio && numbers.length > 0 && statement.unit === '%') doubts.push('"%" is printed beside a max/min ratio');
  if (!isRatio && !isFraction && !isPercent) doubts.push('it is neither max/min nor min/max');
  const unit = isPercent ? '%' : isFraction ? '' : 'ratio';
  return {
    ...statement,
    id: `uniformity${count}`,
    unit,
    doubts,
    term: { ...term, unit, bound: isRatio ? 'upper' : 'lower' },
    isWithheld: statement.isWithheld === true || !(isRatio || isFraction || isPercent),
  };
}

function uniformityForm(set: string, unit: string): { sense: string } & Pick<WrittenQuantity, 'plausible' | 'formula'> {
  if (unit === 'ratio')
    return { sense: 'max/min', plausible: { min: 1, max: 20 }, formula: `max(${set}) / min(${set})` };
  const formula = `min(${set}) / max(${set})`;
  if (unit === '%') return { sense: 'min/max', plausible: { min: 5, max: 100 }, formula: `${formula} * 100` };
  return { sense: 'min/max', plausible: { min: 0.05, max: 1 }, formula };
}

/** What a profile must say of a uniformity that the shipped suites define otherwise, or not at all. */
export function uniformityQuantity(id: string, unit: string, hasPoints: boolean): WrittenQuantity & { group: string } {
  const count = id.slice('uniformity'.length);
  const { sense, plausible, formula } = uniformityForm(`lum${count}`, unit);
  return {
    title: `Uniformity, ${count ? `${count} points, ` : ''}${sense}`,
    group: 'optical',
    unit,
    plausible,
    pattern: 'white',
    formula: hasPoints ? formula : undefined,
  };
}
