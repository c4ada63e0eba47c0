import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { RackedPanelView } from '../../../station/views/rack.js';
import { ask } from '../ask.js';
import { KeyButton } from '../key-button.js';
import { WarmUpBadge } from '../warm-up.js';
import { scan } from './scan-field.js';

export const isReady = ({ isWarm, isExpired }: RackedPanelView): boolean => isWarm && !isExpired;

/** The warm panels, then the one that will be warm next. */
export function readyFirst(rack: readonly RackedPanelView[]): RackedPanelView[] {
  return rack.toSorted((a, b) => Number(a.isExpired) - Number(b.isExpired) || a.leftS - b.leftS);
}

export function RackedPanel(panel: RackedPanelView): VNode {
  return (
    <>
      <span class="name serial" title={panel.serial}>
        {panel.serial}
      </span>
      {panel.isExpired ? <span class="badge incomplete">{t('Timer too old')}</span> : <WarmUpBadge {...panel} />}
    </>
  );
}

/** Between units. A click brings a panel to the bench, as a scan does. */
export function Rack({ rack }: { rack: RackedPanelView[] }): VNode {
  return (
    <section id="rack" aria-labelledby="rack-title">
      <h2 id="rack-title" class="caption">
        {t('Warm-up rack')}
      </h2>
      <KeyButton hotkey="K" label={t('Add panels')} run={() => ask({ about: 'rack' })} />
      <p class="quiet">
        {rack.length === 0
          ? t('Warm several panels at once. Each has its own timer, and brings it to the bench.')
          : t('Scan or click a panel to bring it to the bench.')}
      </p>
      <ul class="rows">
        {readyFirst(rack).map((panel) => (
          <li key={panel.serial}>
            <button class="row" onClick={() => void scan(panel.serial)}>
              <RackedPanel {...panel} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
