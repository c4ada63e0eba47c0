import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { LotTerms } from '../../terms/schema.js';
import { post } from '../shared/requests.js';
import { lotPage } from './addresses.js';
import { LotForm } from './lot-form.js';

export interface NewLotProps {
  profile?: string;
  isForStation?: boolean;
}

export function NewLotPage({ profile, isForStation }: NewLotProps): VNode {
  const start = async (terms: LotTerms): Promise<void> => {
    const { folder } = await post<{ folder: string }>('/api/lots', terms);
    location.assign(isForStation ? `/station?lot=${encodeURIComponent(folder)}` : lotPage(folder));
  };
  return (
    <main class="page">
      <h1>{t('Start a lot')}</h1>
      <LotForm draft={`new-lot ${profile ?? ''}`} preset={{ profile }} action={t('Start the lot')} onSubmit={start} />
    </main>
  );
}
