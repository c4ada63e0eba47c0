import { exactText } from '../../base/number-text.js';
import { convert, YES_NO } from '../../base/units-of-measure.js';
import { fixedLimits, limitsText, lowerOf, upperOf, type Limits } from '../../test-plan/limit-numbers.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { figuresOf } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

export const TOO_LOOSE = 'too-loose';
const FAR_FROM_TYPICAL = 10;
// Any time is plausible as a reading, but a datasheet's maximum is in milliseconds.
const LONGEST_USUAL_MS = 2000;

function whyLoose(plan: TestPlan, id: string, limits: Limits): string | undefined {
  const { unit, plausible } = plan.quantities.get(id)!;
  const lower = lowerOf(limits);
  const upper = upperOf(limits);
  const text = limitsText(limits, unit);
  if (plan.intervals.some((interval) => interval.id === id)) {
    const isLong = (convert(upper ?? 0, unit, 'ms') ?? 0) > LONGEST_USUAL_MS;
    return isLong ? `${id} may be ${text}, which is far longer than is usual in a power sequence` : undefined;
  }
  // A range often begins at 0 only because its table has a column for the minimum.
  const isFloor = lower === 0 && upper !== undefined;
  if (plausible && ((upper ?? -Infinity) > plausible.max || (!isFloor && (lower ?? Infinity) < plausible.min)))
    return `${id} may be ${text}, a bound that no plausible value (${limitsText(plausible, unit)}) can fail`;
  // A range for an input, such as a PWM frequency, can rightly be wide.
  const { typ = 0 } = figuresOf(plan, id);
  if (typ <= 0 || (lower === undefined) === (upper === undefined)) return undefined;
  const isFar = upper === undefined ? lower! * FAR_FROM_TYPICAL < typ : upper > typ * FAR_FROM_TYPICAL;
  return isFar ? `${id} may be ${text}, over ten times away from its typical ${exactText(typ, unit)}` : undefined;
}

/** A bound so wide that a faulty panel would pass it, as a wrong unit or a lost digit makes it. */
export function* looseLimits(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  for (const [id, { statements, cases }] of plan.limits) {
    if (plan.quantities.get(id)!.unit === YES_NO) continue;
    const [why] = [...statements, ...cases].flatMap(({ range }) => {
      const limits = fixedLimits([range], 'inner');
      return (limits && whyLoose(plan, id, limits)) ?? [];
    });
    if (why) yield finding('warning', TOO_LOOSE, limitPlace(profile, id), `${why}. Check its figure and its unit.`);
  }
}
