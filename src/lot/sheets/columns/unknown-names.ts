import { groupBy } from '../../../base/group-by.js';
import { coded, withDetails, type Reason } from '../../../base/reason.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import { quantityNamed } from '../vocabulary/meanings.js';
import { termsOf } from '../vocabulary/terms.js';
import { namesOverallResult } from '../words/label-words.js';
import { looksMeasured } from '../words/measurement-signs.js';
import type { SheetHeading } from './heading.js';
import { nearestQuantity } from './nearest-quantity.js';
import { columnsLine, quantityText, whichQuantity, type Choice, type ColumnTargets } from './questions.js';
import { fitOf } from './value-fit.js';

const MAX_CANDIDATES = 8;
const RUN_ANSWER = 'Run "panelcheck answer"';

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
  const meant = (heading.role === 'unknown' && heading.candidates?.slice(0, MAX_CANDIDATES)) || [];
  const isMeasured = (meant.length > 0 && heading.terms!.isWhole) || looksMeasured(text, cells, unit);
  if (!isMeasured)
    return { place, outcome: 'no-evidence', ...(namesOverallResult(text) ? verdict(text) : unknown(text)) };
  const nearest =
    meant.length > 0 && heading.terms!.isWhole
      ? undefined
      : plan.quantities.get(nearestQuantity(heading, taken, plan) ?? '');
  const misspelt = nearest && fitOf(nearest, heading, cells, plan) !== 'no' ? nearest : undefined;
  const fix = meant.length > 0 && !misspelt ? chooseMeaning(text, meant) : nameOrIgnore(text, misspelt?.id);
  const question = whichQuantity(heading, cells, misspelt ? [misspelt] : meant);
  return { place, outcome: 'stops-accept', ...withDetails(measured(text), fix), question };
}

function chooseMeaning(name: string, candidates: readonly Quantity[]): Reason {
  const ids = candidates.map(({ id }) => id);
  const message = `Is it ${candidates.map(quantityText).join(' or ')}? ${RUN_ANSWER}, or add to lot.yaml a line such as: ${columnsLine({ [name]: ids[0]! })} or ${columnsLine({ [name]: 'ignore' })}`;
  return coded('choose-column-meaning', { name, ids }, message);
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

/** One remark for each set of measuring points that the profile has not. Only its centre can be of use. */
export function unknownPoints(all: readonly NamedValues[], plan: TestPlan): SheetRemark[] {
  const ofPoints = all.flatMap(({ heading, place }) =>
    heading.role === 'unknown' && heading.points ? { names: heading.points, place } : [],
  );
  const counts = [...groupBy(plan.points, ({ set }) => set).values()].map(({ length }) => length).sort((a, b) => a - b);
  const centre = quantityNamed(termsOf('centre luminance'), plan)?.quantity;
  const hasCentre = !centre || all.some(({ heading }) => heading.role === 'reading' && heading.quantity === centre);
  return [...groupBy(ofPoints, ({ names }) => names)].map(([names, [first]]) => {
    const range = `"${names[0]}" to "${names.at(-1)}"`;
    const ignored: ColumnTargets = Object.fromEntries(names.map((name) => [name, 'ignore']));
    const asCentre = (name: string): Choice => ({
      text: `"${name}" is the centre. Do not judge the others`,
      columns: { ...ignored, [name]: centre!.id },
    });
    const choices = [...(hasCentre ? [] : names.map(asCentre)), { text: 'Do not judge them', columns: ignored }];
    const message = `the points ${range} were not judged: the datasheet measures at ${counts.join(' or ')} points, and these cannot stand for them.`;
    const centreFix = hasCentre ? '' : ` If one is the centre, name it ${centre.id}.`;
    const fix = `${RUN_ANSWER}, or add to lot.yaml: ${columnsLine(ignored)}${centreFix}`;
    const reason = withDetails(
      coded('points-not-in-profile', { names, counts }, message),
      coded('ignore-points', { names }, fix),
    );
    const question = { text: `The points ${range} are not the datasheet's. What is to be done with them?`, choices };
    return { place: first!.place, outcome: 'stops-accept', ...reason, question };
  });
}
