import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { StationPageProps } from '../../station/page.js';
import type { LotView } from '../../station/views/lot.js';
import type { StationView } from '../../station/views/station.js';
import { ask } from './ask.js';
import { beep } from './beep.js';
import { OpenDialog } from './dialogs/open-dialog.js';
import { dropDraft } from './drafts.js';
import { focusPrimary } from './focus.js';
import { KeyBar } from './key-bar.js';
import { change, usePage } from './link.js';
import { BetweenUnits } from './lot/between-units.js';
import { Progress } from './lot/progress.js';
import { Rack } from './lot/rack.js';
import { LotBar } from './lot-bar.js';
import { MessageLine } from './message-line.js';
import { StartScreen } from './start-screen.js';
import { Bench } from './unit/bench.js';
import { Step } from './unit/step.js';

/** Tells the parts of the page that the frame drew. */
function useDocument(view: StationView | undefined, isPending: boolean): void {
  useLayoutEffect(() => {
    if (!view) return;
    const { lot, simulated } = view;
    document.title = [simulated && t('SIMULATED'), lot?.lot, t('Station'), 'panelcheck'].filter(Boolean).join(' · ');
    document.body.dataset.screen = lot ? (lot.unit ? 'unit' : 'scan') : 'start';
    document.body.dataset.step = lot?.unit?.step.id ?? '';
    document.body.ariaBusy = String(isPending || lot?.unit?.step.isTaking === true);
  }, [view, isPending]);
}

/** Offers the lot that the address names, once, unless it is open already. */
function useOffer(offered: StationPageProps['offered'], view: StationView | undefined): void {
  useLayoutEffect(() => {
    if (!offered || !view) return;
    history.replaceState(null, '', '/station');
    if (view.lot?.folder !== offered.folder) ask({ about: 'resume', ...offered });
  }, [view === undefined]);
}

/** A unit's last step has no "Saved" line, so its verdict sounds. A warning that stays has its own sound. */
function useVerdictBeep(lot: LotView | undefined): void {
  const before = useRef<string>(undefined);
  const onBench = lot?.unit?.serial;
  useLayoutEffect(() => {
    if (lot?.last && lot.last.serial === before.current && !lot.message) beep(lot.last.verdict === 'pass');
    before.current = onBench;
  }, [onBench]);
}

export function StationPage({ operator: remembered, offered }: StationPageProps): VNode {
  const { view, refusal, notice, question, isPending, cutOff } = usePage();
  const lot = view?.lot;
  const operator = useRef(remembered);
  operator.current = lot?.operator ?? operator.current;
  useDocument(view, isPending);
  useOffer(offered, view);
  useVerdictBeep(lot);
  const isBenchFree = lot !== undefined && !lot.unit;
  useLayoutEffect(() => {
    // A panel that comes from the rack a second time has the same timer, and so its visit has the same name.
    if (isBenchFree) dropDraft();
  }, [isBenchFree]);
  useLayoutEffect(focusPrimary, [question]);
  useLayoutEffect(() => {
    // Another tab may leave the lot that a dialog is about.
    if (question && question.about !== 'resume') change({ question: undefined });
  }, [lot?.folder]);
  return (
    <>
      <LotBar view={view} cutOff={cutOff} />
      <div class="floor">
        {lot?.unit ? <Bench {...lot.unit} /> : lot?.rack && <Rack rack={lot.rack} />}
        <main tabindex={-1}>
          <MessageLine message={notice ?? lot?.message} refusal={question ? undefined : refusal} />
          {!view ? (
            <h1 class="unseen">{t('Station')}</h1>
          ) : !lot ? (
            <StartScreen isSimulated={view.simulated} />
          ) : lot.unit ? (
            <Step {...lot.unit} />
          ) : (
            <BetweenUnits lot={lot} isSimulated={view.simulated} />
          )}
        </main>
        {lot && <Progress {...lot} />}
      </div>
      {view && <KeyBar lot={lot} canOpenWindow={view.canOpenWindow} />}
      {question && <OpenDialog question={question} lot={lot} operator={operator.current} refusal={refusal} />}
    </>
  );
}
