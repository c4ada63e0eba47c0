import { countText } from '../base/number-text.js';
import { coded, type Reason } from '../base/reason.js';
import { LOT_VERDICTS, UNIT_VERDICTS, type UnitResult, type LotVerdict } from '../judge/unit-verdict.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { decideBySample, type SamplingResult, type SamplingTerms } from './lot-sample.js';
import { decideSubsample, type SubsampleCount } from './subsamples.js';

export interface LotDecision {
  verdict: LotVerdict;
  reasons: Reason[];
  sampling?: SamplingResult;
  subsamples?: SubsampleCount[];
}

/** `doubts` are reasons to think that the lot holds data that was not judged. They stand in the way of accepting it. */
export function decideLot(
  units: readonly UnitResult[],
  terms: SamplingTerms | undefined,
  doubts: readonly Reason[],
  { plan, lotSize }: { plan?: TestPlan; lotSize?: number } = {},
): LotDecision {
  const { sampling, ...main } = terms ? decideBySample(units, terms) : decideEveryUnit(units);
  const subsamples = plan?.subsamples.map((subsample) => decideSubsample(units, plan, subsample, lotSize)) ?? [];
  const findings: LotDecision[] = [
    { verdict: doubts.length > 0 ? 'incomplete' : 'accept', reasons: [...doubts] },
    main,
    ...subsamples.map(({ count, reason }) => ({ verdict: count.verdict, reasons: reason ? [reason] : [] })),
  ];
  const verdict = LOT_VERDICTS.find((worst) => findings.some((finding) => finding.verdict === worst))!;
  const isDoubted = verdict === 'incomplete' && doubts.length > 0;
  return {
    verdict,
    reasons: findings.flatMap((finding) =>
      finding.verdict === verdict || (finding === main && isDoubted) ? finding.reasons : [],
    ),
    sampling,
    subsamples: subsamples.length > 0 ? subsamples.map(({ count }) => count) : undefined,
  };
}

function decideEveryUnit(units: readonly UnitResult[]): LotDecision {
  const [failed = 0, open = 0] = UNIT_VERDICTS.map(
    (verdict) => units.filter((unit) => unit.verdict === verdict).length,
  );
  const share = (count: number): string => `${count} of ${countText(units.length, 'unit')}`;
  if (failed > 0) {
    return {
      verdict: 'reject',
      reasons: [
        coded(
          'units-failed',
          { failed, units: units.length },
          `${share(failed)} failed. With no sampling plan, one failed unit rejects the lot.`,
        ),
      ],
    };
  }
  if (units.length === 0) {
    return {
      verdict: 'incomplete',
      reasons: [
        coded('no-units', {}, 'The lot has no units. Give each a row in readings.csv or a folder units/<serial>.'),
      ],
    };
  }
  if (open > 0) {
    return {
      verdict: 'incomplete',
      reasons: [
        coded(
          'units-incomplete',
          { incomplete: open, units: units.length },
          `No unit failed, but ${share(open)} could not be fully judged.`,
        ),
      ],
    };
  }
  const passed = units.length === 1 ? 'The one unit' : `All ${units.length} units`;
  return {
    verdict: 'accept',
    reasons: [coded('units-passed', { units: units.length }, `${passed} passed every check that was judged.`)],
  };
}
