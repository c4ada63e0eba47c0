import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Sign, statusText, type Status } from '../../../components/status.js';
import type { LotView, VerdictView } from '../../../station/views/lot.js';
import { KeyCap } from '../key-button.js';
import { Results } from '../results.js';

function VerdictWord({ verdict }: { verdict: Status }): VNode {
  return (
    <strong>
      <Sign status={verdict} />
      {statusText(verdict).toUpperCase()}
    </strong>
  );
}

export function UnitVerdict({ serial, verdict, summary, findings }: VerdictView): VNode {
  return (
    <>
      <div class={`verdict ${verdict}`}>
        <VerdictWord verdict={verdict} />
        <p class="serial">{serial}</p>
        <p>{summary}</p>
      </div>
      <Results results={findings} />
    </>
  );
}

type LotVerdictProps = Pick<LotView, 'lot' | 'pdf'> & NonNullable<LotView['finished']>;

export function LotVerdict({ lot, pdf, verdict, reasons, report, notices = [] }: LotVerdictProps): VNode {
  return (
    <>
      <div class={`verdict of-lot ${verdict}`}>
        <VerdictWord verdict={verdict} />
        <p class="sealed">{t('Lot {lot} is sealed.', { lot })}</p>
        {reasons.map((reason) => (
          <p>{reason}</p>
        ))}
        <div class="buttons">
          <a class="button" href="/report/index.html" target="_blank" data-key="O">
            {t('Open the report')}
            <KeyCap name="O" />
          </a>
          {pdf && (
            <a class="button" href={pdf} target="_blank" data-key="P">
              {t('Open the PDF')}
              <KeyCap name="P" />
            </a>
          )}
        </div>
      </div>
      {notices.length > 0 && (
        <ul class="notices" aria-label={t('Warnings and notes')}>
          {notices.map(({ text, isWarning }) => (
            <li class="signed">
              <Sign status={isWarning ? 'incomplete' : 'info'} />
              {text}
            </li>
          ))}
        </ul>
      )}
      <p class="quiet">{report}</p>
    </>
  );
}
