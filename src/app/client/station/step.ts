import type { LiveReadingView } from '../../station/views/live-reading.js';
import type { StepView, UnitView } from '../../station/views/unit.js';
import { dropZone, wiringForm } from './captures.js';
import { byId, form, h, region, sign, type Child } from './dom.js';
import { dropDraft, withDraft } from './drafts.js';
import { actOnStep } from './link.js';
import { panelMap } from './panel-map.js';
import { resultList } from './results.js';

type Entry = Pick<StepView, 'id' | 'kind' | 'fields' | 'enter' | 'takesNote' | 'retakeReason' | 'wiring'> & {
  serial: string;
};

const NOTE = '-note';

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function entryForm({ serial, id, kind, fields, enter, takesNote, wiring }: Entry): Child {
  if (wiring) return wiringForm(wiring);
  const isCapture = kind === 'capture';
  const isSuggested = fields.some(({ suggestion }) => suggestion);
  const inputs = fields.map(({ id: name, suggestion }, index) =>
    h('input', {
      name,
      value: suggestion,
      maxlength: 64,
      spellcheck: 'false',
      'data-primary': index === 0 && (!isCapture || isSuggested),
    }),
  );
  const submit = async ({ [NOTE]: note, ...values }: Record<string, string>): Promise<void> => {
    const isTyped = Object.values(values).some(Boolean);
    const at = inputs.findIndex((input) => input === document.activeElement);
    const next = inputs.slice(at + 1).find(({ value }) => value === '');
    if (isTyped && at >= 0 && next) return next.focus();
    const { refusal } = await actOnStep(isTyped ? { do: 'type', values, note } : { do: 'take' });
    if (refusal) return;
    dropDraft();
    if (kind === 'warmup') made.reset();
  };
  const labels = fields.map(({ title, hint }, index) =>
    h('label', {}, title, h('span', { class: 'amount' }, inputs[index], h('i', {}, hint))),
  );
  const typed = h('div', { class: `fields ${fields.length > 3 ? 'many' : ''}` }, labels);
  const isRead = enter !== undefined && (kind === 'meter' || kind === 'light');
  const isFolded = isCapture && fields.length > 0;
  const words = (isTyped: boolean): string => (enter && !isTyped ? enter : 'Save');
  const caption = h('span', {}, words(isSuggested));
  const made = form(
    { class: `entry ${isRead ? 'read' : ''}` },
    submit,
    isCapture && dropZone(!enter && !isSuggested),
    isFolded
      ? h('details', { open: isSuggested }, h('summary', {}, 'Type the values instead'), typed)
      : fields.length > 0 && [isRead && h('p', { class: 'quiet' }, 'Or type it, and it is recorded as typed.'), typed],
    takesNote &&
      h('label', {}, 'What and where, if there is anything to say', h('input', { name: NOTE, maxlength: 300 })),
    h(
      'div',
      { class: 'buttons' },
      h('button', { class: 'primary', 'data-primary': true }, caption, h('kbd', {}, 'Enter')),
    ),
  );
  made.oninput = () => (caption.textContent = words(inputs.some(({ value }) => value !== '')));
  return withDraft(made, `${serial} ${id}`);
}

function liveReading({ live, isTaking }: { live?: LiveReadingView; isTaking: boolean }): Child {
  return [
    live &&
      h(
        'div',
        { class: `live ${live.tone}` },
        h('output', { 'aria-live': 'off' }, live.value || '– – –', h('i', {}, live.unit)),
        h('small', {}, `Live from the ${live.about}`),
      ),
    live?.trouble && h('p', { class: 'note incomplete', role: 'alert' }, live.trouble),
    isTaking &&
      h(
        'p',
        { class: 'note busy' },
        live ? 'Waiting for it to settle… ' : 'Measuring… ',
        h('kbd', {}, 'Esc'),
        ' stops',
      ),
  ];
}

function timerFace({ leftS, share, isWarm }: NonNullable<UnitView['timer']>): Child {
  return h(
    'div',
    { class: `live ${isWarm ? 'pass' : 'open'}` },
    h('output', { role: 'timer' }, isWarm ? 'Warm' : clock(leftS), !isWarm && h('i', {}, 'left')),
    h('div', { class: 'bar' }, h('i', { class: isWarm ? 'pass' : 'taken', style: `width: ${share * 100}%` })),
  );
}

function stepList({ steps, current }: { steps: UnitView['steps']; current: string }): Child {
  return steps.map(({ id, title, group, tone, value }, index) => [
    group !== steps[index - 1]?.group && group !== title && h('h3', {}, group),
    h(
      'button',
      {
        tabindex: -1,
        title,
        class: group === title && 'alone',
        'aria-current': id === current && 'step',
        onclick: () => actOnStep({ do: 'go', to: id }),
      },
      sign(tone),
      h('span', {}, title),
      h('b', {}, value),
    ),
  ]);
}

/** Returns whether the form is new, and wants the focus. */
export function drawUnit(unit: UnitView): boolean {
  const { serial, steps, step, timer, retestReason } = unit;
  const {
    id,
    kind,
    title,
    instruction,
    patternNote,
    retakeReason,
    taken,
    fields,
    enter,
    takesNote,
    wiring,
    live,
    isTaking,
    picture,
    spots,
  } = step;
  region(
    'bench',
    { serial, retestReason, timer: timer && (timer.isWarm ? 'Warm' : `Warm in ${clock(timer.leftS)}`) },
    (state) => [
      h('h2', {}, 'On the bench'),
      h('p', { class: 'serial' }, serial),
      retestReason && h('p', { class: 'quiet' }, `Retest: ${retestReason}`),
      state.timer && h('p', { class: `chip ${timer?.isWarm ? 'pass' : 'open'}` }, state.timer),
    ],
  );
  if (region('steps', { steps, current: id }, stepList))
    byId('steps').querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  const number = `Step ${steps.findIndex((one) => one.id === id) + 1} of ${steps.length}`;
  region('instruction', { number, title, instruction, patternNote, retakeReason }, () => [
    h('p', { class: 'number' }, number, retakeReason && ` · again: ${retakeReason}`),
    h('h1', {}, title),
    h('p', {}, instruction),
    patternNote && h('p', { class: 'note incomplete' }, patternNote),
  ]);
  region('timer', kind === 'warmup' && timer, timerFace);
  region('live', (live ?? isTaking) && { live, isTaking }, liveReading);
  region('taken', taken.length > 0 && taken, () => taken.map((text) => h('li', {}, text)));
  region('map', step.showsPanel && { picture, spots }, panelMap);
  region('results', step.results, resultList);
  return region('entry', { serial, id, kind, fields, enter, takesNote, retakeReason, wiring }, entryForm);
}
