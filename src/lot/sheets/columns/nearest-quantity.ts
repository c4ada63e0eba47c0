import { distance } from 'fastest-levenshtein';
import { nearest } from '../../../base/did-you-mean.js';
import { convert, isKnownUnit } from '../../../base/units-of-measure.js';
import { CONDITIONS } from '../../../test-plan/conditions.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { spaced, splitUnit, type SheetHeading } from './heading.js';

// A shorter id, such as "t1" or "vdd", is near to too many names.
const SHORTEST_SUGGESTED_ID = 4;
const COMPARED_LENGTH = 80;

/** The quantity that an unknown heading may mean: near in spelling, in a unit of measure that fits, and not in `taken`. */
export function nearestQuantity(
  heading: SheetHeading,
  taken: readonly SheetHeading[],
  { checks, quantities }: TestPlan,
): string | undefined {
  const { name, unit: inBrackets } = splitUnit(heading.text);
  const unit = [inBrackets, heading.unit].find((one) => one !== '' && isKnownUnit(one));
  const candidates = [...checks.map(({ quantity }) => quantity), ...quantities.values()].filter((quantity) => {
    if (taken.some((other) => other.role === 'reading' && other.quantity === quantity)) return false;
    // "Luminance" is two letters from "illuminance".
    return unit === undefined ? !(quantity.id in CONDITIONS) : convert(1, unit, quantity.unit) !== undefined;
  });
  const given = spaced(name).replaceAll(' ', '_');
  const ids = candidates.map(({ id }) => id);
  const best = nearest(given, ids);
  return best !== undefined && isClose(given, best) ? best : ids.find((id) => `_${given}_`.includes(`_${id}_`));
}

/** Whether about a third of the letters differ, or fewer. */
function isClose(given: string, id: string): boolean {
  const mostEdits = Math.round(Math.min(given.length, id.length) / 3);
  return id.length >= SHORTEST_SUGGESTED_ID && distance(given.slice(0, COMPARED_LENGTH), id) <= mostEdits;
}
