import type { Notice } from '../base/notice.js';
import type { CheckResult, Status } from '../judge/check-result.js';
import type { CheckRecord, LotRecord, UnitRecord } from './record.js';

export interface Finding {
  unit: UnitRecord;
  result: CheckResult;
}

export interface Tally {
  check: CheckRecord;
  findings: Finding[];
}

/** Every unit's result for each check, in the order of the checks. */
export function resultsByCheck({ checks, units }: LotRecord): Tally[] {
  const tallies = new Map(checks.map((check): [string, Tally] => [check.id, { check, findings: [] }]));
  for (const unit of units) for (const result of unit.checks) tallies.get(result.id)!.findings.push({ unit, result });
  return [...tallies.values()];
}

/** The checks that gave a status, the commonest first, each with its worst unit first. */
export function withStatus(tallies: readonly Tally[], status: Status): Tally[] {
  const byMargin = (a: Finding, b: Finding): number => (a.result.margin ?? 0) - (b.result.margin ?? 0);
  return tallies
    .map(({ check, findings }) => ({
      check,
      findings: findings.filter(({ result }) => result.status === status).sort(byMargin),
    }))
    .filter(({ findings }) => findings.length > 0)
    .sort((a, b) => b.findings.length - a.findings.length);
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
