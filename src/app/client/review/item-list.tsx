import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { ItemView } from '../../panels/review-view.js';
import { useTask } from '../shared/hooks.js';
import { AddLimitDialog } from './add-dialogs.js';
import { ItemMark } from './item-mark.js';
import { stepOf } from './steps.js';
import { summaryOf } from './summary.js';
import type { Review } from './use-review.js';

/** The limits on the PDF's page in view that nothing speaks against. */
function plainOnPage({ view, page, step, isEditable, typedFor }: Review): ItemView[] {
  if (step !== 'limits' || !isEditable || view.datasheet !== 'pdf') return [];
  return view.items.filter(
    (item) =>
      item.kind === 'limits' &&
      item.state === 'open' &&
      !item.isFlagged &&
      item.place?.page === page &&
      !typedFor(item),
  );
}

export function ItemList({ review }: { review: Review }): VNode {
  const { items, step, item: current, isEditable, page } = review;
  const list = useRef<HTMLUListElement>(null);
  const [isAdding, setAdding] = useState(false);
  const { run, error } = useTask();
  useEffect(() => list.current!.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' }), [current?.key]);
  const own = items.filter((item) => stepOf(item) === step);
  const plain = plainOnPage(review);
  return (
    <div class="card overview">
      <ul class="items scroll" ref={list}>
        {own.map((item) => (
          <li key={item.key}>
            <button
              aria-current={item === current ? 'true' : undefined}
              tabIndex={item === (current ?? own[0]) ? 0 : -1}
              onClick={() => review.open(item.key)}
            >
              <ItemMark review={review} item={item} />
              <span class="title">{item.title}</span>
              <span class="summary">{summaryOf(item)}</span>
            </button>
          </li>
        ))}
      </ul>
      {isEditable && (
        <div class="buttons">
          <button class="small" onClick={() => setAdding(true)}>
            {t('Add a limit')}
          </button>
          {plain.length > 1 && (
            <button class="small" onClick={() => run(() => review.confirmPlain(plain))}>
              {t('Confirm the {count} limits on page {page} that have no flag', { count: plain.length, page })}
            </button>
          )}
        </div>
      )}
      <Note status="fail">{error}</Note>
      {isAdding && <AddLimitDialog review={review} onClose={() => setAdding(false)} />}
    </div>
  );
}
