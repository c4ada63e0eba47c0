import { amountText } from '../base/number-text.js';
import { coded } from '../base/reason.js';
import { type CheckResult, reasonFields } from './check-result.js';

export const DECISION_RULES = ['guard-band', 'guard-band-binary', 'simple'] as const;
export type DecisionRule = (typeof DECISION_RULES)[number];

/**
 * Applies a decision rule of ILAC-G8 to one check, given its result with the guard band and with none. Only the doubt
 * that the guard band adds is the rule's to settle: a clipped or coarse capture stays incomplete under every rule.
 */
export function applyDecisionRule(
  rule: DecisionRule,
  guarded: CheckResult,
  unguarded: CheckResult,
  unit: string,
): CheckResult {
  const { uncertainty } = guarded;
  if (rule === 'simple') return { ...unguarded, uncertainty };
  if (guarded.status !== 'incomplete' || (unguarded.status !== 'pass' && unguarded.status !== 'fail')) return guarded;
  const band = uncertainty === undefined ? '' : ` (uncertainty ±${amountText(uncertainty, unit)})`;
  const where = `${unguarded.status === 'pass' ? 'inside' : 'outside'} the limit, but within the guard band${band}`;
  const shown = amountText(unguarded.value as number, unit, Object.values(unguarded.limits ?? {}));
  const params = {
    value: unguarded.value as number,
    unit,
    uncertainty,
    ...unguarded.limits,
    statusWithoutBand: unguarded.status,
  };
  if (rule === 'guard-band-binary') {
    const message = `${shown} is ${where}, which this lot's decision rule fails.`;
    return { ...guarded, status: 'fail', ...reasonFields(coded('guard-band-fails', params, message)) };
  }
  const message = `Conditional ${unguarded.status}: ${shown} is ${where}. Measure it with less uncertainty.`;
  return { ...guarded, ...reasonFields(coded('within-guard-band', params, message)) };
}
