import { unlessFaulty } from '../../../base/input-error.js';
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
  ratings: [],
  reliability: [],
};

/** What was dropped: the ids of the readings, and the kinds of the files. */
export interface DroppedData {
  ids: readonly string[];
  kinds: readonly string[];
}

export interface SuitesOfDrop {
  /** The suites for which some readings or files were dropped. */
  withData: string[];
  /** Those of them that must be added to some suites, for all that was dropped to be judged. */
  missingFrom: (chosen: readonly string[]) => string[];
}

export function suitesOfDrop(profile: string, lotsFolder: string, { ids, kinds }: DroppedData): SuitesOfDrop {
  const unclaimed = new Set(ids);
  const found = Object.entries(KINDS_BY_SUITE).flatMap(([suite, own]) => {
    const hasFiles = own.some((kind) => kinds.includes(kind));
    if (unclaimed.size === 0 && !hasFiles) return [];
    const plan = openTestPlan(profile, [suite], lotsFolder);
    const readings = [...inputsOfChecks(plan, plan.checks)].filter((id) => unclaimed.delete(id));
    // A file may hold any of its suite's quantities.
    const inFiles = hasFiles ? plan.checks.map(({ quantity }) => quantity.id) : [];
    return readings.length > 0 || hasFiles ? { suite, needs: [...readings, ...inFiles] } : [];
  });
  const known = new Map<string, string[]>();
  const missingFrom = (chosen: readonly string[]): string[] => {
    const plan = unlessFaulty(() => openTestPlan(profile, chosen, lotsFolder));
    const judged = plan && inputsOfChecks(plan, plan.checks);
    return found.flatMap(({ suite, needs }) => (needs.every((id) => judged?.has(id)) ? [] : suite));
  };
  return {
    withData: found.map(({ suite }) => suite),
    missingFrom(chosen) {
      const key = JSON.stringify(chosen);
      if (!known.has(key)) known.set(key, missingFrom(chosen));
      return known.get(key)!;
    },
  };
}
