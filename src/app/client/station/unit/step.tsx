import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { UnitView } from '../../../station/views/unit.js';
import { draftNameOf } from '../drafts.js';
import { Results } from '../results.js';
import { WarmUpClock } from '../warm-up.js';
import { EntryForm, type Entry } from './entry-form.js';
import { LiveReading } from './live-reading.js';
import { PanelMap } from './panel-map.js';
import { WhichStep } from './which-step.js';
import { WiringForm } from './wiring-form.js';

/** It stands in the step's place, because a dropped capture may belong to another step. */
function DropQuestion({ whichStep, step: { wiring } }: UnitView): VNode {
  return (
    <>
      <div id="instruction" aria-live="polite">
        <h1>{whichStep ? t('Choose the step for this file') : t('Confirm the channels')}</h1>
      </div>
      {whichStep ? <WhichStep {...whichStep} /> : wiring && <WiringForm key={JSON.stringify(wiring)} {...wiring} />}
    </>
  );
}

/** A form starts afresh only when what it asks for has changed. A warm-up may end between two digits. */
function formKey(entry: Entry): string {
  return JSON.stringify(entry.kind === 'warmup' ? [entry.serial, entry.id] : entry);
}

/** What to do now, and where its reading goes. */
export function Step(unit: UnitView): VNode {
  const { serial, steps, step, timer, whichStep, retestFindings } = unit;
  if (whichStep || step.wiring) return <DropQuestion {...unit} />;
  const { id, kind, fields, enter, takesNote, retakeReason } = step;
  const entry: Entry = { serial, id, kind, fields, enter, takesNote, retakeReason };
  // A step with no checks of its own, such as the room's, shows why the unit is being retested.
  const before = step.earlier?.length ? step.earlier : retestFindings;
  const position = { number: steps.findIndex((one) => one.id === id) + 1, count: steps.length };
  return (
    <>
      <div id="instruction" aria-live="polite">
        <p class="caption">
          {t('Step {number} of {count}', position)}
          {retakeReason && ` · ${t('Taken again: {reason}', { reason: retakeReason })}`}
        </p>
        <h1>{step.title}</h1>
        <p>{step.instruction}</p>
        {step.patternNote && <p class="note incomplete">{step.patternNote}</p>}
      </div>
      <div class="work">
        <div class="doing stack">
          {kind === 'warmup' && timer && <WarmUpClock {...timer} />}
          <LiveReading live={step.live} isTaking={step.isTaking} />
          {step.taken.length > 0 && (
            <ul id="taken">
              {step.taken.map((text) => (
                <li>{text}</li>
              ))}
            </ul>
          )}
          <EntryForm key={formKey(entry)} draftName={draftNameOf(unit)} {...entry} />
        </div>
        {step.showsPanel && <PanelMap picture={step.picture} spots={step.spots} />}
      </div>
      <Results results={step.results} />
      {before && before.length > 0 && (
        <div id="before" class="card">
          <h2 class="caption">{t('Before the retest')}</h2>
          <Results results={before} />
        </div>
      )}
    </>
  );
}
