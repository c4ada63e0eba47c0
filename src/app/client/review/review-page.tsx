import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { ReviewView } from '../../panels/review-view.js';
import { DatasheetPane } from './datasheet/datasheet-pane.js';
import { FinishCard } from './finish-card.js';
import { ItemCard } from './item-card.js';
import { ItemList } from './item-list.js';
import { ReviewHead } from './review-head.js';
import { StepTabs } from './step-tabs.js';
import { SequenceOverview } from './timing/sequence-overview.js';
import { Twins } from './twins.js';
import { useReview } from './use-review.js';

export function ReviewPage({ api, first }: { api: string; first: ReviewView }): VNode {
  const review = useReview(api, first);
  const { view, step, item, isEditable } = review;
  return (
    <main class={`review ${view.datasheet ? '' : 'alone'}`}>
      <ReviewHead review={review} />
      <div class="work">
        {isEditable && step === 'panel' && <Twins api={api} />}
        <StepTabs review={review} />
        {step === 'finish' && <FinishCard review={review} />}
        {step === 'sequence' && <SequenceOverview review={review} />}
        {step !== 'finish' && step !== 'sequence' && <ItemList review={review} />}
        {item && <ItemCard key={`${item.key} ${isEditable}`} review={review} item={item} />}
        {!item && step === 'sequence' && isEditable && (
          <p class="card quiet">{t('No interval was read. Add those that the datasheet has.')}</p>
        )}
      </div>
      {view.datasheet && <DatasheetPane review={review} />}
    </main>
  );
}
