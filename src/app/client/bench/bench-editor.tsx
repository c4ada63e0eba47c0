import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { BenchForm } from '../../bench/form.js';
import type { BenchView } from '../../bench/view.js';
import { Note } from '../../components/status.js';
import { useTask } from '../shared/hooks.js';
import { InstrumentList } from '../shared/instrument-list.js';
import { post } from '../shared/requests.js';
import { useEdits } from '../shared/use-edits.js';
import { LightSettings } from './light-settings.js';
import { RailSettings } from './rail-settings.js';
import { RoleCard } from './role-card.js';

interface BenchEditorProps {
  view: BenchView;
  saved: BenchForm;
  onSaved: () => Promise<void>;
}

export function BenchEditor({ view, saved, onSaved }: BenchEditorProps): VNode {
  const { edits, edit, discard } = useEdits<BenchForm>('bench');
  const [hasSaved, setSaved] = useState(false);
  const { run, isBusy, error } = useTask();
  const form = { ...saved, ...edits };
  const { instruments = [] } = form;
  const changed = Object.keys(edits);
  const save = async (): Promise<void> => {
    await post('/api/bench', { form, changed });
    await onSaved();
    discard(edits);
    setSaved(true);
  };
  const card = { day: view.today, saveFirst: changed.length > 0 ? save : undefined };
  return (
    <form
      class="stack"
      autocomplete="off"
      aria-busy={isBusy}
      onInvalidCapture={({ target }) => (target as Element).closest('details')?.setAttribute('open', '')}
      onSubmit={(event) => {
        event.preventDefault();
        run(save);
      }}
    >
      <div class="roles">
        {(['vdd', 'vled'] as const).map((role) => (
          <RoleCard
            {...card}
            role={role}
            drivers={view.meters}
            chosen={form[role]}
            onChange={(rail) => edit({ [role]: rail })}
          >
            {(rail, change, trial) => (
              <RailSettings rail={rail} change={change} range={trial?.kind === 'sample' ? trial.range : ''} />
            )}
          </RoleCard>
        ))}
        <RoleCard
          {...card}
          role="light"
          drivers={view.lightMeters}
          chosen={form.light}
          onChange={(light) => edit({ light })}
        >
          {(light, change) => <LightSettings light={light} change={change} corrections={view.corrections} />}
        </RoleCard>
      </div>
      <section class="card stack">
        <div class="title-row">
          <h2>{t('Other instruments')}</h2>
          <small>{t('They are only listed in the report, as a scope or calipers are.')}</small>
          <button type="button" class="small" onClick={() => edit({ instruments: [...instruments, { name: '' }] })}>
            {t('Add an instrument')}
          </button>
        </div>
        <InstrumentList instruments={instruments} day={view.today} onChange={(list) => edit({ instruments: list })} />
      </section>
      <div class="buttons save">
        <button class="primary">{t('Save the bench')}</button>
        {changed.length > 0 && (
          <button type="button" onClick={() => discard(edits)}>
            {t('Undo the changes')}
          </button>
        )}
        <Note status="fail">{error}</Note>
        <small role="status">
          {!error &&
            (changed.length > 0 ? t('Not saved yet.') : hasSaved && t('Saved in {file}.', { file: view.file }))}
        </small>
      </div>
    </form>
  );
}
