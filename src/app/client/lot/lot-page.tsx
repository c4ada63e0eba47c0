import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { LotPageProps } from '../../lot/app.js';
import { BrokenLot } from './broken-lot.js';
import { JudgedLot } from './judged-lot.js';
import { useLotState } from './use-lot-state.js';

export function LotPage(props: LotPageProps): VNode {
  const { state, refresh } = useLotState(props.folder);
  const { view, error, judging } = state;
  if (view?.kind === 'judged') return <JudgedLot {...props} view={view} state={state} refresh={refresh} />;
  return (
    <main class="page">
      <h1>{props.folder}</h1>
      <Note status="fail">{error}</Note>
      {view && <BrokenLot {...props} view={view} refresh={refresh} />}
      {!view && error && <a href="/home">{t('Home')}</a>}
      {!view && !error && (
        <p class="card working" role="status">
          {judging ?? t('Judging…')}
        </p>
      )}
    </main>
  );
}
