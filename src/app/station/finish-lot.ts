import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { verdictReasons } from '../../record/reach.js';
import { noticesOf } from '../../record/tallies.js';
import { messageOf } from '../error-text.js';
import { sealLot, type SealOptions } from '../lot/seal-lot.js';
import type { LastRun } from './lot/last-run.js';
import type { FinishedLot } from './lot/progress.js';

const MAX_NOTICES = 20;

/** Seals a lot, with its PDF where a browser can print one. */
export async function finishLot(
  folder: string,
  options: Omit<SealOptions, 'pdf'>,
): Promise<{ finished: FinishedLot; findings: LastRun['findings']; isRepeat: boolean }> {
  const sealing = sealLot(folder, { ...options, pdf: 'if-possible' });
  const { record, report, warnings, isRepeat } = await sealing.catch((error: unknown) => {
    throw new Refusal(t('There is no report yet, and every reading is safe. {cause}', { cause: messageOf(error) }));
  });
  const notices = noticesOf(record);
  const reasons = verdictReasons(record);
  return {
    finished: { verdict: record.verdict, reasons: reasons.map(({ message }) => message), report },
    findings: {
      reasons,
      notices: [...warnings.map((warning) => ({ where: '', ...warning })), ...notices.slice(0, MAX_NOTICES)],
      moreNotices: Math.max(0, notices.length - MAX_NOTICES),
    },
    isRepeat,
  };
}
