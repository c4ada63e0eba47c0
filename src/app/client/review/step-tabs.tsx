import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { stepOf, STEPS, stepTitle } from './steps.js';
import { stepKey, type Review } from './use-review.js';

export function StepTabs({ review }: { review: Review }): VNode {
  const { items, isEditable, isSettled } = review;
  return (
    <nav class="steps" aria-label={t('Parts of the review')}>
      {STEPS.map((step) => {
        const own = items.filter((item) => stepOf(item) === step);
        const open = isEditable ? own.filter((item) => !isSettled(item)) : [];
        if (!isEditable && own.length === 0 && step !== 'finish') return null;
        return (
          <button
            aria-current={step === review.step ? 'step' : undefined}
            onClick={() => review.open((open[0] ?? own[0])?.key ?? stepKey(step))}
          >
            {stepTitle(step, isEditable)}
            {open.length > 0 && <span class="badge incomplete">{open.length}</span>}
            {isEditable && open.length === 0 && own.length > 0 && (
              <span class="badge pass" role="img" aria-label={t('Settled')}>
                ✓
              </span>
            )}
          </button>
        );
      })}
    </nav>
  );
}
