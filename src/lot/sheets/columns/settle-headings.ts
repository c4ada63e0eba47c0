import { groupBy } from '../../../base/group-by.js';
import { coded } from '../../../base/reason.js';
import { dimensionOf } from '../../../base/units-of-measure.js';
import { textOf } from '../../../formats/tables/grid.js';
import type { Point } from '../../../test-plan/points.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { BLANK } from '../cell-value.js';
import type { SheetContext } from '../sheet-context.js';
import { patternOf, quantitiesMeant, quantityNamed, takesUnit } from '../vocabulary/meanings.js';
import { hasOnly, hasTerm, PARTS, PATTERNS, withTerms } from '../vocabulary/terms.js';
import { withAxesTold } from './axes.js';
import { withCornersNumbered } from './corner-points.js';
import { partsOf } from './heading-parts.js';
import { readingOf, withUnitTerm } from './heading-words.js';
import type { SheetHeading } from './heading.js';
import type { Label } from './label.js';
import { isNumberedPoint, LIGHT_TERMS, withPointsNumbered } from './point-numbers.js';
import { fitOf, hasNumbers, unitFor, type ColumnCells } from './value-fit.js';
import { isWithinLimits } from './within-limits.js';

/** A heading among the others of its table. */
interface Column {
  heading: SheetHeading;
  cells: () => ColumnCells;
}

/** What the other headings of a table give. */
interface Neighbours {
  plan: TestPlan;
  ids: ReadonlySet<string>;
  has: (term: string) => boolean;
  /** Whether it has a set of points that the profile has not. */
  hasUnknownPoints: boolean;
}

const PLACE_AND_LIGHT = ['point', 'position', 'number', 'centre', 'luminance', 'chromaticity', 'x', 'y', 'value'];

const NO_CHECK = coded('no-check-for-pattern', {}, 'No check uses that on this pattern.');
const FROM_CHROMATICITY = coded('follows-from-chromaticity', {}, 'Colour is judged by x and y.');

/** What each label of a table means, given the others and its values. `cellsOf` gives the cells of a column. */
export function settleHeadings(
  labels: readonly Label[],
  cellsOf: (column: number) => ColumnCells,
  { headingNames, plan }: SheetContext,
): SheetHeading[] {
  const alone = withRepeatsGrouped(labels).map((label) =>
    withCaption(withUnitCell(headingNames.labelled(label), label), label, plan),
  );
  const numbered = withPointsNumbered(withCornersNumbered(withAxesTold(alone, plan), plan), cellsOf, plan);
  let columns = numbered.map((heading, column): Column => ({ heading, cells: () => cellsOf(column) }));
  for (const step of [borneOut, pairedWithBlack, withoutUse, withCandidates]) {
    const neighbours = neighboursOf(columns, plan);
    columns = columns.map((column, _, all) => ({
      ...column,
      heading: column.heading.isAnswered ? column.heading : step(column, neighbours, all),
    }));
  }
  return columns.map(({ heading, cells }) =>
    heading.role === 'reading' && heading.quantity.unit === 'ratio'
      ? { ...heading, unit: unitFor(heading.quantity, heading, cells()) }
      : heading,
  );
}

/** A name that is used twice can only be told apart by its groups. */
function withRepeatsGrouped(labels: readonly Label[]): Label[] {
  const byName = groupBy(labels, ({ name }) => name);
  return labels.map((label) =>
    byName.get(label.name)!.length > 1
      ? { ...label, groups: label.groups.map(({ text }) => ({ text, isCertain: true })) }
      : label,
  );
}

function neighboursOf(columns: readonly Column[], plan: TestPlan): Neighbours {
  const ids = new Set(columns.flatMap(({ heading }) => (heading.role === 'reading' ? heading.quantity.id : [])));
  const terms = new Set(columns.flatMap(({ heading }) => [...(heading.terms?.senses[0] ?? [])]));
  const hasUnknownPoints = columns.some(
    ({ heading }) =>
      (heading.role === 'unknown' && heading.points) || (heading.role === 'ignore' && isNumberedPoint(heading)),
  );
  return { plan, ids, has: (term) => terms.has(term), hasUnknownPoints };
}

