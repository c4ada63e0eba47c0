import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { StepView } from '../../../station/views/unit.js';

export function LiveReading({ live, isTaking }: Pick<StepView, 'live' | 'isTaking'>): VNode | null {
  if (!live && !isTaking) return null;
  return (
    <div id="live" class="stack">
      {live && (
        <div class={`live card ${live.tone}`}>
          <output aria-live="off">
            {live.value || '– – –'}
            <i>{live.unit}</i>
          </output>
          <small>{t('Live from the {instrument}', { instrument: live.about })}</small>
        </div>
      )}
      {live?.trouble && (
        <p class="note incomplete" role="alert">
          {live.trouble}
        </p>
      )}
      {isTaking && (
        <p class="note info">{live ? t('Waiting for it to settle… Esc stops.') : t('Measuring… Esc stops.')}</p>
      )}
    </div>
  );
}
