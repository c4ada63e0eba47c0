import { groupBy } from '../../../base/group-by.js';
import { coded } from '../../../base/reason.js';
import { pointAt, pointSets, setsAndParts, type Point } from '../../../test-plan/points.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { takesUnit } from '../vocabulary/meanings.js';
import { hasOnly, hasTerm, PATTERNS, withTerms, type Terms } from '../vocabulary/terms.js';
import { readingOf, withUnitTerm } from './heading-words.js';
import type { SheetHeading } from './heading.js';
import { fitOf, middleNumber, type ColumnCells } from './value-fit.js';

// "P7" is the centre of thirteen points and a corner of nine, so a number means nothing without the others.

const PLACE_TERMS = ['point', 'position', 'number', 'value', 'pattern', 'centre'];
const WHITE_LUMINANCE = [...PLACE_TERMS, 'luminance', 'white'];
export const LIGHT_TERMS = [
  ...PLACE_TERMS,
  ...PATTERNS,
  ...['luminance', 'chromaticity', 'x', 'y', 'z', 'u-prime', 'v-prime', 'tristimulus'],
];
// Fewer numbered headings are not taken for a set of points.
const FEWEST_POINTS = 3;
const CLEARLY_BRIGHTER = 1.02;

/** A heading of light at a numbered point. */
interface Numbered {
  column: number;
  heading: SheetHeading;
  terms: Terms;
  number: number;
  /** The size of its set, where it says so: "13 points / P7". */
  count?: number;
}

/** Such a heading counts even with no value: it shows how many points there are. */
export function isNumberedPoint({ terms }: SheetHeading): boolean {
  return hasOnly(terms, LIGHT_TERMS) && terms.numbers.length > 0;
}

function numbered(heading: SheetHeading, column: number): Numbered | [] {
  const { terms: written, role, isAnswered, unit } = heading;
  if (!hasOnly(written, LIGHT_TERMS) || (role !== 'unknown' && !isAnswered)) return [];
  const { numbers } = written;
  if (numbers.length === 0 || numbers.length > 2) return [];
  const terms = withUnitTerm(written, unit);
  return { column, heading, terms, number: numbers.at(-1)!, count: numbers.at(-2) };
}

function familyOf({ terms, count }: Numbered): string {
  const named = [...terms.senses[0]!].filter((term) => !PLACE_TERMS.includes(term));
  const own = hasOnly(terms, WHITE_LUMINANCE) ? [] : named;
  return [count, ...own.sort()].join();
}

/** A number that comes again begins another set. */
function seriesOf(family: readonly Numbered[]): Numbered[][] {
  const series: Numbered[][] = [[]];
  for (const one of family) {
    if (series.at(-1)!.some(({ number }) => number === one.number)) series.push([]);
    series.at(-1)!.push(one);
  }
  return series;
}

/** The points that some numbers stand for: a whole set, or those of a set that lie where a smaller set has its points. */
function pointsNumbered(series: readonly Numbered[], { points }: TestPlan): Point[] | undefined {
  const { count } = series[0]!;
  const stated = pointSets(points).find(({ length }) => length === count);
  if (count !== undefined) return series.every(({ number }) => stated?.[number - 1]) ? stated : undefined;
  const fitting = setsAndParts(points).filter(
    (part) => part.length === series.length && series.every(({ number }) => part.some((one) => one.number === number)),
  );
  return new Set(fitting.map((part) => part[0]!.set)).size === 1 ? fitting[0] : undefined;
}

export function isCentre(point: Point, { profile }: TestPlan): boolean {
  const { width, height } = profile.panel.active_area;
  return pointAt([point], width / 2, height / 2) !== undefined;
}

