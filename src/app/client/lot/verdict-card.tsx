import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note, Sign, statusText } from '../../components/status.js';
import { useLot } from './lot-context.js';
import { Remedies } from './remedies.js';
import { Samples } from './samples.js';
import { SealActions } from './seal-actions.js';
import type { WatchedState } from './use-lot-state.js';

export function VerdictCard({ state }: { state: WatchedState }): VNode {
  const { view, show } = useLot();
  const { verdict, verdictIfWaived, isSealed, reasons, reach, unjudged, caveats } = view;
  const { isCurrent, judging, error } = state;
  return (
    <section class="card stack verdict-card" aria-label={t('Verdict')}>
      <div class={`verdict ${isCurrent ? verdict : ''}`} role="status">
        {isCurrent ? (
          <>
            <h2>
              <span aria-hidden="true">
                <Sign status={verdict} />
              </span>
              {statusText(verdict)}
            </h2>
            <p>{isSealed ? t('Sealed') : t('Not sealed yet')}</p>
          </>
        ) : (
          <>
            <h2 class={error ? '' : 'working'}>{error ? t('No verdict') : t('Judging…')}</h2>
            <p>{judging ?? t('What is shown may be out of date.')}</p>
          </>
        )}
      </div>
      <Note status={unjudged.length > 0 ? 'fail' : 'incomplete'}>
        {verdict !== 'reject' && unjudged.length + caveats.length > 0 && (
          <>
            {unjudged.length > 0
              ? t('Some values are out of limit, and this verdict does not count them.')
              : t('This verdict has caveats.')}{' '}
            <button class="link" onClick={() => show('findings')}>
              {t('See the findings')}
            </button>
          </>
        )}
      </Note>
      <SealActions state={state} />
      <div class="stack" data-current={isCurrent}>
        <ul class="reasons">
          {reasons.map(({ text, remedies }) => (
            <li>
              {text} <Remedies remedies={remedies} />
            </li>
          ))}
          {verdictIfWaived && verdictIfWaived !== verdict && (
            <li>
              {t('Without the waived failures it would be: {verdict}.', { verdict: statusText(verdictIfWaived) })}
            </li>
          )}
        </ul>
        <Samples />
        {reach.length > 0 && (
          <ul class="reasons reach quiet">
            {reach.map((text) => (
              <li>{text}</li>
            ))}
          </ul>
        )}
      </div>
    </section>
  );
}
