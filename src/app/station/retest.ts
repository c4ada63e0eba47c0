import type { CheckResult } from '../../judge/check-result.js';
import { compareNames, type UnitFile } from '../../lot/lot-folder.js';
import type { Lot } from '../../lot/lot.js';
import type { UnitRecord } from '../../record/record.js';
import { judgeUnit } from '../../run/judge-unit.js';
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
 * The steps that a retest can pass over: those that give nothing to a check that did not pass. The conditions of an
 * attempt hold for as long as any of its readings counts, so after wrong conditions there are none.
 */
export function keptSteps(steps: readonly Step[], record: UnitRecord): Step[] {
  const findings = findingsOf(record);
  const ids = new Set(findings.map(({ id }) => id));
  const isNeeded = ({ checks }: Step): boolean => checks.some(({ quantity }) => ids.has(quantity.id));
  if (findings.some(({ code = '' }) => CONDITION_CODES.includes(code)) || !steps.some(isNeeded)) return [];
  return steps.filter((step) => step.checks.length > 0 && !isNeeded(step));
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
