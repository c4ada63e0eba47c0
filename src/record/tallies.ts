import type { Notice } from '../base/notice.js';
import type { CheckResult, CheckStatus } from '../judge/check-result.js';
import type { CheckRecord, LotRecord, UnitRecord } from './record.js';

interface UnitResult {
  unit: UnitRecord;
  result: CheckResult;
}

/** Some units' results for one check. */
export interface Tally {
  check: CheckRecord;
  findings: UnitResult[];
}

export interface LotTally extends Tally {
  /** How many units have a result. `findings` holds only those that failed or are incomplete. */
  count: number;
}

/** A tally for each check, in the order of the checks. */
export function resultsByCheck({ checks, units }: LotRecord): LotTally[] {
  const tallies = new Map(checks.map((check): [string, LotTally] => [check.id, { check, count: 0, findings: [] }]));
  for (const unit of units) {
    for (const result of unit.checks) {
      const tally = tallies.get(result.id)!;
      tally.count++;
      if (result.status === 'fail' || result.status === 'incomplete') tally.findings.push({ unit, result });
    }
  }
  return [...tallies.values()];
}

/** The checks that gave a status, the most frequent first, each with its worst unit first. */
export function withStatus(tallies: readonly Tally[], status: 'fail' | 'incomplete'): Tally[] {
  const byMargin = (a: UnitResult, b: UnitResult): number => (a.result.margin ?? 0) - (b.result.margin ?? 0);
  return tallies
    .map(({ check, findings }) => ({
      check,
      findings: findings.filter(({ result }) => result.status === status).sort(byMargin),
    }))
    .filter(({ findings }) => findings.length > 0)
    .sort((a, b) => b.findings.length - a.findings.length);
}

export function countStatuses(results: readonly Pick<CheckResult, 'status'>[]): Record<CheckStatus, number> {
  const count = { fail: 0, incomplete: 0, pass: results.length, info: 0 };
  for (const { status } of results) {
    if (status === 'pass') continue;
    count[status]++;
    count.pass--;
  }
  return count;
}

export function isRetested({ rows, checks }: Pick<UnitRecord, 'rows' | 'checks'>): boolean {
  return rows.some(({ superseded }) => superseded.length > 0) || checks.some(({ earlier }) => earlier);
}

/** The lot's notices and its units', those that matter most first. */
export function noticesOf({ notices, units }: LotRecord): Notice[] {
  const order = ['stops-accept', undefined, 'set-aside', 'no-evidence'];
  const rank = ({ outcome }: Notice): number => order.indexOf(outcome);
  return [...notices, ...units.flatMap((unit) => unit.notices)].sort((a, b) => rank(a) - rank(b));
}
