import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note, SimulatedBadge } from '../../components/status.js';
import type { LotPageProps } from '../../lot/app.js';
import type { JudgedLotView } from '../../lot/views/lot.js';
import { LotFiles } from '../files/lot-files.js';
import { post } from '../shared/requests.js';
import { lotApi, stationPage, termsPage } from './addresses.js';
import { Dialogs } from './dialogs.js';
import { DiscardButton } from './discard-button.js';
import { Findings } from './findings.js';
import { LotContext, type Dialog, type Lot, type Tab } from './lot-context.js';
import { Notices } from './notices.js';
import { PendingDrops, usePendingDrops } from './pending-drops.js';
import { Questions } from './questions.js';
import { Sheets } from './sheets.js';
import { nextTab, tabInAddress, Tabs } from './tabs.js';
import { Units } from './units.js';
import type { WatchedState } from './use-lot-state.js';
import { VerdictCard } from './verdict-card.js';

interface JudgedLotProps extends LotPageProps {
  view: JudgedLotView;
  state: WatchedState;
  refresh: () => Promise<void>;
}

export function JudgedLot({ view, state, refresh, ...page }: JudgedLotProps): VNode {
  const { folder } = page;
  const [dialog, setDialog] = useState<Dialog>();
  const [shown, setShown] = useState<{ tab?: Tab; check?: string }>({ tab: tabInAddress() });
  const [waitingFiles, setWaitingFiles] = useState(0);
  const [fault, setFault] = useState<string>();
  const revision = `${state.tag} ${state.returns}`;
  useEffect(() => setFault(undefined), [revision]);
  const drops = usePendingDrops(`${revision} ${dialog?.kind}`);
  const lot: Lot = {
    folder,
    view,
    tag: state.tag!,
    amend: (amendment) => post(lotApi(folder, 'amend'), amendment).then(refresh),
    fault,
    setFault,
    drops,
    canPrintPdf: page.canPrintPdf,
    refresh,
    open: setDialog,
    show(tab, check) {
      history.replaceState(null, '', `#${tab}`);
      setShown({ tab, check });
    },
  };
  // Files may be dropped anywhere on the page.
  useEffect(
    () => addEventListener('drop', ({ dataTransfer }) => dataTransfer?.types.includes('Files') && lot.show('files')),
    [],
  );
  const { tab = nextTab(view, waitingFiles), check } = shown;
  return (
    <LotContext.Provider value={lot}>
      <main class="page lot">
        <div class="title-row">
          <h1>{t('Lot {lot}', { lot: view.lot })}</h1>
          <p class="quiet">{[view.model, view.supplier].filter(Boolean).join(' · ')}</p>
          {view.simulated && <SimulatedBadge />}
          <div class="buttons">
            {!view.run && !state.sealing && <DiscardButton {...page} lot={view.lot} />}
            <a class="button" href={termsPage(folder)}>
              {t('Lot details')}
            </a>
            <a class="button" href={stationPage(folder)}>
              {t('Measure at the station')}
            </a>
          </div>
        </div>
        <VerdictCard state={state} />
        <div class="stack work" data-current={state.isCurrent}>
          <Note status="fail">{state.error ?? fault}</Note>
          <PendingDrops />
          <Questions isCurrent={state.isCurrent} />
          <Tabs tab={tab} waitingFiles={waitingFiles}>
            {tab === 'findings' && <Findings />}
            {tab === 'sheets' && <Sheets key={state.returns} />}
            <div hidden={tab !== 'files'}>
              <LotFiles folder={folder} revision={revision} onChange={refresh} onWaiting={setWaitingFiles} />
            </div>
            {tab === 'units' && <Units key={`${check} ${state.returns}`} check={check} />}
            {tab === 'notices' && <Notices />}
          </Tabs>
        </div>
        {dialog && (
          <Dialogs dialog={dialog} page={page} onClose={() => setDialog((now) => (now === dialog ? undefined : now))} />
        )}
      </main>
    </LotContext.Provider>
  );
}
