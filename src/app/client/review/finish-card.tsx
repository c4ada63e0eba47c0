import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import { textsOf } from '../shared/form.js';
import { useTask } from '../shared/hooks.js';
import { Finding } from './item-notes.js';
import { summaryOf } from './summary.js';
import type { Review } from './use-review.js';

function SignForm({ review }: { review: Review }): VNode {
  const { run, isBusy, error } = useTask();
  const heading = useRef<HTMLHeadingElement>(null);
  // The name is filled in already, so the focus stays out of it: one Enter too many must not sign.
  useLayoutEffect(() => heading.current!.focus(), []);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const texts = textsOf(event.target as HTMLFormElement);
    run(() => review.send('finish', texts));
  };
  return (
    <form class="stack" aria-busy={isBusy} onSubmit={submit}>
      <h2 ref={heading} tabIndex={-1}>
        {t('Every item is settled')}
      </h2>
      <Field label={t('Reviewed by')} hint={t("Your name and today's date go into every report on this panel.")}>
        <input name="by" required maxLength={200} defaultValue={review.view.operator} />
      </Field>
      <Note status="fail">{error}</Note>
      <div class="buttons">
        <button class="primary">{t('Mark as reviewed')}</button>
      </div>
    </form>
  );
}

/** The intervals that have a limit, and whose edges the reviewer is not sure of. */
function UnsureIntervals({ review }: { review: Review }): VNode {
  const unsure = review.items.filter(({ key }) => review.view.unsure.includes(key));
  return (
    <>
      {unsure[0] && <h2>{t('Not judged from a capture')}</h2>}
      {unsure[0] && (
        <p class="quiet">
          {t(
            'The edges of these intervals are not certain. A lot can be accepted though a capture breaks their limits.',
          )}
        </p>
      )}
      {unsure.map((item) => (
        <div class="finding">
          <p class="note incomplete">
            {item.title}: {summaryOf(item)}
          </p>
          <button class="small" onClick={() => review.open(item.key)}>
            {t('Go to it')}
          </button>
        </div>
      ))}
    </>
  );
}

/** The last step: the reviewer's name, and what lint finds in the whole profile. */
export function FinishCard({ review }: { review: Review }): VNode {
  const { view, items, isEditable, isSettled } = review;
  const open = items.filter((item) => !isSettled(item));
  const hasError = view.findings.some(({ severity }) => severity === 'error');
  return (
    <div class="card finish stack scroll" role="region" aria-label={t('Finish')} tabIndex={0}>
      {isEditable && open[0] && (
        <>
          <h2>{plural(open.length, '1 item to settle', '{count} items to settle')}</h2>
          <p>{t('A draft cannot accept a lot. Settle every item, then mark the panel as reviewed.')}</p>
          <div class="buttons">
            <button class="primary" onClick={() => review.open(open[0]!.key)}>
              {t('Go on with the review')}
            </button>
          </div>
        </>
      )}
      {isEditable &&
        !open[0] &&
        (hasError ? <h2>{t('Correct the errors below first')}</h2> : <SignForm review={review} />)}
      {!view.isDraft && view.review && (
        <Note status="pass">{t('This panel is reviewed, and its lots can be accepted.')}</Note>
      )}
      <UnsureIntervals review={review} />
      <h2>{t('Findings')}</h2>
      <p class="quiet">
        {view.findings[0]
          ? t(
              'panelcheck compared the figures with each other. A datasheet often contradicts itself; only an error stops the review.',
            )
          : t('panelcheck compared the figures with each other, and found nothing.')}
      </p>
      {view.findings.map((finding) => (
        <div class="finding">
          <Finding finding={finding} />
          {items.some(({ key }) => key === finding.item) && (
            <button class="small" onClick={() => review.open(finding.item!)}>
              {t('Go to it')}
            </button>
          )}
        </div>
      ))}
    </div>
  );
}