/** Many labs number from the centre. That shows in a heading, or in first points that are the brightest. */
function withCentreBorneOut(
  series: readonly Numbered[],
  cellsOf: (column: number) => ColumnCells,
  plan: TestPlan,
): Point[] | undefined {
  const points = pointsNumbered(series, plan);
  const centre = points?.find((point) => isCentre(point, plan))?.number;
  if (centre === undefined) return points;
  const named = series.find(({ terms }) => hasTerm(terms, 'centre'));
  if (named) return named.number === centre ? points : undefined;
  const first = series.find(({ number }) => number === 1);
  if (!first || centre === 1) return points;
  const levelOf = ({ column }: Numbered): number => middleNumber(cellsOf(column)) ?? 0;
  const inner = points!.filter((point) =>
    plan.points.some((other) => other.set !== point.set && pointAt([other], point.x, point.y)),
  ).length;
  const [lowest, highest] = [
    series.filter(({ number }) => number <= inner),
    series.filter(({ number }) => number > inner),
  ].map((part) => part.map(levelOf));
  if (inner > 1 && highest!.length > 0 && highest!.every((level) => level > 0 && level < Math.min(...lowest!)))
    return undefined;
  const others = series.filter((one) => one !== first).map(levelOf);
  return others.every((level) => level > 0 && levelOf(first) > level * CLEARLY_BRIGHTER) ? undefined : points;
}

/** Gives headings such as "P7" their meaning. `cellsOf` gives the cells of a column. */
export function withPointsNumbered(
  headings: readonly SheetHeading[],
  cellsOf: (column: number) => ColumnCells,
  plan: TestPlan,
): SheetHeading[] {
  const all = [...groupBy(headings.flatMap(numbered), familyOf).values()].flatMap(seriesOf);
  const isWhite = ([first]: readonly Numbered[]): boolean => hasOnly(first!.terms, WHITE_LUMINANCE);
  const found = new Map(
    all.map((series) => [
      series,
      isWhite(series) ? withCentreBorneOut(series, cellsOf, plan) : pointsNumbered(series, plan),
    ]),
  );
  const ofWhite = all.filter(isWhite).flatMap((series) => (series.length > 1 ? [found.get(series)] : []));
  const settled = [...headings];
  for (const series of all) {
    // One reading of black or of a colour is numbered as the points of white are.
    const points = found.get(series) ?? (ofWhite.length === 1 && !isWhite(series) ? ofWhite[0] : undefined);
    const isRead = points && (!isWhite(series) || holdsLuminance(series, points, cellsOf, plan));
    const open = series.filter(({ heading }) => !heading.isAnswered);
    const texts = open.map(({ heading }) => heading.text);
    for (const one of open) {
      const point = isRead ? points.find(({ number }) => number === one.number) : undefined;
      if (point) settled[one.column] = isWhite(series) ? luminanceAt(point, one, plan) : otherLightAt(point, one, plan);
      else if (!points && series.length >= FEWEST_POINTS && isWhite(series))
        settled[one.column] = { ...one.heading, role: 'unknown', points: texts };
    }
  }
  return settled;
}

/** Numbers alone, such as 1 to 5, could be anything. */
function holdsLuminance(
  series: readonly Numbered[],
  [point]: readonly Point[],
  cellsOf: (column: number) => ColumnCells,
  plan: TestPlan,
): boolean {
  const quantity = plan.quantities.get(point!.id)!;
  const { terms, heading } = series[0]!;
  if (!takesUnit(quantity, heading.unit)) return false;
  if (hasTerm(terms, 'luminance')) return true;
  const fitting = series.filter((one) => fitOf(quantity, one.heading, cellsOf(one.column), plan) !== 'no');
  return hasTerm(terms, 'point', 'white') && fitting.length > series.length / 2;
}

function luminanceAt({ id }: Point, { heading: { text, unit, terms } }: Numbered, plan: TestPlan): SheetHeading {
  return { role: 'reading', quantity: plan.quantities.get(id)!, text, unit, terms };
}

/** Black and the colours are judged at the centre. */
function otherLightAt(point: Point, { heading, terms }: Numbered, plan: TestPlan): SheetHeading {
  const { text, unit } = heading;
  if (!isCentre(point, plan))
    return {
      role: 'unused',
      text,
      unit,
      why: coded('only-centre-is-judged', {}, 'Black and the colours are judged only at the centre.'),
    };
  const central = { ...withTerms(terms, ['centre'], PLACE_TERMS), numbers: [] };
  return readingOf(text, { terms: central, unit }, plan) ?? { ...heading, terms: central };
}
