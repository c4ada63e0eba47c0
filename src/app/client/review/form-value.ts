import type { WrittenInterval } from '../../../test-plan/schema/profile.js';
import type { ItemView } from '../../panels/review-view.js';
import type { Review } from './use-review.js';

/** The import's guess says nothing of what the reviewer saw in the drawing, so it is asked for anew. */
function withBasisToAsk(
  { basis }: Review,
  { kind }: ItemView,
  value: WrittenInterval & { confidence?: string },
): object {
  if (kind === 'points' && value.confidence === 'inferred-weak') return { ...value, confidence: undefined };
  if (kind !== 'sequence' || (value.edges ?? 'inferred-weak') !== 'inferred-weak') return value;
  return { ...value, edges: basis };
}

/** What an item's fields hold: what was typed, or else what is saved, or else what was there before it was removed. */
export function formValue(review: Review, item: ItemView): object {
  const saved = item.value ?? item.removed?.value ?? item.drafted ?? {};
  if (!review.isEditable) return saved;
  return review.typedFor(item) ?? (item.state === 'confirmed' ? saved : withBasisToAsk(review, item, saved));
}
