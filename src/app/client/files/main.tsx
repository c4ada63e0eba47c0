import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { DropView } from '../../files/new-lot/drop-view.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { mount } from '../shared/mount.js';
import { post } from '../shared/requests.js';
import { lotPage } from '../terms/addresses.js';
import { LotForm } from '../terms/lot-form.js';
import type { SectionProps } from '../terms/section.js';
import { DropSummary } from './drop-summary.js';
import { StatedLotForm } from './stated-lot-form.js';

function Confirm({ id, view }: { id: string; view: DropView }): VNode {
  const { stated, existing, preset } = view;
  const [form, setForm] = useState<SectionProps>();
  const [isStatedUsed, setStatedUsed] = useState(true);
  const { run, error } = useTask();
  const start = async (way: string, body: object): Promise<void> => {
    const { folder } = await post<{ folder: string }>(`/api/drops/${id}/${way}`, body);
    location.replace(lotPage(folder));
  };
  const addTo = async (folder: string): Promise<void> => {
    await post(`/api${lotPage(folder)}/files/sort`, { drop: id });
    location.replace(lotPage(folder));
  };
  const discard = (
    <button
      type="button"
      onClick={() => run(() => post(`/api/drops/${id}/discard`).then(() => location.replace('/home')))}
    >
      {t('Discard the files')}
    </button>
  );
  const isStated = stated !== undefined && isStatedUsed;
  return (
    <div class="drop-page">
      <div class="stack">
        {existing && (
          <Note status="incomplete">
            <div class="buttons">
              <span>{t('There is already a lot {lot}.', { lot: existing.lot })}</span>
              <button class="small" onClick={() => run(() => addTo(existing.folder))}>
                {t('Add the files to it')}
              </button>
              <a href={lotPage(existing.folder)}>{t('Open that lot')}</a>
            </div>
          </Note>
        )}
        <Note status="fail">{error}</Note>
        {isStated ? (
          <StatedLotForm view={view} stated={stated} onSubmit={(overrides) => start('start-as-stated', overrides)}>
            <button type="button" onClick={() => setStatedUsed(false)}>
              {t('Enter the details instead')}
            </button>
            {discard}
          </StatedLotForm>
        ) : (
          <LotForm
            draft={`drop ${id}`}
            preset={preset}
            suitesToAdd={view.suitesToAdd}
            onSuites={setForm}
            action={t('Start the lot')}
            onSubmit={(terms) => start('start', terms)}
          >
            {discard}
          </LotForm>
        )}
      </div>
      <DropSummary view={view} form={form} />
    </div>
  );
}

function DropPage({ id }: { id: string }): VNode {
  const { value: view, error } = useLoaded<DropView>(`/api/drops/${id}`);
  return (
    <main class="page">
      <h1>{t('Start a lot')}</h1>
      <Note status="fail">{error}</Note>
      {view ? <Confirm id={id} view={view} /> : !error && <p class="quiet">{t('Reading the files…')}</p>}
    </main>
  );
}

mount(DropPage);
