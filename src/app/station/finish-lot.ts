import { InputError } from '../../base/input-error.js';
import type { Notice } from '../../base/notice.js';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { verdictReasons } from '../../record/reach.js';
import { noticesOf } from '../../record/tallies.js';
import { messageOf } from '../error-text.js';
import { sealLot, type SealOptions } from '../lot/seal-lot.js';
import type { FinishedLot } from './lot/progress.js';

const MAX_NOTICES = 20;
const REPEAT_NOTICES = ['data-not-judged', 'more-not-judged'];
const SEE_NOTICES = 'Some data was not judged. See the warnings below.';

/** Seals a lot, with its PDF where a browser can print one. */
export async function finishLot(
  folder: string,
  options: Omit<SealOptions, 'pdf'>,
): Promise<{ finished: FinishedLot; notices: NonNullable<FinishedLot['notices']>; isRepeat: boolean }> {
  const sealing = sealLot(folder, { ...options, pdf: 'if-possible' });
  const { record, report, warnings, isRepeat } = await sealing.catch((error: unknown) => {
    const cause = error instanceof InputError ? error.message : messageOf(error);
    throw new Refusal(t('There is no report yet, and every reading is safe. {cause}', { cause }));
  });
  const stopsAccept = ({ outcome }: Notice): number => Number(outcome === 'stops-accept');
  const notices = noticesOf(record).toSorted((a, b) => stopsAccept(b) - stopsAccept(a));
  const shown = notices.slice(0, MAX_NOTICES).map(({ where, message, outcome }) => ({
    text: where ? `${where}: ${message}` : message,
    isWarning: outcome !== 'no-evidence' && outcome !== 'set-aside',
  }));
  const more = notices.length - shown.length;
  return {
    isRepeat,
    finished: {
      verdict: record.verdict,
      reasons: [
        ...new Set(
          verdictReasons(record).map(({ code, message }) => (REPEAT_NOTICES.includes(code) ? SEE_NOTICES : message)),
        ),
      ],
      report,
    },
    notices: [
      ...warnings.map(({ message }) => ({ text: message, isWarning: true })),
      ...shown,
      ...(more > 0 ? [{ text: `The report has ${more} more.`, isWarning: false }] : []),
    ],
  };
}
