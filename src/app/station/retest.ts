import type { CheckResult } from '../../judge/check-result.js';
import { compareNames, type UnitFile } from '../../lot/lot-folder.js';
import type { Lot } from '../../lot/lot.js';
import type { UnitRecord } from '../../record/record.js';
import { judgeUnit } from '../../run/judge-unit.js';
import { inputsOfChecks } from '../../test-plan/check-inputs.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';
import type { LotWriter } from './lot/lot-writer.js';
import type { UnitVisit } from './lot/progress.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import { stepsOf, type Step } from './steps.js';
import { dueChecks } from './subsamples.js';

const CONDITION_CODES = ['outside-conditions', 'condition-unknown'];

/** What failed, then what was not proved. */
export function findingsOf({ checks }: UnitRecord): CheckResult[] {
  return ['fail', 'incomplete'].flatMap((wanted) => checks.filter(({ status }) => status === wanted));
}

export function failedIds({ checks }: UnitRecord): string[] {
  return checks.flatMap(({ id, status }) => (status === 'fail' ? id : []));
}

/** A unit's steps. Those of a retest also cover each optional check that did not pass. */
export function stepsFor({ state, progress }: LotWriter, serial: string, beforeRetest?: UnitRecord): Step[] {
  const findings = beforeRetest ? findingsOf(beforeRetest).map(({ id }) => id) : [];
  return stepsOf(state.lot, [...progress.added, ...dueChecks(state, serial), ...findings]);
}

/**
 * What a retest can pass over: the steps and typed readings that give nothing to a check that did not pass. The
 * conditions of an attempt hold for as long as any of its readings counts, so after wrong conditions there are none.
 */
export function passedOver(
  steps: readonly Step[],
  record: UnitRecord,
  plan: TestPlan,
): Pick<UnitVisit, 'skipped' | 'kept'> {
  const findings = findingsOf(record);
  const ids = new Set(findings.map(({ id }) => id));
  const needed = ({ checks }: Step): Check[] => checks.filter(({ quantity }) => ids.has(quantity.id));
  const again = steps.filter((step) => needed(step).length > 0);
  if (findings.some(({ code = '' }) => CONDITION_CODES.includes(code)) || again.length === 0) return { skipped: [] };
  // What an instrument or a file gives together is taken together.
  const kept = again.flatMap((step) => {
    const inputs = inputsOfChecks(plan, needed(step));
    return step.method.kind === 'typed' ? step.readings.flatMap(({ id }) => (inputs.has(id) ? [] : id)) : [];
  });
  const skipped = steps.flatMap((step) => (step.checks.length > 0 && !again.includes(step) ? step.id : []));
  return { skipped, kept: kept.length > 0 ? kept : undefined };
}

/** A unit as it was when its retest began. */
export function beforeRetest(unit: StationUnit, { since, filed }: UnitVisit, lot: Lot): StationUnit {
  const rows = unit.rows.filter(({ attempt }) => attempt < since);
  const isRefiled = (kind: UnitFile['kind']): boolean => filed.includes(`capture ${kind}`);
  const lastReplaced = (kind: UnitFile['kind']): string | undefined =>
    unit.files
      .flatMap(({ replaced }) => (replaced && replaced.kind === kind ? replaced.folder : []))
      .sort(compareNames)
      .at(-1);
  const files = unit.files.flatMap(({ replaced, ...file }): UnitFile | [] => {
    if (!replaced) return isRefiled(file.kind) ? [] : file;
    const { folder, kind } = replaced;
    return isRefiled(kind) && folder === lastReplaced(kind)
      ? { ...file, kind, local: file.local.slice(folder.length + 1) }
      : [];
  });
  const sources = { ...unit, rows, files };
  return { ...sources, record: judgeUnit(sources, lot).record };
}
