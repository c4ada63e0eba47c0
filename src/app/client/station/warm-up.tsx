import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { UnitView } from '../../station/views/unit.js';

type Timer = NonNullable<UnitView['timer']>;

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function WarmUpBadge({ leftS, isWarm }: Timer): VNode {
  return (
    <span class={`badge ${isWarm ? 'pass' : 'open'}`}>
      {isWarm ? t('Warm') : t('Warm in {time}', { time: clock(leftS) })}
    </span>
  );
}

export function WarmUpClock({ leftS, share, isWarm }: Timer): VNode {
  return (
    <div id="timer" class={`live card ${isWarm ? 'pass' : 'open'}`}>
      <output role="timer">
        {isWarm ? t('Warm') : clock(leftS)}
        {!isWarm && <i>{t('until warm')}</i>}
      </output>
      <div class="bar">
        <i class={isWarm ? 'pass' : 'taken'} style={{ width: `${share * 100}%` }} />
      </div>
    </div>
  );
}
