import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import { useTask } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { termsApi } from './addresses.js';
import { CorrectionDialog } from './correction-dialog.js';
import type { CardProps } from './waivers-card.js';

export function CorrectionCard({ saved: { folder, replaces }, onChange }: CardProps): VNode {
  const [isChoosing, setChoosing] = useState(false);
  const { run, error } = useTask();
  return (
    <section class="card stack">
      <h2>{t('Correction')}</h2>
      {replaces ? (
        <div class="entry">
          <b>{t('Replaces the run {run}', { run: replaces.run })}</b>
          <div class="title-row">
            <span>{replaces.reason}</span>
            <button class="small" onClick={() => run(() => post(`${termsApi(folder)}/correction`).then(onChange))}>
              {t('Remove')}
            </button>
          </div>
        </div>
      ) : (
        <p class="quiet">{t('None')}</p>
      )}
      <Note status="fail">{error}</Note>
      <div class="buttons">
        <button onClick={() => setChoosing(true)}>{t('Correct a sealed run')}</button>
      </div>
      {isChoosing && <CorrectionDialog folder={folder} onSaved={onChange} onClose={() => setChoosing(false)} />}
    </section>
  );
}
