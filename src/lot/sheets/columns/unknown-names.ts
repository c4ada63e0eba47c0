import { coded, withDetails, type Reason } from '../../../base/reason.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import { patternOf } from '../vocabulary/meanings.js';
import { hasTerm, PATTERNS } from '../vocabulary/terms.js';
import { namesOverallResult } from '../words/label-words.js';
import { looksMeasured } from '../words/measurement-signs.js';
import { isRejectingVerdict } from '../words/verdict-words.js';
import type { SheetHeading } from './heading.js';
import { nearestQuantity } from './nearest-quantity.js';
import { columnsLine, quantityText, RUN_ANSWER, whichQuantity } from './questions.js';
import { fitOf } from './value-fit.js';

const MAX_CANDIDATES = 8;

const WORDINGS = {
  column: {
    ignored: (name: string) =>
      coded('column-ignored', { name }, `the column "${name}" is ignored, as the lab has said.`),
    measured: (name: string) =>
      coded(
        'unknown-column-looks-measured',
        { name },
        `the column "${name}" looks like a measurement or a finding, and is not recognised.`,
      ),
    verdict: (name: string) =>
      coded(
        'column-is-form-verdict',
        { name },
        `the column "${name}" is the form's own verdict, and holds no measurement.`,
      ),
    unknown: (name: string) =>
      coded('unknown-column', { name }, `the column "${name}" is not recognised, and holds no measurement.`),
  },
  quantity: {
    ignored: (name: string) =>
      coded('sheet-quantity-ignored', { name }, `the quantity "${name}" is ignored, as the lab has said.`),
    measured: (name: string) =>
      coded(
        'unknown-sheet-quantity-looks-measured',
        { name },
        `the quantity "${name}" looks like a measurement or a finding, and is not recognised.`,
      ),
    verdict: (name: string) =>
      coded(
        'sheet-quantity-is-form-verdict',
        { name },
        `the quantity "${name}" is the form's own verdict, and holds no measurement.`,
      ),
    unknown: (name: string) =>
      coded('unknown-sheet-quantity', { name }, `the quantity "${name}" is not recognised, and holds no measurement.`),
  },
};

/** Accounts for a name that is ignored or unknown. The quantities of `taken` are not suggested for it. */
export function unknownName(one: NamedValues, plan: TestPlan, taken: readonly SheetHeading[] = []): SheetRemark {
  const { kind, heading, place } = one;
  const { role, text, unit } = heading;
  const { ignored, measured, verdict, unknown } = WORDINGS[kind];
  if (role === 'ignore') return { place, outcome: 'set-aside', ...ignored(text) };
  const cells = one.cells();
  // The ticks and counts under "NG" are accounted for with their units.
  if (kind === 'column' && namesOverallResult(text) && isRejectingVerdict(text.split(' / ').at(-1)!))
    return { place, outcome: 'no-evidence', ...verdict(text) };
  const meant = (heading.role === 'unknown' && heading.candidates?.slice(0, MAX_CANDIDATES)) || [];
  const isMeasured = (meant.length > 0 && heading.terms!.isWhole) || looksMeasured(text, cells, unit);
  if (!isMeasured)
    return { place, outcome: 'no-evidence', ...(namesOverallResult(text) ? verdict(text) : unknown(text)) };
  const nearest =
    meant.length > 0 && heading.terms!.isWhole
      ? undefined
      : plan.quantities.get(nearestQuantity(heading, taken, plan) ?? '');
  const misspelt =
    nearest && !namesOtherPattern(heading, nearest) && fitOf(nearest, heading, cells, plan) !== 'no'
      ? nearest
      : undefined;
  const fix = meant.length > 0 && !misspelt ? chooseMeaning(text, meant) : nameOrIgnore(text, misspelt?.id);
  const question = whichQuantity(heading, cells, misspelt ? [misspelt] : meant);
  return {
    place,
    outcome: 'stops-accept',
    ...withDetails(measured(text), heading.role === 'unknown' ? heading.doubt : undefined, fix),
    question,
  };
}

/** The current on white is lower than that on black, and must not be offered in its place. */
function namesOtherPattern({ terms }: SheetHeading, quantity: Quantity): boolean {
  const own = patternOf(quantity);
  return own !== undefined && hasTerm(terms, ...PATTERNS.filter((pattern) => pattern !== own));
}

function chooseMeaning(name: string, candidates: readonly Quantity[]): Reason {
  const ids = candidates.map(({ id }) => id);
  const message = `Is it ${candidates.map(quantityText).join(' or ')}? ${RUN_ANSWER}, or add to lot.yaml a line such as: ${columnsLine({ [name]: ids[0]! })} or ${columnsLine({ [name]: 'ignore' })}`;
  return coded('choose-column-meaning', { name, ids, titles: candidates.map(({ title }) => title) }, message);
}

function nameOrIgnore(name: string, id: string | undefined): Reason {
  const ignore = columnsLine({ [name]: 'ignore' });
  if (id) {
    const message = `The nearest known name is ${id}. Add to lot.yaml: ${columnsLine({ [name]: id })} if it is that, or else ${ignore}`;
    return coded('map-or-ignore-column', { name, id }, message);
  }
  const message = `Head it with a name that "panelcheck explain" lists, or if it is not to be judged, add to lot.yaml: ${ignore}`;
  return coded('rename-or-ignore-column', { name }, message);
}
