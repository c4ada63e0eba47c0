import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note, statusText } from '../../components/status.js';
import type { JudgedLotView } from '../../lot/views/lot.js';
import { timeText } from '../shared/time-text.js';
import { printedPdf, reportPage, reportPdf } from './addresses.js';
import { useLot } from './lot-context.js';
import type { WatchedState } from './use-lot-state.js';

type Run = NonNullable<JudgedLotView['run']>;

function SealedRun({ run }: { run: Run }): VNode {
  const { folder, canPrintPdf } = useLot();
  const time = timeText(run.createdAt);
  return (
    <>
      <div class="buttons wide">
        <a class="button primary" href={reportPage(run)} target="_blank">
          {t('Open the report')}
        </a>
        {(run.hasPdf || canPrintPdf) && (
          <a class="button" href={run.hasPdf ? reportPdf(run) : printedPdf(folder)} target="_blank">
            {t('Open the PDF')}
          </a>
        )}
      </div>
      <small>
        {run.by ? t('Sealed by {name} on {time}.', { name: run.by, time }) : t('Sealed on {time}.', { time })}
      </small>
    </>
  );
}

function ChangedSince({ run }: { run: Run }): VNode {
  const { view, open } = useLot();
  const values = { time: timeText(run.createdAt), verdict: statusText(run.verdict) };
  return (
    <div class="note incomplete stack">
      <p>
        {t('This lot has changed since it was sealed on {time} as: {verdict}.', values)}{' '}
        <a href={reportPage(run)} target="_blank">
          {t('The last sealed report')}
        </a>
      </p>
      {view.replaces?.run === run.id ? (
        <p>{t('The next run corrects that one: {reason}', { reason: view.replaces.reason })}</p>
      ) : (
        <button onClick={() => open({ kind: 'correction' })}>{t('Make a correction')}</button>
      )}
    </div>
  );
}

/** The way to seal the lot, or to what was sealed. */
export function SealActions({ state }: { state: WatchedState }): VNode {
  const { view, open } = useLot();
  const { run, isSealed, verdict, unjudged } = view;
  const { sealing, sealFault, sealWarnings, isCurrent } = state;
  if (sealing)
    return (
      <p class="note info working" role="status">
        {sealing}
      </p>
    );
  if (isSealed && run)
    return (
      <>
        <SealedRun run={run} />
        <Note status="incomplete">{sealWarnings.join('\n')}</Note>
      </>
    );
  return (
    <>
      {run && <ChangedSince run={run} />}
      <Note status="fail">{sealFault && t('The lot was not sealed. {cause}', { cause: sealFault })}</Note>
      <div class="buttons wide">
        <button
          class={verdict === 'incomplete' || (verdict === 'accept' && unjudged.length > 0) ? '' : 'primary'}
          disabled={!isCurrent}
          onClick={() => open({ kind: 'seal' })}
        >
          {t('Seal the lot…')}
        </button>
      </div>
    </>
  );
}
