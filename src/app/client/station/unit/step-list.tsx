import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { statusText } from '../../../components/status.js';
import type { UnitView } from '../../../station/views/unit.js';
import { leaveStepBy } from '../leave-step.js';
import { actOnStep } from '../link.js';
import { ToneSign } from '../tone-sign.js';

function earlierText({ tone, value }: NonNullable<UnitView['steps'][number]['earlier']>): string {
  const was = value || (tone === 'open' || tone === 'taken' ? '' : statusText(tone));
  return was && t('was {value}', { value: was });
}

export function StepList({ steps, current }: { steps: UnitView['steps']; current: string }): VNode {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    list.current!.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <div id="steps" ref={list}>
      {steps.map(({ id, title, group, tone, value, isKept, earlier }, index) => (
        <>
          {group !== steps[index - 1]?.group && group !== title && <h3 class="caption">{group}</h3>}
          <button
            class={`row ${group === title ? 'alone' : ''} ${isKept ? 'kept' : ''}`}
            tabindex={id === current ? 0 : -1}
            title={title}
            aria-current={id === current ? 'step' : undefined}
            onClick={() => (id === current ? void actOnStep({ do: 'go', to: id }) : leaveStepBy({ do: 'go', to: id }))}
          >
            <ToneSign tone={tone} />
            <span class="name">{title}</span>
            {earlier && tone === 'open' ? (
              <span class={`earlier ${earlier.tone}`}>{earlierText(earlier)}</span>
            ) : (
              <span>{value}</span>
            )}
          </button>
        </>
      ))}
    </div>
  );
}
