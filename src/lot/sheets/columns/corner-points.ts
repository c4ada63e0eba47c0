import { compare } from '../../../base/interval.js';
import { pointSets, type Point } from '../../../test-plan/points.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { hasOnly, hasTerm, withTerms } from '../vocabulary/terms.js';
import type { SheetHeading } from './heading.js';

const SIDES = ['up', 'down', 'left', 'right', 'centre'];
const PLACE_TERMS = [...SIDES, 'luminance', 'white', 'point', 'position', 'value', 'pattern'];

function sidesOf({ x, y }: Point, { profile }: TestPlan): string {
  const { width, height } = profile.panel.active_area;
  const sides = [['up', '', 'down'][compare(y, height / 2) + 1], ['left', '', 'right'][compare(x, width / 2) + 1]];
  return sides.filter(Boolean).join() || 'centre';
}

/** "Top left" to "Bottom right" and "Centre" are given the numbers of the profile's five points, if all five are there. */
export function withCornersNumbered(headings: readonly SheetHeading[], plan: TestPlan): readonly SheetHeading[] {
  const places = headings.map(({ terms, isAnswered }) =>
    !isAnswered && hasOnly(terms, PLACE_TERMS) && terms.numbers.length === 0
      ? SIDES.filter((side) => hasTerm(terms, side)).join()
      : '',
  );
  if (places.filter(Boolean).length !== SIDES.length) return headings;
  const five = pointSets(plan.points).find(({ length }) => length === SIDES.length) ?? [];
  const numbers = new Map(five.map((point) => [sidesOf(point, plan), point.number]));
  if (numbers.size < SIDES.length || ![...numbers.keys()].every((place) => places.includes(place))) return headings;
  return headings.map((heading, column) => {
    const number = numbers.get(places[column]!);
    if (number === undefined) return heading;
    const terms = { ...withTerms(heading.terms!, ['point'], SIDES), numbers: [number] };
    return { role: 'unknown', text: heading.text, unit: heading.unit, terms };
  });
}
