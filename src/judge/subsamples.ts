import { Type, type Static } from '@sinclair/typebox';
import { hasBounds } from '../spec/limit.js';
import { countText, listText } from '../spec/number-text.js';
import { Choice, Closed } from '../spec/schema/parts.js';
import type { Subsample } from '../spec/subsamples.js';
import type { TestPlan } from '../spec/test-plan.js';
import { LOT_VERDICTS, type JudgedUnit, type LotVerdict } from './unit-verdict.js';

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

/** Where one unit stands in a subsample. */
export interface SubsampleStanding {
  serial: string;
  isMeasured: boolean;
  isFailed: boolean;
  /** The checks that were measured and not proved, and the required ones that were not measured. */
  unproved: string[];
  missing: string[];
}

/** Returns the means to tell where any unit stands in a subsample. */
export function subsampleStandings(
  { checks }: TestPlan,
  subsample: Subsample,
): (unit: JudgedUnit) => SubsampleStanding {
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

export function isSettled({ isMeasured, unproved, missing }: SubsampleStanding): boolean {
  return isMeasured && unproved.length + missing.length === 0;
}

/** One failure rejects the lot. So a unit that was measured and not proved, taken at its worst, keeps it open. */
export function decideSubsample(
  units: readonly JudgedUnit[],
  plan: TestPlan,
  subsample: Subsample,
  lotSize = Infinity,
): { count: SubsampleCount; reason?: string } {
  const { suite } = subsample;
  const size = Math.min(subsample.size, lotSize);
  const measured = units.map(subsampleStandings(plan, subsample)).filter(({ isMeasured }) => isMeasured);
  const [settled, failed] = [measured.filter(isSettled), measured.filter(({ isFailed }) => isFailed)];
  const decided = (verdict: LotVerdict, reason?: string): ReturnType<typeof decideSubsample> => ({
    count: { suite, size, measured: measured.length, settled: settled.length, failed: failed.length, verdict },
    reason,
  });
  const serials = (some: SubsampleStanding[]): string =>
    listText(
      some.map(({ serial }) => serial),
      3,
    );
  if (failed.length > 0)
    return decided('reject', `${serials(failed)} failed ${suite}. One failure in a subsample rejects the lot.`);
  const unproved = measured.filter((one) => one.unproved.length > 0);
  if (unproved.length > 0) {
    const reason = `${serials(unproved)}: ${suite} was measured and not proved, and one failure would reject the lot.`;
    return decided('incomplete', `${reason} Measure it again.`);
  }
  if (settled.length >= size) return decided('accept');
  const [nearest] = measured.filter((one) => !isSettled(one)).sort((a, b) => a.missing.length - b.missing.length);
  const fix = nearest
    ? `${nearest.serial} lacks ${listText(nearest.missing, 4)}.`
    : `Measure it on ${countText(size - settled.length, settled.length > 0 ? 'more unit' : 'unit')}.`;
  const wanted = countText(size, 'fully judged unit');
  return decided('incomplete', `The subsample for ${suite} needs ${wanted}, and has ${settled.length}. ${fix}`);
}
