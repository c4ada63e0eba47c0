import type { VNode } from 'preact';
import { plural, t } from '../../../../language/translate.js';
import { Sign } from '../../../components/status.js';
import type { LotView } from '../../../station/views/lot.js';
import { lotPage } from '../../terms/addresses.js';
import { useClose } from '../ask.js';
import { KeyButton } from '../key-button.js';
import { act } from '../link.js';
import { CloseButton, Modal } from './modal.js';

export function SealDialog({ lot, folder, beforeSealing, standing, wasSealed }: LotView): VNode {
  const close = useClose();
  const sample = standing?.sample;
  const seal = (): void => {
    close();
    void act({ do: 'finish' });
  };
  return (
    <Modal title={beforeSealing?.question ?? t('Seal lot {lot}?', { lot })}>
      {sample && (
        <p class="extent">
          {plural(
            sample.size,
            'Fully judged: {settled} of {count} unit',
            'Fully judged: {settled} of {count} units',
            sample,
          )}
        </p>
      )}
      {beforeSealing ? (
        <ul class="stack">
          {beforeSealing.concerns.map((text) => (
            <li class="signed">
              <Sign status="incomplete" />
              {text}
            </li>
          ))}
        </ul>
      ) : (
        standing && <p>{standing.headline}</p>
      )}
      {wasSealed && (
        <p class="note info">
          {t(
            "This lot was sealed before, and that report stays in the history. To replace it, make a correction on the lot's page.",
          )}{' '}
          <a href={lotPage(folder)}>{t("The lot's page")}</a>
        </p>
      )}
      <p class="quiet">{t('Sealing gives the verdict and writes the report. A sealed report stays in the history.')}</p>
      <div class="buttons">
        <CloseButton label={t('Not yet')} isDefault />
        <KeyButton hotkey="Y" label={t('Seal the lot')} run={seal} />
      </div>
    </Modal>
  );
}
