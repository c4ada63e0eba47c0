import type { StepView } from '../../station/views/unit.js';
import { form, h, type Child } from './dom.js';
import { actOnStep, ask, page, place, refuse } from './link.js';

const LARGEST_UPLOAD = 2 ** 30;

/** Files that are dropped on another step go to the capture that their name begins with, or to the only one. */
export async function dropFiles(files: readonly File[]): Promise<void> {
  const unit = page.view?.lot?.unit;
  if (files.length === 0 || page.isPending) return;
  if (!unit) return refuse('Scan the unit first, then drop its file.');
  if (files.some(({ size }) => size > LARGEST_UPLOAD))
    return refuse("The file is over 1 GiB. Save a shorter record, or copy it into the unit's folder.");
  if (unit.step.kind !== 'capture') {
    const steps = unit.steps.filter(({ file }) => file);
    const step =
      steps.find(({ file }) => files[0]!.name.toLowerCase().includes(file!)) ??
      (steps.length === 1 ? steps[0] : undefined);
    if (!step) return refuse('Go to the step for this capture, or add its checks with Alt+A. Then drop it again.');
    if ((await actOnStep({ do: 'go', to: step.id })).refusal) return;
  }
  for (const [index, file] of files.entries()) {
    const query = new URLSearchParams({ ...place(), name: file.name, ...(index === 0 && { first: '' }) });
    if ((await ask(`/station/tray?${query}`, { method: 'PUT', body: file })).refusal) return;
  }
  await actOnStep({ do: 'file' });
}

export function dropZone(isPrimary: boolean): Child {
  const chooser = h('input', { type: 'file', multiple: true, hidden: true });
  chooser.onchange = () => {
    void dropFiles([...chooser.files!]);
    chooser.value = '';
  };
  return [
    h(
      'button',
      { type: 'button', class: 'drop', onclick: () => chooser.click(), 'data-primary': isPrimary, 'data-key': 'O' },
      h('b', {}, 'Drop the file here'),
      h('span', {}, 'or choose it ', h('kbd', {}, isPrimary ? 'Enter' : 'Alt+O')),
    ),
    chooser,
  ];
}

export function wiringForm({ files, channels, signals }: NonNullable<StepView['wiring']>): Child {
  const save = (texts: Record<string, string>): unknown => {
    const chosen = channels.flatMap(({ name }, index) => {
      const signal = signals.find(({ id }) => id === texts[`channel ${index}`]);
      return signal
        ? [[signal.id, { channel: name, scale: (signal.isCurrent && texts.scale) || undefined }] as const]
        : [];
    });
    const wiring = Object.fromEntries(chosen);
    return Object.keys(wiring).length < chosen.length
      ? refuse('Two channels have one signal. Change one.')
      : actOnStep({ do: 'file', wiring });
  };
  const rows = channels.map(({ name, about, guess }, index) =>
    h(
      'label',
      { class: 'channel' },
      h('span', {}, h('b', {}, name), h('small', {}, about)),
      h(
        'select',
        { name: `channel ${index}`, 'data-primary': index === 0 },
        h('option', { value: '' }, 'not used'),
        signals.map(({ id, title }) => h('option', { value: id, selected: id === guess }, title)),
      ),
    ),
  );
  const scale = h(
    'label',
    {},
    "The current probe's scale, unless the file is in amperes",
    h('input', { name: 'scale', placeholder: '10 A/V' }),
  );
  const made = form(
    { class: 'entry' },
    save,
    h(
      'p',
      {},
      `Which signal is on each channel of ${files.join(', ')}? These are guesses: check them against the probes.`,
    ),
    rows,
    scale,
    h('div', { class: 'buttons' }, h('button', { class: 'primary' }, 'Confirm', h('kbd', {}, 'Enter'))),
  );
  const adapt = (): void => {
    const chosen = [...made.querySelectorAll('select')].map(({ value }) => value);
    scale.hidden = !signals.some(({ id, isCurrent }) => isCurrent && chosen.includes(id));
  };
  made.onchange = adapt;
  adapt();
  return made;
}
