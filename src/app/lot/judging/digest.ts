import { groupBy } from '../../../base/group-by.js';
import type { Notice } from '../../../base/notice.js';
import type { Reason } from '../../../base/reason.js';
import { reasonOf, type CheckResult } from '../../../judge/check-result.js';
import { reachOf } from '../../../record/reach.js';
import type { LotRecord, UnitRecord } from '../../../record/record.js';
import { noticesOf, resultsByCheck, withStatus, type Tally } from '../../../record/tallies.js';

const MAX_WORST = 5;
const MAX_NAMED = 4;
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

/** Checks that are open on the same units for the same cause. */
export interface OpenChecks extends SomeUnits {
  ids: string[];
  /** That of the first check, on the first unit. */
  reason: Reason;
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
  unproved: OpenChecks[];
  unmeasured: OpenChecks[];
  /** Those that matter most. */
  notices: Notice[];
  noticeCount: number;
  units: UnitDigest[];
}

/** Whether nothing was given for a check, or for the inputs of its formula. */
export function isUnmeasured({ code, details = [] }: Pick<CheckResult, 'code' | 'details'>): boolean {
  return code === 'not-measured' || (details.length > 0 && details.every((one) => one.code === 'not-measured'));
}

function failedCheck({ check, findings }: Tally): FailedCheck {
  return {
    id: check.id,
    count: findings.length,
    isWaivable: findings.some(({ result }) => !result.waiver),
    worst: findings.slice(0, MAX_WORST).map(({ unit, result }) => ({ serial: unit.serial, result })),
  };
}

/** A formula that lacks an input has that input's cause. */
function causeOf({ code = '', params, details }: CheckResult): Pick<Reason, 'code' | 'params'> {
  return code === 'needs-inputs' && details ? details[0]! : { code, params };
}

/** One bad cell or file leaves many checks open on many units. It is said once. */
function openChecks(tallies: readonly Tally[]): OpenChecks[] {
  const byCause = tallies.flatMap(({ check, findings }) =>
    Array.from(groupBy(findings, ({ result }) => causeOf(result).code).values(), (own) => ({ check, findings: own })),
  );
  const alike = groupBy(byCause, ({ check, findings }) => {
    const { result } = findings[0]!;
    const { code, params } = causeOf(result);
    const cause = isUnmeasured(result) ? check.section : [code, params?.where ?? params?.file ?? params];
    return JSON.stringify([cause, findings.map(({ unit }) => unit.serial)]);
  });
  return [...alike.values()].map((own) => {
    const first = own.find(({ findings }) => findings[0]!.result.code !== 'needs-inputs') ?? own[0]!;
    const { findings } = first;
    return {
      ids: [...new Set([first, ...own])].map(({ check }) => check.id),
      count: findings.length,
      serials: findings.slice(0, MAX_NAMED).map(({ unit }) => unit.serial),
      reason: reasonOf(findings[0]!.result),
    };
  });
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
    unproved: openChecks(incomplete(false)),
    unmeasured: openChecks(incomplete(true)),
    notices: notices.slice(0, MAX_NOTICES),
    noticeCount: notices.length,
    units: record.units.map(unitDigest),
  };
}
