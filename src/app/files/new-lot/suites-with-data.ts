import { openTestPlan } from '../../../lot/open-test-plan.js';
import { inputsOfChecks } from '../../../test-plan/check-inputs.js';
import type { FileKind } from '../../../test-plan/schema/quantity.js';

/** The shipped suites that do not overlap, and the files that each one judges. */
const KINDS_BY_SUITE: Record<string, FileKind[]> = {
  optical: ['optical', 'response'],
  electrical: ['inrush', 'ripple', 'pwm'],
  'power-sequence': ['sequence'],
  interface: ['video'],
  mechanical: [],
  edid: ['edid'],
};

/** The suites for which some readings or files were dropped. They are offered, and never chosen for the user. */
export function suitesWithData(
  profile: string,
  lotsFolder: string,
  ids: readonly string[],
  kinds: readonly string[],
): string[] {
  const unclaimed = new Set(ids);
  return Object.keys(KINDS_BY_SUITE).filter((suite) => {
    const hasFiles = KINDS_BY_SUITE[suite]!.some((kind) => kinds.includes(kind));
    if (unclaimed.size === 0) return hasFiles;
    const plan = openTestPlan(profile, [suite], lotsFolder);
    return [...inputsOfChecks(plan, plan.checks)].filter((id) => unclaimed.delete(id)).length > 0 || hasFiles;
  });
}
