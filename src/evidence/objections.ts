import { type Notice, noticeOf } from '../base/notice.js';
import type { CheckResult } from '../judge/check-result.js';
import { yamlName } from '../lot/set-aside.js';
import type { SheetRow } from '../lot/sheets/sheet.js';

/**
 * Accounts for what an inspector wrote against a unit whose readings show no fault. A panel that does not light gives no
 * readings at all, and must not leave the sample for that.
 */
export function objections(rows: readonly SheetRow[], checks: readonly CheckResult[]): Notice[] {
  if (!rows.some(({ comment }) => comment) || checks.some(({ status }) => status === 'fail')) return [];
  const last = rows.reduce((highest, { attempt }) => Math.max(highest, attempt), 0);
  const isMeasured = checks.some(({ origin }) => origin !== undefined);
  const row = rows.find(({ attempt, comment }) => attempt === last && comment && (comment.isRejection || !isMeasured));
  if (!row) return [];
  const { heading, text } = row.comment!;
  const found = `"${heading}" says "${text.slice(0, 60)}" for ${row.serial}, and ${isMeasured ? 'no check of it failed' : 'it has no readings'}.`;
  const fix = `If it is faulty, give the reading that shows it, such as "no" in a column picture_ok. If not, add to lot.yaml: columns: { ${yamlName(heading)}: ignore }`;
  return [noticeOf({ place: row.place, outcome: 'stops-accept', message: `${found} ${fix}` })];
}
