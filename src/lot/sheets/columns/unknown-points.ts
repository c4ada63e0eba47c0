import { groupBy } from '../../../base/group-by.js';
import { coded, withDetails } from '../../../base/reason.js';
import { pointSets, type Point } from '../../../test-plan/points.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import { quantityNamed } from '../vocabulary/meanings.js';
import { termsOf } from '../vocabulary/terms.js';
import { isCentre } from './point-numbers.js';
import { columnsLine, RUN_ANSWER, type Choice, type ColumnTargets } from './questions.js';

// In a set of up to this many, the points around the centre all count alike.
const LARGEST_SYMMETRIC_SET = 5;

function targets(names: readonly string[], targetOf: (index: number) => string): ColumnTargets {
  return Object.fromEntries(names.map((name, index) => [name, targetOf(index)]));
}

/** The ways to number a whole set of the profile's. */
function numberings(names: readonly string[], set: readonly Point[], plan: TestPlan): Choice[] {
  const byRows: Choice = {
    text: 'They run row by row, from the top left',
    meaning: { kind: 'row-by-row' },
    columns: targets(names, (n) => set[n]!.id),
  };
  const fromCentre = set.toSorted((a, b) => Number(isCentre(b, plan)) - Number(isCentre(a, plan)));
  const centreFirst: Choice = {
    text: `"${names[0]}" is the centre, and the others lie around it`,
    meaning: { kind: 'centre-first', name: names[0]! },
    columns: targets(names, (n) => fromCentre[n]!.id),
  };
  return set.length <= LARGEST_SYMMETRIC_SET ? [centreFirst, byRows] : [byRows];
}

/** One remark for each set of measuring points that is not numbered as one of the profile's. */
export function unknownPoints(all: readonly NamedValues[], plan: TestPlan): SheetRemark[] {
  const ofPoints = all.flatMap(({ heading, place }) =>
    heading.role === 'unknown' && heading.points ? { names: heading.points, place } : [],
  );
  if (ofPoints.length === 0) return [];
  const sets = pointSets(plan.points).sort((a, b) => a.length - b.length);
  const centre = quantityNamed(termsOf('centre luminance'), plan)?.quantity;
  const needsCentre = centre && !all.some(({ heading }) => heading.role === 'reading' && heading.quantity === centre);
  return [...groupBy(ofPoints, ({ names }) => names)].map(([names, [first]]) => {
    const range = `"${names[0]}" to "${names.at(-1)}"`;
    const ignored = targets(names, () => 'ignore');
    const set = sets.find(({ length }) => length === names.length);
    const asCentre = (name: string): Choice => ({
      text: `"${name}" is the centre. Do not judge the others`,
      meaning: { kind: 'centre-only', name },
      columns: { ...ignored, [name]: centre!.id },
    });
    const choices: Choice[] = [
      ...(set ? numberings(names, set, plan) : []),
      ...(needsCentre ? (set ? names.slice(0, 1) : names).map(asCentre) : []),
      { text: 'Do not judge them', meaning: { kind: 'ignore-all' }, columns: ignored },
    ];
    const counts = sets.map(({ length }) => length);
    const lead = `the points ${range} were not judged:`;
    const reason = set
      ? coded('points-numbered-otherwise', { names }, `${lead} they may not be numbered as the datasheet's are.`)
      : coded(
          'points-not-in-profile',
          { names, counts },
          `${lead} the datasheet measures at ${counts.join(' or ')} points, and these cannot stand for them.`,
        );
    const fix = coded(
      'name-or-ignore-points',
      { names },
      `${RUN_ANSWER}, or name each in lot.yaml. To judge none, add: ${columnsLine(ignored)}`,
    );
    const topic = { kind: 'points' as const, first: names[0]!, last: names.at(-1)! };
    const question = { text: `What are the points ${range}?`, topic, choices };
    return { place: first!.place, outcome: 'stops-accept', ...withDetails(reason, fix), question };
  });
}
