import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { useLot } from './lot-context.js';

/** How far each sample has got. */
export function Samples(): VNode {
  return (
    <>
      {useLot().view.samples.map(({ title, size, settled, failed, plan, why }) => (
        <div class="sample">
          <b>{title}</b>
          <span>{t('{settled} of {size} judged', { settled, size })}</span>
          <progress class={settled < size ? 'incomplete' : 'info'} aria-label={title} value={settled} max={size} />
          <small>
            {plan} {failed > 0 && <span class="value fail">{t('{count} failed', { count: failed })}</span>}
          </small>
          {why && <small>{why}</small>}
        </div>
      ))}
    </>
  );
}
