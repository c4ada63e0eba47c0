import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenProfile } from '../../../../test-plan/schema/profile.js';
import { stepKey, type Review } from '../use-review.js';
import type { EditorProps } from './editor-props.js';
import { AddButton } from './inputs.js';

function titleOf({ view }: Review, key: string): string {
  return [...view.items, ...view.addable].find((one) => one.key === key)!.title;
}

/** An item of the checklist: something that the datasheet seems to state, and that has no limit. */
export function ChecklistChoice({
  review,
  item,
  value,
}: EditorProps<NonNullable<WrittenProfile['checklist']>[string]>): VNode {
  const { ways = [], state, id } = item;
  const settledText = value.dismissed
    ? t('It needs no limit: {reason}', { reason: value.dismissed })
    : t('It has a limit now.');
  return (
    <>
      {value.quote && <p class="quote">{value.quote}</p>}
      <p>{state === 'confirmed' ? settledText : t('Give it a limit, or say why it needs none.')}</p>
      <div class="buttons">
        {id === 'sequence' && (
          <button type="button" class="primary" onClick={() => review.open(stepKey('sequence'))}>
            {t('Go to the power sequence')}
          </button>
        )}
        {ways.map((key, n) => (
          <button type="button" class={n === 0 ? 'primary' : ''} onClick={() => review.open(key)}>
            {ways.length === 1 ? t('Give it a limit') : titleOf(review, key)}
          </button>
        ))}
      </div>
    </>
  );
}

/** What the import did not find at all, and the rows of which it made nothing. */
export function TheRest({ review }: EditorProps<object>): VNode {
  const { absent, unread } = review.view;
  const rows = [...unread].sort((a, b) => Number(b.matters) - Number(a.matters));
  return (
    <>
      <p>
        {t(
          'Look through the datasheet for limits that the import missed, such as those in pictures. Confirm when none is missing.',
        )}
      </p>
      {absent[0] && <h3>{t('Not found')}</h3>}
      <div class="buttons">
        {absent.map(({ title, ways: [key] }) => (
          <AddButton label={title} onClick={() => review.open(key ?? stepKey('sequence'))} />
        ))}
      </div>
      {rows[0] && <h3>{t('Rows that gave no limit')}</h3>}
      <ul class="unread">
        {rows.map(({ quote, reason, place, matters }) => (
          <li>
            <button type="button" class={matters ? 'note incomplete' : ''} onClick={() => review.show(place)}>
              <span>{quote}</span>
              <small>{reason}</small>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
