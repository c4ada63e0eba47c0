import { memoize } from '../../base/memoize.js';
import type { Reason } from '../../base/reason.js';
import { inputsOfChecks } from '../../test-plan/check-inputs.js';
import { INCIDENTAL_MEASURES, type FileKind } from '../../test-plan/schema/quantity.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { Findings } from './findings.js';

/** By kind of file: the quantities that the plan's checks depend on, and that such a file can give. */
const inputsByKind = memoize((plan: TestPlan): Map<FileKind, Set<string>> => {
  const inputs = new Map<FileKind, Set<string>>();
  for (const id of inputsOfChecks(plan, plan.checks)) {
    const { capture } = plan.quantities.get(id)!;
    const kinds = plan.intervals.some((interval) => interval.id === id) ? ['sequence' as const] : capture?.from;
    for (const kind of kinds ?? []) inputs.set(kind, (inputs.get(kind) ?? new Set<string>()).add(id));
  }
  return inputs;
});

/** Whether any check of the plan can depend on a kind of file. */
export function isKindChecked(plan: TestPlan, kind: FileKind): boolean {
  return inputsByKind(plan).has(kind);
}

/** Whether any check of the plan can depend on a quantity. */
export function isQuantityChecked(plan: TestPlan, id: string): boolean {
  return inputsOfChecks(plan, plan.checks).has(id);
}

/** Whether no quantity has a value from a capture, not even an unusable one. */
export function givesNothing({ observations }: Findings): boolean {
  return observations.every(([, { measurement }]) => measurement.kind === 'absent');
}

/** Why a capture gave nothing, without the file's name. Undefined if no check asked anything of it. */
export function reasonForNothing({ plan, kind, observations, reasonsWithoutFile }: Findings): Reason | undefined {
  const isIncidental = (id: string): boolean =>
    INCIDENTAL_MEASURES.includes(plan.quantities.get(id)!.capture?.measure ?? '');
  const wanted = observations.filter(([id]) => inputsByKind(plan).get(kind)?.has(id));
  const [, best] =
    wanted.find(([, { expected }]) => expected) ?? wanted.find(([id]) => !isIncidental(id)) ?? wanted[0] ?? [];
  return best && reasonsWithoutFile.get(best.measurement);
}
