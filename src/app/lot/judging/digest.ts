import { groupBy } from '../../../base/group-by.js';
import type { Notice } from '../../../base/notice.js';
import type { Reason } from '../../../base/reason.js';
import { reasonOf, type CheckResult } from '../../../judge/check-result.js';
import { reachOf } from '../../../record/reach.js';
import type { LotRecord, UnitRecord } from '../../../record/record.js';
import { noticesOf, resultsByCheck, withStatus, type Tally } from '../../../record/tallies.js';

const MAX_WORST = 5;
const MAX_NAMED = 4;
const MAX_CAUSES = 3;
const MAX_NOTICES = 200;

/** A check that some units failed. */
export interface FailedCheck {
  id: string;
  count: number;
  /** Whether it has a failure that no waiver covers. */
  isWaivable: boolean;
  worst: { serial: string; result: CheckResult }[];
}

/** Some units, of which only the first are named. */
export interface SomeUnits {
  count: number;
  serials: string[];
}

/** A check that was measured and not proved, with its commonest causes. */
export interface UnprovedCheck {
  id: string;
  count: number;
  causes: (SomeUnits & { reason: Reason })[];
}

/** The checks of one section that the same units lack. */
export interface UnmeasuredChecks extends SomeUnits {
  ids: string[];
}

export interface UnitDigest extends Pick<UnitRecord, 'serial' | 'verdict'> {
  failed: string[];
  open: string[];
  /** Its results as JSON, which passes between threads far sooner than objects do. */
  results: string;
}

/** What the lot page needs of a record. It is in no language yet. */
export interface LotDigest extends Pick<
  LotRecord,
  'lot' | 'verdict' | 'verdictIfWaived' | 'sampling' | 'subsamples' | 'checks' | 'run'
> {
  model: string;
  isDraft: boolean;
  reasons: Reason[];
  reach: Reason[];
  failures: FailedCheck[];
  unproved: UnprovedCheck[];
  unmeasured: UnmeasuredChecks[];
  /** Those that matter most. */
  notices: Notice[];
  noticeCount: number;
  units: UnitDigest[];
}

/** Whether nothing was given for a check, or for the inputs of its formula. */
export function isUnmeasured({ code, details = [] }: Pick<CheckResult, 'code' | 'details'>): boolean {
  return code === 'not-measured' || (details.length > 0 && details.every((one) => one.code === 'not-measured'));
}

function someUnits(findings: Tally['findings']): SomeUnits {
  return { count: findings.length, serials: findings.slice(0, MAX_NAMED).map(({ unit }) => unit.serial) };
}

function failedCheck({ check, findings }: Tally): FailedCheck {
  return {
    id: check.id,
    count: findings.length,
    isWaivable: findings.some(({ result }) => !result.waiver),
    worst: findings.slice(0, MAX_WORST).map(({ unit, result }) => ({ serial: unit.serial, result })),
  };
}

function unprovedCheck({ check, findings }: Tally): UnprovedCheck {
  const alike = [...groupBy(findings, ({ result }) => result.code ?? result.reason).values()];
  const causes = alike
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_CAUSES)
    .map((own) => ({ ...someUnits(own), reason: reasonOf(own[0]!.result) }));
  return { id: check.id, count: findings.length, causes };
}

function unmeasuredChecks(tallies: readonly Tally[]): UnmeasuredChecks[] {
  const alike = groupBy(tallies, ({ check, findings }) =>
    JSON.stringify([check.section, findings.map(({ unit }) => unit.serial)]),
  );
  return [...alike.values()].map((own) => ({ ...someUnits(own[0]!.findings), ids: own.map(({ check }) => check.id) }));
}

function unitDigest({ serial, verdict, checks }: UnitRecord): UnitDigest {
  const idsWith = (wanted: string): string[] => checks.filter(({ status }) => status === wanted).map(({ id }) => id);
  return { serial, verdict, failed: idsWith('fail'), open: idsWith('incomplete'), results: JSON.stringify(checks) };
}

export function digestOf(record: LotRecord): LotDigest {
  const { lot, verdict, verdictIfWaived, sampling, subsamples, checks, run, profile } = record;
  const tallies = resultsByCheck(record);
  const incomplete = (wanted: boolean): Tally[] =>
    withStatus(
      tallies.map(({ check, findings }) => ({
        check,
        findings: findings.filter(({ result }) => isUnmeasured(result) === wanted),
      })),
      'incomplete',
    );
  const notices = noticesOf(record);
  return {
    lot,
    verdict,
    verdictIfWaived,
    sampling,
    subsamples,
    checks,
    run,
    model: profile.panel.model,
    isDraft: profile.status === 'draft',
    reasons: record.codedReasons ?? record.reasons.map((message) => ({ code: '', message })),
    reach: reachOf(record),
    failures: withStatus(tallies, 'fail').map(failedCheck),
    unproved: incomplete(false).map(unprovedCheck),
    unmeasured: unmeasuredChecks(incomplete(true)),
    notices: notices.slice(0, MAX_NOTICES),
    noticeCount: notices.length,
    units: record.units.map(unitDigest),
  };
}
