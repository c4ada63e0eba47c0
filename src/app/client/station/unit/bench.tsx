import type { VNode } from 'preact';
import { plural, t } from '../../../../language/translate.js';
import type { UnitView } from '../../../station/views/unit.js';
import { CorrectButton, VoidButton } from '../dialogs/unit-parts.js';
import { leaveStepBy } from '../leave-step.js';
import { WarmUpBadge } from '../warm-up.js';
import { StepList } from './step-list.js';

/** The unit that is being measured, and all its steps. */
export function Bench({ serial, retestReason, voidWarning, timer, photos = [], steps, step }: UnitView): VNode {
  return (
    <nav aria-label={t('Steps')}>
      <div id="bench">
        <div class="title-row">
          <h2 class="caption">{t('On the bench')}</h2>
          {timer && <WarmUpBadge {...timer} />}
        </div>
        <p class="serial">{serial}</p>
        <div class="links">
          <CorrectButton serial={serial} />
          <VoidButton serial={serial} voidWarning={voidWarning} />
        </div>
        {retestReason && <p class="quiet">{t('Retest: {reason}', { reason: retestReason })}</p>}
        {timer?.rackNote && (step.id === steps[0]!.id || step.kind === 'warmup') && (
          <p class="quiet">
            {timer.rackNote}{' '}
            <button class="small" onClick={() => leaveStepBy({ do: 'relit' })}>
              {t('Restart the timer')}
            </button>
          </p>
        )}
        {photos.length > 0 && (
          <p class="quiet" title={photos.join('\n')}>
            {plural(photos.length, '1 attachment', '{count} attachments')}
          </p>
        )}
      </div>
      <StepList steps={steps} current={step.id} />
    </nav>
  );
}
