import { coded, type Reason } from '../../../base/reason.js';
import { dimensionOf, isKnownUnit } from '../../../base/units-of-measure.js';
import type { GridRow } from '../../../formats/tables/grid.js';
import { pictureOf } from '../../../test-plan/patterns/pattern-text.js';
import { partsOf } from '../columns/heading-parts.js';
import type { SheetHeading } from '../columns/heading.js';
import { isMaxOverMin } from '../uniformity.js';
import { patternOf } from '../vocabulary/meanings.js';
import { hasTerm, PATTERNS, termsOf } from '../vocabulary/terms.js';
import { titleLine } from './title.js';

const UNITS = /(?:\bunits?|单位|單位|単位|단위|einheit(?:en)?)\s*[:：]\s*([^\t)）]+)/gi;
/** Patterns that the station draws and the vocabulary has no term for. */
const WITHOUT_TERM = /stripe|\bdots?\b|\bbars?\b|gr[ae]y scale/i;
const PATTERN = /(?:pattern|画面|畫面|パターン|패턴|testbild)\s*[:：\t]\s*([^\t,;，；]+)/gi;
const SPREAD = /max\.?\s*[-−–]\s*[a-z]?min|最大[值値]?\s*[-−–]\s*最小/i;

const IS_SPREAD = coded(
  'uniformity-is-spread',
  {},
  'The title gives it as a spread. Give it as max/min, or give the points.',
);

function otherPattern(id: string, pattern: string, stated: string[]): Reason {
  const message = `The title says that the pattern was ${stated.join(' or ')}, and ${id} is measured on ${pattern}.`;
  return coded('title-names-other-pattern', { id, pattern, stated }, message);
}

const statedIn = (text: string, statement: RegExp): string[] =>
  [...text.matchAll(statement)].map(([, said]) => said!.trim());

/** Returns a function that applies to a heading what a form's title says of them all: "Unit: inch", "Pattern: white". */
export function titleStatements(title: readonly GridRow[]): (heading: SheetHeading) => SheetHeading {
  const text = title.map(titleLine).join('\t');
  const units = statedIn(text, UNITS).flatMap((said) =>
    isKnownUnit(said) ? said : said.split(/[\s,;、，/]+/).filter(isKnownUnit),
  );
  const stated = statedIn(text, PATTERN);
  const patterns = [
    ...PATTERNS.filter((pattern) => stated.some((said) => hasTerm(termsOf(said), pattern))),
    ...stated.filter((said) => WITHOUT_TERM.test(said)).map(pictureOf),
  ];
  const isSpread = SPREAD.test(text);
  return (heading) => {
    if (heading.role !== 'reading') return heading;
    const { quantity, text: name, terms = partsOf(name)[0]!.terms } = heading;
    const dimension = dimensionOf(quantity.unit);
    const fitting = units.filter((unit) => dimensionOf(unit) === dimension);
    const unit = heading.unit || (fitting.length === 1 ? fitting[0]! : '');
    if (heading.isAnswered) return { ...heading, unit };
    const own = patternOf(quantity);
    const isOnOther = own !== undefined && patterns.length > 0 && !patterns.includes(own) && !hasTerm(terms, own);
    if (isOnOther && ['current', 'power'].includes(dimension))
      return {
        role: 'unknown',
        text: name,
        unit,
        terms,
        candidates: [quantity],
        doubt: otherPattern(quantity.id, own, patterns),
      };
    if (isSpread && isMaxOverMin(quantity) && unit.startsWith('%'))
      return { role: 'unknown', text: name, unit: '%', terms, doubt: IS_SPREAD };
    return unit === heading.unit ? heading : { ...heading, unit };
  };
}
