import type { OperatorMessage } from '../../station/operator-message.js';
import type { StationView } from '../../station/views/station.js';
import { beep } from './beep.js';
import { lotVerdictCard, progressPanel, scanForm, verdictCard } from './between-units.js';
import { dropFiles } from './captures.js';
import { isAsking } from './dialogs.js';
import { byId, h, region, sign, type Child } from './dom.js';
import { drawKeys, focusPrimary, listenToKeys } from './keys.js';
import { changes, follow, page } from './link.js';
import { drawStartScreen } from './start-screen.js';
import { drawUnit } from './step.js';

const CUT_OFF =
  'The station is not running. Everything shown as saved is on the disk. Start it again, and this page carries on.';

function lamps(all: StationView['lamps']): Child {
  return all.map(({ name, text, tone }) =>
    h('li', { class: tone, title: text }, h('b', {}, name), h('span', {}, text)),
  );
}

function drawFrame({ simulated, lot, warnings, lamps: all }: StationView): void {
  document.title = [simulated && 'SIMULATED', lot?.lot, 'panelcheck station'].filter(Boolean).join(' · ');
  byId('simulated').hidden = !simulated;
  region('title', [lot?.lot, lot?.panel, lot?.operator], ([name, ...rest]) =>
    name ? [h('b', { class: 'serial' }, name), rest.map((text) => h('span', {}, text))] : h('span', {}, 'station'),
  );
  region('lamps', all, lamps);
  region('warnings', warnings.length > 0 && warnings, () =>
    warnings.map((text) => h('p', {}, sign('incomplete'), text)),
  );
  region('cut-off', page.isCutOff && CUT_OFF, (text) => text);

  const refusal: OperatorMessage | undefined =
    page.refusal && !isAsking() ? { tone: 'fail', text: page.refusal } : undefined;
  const message = refusal ?? lot?.message;
  const isNew = region(
    'message',
    message ?? {},
    () => message && h('p', { class: message.tone }, sign(message.tone), h('span', {}, message.text)),
  );
  if (isNew && message && (message.tone !== 'info' || message.isSaved))
    beep(message.tone === 'pass' || message.tone === 'info');
  if (isNew && refusal && lot && document.activeElement instanceof HTMLInputElement) document.activeElement.select();
}

function draw(): void {
  const { view } = page;
  if (!view) return;
  const { lot, simulated } = view;
  const screen = lot ? (lot.unit ? 'unit' : 'scan') : 'start';
  const isNewScreen = document.body.dataset.screen !== screen;
  Object.assign(document.body.dataset, { screen, step: lot?.unit?.step.id ?? '' });
  document.body.ariaBusy = String(page.isPending || lot?.unit?.step.isTaking === true);
  drawFrame(view);
  drawKeys(view);
  if (region('start', !lot && { simulated }, () => undefined) && !lot)
    void drawStartScreen(simulated).then(focusPrimary);
  region(
    'progress',
    lot && {
      units: lot.units,
      counts: lot.counts,
      sampleSize: lot.sampleSize,
      plan: lot.plan,
      subsamples: lot.subsamples,
    },
    progressPanel,
  );
  region('scan', screen === 'scan' && { simulated }, () => scanForm(simulated));
  region('verdict', screen === 'scan' && { finished: lot?.finished, last: lot?.last }, ({ finished, last }) =>
    finished
      ? lotVerdictCard(finished, lot!.lot)
      : last
        ? verdictCard(last)
        : h('div', { class: 'verdict waiting' }, h('p', {}, "Each unit's verdict appears here.")),
  );
  if (isNewScreen) region('entry', undefined, () => undefined);
  const isNewForm = lot?.unit && drawUnit(lot.unit);
  if (isNewScreen || isNewForm) focusPrimary();
}

changes.addEventListener('change', draw);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  void dropFiles([...(event.dataTransfer?.files ?? [])]);
});
listenToKeys();
follow();
