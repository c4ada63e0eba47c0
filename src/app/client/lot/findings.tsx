import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note, Sign } from '../../components/status.js';
import { reviewPage } from './addresses.js';
import { Caveats, Unjudged } from './caveats.js';
import { Failures } from './failures.js';
import { useLot } from './lot-context.js';
import { Missing } from './missing.js';
import { NoticeList } from './notices.js';

/** All that stands between the lot and `accept`, the worst first. */
export function Findings(): VNode {
  const { view, show, drops } = useLot();
  const { failures, unproved, unmeasured, notices, counts, isDraft, model, questions, verdict } = view;
  const stopping = notices.filter(({ outcome }) => outcome === 'stops-accept');
  const hasUnits = counts.pass + counts.fail + counts.incomplete > 0;
  const isClear = [failures, unproved, unmeasured, stopping, questions, view.unjudged, view.caveats].every(
    ({ length }) => length === 0,
  );
  const isWhole = verdict === 'accept' && !view.hasSetAside && drops.length === 0;
  return (
    <>
      <Unjudged />
      <Note status="incomplete">
        {isDraft && (
          <>
            {t('The limits of {model} are a draft. No lot is accepted until they are reviewed.', { model })}{' '}
            <a href={reviewPage(view.profile)}>{t('Review the limits')}</a>
          </>
        )}
      </Note>
      <Failures />
      <Caveats />
      {stopping.length > 0 && (
        <section class="stack">
          <h2>
            <Sign status="incomplete" /> {t('To settle before the lot can be accepted')}
          </h2>
          <NoticeList notices={stopping} />
        </section>
      )}
      <Missing />
      {isClear && hasUnits && (
        <p class="empty">
          <Sign status="pass" />{' '}
          {isWhole
            ? t('Nothing failed, and nothing is missing.')
            : verdict === 'accept'
              ? t('All that was judged has passed.')
              : t('Every unit so far has passed.')}
        </p>
      )}
      {!hasUnits && (
        <p class="empty">
          {t('Add a workbook or captures, or measure at the station.')}{' '}
          <button onClick={() => show('files')}>{t('Add files')}</button>
        </p>
      )}
    </>
  );
}
