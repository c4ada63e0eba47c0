import { InputError } from '../base/input-error.js';
import { listText } from '../base/number-text.js';
import type { SequenceInterval } from '../test-plan/sequence.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import { ANYTHING, passingBand, type Band, type ValueRange } from './bands.js';
import { goodUnit, type GoodUnit } from './good-unit.js';
import { PanelModel, possibleSpan } from './model.js';
import type { Solution } from './solve.js';
import { sourcesOf } from './sources.js';

/** The model of a lot's panel, its good unit, and what had to be given up to find one. */
export interface GoodPanel {
  model: PanelModel;
  solution: Solution;
  warnings: string[];
}

/** A draft is simulated whatever its limits, since that is how its faults are found. A reviewed profile is refused. */
export function goodPanel(
  plan: TestPlan,
  required: readonly Check[],
  defective: readonly Check[],
  isTyped: boolean,
): GoodPanel {
  const attempt = (mayCapture: (interval: SequenceInterval) => boolean): GoodUnit & { model: PanelModel } => {
    const model = new PanelModel(plan, sourcesOf(plan, required, defective, mayCapture));
    return { model, ...goodUnit(model) };
  };
  const warnings: string[] = [];
  let found = attempt(() => !isTyped);
  const clashing = found.model.sources.intervals.filter(({ id }) => found.unmet.includes(id));
  if (clashing.length > 0) {
    const withoutAssumed = attempt(({ confidence }) => confidence !== 'inferred-weak');
    if (withoutAssumed.unmet.length < found.unmet.length) {
      found = withoutAssumed;
      warnings.push(
        `no power cycle meets ${listText(clashing.map(({ id }) => id))} on the assumed edges, so those intervals are only typed. Compare the edges with the datasheet's drawing.`,
      );
    }
  }
  const { model, solution, unmet } = found;
  const faults = unmet.map((id) => whyUnmet(model, id));
  if (faults[0] && plan.profile.status !== 'draft') throw new InputError({ message: faults[0] });
  return { model, solution, warnings: [...warnings, ...faults.map((fault) => `${fault} These units do not meet it.`)] };
}

function whyUnmet(model: PanelModel, id: string): string {
  const bandIn = (possible: ValueRange): Band => passingBand(model.limitOf(id)!, possible, () => undefined);
  const alone = bandIn(ANYTHING);
  const plausible = bandIn(possibleSpan(model.plan.quantities.get(id)!));
  if (alone.low > alone.high) return `the limits of ${id} contradict each other. Keep the one that holds.`;
  return plausible.low > plausible.high
    ? `no plausible value meets the limit of ${id}. Check its unit, or widen its "plausible" under "quantities".`
    : `no unit was found that meets the limit of ${id} together with the others. Do they contradict each other? See "panelcheck explain".`;
}