function withUnitCell(heading: SheetHeading, { unit = '' }: Label): SheetHeading {
  if (unit === '') return heading;
  const agrees = heading.unit === '' || heading.unit.toLowerCase() === unit.toLowerCase();
  return agrees ? { ...heading, unit } : { ...heading, conflict: { inHeading: heading.unit, below: unit } };
}

/** "P1" or "x" says nothing of the pattern, "7" not even what was measured, and "Current" not of what. */
function withCaption(heading: SheetHeading, { caption }: Label, plan: TestPlan): SheetHeading {
  const { terms, text, isAnswered } = heading;
  const isOpen = heading.role === 'unknown' || (heading.role === 'reading' && heading.isLikely);
  if (!caption || isAnswered || !isOpen || !terms?.isWhole) return heading;
  const stated = partsOf(caption)[0]!;
  const parts = PARTS.filter((term) => hasTerm(stated.terms, term));
  const ofPart = parts.length === 1 && readingOf(text, { terms: withTerms(terms, parts), unit: heading.unit }, plan);
  if (ofPart) return ofPart;
  if (terms.numbers.length + terms.senses[0]!.size === 0 || !hasOnly(terms, PLACE_AND_LIGHT)) return heading;
  const patterns = PATTERNS.filter((term) => hasTerm(stated.terms, term));
  const isLit =
    hasTerm(withUnitTerm(stated.terms, stated.unit), 'luminance') && !hasTerm(terms, 'x', 'y', 'chromaticity');
  const own = withTerms(terms, [...(patterns.length === 1 ? patterns : []), ...(isLit ? ['luminance'] : [])]);
  const unit = heading.unit || (isLit && dimensionOf(stated.unit) === 'luminance' ? stated.unit : '');
  return readingOf(text, { terms: own, unit }, plan) ?? { role: 'unknown', text, unit, terms: own };
}

function unknown({ text, unit, terms, conflict, limit }: SheetHeading): SheetHeading {
  return { role: 'unknown', text, unit, terms: terms ?? partsOf(text)[0]!.terms, conflict, limit };
}

/** A heading in a lab's words stands only if its cells are numbers, and if nothing beside it gives it a second meaning. */
function borneOut({ heading, cells }: Column, neighbours: Neighbours, all: readonly Column[]): SheetHeading {
  const { plan, ids, has } = neighbours;
  if (heading.role !== 'reading') return heading;
  const { quantity, terms, isLikely } = heading;
  if (quantity.id === 'width' && has('height') && !ids.has('length')) return unknown(heading);
  if (!terms || plan.points.some(({ id }) => id === quantity.id)) return heading;
  if (!hasNumbers(cells())) return cells().every((cell) => BLANK.test(textOf(cell))) ? heading : unknown(heading);
  // Beside nine or thirteen points, a plain "average" is likely theirs.
  if (hasTerm(terms, 'mean') && terms.numbers.length === 0 && hasOtherPoints(quantity, neighbours))
    return unknown(heading);
  if (!isLikely) return heading;
  // Green has the x of white, so x and y stand or fall together.
  const together = hasTerm(terms, 'x', 'y')
    ? all.filter((one) => hasTerm(one.heading.terms, 'x', 'y'))
    : [{ heading, cells }];
  const isBorneOut = (one: Column): boolean =>
    one.heading.role !== 'reading' ||
    !one.heading.isLikely ||
    fitOf(one.heading.quantity, one.heading, one.cells(), plan) === 'near';
  const isTwice = all.some(
    (one) => one.heading !== heading && one.heading.role === 'reading' && one.heading.quantity === quantity,
  );
  return together.every(isBorneOut) && !isTwice ? { ...heading, isLikely: false } : unknown(heading);
}

