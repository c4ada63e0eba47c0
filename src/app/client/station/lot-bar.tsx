import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import type { StationView } from '../../station/views/station.js';
import { lotPage } from '../terms/addresses.js';

/** Which lot is open, the instruments at a glance, and what is wrong with either. */
export function LotBar({ view, cutOff }: { view?: StationView; cutOff?: string }): VNode {
  const lot = view?.lot;
  return (
    <section aria-label={t('The lot and the instruments')}>
      {view && (
        <div class="lot-bar">
          <p id="title">
            {lot && (
              <>
                <b class="serial">{lot.lot}</b>
                <span>{lot.panel}</span>
                <span>{lot.operator}</span>
              </>
            )}
          </p>
          <ul id="lamps">
            {view.lamps.map(({ name, text, tone }) => (
              <li class={tone} title={text}>
                <b>{name}</b>
                <span>{text}</span>
              </li>
            ))}
          </ul>
          {lot && <a href={lotPage(lot.folder)}>{t("The lot's page")}</a>}
          <a href="/patterns/" target="_blank">
            {t('Pattern page')}
          </a>
        </div>
      )}
      {cutOff && (
        <p id="cut-off" role="alert">
          {cutOff}
        </p>
      )}
      {view && view.warnings.length > 0 && (
        <div id="warnings">
          <ul>
            {view.warnings.map((text) => (
              <li class="signed">
                <Sign status="incomplete" />
                {text}
              </li>
            ))}
          </ul>
          {lot?.hasQuestions && <a href={lotPage(lot.folder)}>{t("Check on the lot's page")}</a>}
        </div>
      )}
    </section>
  );
}
