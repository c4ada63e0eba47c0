import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { SavedTerms } from '../../terms/saved-terms.js';
import type { LotTerms } from '../../terms/schema.js';
import { useLoaded } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { discardEdits } from '../shared/use-edits.js';
import { lotPage, termsApi } from './addresses.js';
import { CorrectionCard } from './correction-card.js';
import { LotForm } from './lot-form.js';
import { WaiversCard } from './waivers-card.js';

export function TermsPage({ folder, hasRun }: { folder: string; hasRun: boolean }): VNode {
  const { value: saved, error, reload } = useLoaded<SavedTerms>(termsApi(folder));
  const draft = `terms ${folder}`;
  const save = async (terms: LotTerms, changed: string[]): Promise<void> => {
    await post(termsApi(folder), { terms, changed });
    location.assign(lotPage(folder));
  };
  return (
    <main class="page wide">
      <h1>{t('Details of lot {lot}', { lot: saved?.terms.lot ?? folder })}</h1>
      <Note status="fail">{error ?? saved?.fault}</Note>
      {hasRun && (
        <Note status="info">
          {t(
            'This lot has been sealed. That report never changes. To replace it, make a correction and seal the lot again.',
          )}
        </Note>
      )}
      {saved && (
        <div class="columns">
          <LotForm draft={draft} saved={saved} action={t('Save the changes')} onSubmit={save}>
            <a class="button" href={lotPage(folder)} onClick={() => discardEdits(draft)}>
              {t('Cancel')}
            </a>
          </LotForm>
          <div class="stack">
            <WaiversCard saved={saved} onChange={reload} />
            <CorrectionCard saved={saved} onChange={reload} />
          </div>
        </div>
      )}
    </main>
  );
}
