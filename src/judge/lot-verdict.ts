import { countText } from '../spec/number-text.js';
import { decideBySample, type SamplingResult, type SamplingTerms } from './lot-sample.js';
import { UNIT_VERDICTS, type JudgedUnit, type LotVerdict } from './unit-verdict.js';

export interface LotDecision {
  verdict: LotVerdict;
  reasons: string[];
  sampling?: SamplingResult;
}

/** `doubts` are reasons to think that the lot holds data that was not judged. They stand in the way of accepting it. */
export function decideLot(
  units: readonly JudgedUnit[],
  terms: SamplingTerms | undefined,
  doubts: readonly string[],
): LotDecision {
  const decision = terms ? decideBySample(units, terms) : decideEveryUnit(units);
  if (decision.verdict === 'reject' || doubts.length === 0) return decision;
  return { ...decision, verdict: 'incomplete', reasons: [...doubts, ...decision.reasons] };
}

function decideEveryUnit(units: readonly JudgedUnit[]): LotDecision {
  const [failed = 0, open = 0] = UNIT_VERDICTS.map(
    (verdict) => units.filter((unit) => unit.verdict === verdict).length,
  );
  const share = (count: number): string => `${count} of ${countText(units.length, 'unit')}`;
  if (failed > 0) {
    return {
      verdict: 'reject',
      reasons: [`${share(failed)} failed. With no sampling plan, one failed unit rejects the lot.`],
    };
  }
  if (units.length === 0) {
    return {
      verdict: 'incomplete',
      reasons: ['The lot has no units. Give each a row in readings.csv or a folder units/<serial>.'],
    };
  }
  if (open > 0) {
    return { verdict: 'incomplete', reasons: [`No unit failed, but ${share(open)} could not be fully judged.`] };
  }
  const passed = units.length === 1 ? 'The one unit' : `All ${units.length} units`;
  return { verdict: 'accept', reasons: [`${passed} passed every check that has a limit.`] };
}
