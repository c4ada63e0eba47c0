import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Sign, statusText } from '../../../components/status.js';
import type { LotView } from '../../../station/views/lot.js';
import type { StandingView } from '../../../station/views/standing.js';
import { askAboutUnit } from '../ask.js';

const VERDICTS = ['pass', 'fail', 'incomplete'] as const;

function UnitList({ units, voided = [], total }: Pick<LotView, 'units' | 'voided'> & { total: number }): VNode {
  return (
    <ul class="units rows">
      {units.toReversed().map(({ serial, verdict }) => (
        <li key={serial}>
          <button class="row" title={serial} onClick={() => void askAboutUnit('unit', serial)}>
            <Sign status={verdict} />
            <span class="name serial">{serial}</span>
            <span aria-hidden="true">›</span>
          </button>
        </li>
      ))}
      {total > units.length && <li class="quiet">{t('and {count} earlier', { count: total - units.length })}</li>}
      {voided.map(({ serial, text, hadFailed }) => (
        <li class="voided">
          <details>
            <summary>
              <s class="serial">{serial}</s> {hadFailed ? t('failed, then voided') : t('voided')}
            </summary>
            <small>{text}</small>
          </details>
        </li>
      ))}
    </ul>
  );
}

/** Between units, a lot that is decided says so in the middle of the page, and an open one says here what it needs. */
function Standing({
  state,
  headline,
  details,
  isBetweenUnits,
}: StandingView & { isBetweenUnits: boolean }): VNode | null {
  if (isBetweenUnits !== (state === 'open')) return null;
  if (state !== 'open') return <p class={state === 'rejected' ? 'note reject' : 'note info'}>{headline}</p>;
  return (
    <div>
      <p>{headline}</p>
      {details.map((text) => (
        <p class="quiet">{text}</p>
      ))}
    </div>
  );
}

export function Progress({ units, voided, counts, sampleSize, plan, subsamples, standing, unit }: LotView): VNode {
  const judged = counts.pass + counts.fail;
  const total = judged + counts.incomplete;
  const size = sampleSize ?? standing?.sample?.size;
  const whole = Math.max(size ?? 0, total, 1);
  return (
    <aside id="progress" aria-labelledby="progress-title">
      <h2 id="progress-title" class="caption">
        {t("The lot's progress")}
      </h2>
      <p class="count">
        <b>{judged}</b> {size ? t('of {size} judged', { size }) : t('judged')}
      </p>
      <div class="bar">
        {VERDICTS.map((verdict) => (
          <i class={verdict} style={{ width: `${(100 * counts[verdict]) / whole}%` }} />
        ))}
      </div>
      <ul class="tally">
        {VERDICTS.map((verdict) => (
          <li>
            <Sign status={verdict} />
            <span>{statusText(verdict)}</span>
            <b>{counts[verdict]}</b>
          </li>
        ))}
      </ul>
      {standing && <Standing {...standing} isBetweenUnits={!unit} />}
      <ul class="quiet">
        {plan.length === 0 && size !== undefined && <li>{t('No sampling plan: one failed unit rejects the lot.')}</li>}
        {[...plan, ...subsamples].map((line) => (
          <li>{line}</li>
        ))}
      </ul>
      <UnitList units={units} voided={voided} total={total} />
    </aside>
  );
}
