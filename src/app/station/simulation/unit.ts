import { exactText } from '../../../base/number-text.js';
import { YES_NO } from '../../../base/units-of-measure.js';
import { usualValue } from '../../../simulate/bands.js';
import { captureCsv, fewestRows } from '../../../simulate/capture-csv.js';
import { goodPanel } from '../../../simulate/good-panel.js';
import { possibleSpan } from '../../../simulate/model.js';
import { powerCycleOf } from '../../../simulate/power-cycle.js';
import { randomFor } from '../../../simulate/random.js';
import { drawUnit } from '../../../simulate/solve.js';
import { sourcesOf } from '../../../simulate/sources.js';
import type { ConditionId } from '../../../test-plan/conditions.js';
import type { Check, TestPlan } from '../../../test-plan/test-plan.js';

/** The true values of one simulated unit. They meet the profile, and are always the same for its serial. */
export interface SimulatedUnit {
  plan: TestPlan;
  serial: string;
  value: (id: string) => number | undefined;
  /** What the operator would type. */
  text: (id: string) => string;
  /** A scope's file of its power cycle, where one such file can prove all that is asked. */
  powerCycle?: () => Iterable<string | Uint8Array>;
}

const MAX_ROWS = 500_000;

export function simulatedUnit(plan: TestPlan, checks: readonly Check[], serial: string): SimulatedUnit {
  const captured = sourcesOf(plan, checks, [], () => true);
  const isProved = captured.columns.every(({ id }) => !plan.intervals.some((interval) => interval.id === id));
  const { model, solution } = goodPanel(plan, checks, [], !isProved);
  const values = drawUnit(solution, model.variables, randomFor(0, serial));
  const cycle = model.timeline && powerCycleOf(model, values, solution);
  const value = (id: string): number | undefined =>
    plan.quantities.has(id) ? model.derived(id)?.at(values) : undefined;
  return {
    plan,
    serial,
    value,
    text(id) {
      const quantity = plan.quantities.get(id)!;
      const found = value(id) ?? usualValue(plan.conditions.get(id as ConditionId), possibleSpan(quantity));
      return quantity.unit === YES_NO ? (found === 1 ? 'yes' : 'no') : exactText(found);
    },
    powerCycle: cycle && (() => captureCsv(cycle, Math.min(MAX_ROWS, fewestRows(cycle)), randomFor(0, serial))),
  };
}
