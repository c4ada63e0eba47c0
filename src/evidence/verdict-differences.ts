import { noticeOf, type CodedNotice } from '../base/notice.js';
import { listText } from '../base/number-text.js';
import { coded } from '../base/reason.js';
import type { CheckResult } from '../judge/check-result.js';
import { highestAttempt, type SheetRow } from '../lot/sheets/sheet.js';
import { formulaInputs } from '../test-plan/check-inputs.js';
import type { TestPlan } from '../test-plan/test-plan.js';

const MAX_LISTED = 6;
const OTHER_LIMITS = 'Does the form use other limits?';

/** Says where a form's own OK or NG for a failed unit is not what the checks found. It changes no verdict. */
export function verdictDifferences(
  rows: readonly SheetRow[],
  checks: readonly CheckResult[],
  plan: TestPlan,
): CodedNotice[] {
  const failed = checks.filter(({ status }) => status === 'fail').map(({ id }) => id);
  if (failed.length === 0) return [];
  const last = highestAttempt(rows);
  const latest = rows.filter(({ attempt }) => attempt === last);
  const isRejected = latest.some(({ comment }) => comment?.isRejection);
  const untold = new Set(failed);
  return latest.flatMap(({ serial, place, entries, approval, comment }) => {
    const given = entries.filter(({ cell }) => cell.kind === 'value').map(({ quantity }) => quantity.id);
    if (approval) {
      // A point may be good, and the uniformity that it is part of be rejected in a row of its own.
      const isOfRow = (id: string): boolean =>
        given.includes(id) || (!isRejected && given.some((input) => formulaInputs(plan).get(id)?.has(input)));
      const ids = [...untold].filter(isOfRow);
      for (const id of ids) untold.delete(id);
      const message = `"${approval.heading}" says "${approval.text}" for ${serial}, and ${listText(ids, MAX_LISTED)} failed. ${OTHER_LIMITS}`;
      return ids.length > 0
        ? noticeOf({
            place,
            ...coded('form-approves-failure', { heading: approval.heading, text: approval.text, serial, ids }, message),
          })
        : [];
    }
    const [id] = given;
    if (!comment?.isRejection || entries.length > 1 || checks.find((check) => check.id === id)?.status !== 'pass')
      return [];
    const { heading, text } = comment;
    const message = `"${heading}" says "${text}" for ${id} of ${serial}, which passed. ${OTHER_LIMITS}`;
    return noticeOf({ place, ...coded('form-rejects-pass', { heading, text, serial, id }, message) });
  });
}
