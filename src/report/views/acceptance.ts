import { countText, listText, numberText } from '../../base/number-text.js';
import type { LotRecord } from '../../record/record.js';
import { risksOf } from '../../sampling/risks.js';
import { operatingCurves } from '../charts/operating-curve.js';
import { badge, NOT_INSPECTED } from './wording.js';

const percent = (value: number): string => `${numberText(value, [], 2)}\u00a0%`;

export function samplingView({ sampling, lot }: LotRecord): object | undefined {
  if (!sampling) return undefined;
  const titleOf = (name: string): string =>
    sampling.classes.length === 1 ? 'All' : name === 'major' ? 'Major' : 'Minor';
  const classes = sampling.classes.map((one) => ({
    ...one,
    title: titleOf(one.class),
    terms: one.aql === undefined ? "The lab's own" : `AQL ${one.aql}, letter ${one.codeLetter}`,
    badge: one.inspected === false && one.verdict === 'accept' ? NOT_INSPECTED : badge(one.verdict),
    settled: one.inspected === false ? 0 : one.settled,
  }));
  const sampled = classes.filter(
    ({ sampleSize, reject, inspected }) => sampleSize < lot.size! && reject <= sampleSize && inspected !== false,
  );
  const risks = sampled.map((one) => {
    const { producersRisk, accepted10 } = risksOf(one, one.aql);
    const supplier =
      producersRisk === undefined ? '' : `a lot at the AQL is rejected ${percent(producersRisk)} of the time; `;
    return `${one.title} defects: ${supplier}a lot that is ${percent(accepted10)} defective is still accepted ${percent(10)} of the time.`;
  });
  const { sample, seed, resubmitted } = lot.sampling ?? {};
  const remarks = [
    ...classes.flatMap(({ title, severity, why }) =>
      why ? `${title} defects are at ${severity} severity by the switching rules. ${why}` : [],
    ),
    ...classes.flatMap(({ title, unproved }) =>
      unproved
        ? `${title} defects: ${countText(unproved, 'unit')} measured and not proved, and counted as if defective.`
        : [],
    ),
    ...risks,
    ...(sample ? [`lot.yaml names a sample of ${sample.length}${seed ? `, drawn with the seed ${seed}` : ''}.`] : []),
    ...(resubmitted ? ['This lot was rejected before and has been offered again.'] : []),
  ];
  const figure = sampled.length > 0 && {
    title: 'Operating characteristic',
    caption: 'The share of lots that this plan accepts, against their percent defective (binomial).',
    chart: operatingCurves(sampled),
  };
  return { ...sampling, classes, remarks, figure };
}

export function subsampleRows({ subsamples = [] }: LotRecord): object[] {
  return subsamples.map((one) => ({
    ...one,
    badge: one.size + one.measured === 0 ? NOT_INSPECTED : badge(one.verdict),
  }));
}

export function decisionRuleText({ lot, units }: LotRecord): string {
  const { rule = 'guard-band', factor = 1 } = lot.decision ?? {};
  const isStated = units.some(({ checks }) => checks.some(({ uncertainty }) => uncertainty));
  if (!isStated)
    return 'Simple acceptance (ILAC-G8:09/2019, w = 0): no uncertainty is stated, so a typed value is taken as exact.';
  if (rule === 'simple') {
    return 'Simple acceptance (ILAC-G8:09/2019, w = 0): uncertainty is shown and not applied. A value on its limit has up to an even chance of being outside it.';
  }
  const band = `Guard band w = ${factor === 1 ? '' : `${factor} `}U (ILAC-G8:09/2019), where U is the expanded uncertainty shown with each value.`;
  return rule === 'guard-band'
    ? `${band} A value within w of a limit is a conditional pass or fail: it counts as not proved, and not as a defect.`
    : `${band} A value passes only if it is at least w inside its limits, and otherwise fails.`;
}

export function waiverRows({ lot, units }: LotRecord): object[] {
  return (lot.waivers ?? []).map((waiver, index) => ({
    ...waiver,
    number: index + 1,
    checks: listText(waiver.checks),
    units: listText([waiver.units].flat(), 12),
    covered: units.reduce((sum, { checks }) => sum + checks.filter((check) => check.waiver === index + 1).length, 0),
  }));
}
