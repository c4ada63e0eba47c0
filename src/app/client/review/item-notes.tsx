import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { WrittenLimit } from '../../../test-plan/schema/limit.js';
import { Note } from '../../components/status.js';
import type { FindingView, ItemView } from '../../panels/review-view.js';
import { limitSummary } from './summary.js';
import type { Review } from './use-review.js';

export function Finding({ finding: { severity, text } }: { finding: FindingView }): VNode {
  const tone = { error: 'fail', warning: 'incomplete', note: 'info' }[severity];
  return <p class={`note ${tone}`}>{text}</p>;
}

function stateText({ state, removed }: ItemView): string | undefined {
  if (removed) return t('Removed: {reason}', { reason: removed.reason });
  if (state === 'changed') return t('This was changed after it was confirmed. Check it again.');
  return state === 'gone' ? t('This was taken out of the file. Put it back, or remove it with a reason.') : undefined;
}

/** What the reviewer should know before looking at an item's fields. */
export function ItemNotes({ review, item }: { review: Review; item: ItemView }): VNode {
  const { flags, value, drafted, units, key } = item;
  const kindText = { check: t('Check this:'), unread: t('Not read:'), assumed: t('Assumed:') };
  const kinds = [...new Set(flags.map(({ kind }) => kind))];
  const read = units.length > 0 && drafted && value ? limitSummary(drafted) : undefined;
  const isCorrected = read && read !== limitSummary(value as WrittenLimit);
  return (
    <>
      <Note status="info">{(review.isEditable || item.removed) && stateText(item)}</Note>
      {review.isEditable &&
        kinds.map((kind) => (
          <p class={`note ${item.state === 'confirmed' ? '' : 'incomplete'}`}>
            <b>{kindText[kind]}</b> {flags.flatMap((flag) => (flag.kind === kind ? flag.text : [])).join(' ')}
          </p>
        ))}
      {review.view.findings.map((finding) => finding.item === key && <Finding finding={finding} />)}
      {isCorrected && <p class="quiet">{t('Corrected. The import read: {limit}', { limit: read })}</p>}
    </>
  );
}