/** Whether a quantity is computed from measuring points, and the table has other points than those. */
function hasOtherPoints({ formulas }: Quantity, { plan, ids, hasUnknownPoints }: Neighbours): boolean {
  const own = formulas.flatMap(({ names }) => names);
  const isOther = ({ id }: Point): boolean => ids.has(id) && !own.includes(id);
  return plan.points.some(({ id }) => own.includes(id)) && (hasUnknownPoints || plan.points.some(isOther));
}

/** Alone, the luminance of white may be the mean. Beside that of black, it is the other half of the contrast. */
function pairedWithBlack({ heading }: Column, { plan, ids }: Neighbours): SheetHeading {
  const { role, text, unit, terms, conflict } = heading;
  if (role !== 'unknown' || !ids.has('lum_black') || ids.has('lum_white')) return heading;
  if (!hasOnly(terms, ['luminance', 'white', 'value', 'pattern']) || terms.numbers.length > 0) return heading;
  const own = withUnitTerm(terms, unit);
  if (!hasTerm(own, 'white') || !hasTerm(own, 'luminance')) return heading;
  const reading = readingOf(text, { terms: withTerms(own, ['centre']), unit }, plan);
  return reading ? { ...reading, conflict } : heading;
}

/** Measurements that are understood, and that cannot change a verdict. */
function withoutUse({ heading, cells }: Column, { plan, ids }: Neighbours): SheetHeading {
  const { role, text, unit } = heading;
  if (role !== 'unknown' || !heading.terms) return heading;
  const terms = withUnitTerm(heading.terms, unit);
  const isOfColour = [...ids].some((id) => /_(?:x|u_prime)$/.test(id));
  if (hasTerm(terms, 'colour-temperature', 'other-chromaticity') && isOfColour)
    return { role: 'unused', text, unit, why: FROM_CHROMATICITY };
  const [pattern, ...others] = PATTERNS.filter((term) => hasTerm(terms, term));
  if (pattern === undefined || others.length > 0) return heading;
  const isLuminance = hasTerm(terms, 'luminance');
  const isUnchecked = isLuminance
    ? !['white', 'black'].includes(pattern)
    : hasTerm(terms, 'x', 'y', 'z', 'u-prime', 'v-prime') && ['black', 'grey'].includes(pattern);
  if (hasOnly(terms, [...LIGHT_TERMS, 'centre']) && isUnchecked) return { role: 'unused', text, unit, why: NO_CHECK };

  const quantity = quantityNamed(withTerms(terms, [], [pattern]), plan)?.quantity;
  const judgedOn = quantity && patternOf(quantity);
  if (!quantity || !judgedOn || !ids.has(quantity.id) || !isWithinLimits(quantity, unit, cells(), plan)) return heading;
  const { id } = quantity;
  const why = coded('judged-on-other-pattern', { id, pattern: judgedOn }, `The limit of ${id} is for ${judgedOn}.`);
  return { role: 'unused', text, unit, why };
}

/** What an unknown heading may mean: the quantities that its words, unit of measure and values fit. */
function withCandidates({ heading, cells }: Column, neighbours: Neighbours): SheetHeading {
  const { plan, ids, hasUnknownPoints } = neighbours;
  if (heading.role !== 'unknown' || !heading.terms || heading.points) return heading;
  const { terms, unit } = heading;
  const meant = new Set([withUnitTerm(terms, unit), terms].flatMap((own) => quantitiesMeant(own, plan)));
  const open = [...meant].filter(
    (quantity) =>
      !ids.has(quantity.id) && takesUnit(quantity, unit) && !(hasUnknownPoints && hasOtherPoints(quantity, neighbours)),
  );
  const fits = open.map((quantity) => fitOf(quantity, heading, cells(), plan));
  const wanted = fits.includes('near') ? 'near' : 'possible';
  return { ...heading, candidates: open.filter((_, n) => fits[n] === wanted) };
}
