import { amountText } from '../spec/number-text.js';
import type { DecisionRule } from '../spec/schema/lot.js';
import type { CheckResult } from './check-result.js';

/**
 * Applies a decision rule of ILAC-G8 to one check, given its result with the guard band and with none. Only the doubt
 * that the guard band adds is the rule's to settle: a clipped or coarse capture stays incomplete under every rule.
 */
export function underRule(rule: DecisionRule, guarded: CheckResult, bare: CheckResult, unit: string): CheckResult {
  const { uncertainty } = guarded;
  if (rule === 'simple') return { ...bare, uncertainty };
  if (guarded.status !== 'incomplete' || (bare.status !== 'pass' && bare.status !== 'fail')) return guarded;
  const band = uncertainty === undefined ? '' : ` (uncertainty ±${amountText(uncertainty, unit)})`;
  const where = `${bare.status === 'pass' ? 'inside' : 'outside'} the limit, but within the guard band${band}`;
  const shown = amountText(bare.value as number, unit, Object.values(bare.limits ?? {}));
  if (rule === 'guard-band-binary') {
    return { ...guarded, status: 'fail', reason: `${shown} is ${where}, which this lot's decision rule fails.` };
  }
  return { ...guarded, reason: `Conditional ${bare.status}: ${shown} is ${where}. Measure it with less uncertainty.` };
}
