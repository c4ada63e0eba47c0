import type { WrittenRun } from '../archive/write-run.js';
import { verdictReasons } from '../record/reach.js';
import type { LotRecord } from '../record/record.js';
import { noticesOf } from '../record/tallies.js';

/** What `run --json` prints. */
export function runJson(record: LotRecord, written: WrittenRun): object {
  const { verdict, verdictIfWaived, simulated, sampling, subsamples, units } = record;
  const codedReasons = verdictReasons(record);
  const reasons = codedReasons.map(({ message }) => message);
  const brief = units.map(({ serial, verdict: own, checks }) => ({
    serial,
    verdict: own,
    checks: checks.map(({ id, status, value, reason, code, params, details, waiver, earlier }) => ({
      id,
      status,
      value,
      reason,
      code,
      params,
      details,
      waiver,
      earlier,
    })),
  }));
  return {
    verdict,
    verdictIfWaived,
    reasons,
    codedReasons,
    simulated,
    sampling,
    subsamples,
    units: brief,
    run: record.run.id,
    ...written,
    notices: noticesOf(record),
  };
}
