import { reasonText } from '../../../language/reason-text.js';
import { t } from '../../../language/translate.js';
import type { LastRun } from '../lot/last-run.js';
import type { FinishedLot } from '../lot/progress.js';
import { shownNotice } from '../shown-text.js';

const REPEAT_NOTICES = ['data-not-judged', 'more-not-judged'];

/** A sealed verdict in the app's language. One that the first release sealed has no findings, and stays as it was. */
export function finishedView(finished: FinishedLot, findings: LastRun['findings'] | undefined): FinishedLot {
  if (!findings) return finished;
  const { reasons, notices, moreNotices: count } = findings;
  const texts = reasons.map((reason) =>
    REPEAT_NOTICES.includes(reason.code) ? t('Some data was not judged. See the warnings below.') : reasonText(reason),
  );
  return {
    ...finished,
    reasons: [...new Set(texts)],
    notices: [
      ...notices.map(({ outcome, ...notice }) => ({
        text: shownNotice(notice),
        isWarning: outcome !== 'no-evidence' && outcome !== 'set-aside',
      })),
      ...(count > 0 ? [{ text: t('The report has {count} more.', { count }), isWarning: false }] : []),
    ],
  };
}
