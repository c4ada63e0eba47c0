import { memoize } from '../../base/memoize.js';
import { inputsOfChecks } from '../../test-plan/check-inputs.js';
import { INCIDENTAL_MEASURES, type FileKind } from '../../test-plan/schema/quantity.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { Findings } from './findings.js';

/** By kind of file: the quantities that the plan's checks rest on, and that such a file is taken for. */
const purposesOf = memoize((plan: TestPlan): Map<FileKind, Set<string>> => {
  const purposes = new Map<FileKind, Set<string>>();
  for (const id of inputsOfChecks(plan, plan.checks)) {
    const { capture } = plan.quantities.get(id)!;
    const kinds = plan.intervals.some((interval) => interval.id === id) ? ['sequence' as const] : capture?.from;
    for (const kind of kinds ?? []) purposes.set(kind, (purposes.get(kind) ?? new Set<string>()).add(id));
  }
  return purposes;
});

/** Whether any check of the plan can rest on a kind of file. */
export function isKindChecked(plan: TestPlan, kind: FileKind): boolean {
  return purposesOf(plan).has(kind);
}

/** Undefined if a capture gave anything at all. Otherwise the best reason that it has, which may be none. */
export function whyNothingIsGiven({ plan, kind, file, observations }: Findings): string | undefined {
  if (observations.some(([, { measurement }]) => measurement.kind !== 'absent')) return undefined;
  const isIncidental = (id: string): boolean =>
    INCIDENTAL_MEASURES.includes(plan.quantities.get(id)!.capture?.measure ?? '');
  const wanted = observations.filter(([id]) => purposesOf(plan).get(kind)?.has(id));
  const [, best] =
    wanted.find(([, { expected }]) => expected) ?? wanted.find(([id]) => !isIncidental(id)) ?? wanted[0] ?? [];
  return best?.measurement.kind === 'absent' ? best.measurement.reason.message.replace(`${file}: `, '') : '';
}
