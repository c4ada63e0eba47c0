import { termOf } from '../vocabulary.js';
import type { PrintedFigures } from './bounds.js';
import type { TermMatch } from './identify.js';
import { numbersOf, withDoubt, type DatasheetStatement } from './statement.js';

const SIDES: Record<string, string[]> = {
  view_horizontal: ['view_left', 'view_right'],
  view_vertical: ['view_up', 'view_down'],
};
const RIGHT_ANGLE = 90;

/** Whether a row names sides of both axes, and so is for every side. */
export function isOfBothAxes(best: readonly TermMatch[]): boolean {
  return Object.entries(SIDES).every(([axis, sides]) => best.some(({ term }) => [axis, ...sides].includes(term.id)));
}

/** A row that names both sides is for the whole axis, unless it has a figure for each. */
export function withSidesSettled(best: TermMatch[], figures: PrintedFigures = {}): TermMatch[] {
  const [axis, sides = []] =
    Object.entries(SIDES).find(([, ids]) => ids.every((id) => best.some(({ term }) => term.id === id))) ?? [];
  const isStacked = Object.values(figures).some(({ kind }) => kind === 'stack');
  if (isOfBothAxes(best) && !isStacked) return Object.keys(SIDES).map((id) => ({ ...best[0]!, term: termOf(id) }));
  if (!axis) return best;
  return isStacked ? best.filter(({ term }) => sides.includes(term.id)) : [{ ...best[0]!, term: termOf(axis) }];
}

/** A row for a whole axis gives the sum of its two angles, or the same limit for each. */
export function asViewingAngles(statement: DatasheetStatement): DatasheetStatement[] {
  const { id, words, bounds, line } = statement;
  const sides = SIDES[id];
  const isWide = numbersOf(bounds).some((angle) => angle > RIGHT_ANGLE);
  const axis = Object.keys(SIDES).find((one) => SIDES[one]!.includes(id));
  if (axis && isWide && /horizontal|vertical/.test(words)) return [{ ...statement, id: axis, term: termOf(axis) }];
  if (id.startsWith('view_') && !sides && /(?:angles?|range)(?: θ)? φ \d/.test(words) && !/clock/.test(words)) {
    return [withDoubt(statement, 'its side is taken from its azimuth, with 0° to the right and 90° above')];
  }
  if (!sides || / \+ /.test(words) || isWide) return [statement];
  const namesBoth = /left.*right|right.*left|θ21 θ22/.test(words) || line.text.includes('±');
  return sides.map((side) =>
    withDoubt(
      { ...statement, id: side, term: termOf(side), score: 0 },
      !namesBoth && 'the row names no side, so it is taken to hold for each, and not for their sum',
    ),
  );
}
