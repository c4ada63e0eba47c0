import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Note } from '../../../components/status.js';
import type { RackedPanelView } from '../../../station/views/rack.js';
import { beep } from '../beep.js';
import { shown } from '../focus.js';
import { act } from '../link.js';
import { RackedPanel, readyFirst } from '../lot/rack.js';
import { ScanField } from '../lot/scan-field.js';
import { CloseButton, Modal } from './modal.js';

async function add(serial: string): Promise<void> {
  const { refusal } = await act({ do: 'rack', serial });
  beep(refusal === undefined);
}

function takeOff(serial: string): void {
  shown('input')[0]!.focus();
  void act({ do: 'unrack', serial });
}

/** It stays open, so that a whole rack is scanned in one go. */
export function RackDialog({ rack, refusal }: { rack: RackedPanelView[]; refusal?: string }): VNode {
  return (
    <Modal title={t('Warm-up rack')}>
      <label for="racked">{t('Switch a panel on, then scan it. Its timer starts at once.')}</label>
      <ScanField id="racked" onScan={add} />
      <Note status="fail">{refusal}</Note>
      <ul class="racked scroll">
        {readyFirst(rack).map((panel) => (
          <li key={panel.serial} class="row">
            <RackedPanel {...panel} />
            <button class="small" onClick={() => takeOff(panel.serial)}>
              {t('Take off')}
            </button>
          </li>
        ))}
      </ul>
      <div class="buttons">
        <CloseButton label={t('Close')} />
      </div>
    </Modal>
  );
}
