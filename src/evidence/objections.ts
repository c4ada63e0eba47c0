import { noticeOf, type CodedNotice } from '../base/notice.js';
import { coded, withDetails } from '../base/reason.js';
import type { CheckResult } from '../judge/check-result.js';
import { columnsLine } from '../lot/sheets/columns/questions.js';
import { highestAttempt, type SheetRow } from '../lot/sheets/sheet.js';

const LONGEST_QUOTE = 60;

/**
 * Accounts for what an inspector wrote against a unit whose readings show no fault. A panel that does not light gives no
 * readings at all, and must not leave the sample for that.
 */
export function objections(rows: readonly SheetRow[], checks: readonly CheckResult[]): CodedNotice[] {
  if (!rows.some(({ comment }) => comment) || checks.some(({ status }) => status === 'fail')) return [];
  const last = highestAttempt(rows);
  const isMeasured = checks.some(({ origin }) => origin !== undefined);
  const row = rows.find(({ attempt, comment }) => attempt === last && comment && (comment.isRejection || !isMeasured));
  if (!row) return [];
  const { serial, place } = row;
  const { heading } = row.comment!;
  const text = row.comment!.text.slice(0, LONGEST_QUOTE);
  const params = { heading, text, serial };
  const reason = isMeasured
    ? coded('comment-without-failure', params, `"${heading}" says "${text}" for ${serial}, and no check of it failed.`)
    : coded('comment-without-readings', params, `"${heading}" says "${text}" for ${serial}, and it has no readings.`);
  const fix = coded(
    'show-fault-or-ignore-column',
    { name: heading },
    `If it is faulty, give the reading that shows it, such as "no" in a column picture_ok. If not, add to lot.yaml: ${columnsLine({ [heading]: 'ignore' })}`,
  );
  return [noticeOf({ place, outcome: 'stops-accept', ...withDetails(reason, fix) })];
}
