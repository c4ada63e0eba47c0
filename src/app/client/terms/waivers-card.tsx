import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { SavedTerms } from '../../terms/saved-terms.js';
import { FormDialog } from '../shared/form.js';
import { post } from '../shared/requests.js';
import { termsApi } from './addresses.js';
import { WaiverDialog } from './waiver-dialog.js';

export interface CardProps {
  saved: SavedTerms;
  onChange: () => Promise<void>;
}

export function WaiversCard({ saved: { folder, waivers }, onChange }: CardProps): VNode {
  const [isAdding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<SavedTerms['waivers'][number]>();
  return (
    <section class="card stack">
      <h2>{t('Waivers')}</h2>
      {waivers.length === 0 && <p class="quiet">{t('None')}</p>}
      {waivers.map(({ waiver, titles }) => (
        <div class="entry">
          <b>{titles.join(', ')}</b>
          <span class="serial">{waiver.units === 'all' ? t('Every unit') : [waiver.units].flat().join(', ')}</span>
          <span>{waiver.reason}</span>
          <div class="title-row">
            <small>{[waiver.by, waiver.date].filter(Boolean).join(' · ')}</small>
            <button class="small" onClick={() => setRemoving({ waiver, titles })}>
              {t('Remove')}
            </button>
          </div>
        </div>
      ))}
      <div class="buttons">
        <button onClick={() => setAdding(true)}>{t('Add a waiver')}</button>
      </div>
      {isAdding && <WaiverDialog folder={folder} onSaved={onChange} onClose={() => setAdding(false)} />}
      {removing && (
        <FormDialog
          title={t('Remove this waiver?')}
          action={t('Remove')}
          onSubmit={() => post(`${termsApi(folder)}/remove-waiver`, { waiver: removing.waiver }).then(onChange)}
          onClose={() => setRemoving(undefined)}
        >
          <b>{removing.titles.join(', ')}</b>
          <p>{removing.waiver.reason}</p>
        </FormDialog>
      )}
    </section>
  );
}
