import { measured } from '../../base/measurement.js';
import { typedReadings } from '../../evidence/typed-readings.js';
import { UnitEvidence } from '../../evidence/unit-evidence.js';
import type { CheckResult } from '../../judge/check-result.js';
import { judgeChecks } from '../../judge/judge-check.js';
import type { Lot } from '../../lot/lot.js';
import { readingsOf } from '../../test-plan/check-inputs.js';
import type { StationUnit } from './lot/unit-verdicts.js';

export const FOREGONE = 'fails-whatever-is-counted';

/**
 * The checks that still wait for a count, and fail whatever it turns out to be: six bright dots, counted twice, are
 * past a limit of ten before any dark dot is counted. Each missing count is given its whole plausible range.
 */
export function foregoneFailures({ rows, record }: StationUnit, lot: Lot): CheckResult[] {
  const { plan } = lot;
  const open = new Set(
    record.checks.flatMap(({ id, status, value }) => (status === 'incomplete' && value === null ? id : [])),
  );
  const waiting = plan.checks.filter(({ quantity }) => open.has(quantity.id) && quantity.formulas.length > 0);
  const counts = readingsOf(plan, waiting).filter(({ whole }) => whole);
  if (counts.length === 0) return [];
  const { observations } = typedReadings(rows, lot);
  for (const { id, plausible } of counts) {
    if (observations.get(id)?.some(({ measurement }) => measurement.kind !== 'absent')) continue;
    const { min: low = 0, max: high = Infinity } = plausible ?? {};
    observations.set(id, [{ measurement: measured({ value: low, low, high }), origin: 'typed', where: '' }]);
  }
  return judgeChecks(plan, new UnitEvidence(plan, observations), waiting).flatMap((result) => {
    const { status, value, interval } = result;
    if (status !== 'fail' || !interval) return [];
    // The far end is only that of the plausible range.
    const known = interval.low === value ? { ...interval, high: null } : { ...interval, low: null };
    return { ...result, interval: known, code: FOREGONE };
  });
}
