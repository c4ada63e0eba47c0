import { Type, type Static } from '@sinclair/typebox';
import { countText, listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { Choice, Closed } from '../base/schema-parts.js';
import { LOT_VERDICTS, type UnitResult, type LotVerdict } from '../judge/unit-verdict.js';
import { hasBounds } from '../test-plan/limit.js';
import type { Subsample } from '../test-plan/subsamples.js';
import type { TestPlan } from '../test-plan/test-plan.js';

export const SubsampleCountSchema = Closed({
  suite: Type.String(),
  /** 0 if the suite is not inspected. */
  size: Type.Integer(),
  /** Units that have any of its checks, those that settled all that are required, and those that failed one. */
  measured: Type.Integer(),
  settled: Type.Integer(),
  failed: Type.Integer(),
  verdict: Choice(LOT_VERDICTS),
});
export type SubsampleCount = Static<typeof SubsampleCountSchema>;

/** The status of one unit in a subsample. */
export interface SubsampleStatus {
  serial: string;
  isMeasured: boolean;
  isFailed: boolean;
  /** The checks that were measured and not proved, and the required ones that were not measured. */
  unproved: string[];
  missing: string[];
}

/** Returns a function that gives the status of any unit in a subsample. */
export function subsampleStatus({ checks }: TestPlan, subsample: Subsample): (unit: UnitResult) => SubsampleStatus {
  const members = new Set(subsample.checks);
  const needed = checks.flatMap(({ quantity: { id }, limit, interval }) =>
    subsample.required.includes(id) && hasBounds(limit) && interval?.confidence !== 'inferred-weak' ? id : [],
  );
  return ({ serial, checks: results }) => {
    const own = results.filter(({ id }) => members.has(id));
    return {
      serial,
      isMeasured: own.length > 0,
      isFailed:
        own.some(({ status }) => status === 'fail') ||
        (own.length > 0 &&
          results.some(
            ({ id, status, origin }) => status === 'fail' && origin === 'captured' && subsample.incidental.includes(id),
          )),
      unproved: own.flatMap(({ id, status }) => (status === 'incomplete' ? id : [])),
      missing: needed.filter((id) => !own.some((result) => result.id === id)),
    };
  };
}

export function isSettled({ isMeasured, unproved, missing }: SubsampleStatus): boolean {
  return isMeasured && unproved.length + missing.length === 0;
}

/** One failure rejects the lot. So a unit that was measured and not proved, taken at its worst, keeps it open. */
export function decideSubsample(
  units: readonly UnitResult[],
  plan: TestPlan,
  subsample: Subsample,
  lotSize = Infinity,
): { count: SubsampleCount; reason?: Reason } {
  const { suite } = subsample;
  const size = Math.min(subsample.size, lotSize);
  const measured = units.map(subsampleStatus(plan, subsample)).filter(({ isMeasured }) => isMeasured);
  const settled = measured.filter(isSettled);
  const failed = measured.filter(({ isFailed }) => isFailed);
  const decided = (verdict: LotVerdict, reason?: Reason): ReturnType<typeof decideSubsample> => ({
    count: { suite, size, measured: measured.length, settled: settled.length, failed: failed.length, verdict },
    reason,
  });
  if (failed.length > 0) {
    const serials = failed.map(({ serial }) => serial);
    const message = `${listText(serials, 3)} failed ${suite}. One failure in a subsample rejects the lot.`;
    return decided('reject', coded('subsample-failed', { suite, serials }, message));
  }
  const serials = measured.flatMap(({ serial, unproved }) => (unproved.length > 0 ? serial : []));
  if (serials.length > 0) {
    const found = `${listText(serials, 3)}: ${suite} was measured and not proved, and one failure would reject the lot.`;
    return decided('incomplete', coded('subsample-not-proved', { suite, serials }, `${found} Measure it again.`));
  }
  if (settled.length >= size) return decided('accept');
  const [nearest] = measured.filter((one) => !isSettled(one)).sort((a, b) => a.missing.length - b.missing.length);
  const count = size - settled.length;
  const fix = nearest
    ? coded(
        'unit-lacks-checks',
        { serial: nearest.serial, ids: nearest.missing },
        `${nearest.serial} lacks ${listText(nearest.missing, 4)}.`,
      )
    : coded(
        'measure-more-units',
        { count },
        `Measure it on ${countText(count, settled.length > 0 ? 'more unit' : 'unit')}.`,
      );
  const message = `The subsample for ${suite} needs ${countText(size, 'fully judged unit')}, and has ${settled.length}.`;
  return decided(
    'incomplete',
    withDetails(coded('subsample-too-small', { suite, size, settled: settled.length }, message), fix),
  );
}
