import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { LotPageProps } from '../../lot/app.js';
import type { BrokenLotView } from '../../lot/views/lot.js';
import { useTask } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { lotApi, reportPage, termsPage } from './addresses.js';
import { DiscardButton } from './discard-button.js';

interface BrokenLotProps extends LotPageProps {
  view: BrokenLotView;
  refresh: () => Promise<void>;
}

export function BrokenLot({ view: { problems, run }, refresh, ...page }: BrokenLotProps): VNode {
  const { folder, directory } = page;
  const { run: start, isBusy, error } = useTask();
  return (
    <section class="card stack broken">
      <h2>{t('This lot cannot be judged')}</h2>
      {problems.map((problem) => (
        <Note status="fail">{problem}</Note>
      ))}
      <p>{t('No reading is lost. Mend the lot details or the file. This page then updates by itself.')}</p>
      <p class="quiet">{t('The lot is the folder {folder} in {directory}.', { folder, directory })}</p>
      <Note status="fail">{error}</Note>
      <div class="buttons">
        <a class="button primary" href={termsPage(folder)}>
          {t('Lot details')}
        </a>
        <button aria-busy={isBusy} onClick={() => start(() => post(lotApi(folder, 'judge-again')).then(refresh))}>
          {t('Try again')}
        </button>
        {run ? <a href={reportPage(run)}>{t('The last sealed report')}</a> : <DiscardButton {...page} lot={folder} />}
      </div>
    </section>
  );
}
