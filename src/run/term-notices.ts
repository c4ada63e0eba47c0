import { exactly } from '../base/interval.js';
import { measured } from '../base/measurement.js';
import { type Remark, type CodedNotice, noticeOf } from '../base/notice.js';
import { listText } from '../base/number-text.js';
import { coded, withDetails, codesOf } from '../base/reason.js';
import type { CheckResult } from '../judge/check-result.js';
import { judgeValue } from '../judge/judge-value.js';
import type { Lot } from '../lot/lot.js';
import { hasBounds } from '../test-plan/limit.js';
import type { JudgedUnit } from './judge-unit.js';

/** Accounts for the terms that the lab stated and that had no effect, or another than the lab may think. */
export function termNotices(lot: Lot, units: readonly JudgedUnit[]): CodedNotice[] {
  return [
    ...unusedUncertainties(lot, units),
    ...unusedWaivers(lot, units),
    ...unusedLimits(lot, units),
    ...profileEdits(lot),
    ...lot.plan.remarks,
  ].map(noticeOf);
}

// The lab has said that some readings are not exact. To take them as exact could pass what is not proved.
function unusedUncertainties({ uncertainty, value, at }: Lot, units: readonly JudgedUnit[]): Remark[] {
  const reached = new Set(units.flatMap(({ guardedIds }) => guardedIds.map((id) => uncertainty.get(id)!.name)));
  if (!units.some(({ record }) => record.checks.some((check) => check.value !== null))) return [];
  const unused = Object.keys(value.uncertainty ?? {}).filter((name) => !reached.has(name));
  const isGuarded = units.some(({ record }) => record.checks.some((check) => check.uncertainty));
  const hasNoBand = value.decision && value.decision.rule !== 'simple' && !isGuarded && unused.length === 0;
  return [
    ...unused.map((name): Remark => ({
      place: at('uncertainty', name),
      outcome: 'stops-accept',
      ...coded(
        'uncertainty-not-used',
        { id: name },
        `the uncertainty of ${name} reached no check, because no judged value comes from it. State it for the reading that the sheet gives, or remove it.`,
      ),
    })),
    ...(hasNoBand
      ? [
          {
            place: at('decision'),
            ...coded('guard-band-is-zero', {}, 'no uncertainty is stated, so the guard band is 0. Add "uncertainty".'),
          },
        ]
      : []),
  ];
}

function unusedWaivers({ value: { waivers = [] }, at }: Lot, units: readonly JudgedUnit[]): Remark[] {
  const used = new Set(
    waivers.length > 0 ? units.flatMap(({ record }) => record.checks.flatMap(({ waiver }) => waiver ?? [])) : [],
  );
  const message = 'this waiver covers no failure. Check its serials and checks; what is incomplete cannot be waived.';
  return waivers.flatMap((_, index) =>
    used.has(index + 1) ? [] : [{ place: at('waivers', index), ...coded('waiver-not-used', {}, message) }],
  );
}

/** A suite's limit serves only a profile that has none. Where it would have failed a unit, the lab must choose. */
function unusedLimits({ plan }: Lot, units: readonly JudgedUnit[]): Remark[] {
  return plan.unusedLimits.map(({ id, limit, place }) => {
    const { unit } = plan.quantities.get(id)!;
    const misses = ({ id: own, status, value }: CheckResult): boolean =>
      own === id &&
      status !== 'fail' &&
      typeof value === 'number' &&
      hasBounds(limit) &&
      judgeValue(measured(exactly(value)), limit, unit, () => undefined).status === 'fail';
    const serials = units.flatMap(({ record }) => (record.checks.some(misses) ? record.serial : []));
    const message = `this limit of ${id} is not used, because the profile has one.`;
    const fix = 'To tighten that, put it in a profile that extends this one.';
    if (serials.length === 0) return { place, ...coded('suite-limit-not-used', { id }, `${message} ${fix}`) };
    return {
      place,
      outcome: 'stops-accept',
      ...coded(
        'suite-limit-would-fail',
        { id, serials },
        `${message} ${listText(serials, 3)} would fail it. ${fix} Or remove it.`,
      ),
    };
  });
}

function profileEdits({ edits: found }: Lot): Remark[] {
  if (!found) return [];
  const { file, shipped, hasShippedName, edits } = found;
  const reasons = edits.toSorted((a, b) => Number(b.isLooser) - Number(a.isLooser)).map(({ reason }) => reason);
  const texts = reasons.map(({ message }) => message);
  const reason = {
    ...coded(
      'profile-differs',
      { profile: shipped },
      `this differs from the shipped profile ${shipped}: ${listText(texts, 4)}.`,
    ),
    details: reasons.flatMap(codesOf),
  };
  if (!hasShippedName || !edits.some(({ isLooser }) => isLooser)) return [{ place: { file }, ...reason }];
  const fix = `It is looser, under the same name. Use "profile: ${shipped}", or if it follows another datasheet, change its "name".`;
  return [
    {
      place: { file },
      outcome: 'stops-accept',
      ...withDetails(reason, coded('looser-under-same-name', { profile: shipped }, fix)),
    },
  ];
}
