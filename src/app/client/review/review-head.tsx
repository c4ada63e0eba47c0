import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import { FormDialog } from '../shared/form.js';
import { useTask } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import type { Review } from './use-review.js';

function standing({ view, items, isEditable, isSettled }: Review): string {
  const { review, base, isShipped, isDraft } = view;
  if (base) return t('It builds on {base}, and is only shown here.', { base });
  if (isShipped) return t('It comes with panelcheck, and cannot be changed.');
  if (review && isDraft) return t('The file was changed after {by} reviewed it.', { by: review.by });
  if (review) return t('Reviewed by {by} on {date}', { by: review.by, date: review.date });
  return isEditable ? t('{done} of {all} settled', { done: items.filter(isSettled).length, all: items.length }) : '';
}

function StartLot({ review }: { review: Review }): VNode {
  return (
    <a class="button primary" href={`/new-lot?profile=${encodeURIComponent(review.view.reference)}`}>
      {t('Start a lot with this panel')}
    </a>
  );
}

export function ReviewHead({ review }: { review: Review }): VNode {
  const { view, items, isEditable, isSettled } = review;
  const [isReopening, setReopening] = useState(false);
  const [isDiscarding, setDiscarding] = useState(false);
  const { run, error } = useTask();
  const isOwn = !view.isShipped && !view.base;
  return (
    <div class="review-head">
      <h1>{view.name}</h1>
      {view.isDraft && <span class="badge incomplete">{t('Draft')}</span>}
      {!view.isDraft && !view.isShipped && <span class="badge pass">{t('Reviewed')}</span>}
      {isEditable && <progress aria-label={t('Progress')} max={items.length} value={items.filter(isSettled).length} />}
      <span class="quiet" role="status">
        {standing(review)}
      </span>
      <Note status="fail">{error}</Note>
      <div class="buttons">
        {isOwn && !view.datasheet && (
          <label class="button">
            {t('Add its datasheet')}
            <input
              class="unseen"
              type="file"
              accept=".pdf"
              onChange={({ currentTarget: { files } }) => files?.[0] && run(() => review.attach(files[0]!))}
            />
          </label>
        )}
        {isEditable && (
          <button class="small" onClick={() => setDiscarding(true)}>
            {t('Discard the draft')}…
          </button>
        )}
        {isOwn && !view.isDraft && <button onClick={() => setReopening(true)}>{t('Reopen the review')}</button>}
        {!view.isDraft && <StartLot review={review} />}
      </div>
      {isDiscarding && (
        <FormDialog
          title={t('Discard the draft')}
          action={t('Discard the draft')}
          onSubmit={() => post(`${review.api}/discard`).then(() => location.assign('/panels'))}
          onClose={() => setDiscarding(false)}
        >
          <p>{t('It leaves the list of panels. Its files are kept in the folder profiles/discarded.')}</p>
        </FormDialog>
      )}
      {isReopening && (
        <FormDialog
          title={t('Reopen the review')}
          action={t('Make it a draft again')}
          onSubmit={() => review.send('reopen')}
          onClose={() => setReopening(false)}
        >
          <p>
            {t('No lot of this panel can be accepted until it is marked reviewed again. Sealed lots do not change.')}
          </p>
        </FormDialog>
      )}
    </div>
  );
}
