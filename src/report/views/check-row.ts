import { amountText, numberText } from '../../base/number-text.js';
import type { CheckResult } from '../../judge/check-result.js';
import type { Waiver } from '../../judge/waivers.js';
import type { CheckRecord } from '../../record/record.js';
import { sourceText } from '../../record/source-text.js';
import { lowerOf, upperOf } from '../../test-plan/limit-numbers.js';
import { memoizeLast } from '../memoize-last.js';
import { badge, CONFIDENCE_WORDS, intervalText, limitTexts, marginText, valueText, type Badge } from './wording.js';

/** Every field is there for every row, if only as empty text: a large lot has too many rows to ask the template which. */
export interface CheckRow extends Badge {
  id: string;
  title: string;
  section: string;
  /** Its pattern, or its edges. */
  detail: string;
  value: string;
  spread: string;
  /** What it was before a retest. */
  earlier: string;
  limit: string;
  stated: string;
  margin: string;
  source: string;
  confidence: string;
  reason: string;
  /** Where the value came from, then `remarks`. */
  footnote: string;
  remarks: string;
  waiver: Waiver | undefined;
}

const MAX_OTHERS = 4;
const LONGEST_FORMULA = 60;
const ORIGIN_WORDS = { typed: 'Typed in', read: 'Logged in', captured: 'From', computed: 'From' };

/** Returns a function that describes one check on any unit. */
export function checkRows(
  check: CheckRecord,
  waivers: readonly Waiver[] = [],
): (result: CheckResult, cell?: string) => CheckRow {
  const { id, title, section, unit, pattern, edges, typical, note, override } = check;
  const source = sourceText(check);
  const detail =
    (pattern && !title.endsWith(`, on ${pattern}`) ? ` · on ${pattern}` : '') +
    (edges ? ` · ${edges.from} → ${edges.to}` : '');
  const confidence = edges ? `edges ${CONFIDENCE_WORDS[edges.confidence]}` : '';
  const typicalText = typical === undefined ? '' : `typ ${amountText(typical, unit)}`;
  const checkRemarks = (note ? ` ${note}` : '') + (override ? ` The lab's own terms: ${override}` : '');
  const originText = memoizeLast((origin: CheckResult['origin'], where: string | undefined) => {
    const from = origin === 'computed' && where!.length > LONGEST_FORMULA ? 'a formula of the suite' : where;
    return origin ? `${ORIGIN_WORDS[origin]} ${from}.` : '';
  });
  let last: { lower?: number; upper?: number; limit: string; stated?: string } | undefined;
  return (result, cell) => {
    const { status, reason, origin, where, uncertainty } = result;
    const lower = lowerOf(result.limits);
    const upper = upperOf(result.limits);
    if (!last || last.lower !== lower || last.upper !== upper) last = { lower, upper, ...limitTexts(result, check) };
    const { sign, word } = badge(status);
    const waiver = result.waiver ? waivers[result.waiver - 1] : undefined;
    const waived = waiver ? ` Waived by ${waiver.by}: ${waiver.reason}` : '';
    const remarks = othersText(result, unit) + checkRemarks + waived;
    return {
      status,
      sign,
      word,
      id,
      title,
      section,
      detail,
      source,
      confidence,
      reason,
      waiver,
      value: valueText(result, check),
      spread: uncertainty ? `±${numberText(uncertainty, [], 2)}` : (intervalText(result) ?? ''),
      earlier: earlierText(result, unit),
      limit: last.limit,
      stated: last.stated ?? typicalText,
      margin: marginText(result),
      footnote:
        (cell && origin ? `${ORIGIN_WORDS[origin]} ${where}, cell ${cell}.` : originText(origin, where)) + remarks,
      remarks,
    };
  };
}

function sourceValue(value: CheckResult['value'], unit: string): string {
  return typeof value === 'number' ? amountText(value, unit) : (value ?? 'no value');
}

function earlierText({ earlier }: CheckResult, unit: string): string {
  return earlier
    ? `was ${earlier.map(({ value, status }) => `${sourceValue(value, unit)} (${status})`).join(', then ')}`
    : '';
}

function othersText({ others }: CheckResult, unit: string): string {
  if (!others) return '';
  const shown = others
    .slice(0, MAX_OTHERS)
    .map(({ value, status, where }) => `${sourceValue(value, unit)} (${status}, ${where})`);
  return ` Also ${shown.join(', ')}${others.length > MAX_OTHERS ? ` and ${others.length - MAX_OTHERS} more` : ''}.`;
}
