import { dimensionOf } from '../../../base/units-of-measure.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { quantityNamed, roleNamed } from '../vocabulary/meanings.js';
import { hasOnly, hasTerm, joinTerms, withTerms, type Terms } from '../vocabulary/terms.js';
import { partsOf, type HeadingParts } from './heading-parts.js';
import type { ColumnRole, LimitSide, SheetHeading } from './heading.js';

/** These dimensions are also terms, so that "Black (cd/m²)" is the luminance of black. */
const NAMED_BY_UNIT = ['luminance', 'current', 'voltage', 'power'];
const LIMIT_TERMS = ['limit', 'minimum', 'maximum', 'typical', 'value', 'up', 'down'];
const MAX_WAYS = 8;

/** Terms with the one that their unit of measure implies. */
export function withUnitTerm(terms: Terms, unit: string): Terms {
  const dimension = dimensionOf(unit);
  if (dimension === 'length') return withTerms(terms, ['outline']);
  return NAMED_BY_UNIT.includes(dimension) ? withTerms(terms, [dimension]) : terms;
}

/** The end of a limit that some words name. "Max" alone may also be a statistic: only its place can tell. */
export function limitSideOf(terms: Terms | undefined): LimitSide | undefined {
  if (!hasOnly(terms, LIMIT_TERMS) || !hasTerm(terms, 'limit', 'minimum', 'maximum', 'typical')) return undefined;
  const isLower = hasTerm(terms, 'minimum', 'down');
  const isUpper = hasTerm(terms, 'maximum', 'up');
  if (isLower !== isUpper) return isLower ? 'lower' : 'upper';
  return hasTerm(terms, 'typical') ? 'typical' : 'any';
}

/** The ways to read several texts as one heading. The innermost unit of measure counts. */
function joinedParts(texts: readonly string[]): readonly HeadingParts[] {
  return texts.map(partsOf).reduce((ways, next) =>
    ways
      .flatMap((outer) =>
        next.map(({ terms, unit, limit }) => ({
          terms: joinTerms([outer.terms, terms]),
          unit: unit || outer.unit,
          limit: limit ?? outer.limit,
        })),
      )
      .slice(0, MAX_WAYS),
  );
}

/** The quantity that some terms name in a unit of measure that fits it. */
export function readingOf(
  text: string,
  { terms, unit, limit }: HeadingParts,
  plan: TestPlan,
): SheetHeading | undefined {
  const named = [withUnitTerm(terms, unit), terms].map((own) => quantityNamed(own, plan, unit)).find(Boolean);
  if (!named) return undefined;
  const { quantity, certainty } = named;
  // In "Viewing angle (CR ≥ 10)", the bound is not the angle's.
  const ownLimit = quantity.sweep && hasTerm(terms, 'contrast') ? undefined : limit;
  return { role: 'reading', quantity, isLikely: certainty === 'likely', text, unit, terms, limit: ownLimit };
}

/** What the vocabulary makes of a heading, given as its texts from the outermost. `unit` is from a cell of its own. */
export function headingByWords(text: string, texts: readonly string[], plan: TestPlan, unit = ''): SheetHeading {
  const ways = joinedParts(texts).map((way) => ({ ...way, unit: way.unit || unit }));
  for (const way of ways) {
    const reading = readingOf(text, way, plan);
    if (reading) return reading;
  }
  // A single letter after a word of the vocabulary is more often a word too, as in "Luminance (W)" or "Lv G".
  const way =
    ways.length > 1 && ways[0]!.unit.length === 1 && hasTerm(ways[0]!.terms, 'luminance') ? ways[1]! : ways[0]!;
  const role = roleNamed(way.terms) as ColumnRole | undefined;
  if (role) return { role, text, ...way };
  const side = ways.map(({ terms }) => (hasTerm(terms, 'limit') ? limitSideOf(terms) : undefined)).findLast(Boolean);
  return side ? { role: 'limit', side, text, ...way } : { role: 'unknown', text, ...way };
}
