import type { CheckResult, Status } from '../../../judge/check-result.js';
import { checkRecord } from '../../../record/describe-plan.js';
import { limitTexts, valueText } from '../../../report/views/wording.js';
import { lowerOf, upperOf } from '../../../test-plan/limit-numbers.js';
import type { Check } from '../../../test-plan/test-plan.js';

export type Tone = Status | 'open';

/** Shares of a bar's length. */
export interface Gauge {
  from: number;
  to: number;
  at: number;
}

export interface ResultView {
  title: string;
  tone: Tone;
  value: string;
  limit: string;
  reason?: string;
  gauge?: Gauge;
}

/** Each limit stands a fifth of the way in from its end of the bar. */
function gaugeOf({ value, limits }: CheckResult): Gauge | undefined {
  const [lower, upper] = [lowerOf(limits), upperOf(limits)];
  const bound = lower ?? upper;
  if (typeof value !== 'number' || bound === undefined || lower === upper) return undefined;
  const span =
    lower !== undefined && upper !== undefined ? upper - lower : Math.abs(bound) * 0.6 || Math.abs(value) * 1.5 || 1;
  const at = 0.2 + (0.6 * (value - (lower ?? upper! - span))) / span;
  return {
    from: lower === undefined ? 0 : 0.2,
    to: upper === undefined ? 1 : 0.8,
    at: Math.min(0.98, Math.max(0.02, at)),
  };
}

/** With no result, it is the check's limit, waiting for a value. */
export function resultView(check: Check, result: CheckResult | undefined): ResultView {
  const record = checkRecord(check);
  if (!result) return { title: record.title, tone: 'open', value: '', limit: record.limit || 'no limit' };
  const { status, reason } = result;
  return {
    ...{ title: record.title, tone: status, value: valueText(result, record), gauge: gaugeOf(result) },
    limit: limitTexts(result, record).limit.replace(/^none$/, 'no limit'),
    reason: status === 'fail' || status === 'incomplete' ? atTheBench(reason) : undefined,
  };
}

// The report tells its reader which column to add to a sheet. The operator has no sheet.
function atTheBench(reason: string): string {
  return reason.replace(/ Add a column ".*$/, '');
}
