import { exactText } from '../../../base/number-text.js';
import { convert } from '../../../base/units-of-measure.js';
import { anywhere, wordsOf } from '../phrase.js';
import { fitsUnit } from './identify.js';
import { numbersOf, type DatasheetStatement } from './statement.js';

// Figures of one row that are further apart than this have probably lost a decimal point or a digit.
const WIDEST_SPREAD = { chromaticity: 0.2, outline: 1.2 };
const ROOM_CELSIUS = { min: 20, max: 30 };

/** Adds a doubt for each way in which a statement is unlike what datasheets say of its quantity. */
export function withPlausibilityChecked(statement: DatasheetStatement): DatasheetStatement {
  const { term, bounds, words } = statement;
  const number = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);
  const [lower, typ, upper] = [bounds.min ?? bounds.above, bounds.typ, bounds.max ?? bounds.below].map(number);
  const numbers = numbersOf(bounds);
  const serious: string[] = [];
  const doubts: string[] = [];

  const isInItsUnit = fitsUnit(term, statement.unit);
  const unit = isInItsUnit && term.unit !== 'lines' ? statement.unit : term.unit;
  if (!isInItsUnit) serious.push(`it cannot be in ${statement.unit}`);
  const isTwice = (a: unknown, b: unknown): boolean => a !== undefined && b !== undefined;
  if (isTwice(bounds.min, bounds.above) || isTwice(bounds.max, bounds.below)) serious.push('it bounds one side twice');
  if (lower !== undefined && upper !== undefined && lower > upper) serious.push('its minimum is above its maximum');
  else if (lower === upper && (bounds.above ?? bounds.below) !== undefined) serious.push('no value could meet it');
  else if (typ !== undefined && (typ < (lower ?? typ) || typ > (upper ?? typ))) {
    doubts.push('its typical value is outside its limits');
  }
  const [usual, other] = term.bound === 'lower' ? [lower, upper] : [upper, lower];
  if (term.bound && usual === undefined && other !== undefined) {
    const unusual = `a ${term.bound === 'lower' ? 'maximum' : 'minimum'} alone is unusual here`;
    if (statement.hasSureColumns === true || statement.origin === 'sentence') doubts.push(unusual);
    else serious.push(`${unusual}, so a column may have slipped`);
  }
  const { min = -Infinity, max = Infinity } = term.range ?? term.plausible ?? {};
  // A wide tolerance may take a deep blue's y nearly to 0.
  const odd = (term.spread && bounds.tolerance !== undefined ? numbersOf({ typ }) : numbers).find((value) => {
    const own = convert(value, unit, term.unit) ?? value;
    return !(value === 0 && lower === 0 && upper !== 0) && (own < min || own > max);
  });
  if (odd !== undefined) serious.push(`${exactText(odd, unit)} is not a plausible figure for it`);
  const least = Math.min(...numbers);
  const most = Math.max(...numbers);
  const isOutline = term.id === 'length' || term.id === 'width';
  if (
    (term.spread && most - least > WIDEST_SPREAD.chromaticity) ||
    (isOutline && most > WIDEST_SPREAD.outline * least)
  ) {
    doubts.push('its figures are unusually far apart');
  }
  if (term.table === 'ratings' && typ !== undefined)
    doubts.push('an absolute rating has no typical value, so this may be an operating limit');
  const celsius = /(?<![\d.]|± ?)(-?\d+)(?:\.\d)? ?° ?C\b/.exec(statement.line.text)?.[1];
  if (celsius && !term.table && (Number(celsius) < ROOM_CELSIUS.min || Number(celsius) > ROOM_CELSIUS.max)) {
    doubts.push(`it is stated at ${celsius} °C, not at room temperature`);
  }
  if (term.id === 'pixel_clock' && statement.topics?.includes('receiver')) {
    doubts.push("it is the range of the link's receiver, and the panel's timing may allow less");
  }
  if (term.caution && (lower ?? upper) !== undefined) doubts.push(term.caution);
  if (
    term.confirm &&
    (lower ?? upper) !== undefined &&
    !anywhere(term.confirm.unless).test(`${words} ${wordsOf(statement.notes ?? '')}`)
  ) {
    doubts.push(`the row does not say that ${term.confirm.that}`);
  }
  return {
    ...statement,
    unit,
    doubts: [...statement.doubts, ...serious, ...doubts],
    isWithheld: statement.isWithheld === true || serious.length > 0,
  };
}
