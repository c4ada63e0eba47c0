import type { CheckResult, CheckStatus } from '../judge/check-result.js';
import { summarise } from '../sampling/statistics/spread.js';
import type { CheckCounts, UnitCounts, IndexedUnit } from './database/tables.js';

/** What the index keeps of one check on one unit. */
export type IndexedResult = Pick<CheckResult, 'status' | 'value'>;

const STATUS_OF: Record<string, CheckStatus> = { p: 'pass', f: 'fail', u: 'incomplete', i: 'info' };
const LETTER_OF: Record<CheckStatus, string> = { pass: 'p', fail: 'f', incomplete: 'u', info: 'i' };
const ABSENT = '-';

/** A row for each unit rather than for each reading makes the index sixty times shorter. */
export function packOutcomes(
  outcomes: readonly (IndexedResult | undefined)[],
): Pick<IndexedUnit, 'statuses' | 'readings'> {
  return {
    statuses: outcomes.map((outcome) => (outcome ? LETTER_OF[outcome.status] : ABSENT)).join(''),
    readings: JSON.stringify(outcomes.map((outcome) => outcome?.value ?? null)),
  };
}

export function unpackOutcomes({
  statuses,
  readings,
}: Pick<IndexedUnit, 'statuses' | 'readings'>): (IndexedResult | undefined)[] {
  return (JSON.parse(readings) as IndexedResult['value'][]).map((value, position) => {
    const status = STATUS_OF[statuses.charAt(position)];
    return status && { status, value };
  });
}

/** Every measured value counts, as in the lot's report: leaving out those too near a limit to judge would make the spread look smaller. */
export function checkCounts(outcomes: readonly (IndexedResult | undefined)[]): CheckCounts {
  const counts = { judged: 0, failed: 0 };
  const values: number[] = [];
  for (const outcome of outcomes) {
    if (outcome?.status === 'fail') counts.failed++;
    if (outcome?.status === 'fail' || outcome?.status === 'pass') counts.judged++;
    if (typeof outcome?.value === 'number') values.push(outcome.value);
  }
  const summary = summarise(values);
  const isKnown = Number.isFinite(summary.mean) && Number.isFinite(summary.deviation);
  return { ...counts, ...(isKnown ? summary : { count: 0, mean: null, deviation: null }) };
}

export function unitCounts(units: readonly Pick<IndexedUnit, 'verdict' | 'retested'>[]): UnitCounts {
  return {
    units: units.length,
    settled: units.filter(({ verdict }) => verdict !== 'incomplete').length,
    failed: units.filter(({ verdict }) => verdict === 'fail').length,
    first_pass: units.filter(({ verdict, retested }) => verdict === 'pass' && !retested).length,
  };
}
