import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { WiringView } from '../../files/lot/files-view.js';
import { FormDialog } from '../shared/form.js';
import { useTask } from '../shared/hooks.js';
import type { FilesApi } from './files-api.js';
import { useWiringFields } from './wiring-fields.js';

interface WiringProps {
  wiring: WiringView;
  api: FilesApi;
}

const titleOf = ({ kind, captures }: WiringView): string =>
  `${kind} · ${plural(captures.length, '{count} capture', '{count} captures')}`;

/** Asks which signal is on each channel, once for all the captures that look alike. */
export function OpenWiring({ wiring, api }: WiringProps): VNode {
  const { fields, save } = useWiringFields(wiring, api);
  const { run, isBusy, error } = useTask();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    run(save);
  };
  return (
    <form class="stack question" autocomplete="off" aria-busy={isBusy} onSubmit={submit}>
      <div>
        <h3>{t('Which signal is on each channel?')}</h3>
        <p class="quiet">
          {titleOf(wiring)} · {t('These are guesses. Check them against where the probes were.')}
        </p>
      </div>
      {fields}
      <Note status="fail">{error}</Note>
      <div class="buttons">
        <button class="primary">{t('Confirm the channels')}</button>
      </div>
    </form>
  );
}

function WiringDialog({ wiring, api, onClose }: WiringProps & { onClose: () => void }): VNode {
  const { fields, save } = useWiringFields(wiring, api);
  return (
    <FormDialog title={titleOf(wiring)} action={t('Confirm the channels')} onSubmit={save} onClose={onClose}>
      {fields}
    </FormDialog>
  );
}

/** How the lot's captures are wired. */
export function Wirings({ wirings, api }: { wirings: readonly WiringView[]; api: FilesApi }): VNode | null {
  const [changed, setChanged] = useState<WiringView>();
  return wirings.length === 0 && !changed ? null : (
    <div>
      <ul class="wirings">
        {wirings.map((wiring) => (
          <li>
            <span>
              {titleOf(wiring)}
              <small>{wiring.isOpen ? t('The channels have no signals yet.') : wiring.connections.join(' · ')}</small>
            </span>
            <button class="small" onClick={() => setChanged(wiring)}>
              {t('Channels')}
            </button>
          </li>
        ))}
      </ul>
      {changed && <WiringDialog wiring={changed} api={api} onClose={() => setChanged(undefined)} />}
    </div>
  );
}
