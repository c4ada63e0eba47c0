import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { ItemView } from '../../panels/review-view.js';
import type { Review } from './use-review.js';

/** How an item stands, as a symbol. */
export function ItemMark({ review, item }: { review: Review; item: ItemView }): VNode | null {
  const mark = (tone: string, symbol: string, label: string): VNode => (
    <span class={`sign ${tone}`} role="img" aria-label={label} title={label}>
      {symbol}
    </span>
  );
  if (item.state === 'removed') return mark('', '–', t('Removed'));
  if (!review.isEditable) return null;
  if (review.isSettled(item)) return mark('pass', '✓', t('Settled'));
  return item.isFlagged || item.state !== 'open'
    ? mark('incomplete', '!', t('Needs a close look'))
    : mark('open', '', t('To check'));
}
