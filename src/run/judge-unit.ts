import type { Measurement } from '../base/measurement.js';
import { coded, withDetails } from '../base/reason.js';
import type { EntryMatch } from '../evidence/capture-entries.js';
import { withCertainFailures } from '../evidence/certain-failures.js';
import { withoutImpossiblePoints } from '../evidence/impossible-points.js';
import { withoutMisplaced } from '../evidence/misplaced-cells.js';
import { objections } from '../evidence/objections.js';
import { preferredObservations, type Findings } from '../evidence/observe/findings.js';
import { earlierAttempts, withEarlier } from '../evidence/retests.js';
import { plotOf, type Sketch } from '../evidence/sketch.js';
import { typedReadings } from '../evidence/typed-readings.js';
import { UnitEvidence } from '../evidence/unit-evidence.js';
import { readUnitFiles, type UnitFiles } from '../evidence/unit-files.js';
import { verdictDifferences } from '../evidence/verdict-differences.js';
import { type CheckResult, reasonOf } from '../judge/check-result.js';
import { applyDecisionRule } from '../judge/decision-rule.js';
import type { Observation } from '../judge/evidence.js';
import { judgeChecks } from '../judge/judge-check.js';
import { uncheckedFailures } from '../judge/unchecked-limits.js';
import { unitVerdict } from '../judge/unit-verdict.js';
import { withWaivers } from '../judge/waivers.js';
import type { Lot } from '../lot/lot.js';
import type { UnitSources } from '../lot/unit-sources.js';
import type { UnitRecord } from '../record/record.js';
import { CONDITION_IDS, type ConditionId } from '../test-plan/conditions.js';

export interface JudgedUnit {
  record: UnitRecord;
  conditions: Map<ConditionId, Measurement>;
  /** The quantities whose stated uncertainty was applied. */
  guardedIds: string[];
  entries: EntryMatch[];
  prints: UnitFiles['prints'];
}

interface Judgement {
  checks: CheckResult[];
  evidence: UnitEvidence;
  guardedIds: string[];
  rows: UnitRecord['rows'];
  read: UnitFiles;
}

/** Where anything has an uncertainty, the unit is judged again with guard bands, and the lot's rule decides. */
function judgeObservations(
  direct: ReadonlyMap<string, readonly Observation[]>,
  { plan, uncertainty, value }: Lot,
  checks = plan.checks,
): Omit<Judgement, 'rows' | 'read'> {
  const evidence = new UnitEvidence(plan, direct);
  const unguarded = judgeChecks(plan, evidence, checks);
  if (uncertainty.size === 0 && ![...direct.values()].some((all) => all.some((one) => one.uncertainty)))
    return { checks: unguarded, evidence, guardedIds: [] };
  const { rule = 'guard-band', factor = 1 } = value.decision ?? {};
  const widened = new UnitEvidence(plan, direct, { stated: uncertainty, factor });
  const guarded = judgeChecks(plan, widened, checks);
  return {
    checks: unguarded.map((result, n) =>
      applyDecisionRule(rule, guarded[n]!, result, plan.quantities.get(result.id)!.unit),
    ),
    evidence,
    guardedIds: [...widened.guardedIds],
  };
}

function judgeSources({ rows, files, copies }: Omit<UnitSources, 'serial' | 'notices'>, lot: Lot): Judgement {
  const { plan } = lot;
  const typed = typedReadings(withoutImpossiblePoints(withoutMisplaced(rows, plan), plan), lot);
  const read = readUnitFiles(files, lot, copies);
  const direct: Map<string, Observation[]> = typed.observations;
  for (const [id, captured] of preferredObservations(read.findings))
    direct.set(id, [...(direct.get(id) ?? []), ...captured]);
  for (const [id, logged] of read.logged) direct.set(id, [...(direct.get(id) ?? []), logged]);
  const judged = judgeObservations(direct, lot);
  const checks = withCertainFailures(plan, judged, direct, (all, some) => judgeObservations(all, lot, some).checks);
  return { checks, evidence: judged.evidence, guardedIds: judged.guardedIds, rows: typed.rows, read };
}

function isJudgedFrom(result: CheckResult | undefined, file: string): boolean {
  return [result, ...(result?.others ?? [])].some((source) => source?.where === file);
}

function namesFile(result: CheckResult, file: string): boolean {
  return [result, ...(result.details ?? [])].some(({ params }) => params?.file === file);
}

function plotsOf(findings: readonly Findings[], checks: readonly CheckResult[]): UnitRecord['plots'] {
  const sketches = findings.flatMap(({ sketches: own }) => own);
  const results = new Map(sketches.length > 0 ? checks.map((result) => [result.id, result]) : []);
  const isShown = ({ spans, levels, file }: Sketch): boolean =>
    spans.some(({ quantity }) => isJudgedFrom(results.get(quantity.id), file)) ||
    levels.some(({ quantity }) => isJudgedFrom(results.get(quantity.id), file)) ||
    // A capture that gave nothing is shown where a check names it, so that one can see why.
    (spans.length + levels.length === 0 &&
      checks.some((check) => check.status === 'incomplete' && namesFile(check, file)));
  return sketches.filter(isShown).map((sketch) => plotOf(sketch, results));
}

export function judgeUnit(sources: UnitSources, lot: Lot): JudgedUnit {
  const { plan } = lot;
  const { serial, notices } = sources;
  const { evidence, guardedIds, rows, read, ...latest } = judgeSources(sources, lot);
  const earlier = earlierAttempts(sources, rows).map(({ where, ...own }) => ({
    where,
    checks: judgeSources(own, lot).checks,
  }));
  const checks = withWaivers(serial, withEarlier(latest.checks, earlier), lot.value.waivers ?? []);
  const luminance: UnitRecord['luminance'] = {};
  for (const { id } of plan.points) {
    const summary = evidence.observations(id).length > 0 ? evidence.summary(id) : undefined;
    if (summary?.kind === 'measured') luminance[id] = summary.value;
  }
  const outOfLimit = uncheckedFailures(plan, evidence);
  const unchecked = outOfLimit.map((result) => {
    const { id } = result;
    const lead = coded('out-of-limit', { id }, `${id} is out of limit, and this lot's suites do not judge it:`);
    return { where: serial, ...withDetails(lead, reasonOf(result)) };
  });
  return {
    record: {
      serial,
      verdict: unitVerdict(checks),
      checks,
      outOfLimit: outOfLimit.length > 0 ? outOfLimit : undefined,
      rows,
      inputs: read.inputs,
      notices: [
        ...notices,
        ...read.notices,
        ...unchecked,
        ...objections(sources.rows, checks),
        ...verdictDifferences(sources.rows, checks, plan),
      ],
      edids: read.edids,
      luminance,
      plots: plotsOf(read.findings, checks),
    },
    conditions: new Map(CONDITION_IDS.map((id) => [id, evidence.summary(id)])),
    guardedIds,
    entries: read.entries,
    prints: read.prints,
  };
}
