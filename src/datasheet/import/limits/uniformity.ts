import { difference } from '../../../base/interval.js';
import type { WrittenQuantity } from '../../../test-plan/schema/quantity.js';
import { wordsOf } from '../phrase.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { pointCountIn } from './point-count.js';
import { numbersOf, withDoubt, type DatasheetStatement } from './statement.js';

const LARGEST_RATIO = 3;
const LEAST_PERCENT = 30;
const LARGEST_SPREAD = 50;

/** Names a uniformity by its points, and tells max/min from min/max by its figures: the printed unit is unreliable. */
export function asUniformity(printed: DatasheetStatement, lines: readonly DatasheetLine[]): DatasheetStatement {
  const statement = fromSpread(printed);
  const { words, notes = '', bounds, term } = statement;
  const count =
    pointCountIn(words) ?? pointCountIn(wordsOf(notes)) ?? pointCountIn(definitionIn(lines, statement)) ?? '';
  const numbers = numbersOf(bounds);
  const doubts = [...statement.doubts];
  if (!count) doubts.push('the row does not say over how many points, so it can only be typed');
  else if (!pointCountIn(words)) doubts.push(`only a note says that it is over ${count} points`);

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

/** The words that follow each mention of a uniformity below its table. */
function definitionIn(lines: readonly DatasheetLine[], { line, origin }: DatasheetStatement): string {
  const below =
    origin === 'table'
      ? lines.slice(lines.indexOf(line) + 1).filter((one) => isAbout(one, 'optical') && one.layout === 'spaced')
      : [];
  const near = below.flatMap((one, n) =>
    /uniformity|variation|[δΔ] ?[wyl]/i.test(one.text) ? below.slice(n, n + 2) : [],
  );
  return wordsOf(near.map(({ text }) => text).join(' '));
}

/** A maximum of 25 % is (max - min) / max, and says the same as a min/max of at least 75 %. */
function fromSpread(statement: DatasheetStatement): DatasheetStatement {
  const { min, typ, max } = statement.bounds;
  if (min !== undefined || typeof max !== 'number' || max <= LARGEST_RATIO || max > LARGEST_SPREAD) return statement;
  const bounds = { min: difference(100, max), ...(typeof typ === 'number' && { typ: difference(100, typ) }) };
  const doubt = `at most ${max} % is taken for (max - min) / max, and written as min/max of at least ${bounds.min} %`;
  return withDoubt({ ...statement, bounds }, doubt);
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
