import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Sign } from '../../../components/status.js';
import type { LotView } from '../../../station/views/lot.js';
import type { StandingView } from '../../../station/views/standing.js';
import { ask } from '../ask.js';
import { KeyButton } from '../key-button.js';
import { scan, ScanField } from './scan-field.js';
import { LotVerdict, UnitVerdict } from './verdicts.js';

/** Says that no more units are needed. */
function Decided({ state, headline, details }: StandingView): VNode {
  const status = state === 'rejected' ? 'reject' : 'info';
  return (
    <div id="decided" class={`note ${status}`} role="status">
      <Sign status={status} />
      <div>
        <b>{headline}</b>
        {details.map((text) => (
          <p>{text}</p>
        ))}
      </div>
      <KeyButton hotkey="L" label={t('Seal the lot')} run={() => ask({ about: 'seal' })} />
    </div>
  );
}

export function BetweenUnits({ lot, isSimulated }: { lot: LotView; isSimulated: boolean }): VNode {
  const { finished, last, standing, isFinishing } = lot;
  const isDecided = standing !== undefined && standing.state !== 'open';
  const prompt = finished
    ? t('To add a unit, scan its serial. The lot must then be sealed again.')
    : isDecided
      ? t('To inspect another panel all the same, scan its serial')
      : t('Connect and light the next panel, then scan its serial');
  return (
    <>
      {isDecided && !finished && !isFinishing && <Decided {...standing} />}
      <div id="scan" class={finished || isDecided ? 'aside' : undefined}>
        <h1>
          <label for="serial">{prompt}</label>
        </h1>
        <ScanField id="serial" onScan={scan} />
        {isSimulated && !finished && (
          <p class="quiet">{t('Type any serial and press Enter. One that holds FAIL is a faulty panel.')}</p>
        )}
      </div>
      <div id="verdict">
        {finished ? (
          <LotVerdict {...finished} lot={lot.lot} pdf={lot.pdf} />
        ) : last ? (
          <UnitVerdict {...last} />
        ) : (
          <p class="verdict waiting">{t("Each unit's verdict appears here.")}</p>
        )}
      </div>
    </>
  );
}
