import { reasonOf, type CheckResult, type CheckStatus } from '../../../judge/check-result.js';
import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { checkRecord } from '../../../record/describe-test-plan.js';
import { limitTexts, valueText } from '../../../report/views/wording.js';
import { limitsText, lowerOf, upperOf } from '../../../test-plan/limit-numbers.js';
import type { Check, TestPlan } from '../../../test-plan/test-plan.js';
import { shownLimit, shownList } from '../shown-text.js';

export type Tone = CheckStatus | 'open';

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

const MAX_NAMED_INPUTS = 4;
// Where the limits stand on the bar, and how near its ends a value is drawn.
const LOWER_AT = 0.2;
const UPPER_AT = 0.8;
const END_GAP = 0.02;
// Where there is one limit, the length that the bar shows is a share of that limit or, if it is 0, of the value.
const SHARE_OF_LIMIT = 0.6;
const SHARE_OF_VALUE = 1.5;

function gaugeOf({ value, limits }: CheckResult): Gauge | undefined {
  const lower = lowerOf(limits);
  const upper = upperOf(limits);
  const bound = lower ?? upper;
  if (typeof value !== 'number' || bound === undefined || lower === upper) return undefined;
  const span =
    lower !== undefined && upper !== undefined
      ? upper - lower
      : Math.abs(bound) * SHARE_OF_LIMIT || Math.abs(value) * SHARE_OF_VALUE || 1;
  const at = LOWER_AT + ((UPPER_AT - LOWER_AT) * (value - (lower ?? upper! - span))) / span;
  return {
    from: lower === undefined ? 0 : LOWER_AT,
    to: upper === undefined ? 1 : UPPER_AT,
    at: Math.min(1 - END_GAP, Math.max(END_GAP, at)),
  };
}

/** With no result, it is the check's limit, waiting for a value. */
export function resultView(check: Check, result: CheckResult | undefined): ResultView {
  const record = checkRecord(check);
  const title = titleText(record.title);
  if (!result) return { title, tone: 'open', value: '', limit: shownLimit(record.limit) || t('no limit') };
  const { status, value } = result;
  const hasLimit = record.limit !== '' || limitsText(result.limits ?? {}, record.unit) !== '';
  return {
    title,
    tone: status,
    value: typeof value === 'string' ? shownLimit(value) : valueText(result, record),
    gauge: gaugeOf(result),
    limit: hasLimit ? shownLimit(limitTexts(result, record).limit) : t('no limit'),
    reason: status === 'fail' || status === 'incomplete' ? operatorReason(result) : undefined,
  };
}

export function resultViews(results: readonly CheckResult[], plan: TestPlan): ResultView[] {
  return results.map((result) =>
    resultView(
      plan.checks.find(({ quantity }) => quantity.id === result.id)!,
      result,
    ),
  );
}

/** The report tells its reader which column to add to a sheet. The operator has no sheet. */
export function operatorReason(result: Partial<CheckResult> & Pick<CheckResult, 'id' | 'reason'>): string {
  const { code, params, details } = result;
  if (code === 'not-measured') return t('Not measured.');
  const ids = params?.ids as readonly string[] | undefined;
  return ids && details?.some((detail) => detail.code === 'not-measured')
    ? t('Needs {readings}. Not measured.', { readings: shownList(ids, MAX_NAMED_INPUTS) })
    : reasonText(reasonOf(result));
}
