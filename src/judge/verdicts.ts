import { Type, type Static } from '@sinclair/typebox';
import { countText } from '../spec/number-text.js';
import { INSPECTION_LEVELS, SEVERITIES, type WrittenSampling } from '../spec/schema/lot.js';
import { Choice, Closed } from '../spec/schema/parts.js';
import type { DefectClass } from '../spec/schema/suite.js';
import { serialKey } from '../spec/serial.js';
import type { CheckResult } from './check-result.js';
import { samplingPlan } from './sampling-plan.js';

export const UNIT_VERDICTS = ['fail', 'incomplete', 'pass'] as const;
export const LOT_VERDICTS = ['reject', 'incomplete', 'accept'] as const;
export type UnitVerdict = (typeof UNIT_VERDICTS)[number];
export type LotVerdict = (typeof LOT_VERDICTS)[number];

export interface JudgedUnit {
  serial: string;
  verdict: UnitVerdict;
  checks: readonly CheckResult[];
}

const ClassCountSchema = Closed({
  class: Choice(['major', 'minor']),
  aql: Type.Number(),
  codeLetter: Type.String(),
  sampleSize: Type.Integer(),
  accept: Type.Integer(),
  reject: Type.Integer(),
  /** Units whose checks of this class are settled, and those of them that failed one. */
  settled: Type.Integer(),
  failed: Type.Integer(),
  verdict: Choice(LOT_VERDICTS),
});

export const SamplingResultSchema = Closed({
  standard: Type.String(),
  level: Choice(INSPECTION_LEVELS),
  severity: Choice(SEVERITIES),
  classes: Type.Array(ClassCountSchema),
});

type ClassCount = Static<typeof ClassCountSchema>;

export interface LotDecision {
  verdict: LotVerdict;
  reasons: string[];
  sampling?: Static<typeof SamplingResultSchema>;
}

export interface SamplingTerms extends WrittenSampling {
  lotSize: number;
  classOf: (checkId: string) => DefectClass;
}

export function unitVerdict(checks: readonly CheckResult[]): UnitVerdict {
  return UNIT_VERDICTS.find((verdict) => checks.some(({ status }) => status === verdict)) ?? 'incomplete';
}

/** `doubts` are reasons to think that the lot holds data that was not judged. They stand in the way of accepting it. */
export function decideLot(
  units: readonly JudgedUnit[],
  terms: SamplingTerms | undefined,
  doubts: readonly string[],
): LotDecision {
  const decision = terms ? decideBySample(units, terms) : decideEveryUnit(units);
  if (decision.verdict === 'reject' || doubts.length === 0) return decision;
  return { ...decision, verdict: 'incomplete', reasons: [...doubts, ...decision.reasons] };
}

function decideEveryUnit(units: readonly JudgedUnit[]): LotDecision {
  const [failed = 0, open = 0] = UNIT_VERDICTS.map(
    (verdict) => units.filter((unit) => unit.verdict === verdict).length,
  );
  const share = (count: number): string => `${count} of ${countText(units.length, 'unit')}`;
  if (failed > 0) {
    return {
      verdict: 'reject',
      reasons: [`${share(failed)} failed. With no sampling plan, one failed unit rejects the lot.`],
    };
  }
  if (units.length === 0) {
    return { verdict: 'incomplete', reasons: ['The lot has no units. Add readings.csv or a folder units/<serial>.'] };
  }
  if (open > 0) {
    return { verdict: 'incomplete', reasons: [`No unit failed, but ${share(open)} could not be fully judged.`] };
  }
  const passed = units.length === 1 ? 'The one unit' : `All ${units.length} units`;
  return { verdict: 'accept', reasons: [`${passed} passed every check that has a limit.`] };
}

function decideBySample(units: readonly JudgedUnit[], terms: SamplingTerms): LotDecision {
  const { level = 'II', severity = 'normal', aql, lotSize, sample, classOf } = terms;
  const has = (unit: JudgedUnit, status: string, classes: readonly DefectClass[]): boolean =>
    unit.checks.some((check) => check.status === status && classes.includes(classOf(check.id)));
  const count = (name: 'major' | 'minor', classAql: number, classes: readonly DefectClass[]): [ClassCount, string] => {
    const plan = samplingPlan(lotSize, classAql, level, severity);
    const named = sample && new Set([...new Set(sample.map(serialKey))].slice(0, plan.sampleSize));
    const drawn = units.filter(({ serial }) => named?.has(serialKey(serial)) ?? true);
    const failed = drawn.filter((unit) => has(unit, 'fail', classes)).length;
    const isClear = (unit: JudgedUnit): boolean =>
      unit.verdict !== 'incomplete' &&
      !has(unit, 'fail', classes) &&
      !has(unit, 'incomplete', [...classes, 'critical']);
    const tally = { class: name, aql: classAql, ...plan, failed, settled: failed + drawn.filter(isClear).length };
    const [verdict, reason] = decideClass(tally);
    return [{ ...tally, verdict }, reason];
  };
  const counts =
    aql.minor === undefined
      ? [count('major', aql.major, ['major', 'minor'])]
      : [count('major', aql.major, ['major']), count('minor', aql.minor, ['minor'])];
  const classes = counts.map(([tally]) => tally);
  const sampling = { standard: 'MIL-STD-105E (ANSI/ASQ Z1.4), single sampling', level, severity, classes };
  const critical = units.filter((unit) => has(unit, 'fail', ['critical'])).length;
  if (critical > 0) {
    const reasons = [`${countText(critical, 'unit')} failed a critical check, and one rejects the lot.`];
    return { verdict: 'reject', reasons, sampling };
  }
  const verdict = LOT_VERDICTS.find((candidate) => classes.some((tally) => tally.verdict === candidate))!;
  return {
    verdict,
    reasons: counts.filter(([tally]) => tally.verdict === verdict).map(([, reason]) => reason),
    sampling,
  };
}

function decideClass(tally: Omit<ClassCount, 'verdict'>): [LotVerdict, string] {
  const { sampleSize, accept, reject, settled, failed } = tally;
  const found = `${failed} of ${countText(settled, 'unit')} had a ${tally.class} defect`;
  const fewestInAnySample = failed - Math.max(0, settled - sampleSize);
  if (fewestInAnySample >= reject) return ['reject', `${found}; the plan rejects at ${reject}.`];
  if (settled < sampleSize) {
    return [
      'incomplete',
      `The plan for ${tally.class} defects needs ${sampleSize} fully judged units, and has ${settled}.`,
    ];
  }
  if (failed >= reject) {
    const fix = 'Name them in lot.yaml under sampling.sample.';
    return ['incomplete', `${found}, so the outcome depends on which ${sampleSize} are the sample. ${fix}`];
  }
  const gap = `${found}, above Ac ${accept} and below Re ${reject}: accepted, but inspect the next lot at normal severity.`;
  return ['accept', failed > accept ? gap : `${found}; the plan accepts up to ${accept}.`];
}
