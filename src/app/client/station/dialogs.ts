import type { ActionResponse } from '../../station/app.js';
import type { RepeatedSerial } from '../../station/inspection.js';
import type { LotView } from '../../station/views/lot.js';
import { byId, fill, form, h, sign, type Child } from './dom.js';
import { act, actOnStep, page } from './link.js';

const RETEST_REASONS = [
  'Cable reseated',
  'Probe was misplaced',
  'Instrument fault',
  'Typing mistake',
  'Panel was reworked',
];

const dialog = (): HTMLDialogElement => byId('dialog') as HTMLDialogElement;

export const isAsking = (): boolean => dialog().open;

function close(): void {
  page.refusal = undefined;
  dialog().close();
}

/** The dialog stays open, and says why, if the station refuses. */
function open(
  title: Child,
  send: (texts: Record<string, string>) => Promise<Partial<ActionResponse>>,
  ...children: Child[]
): void {
  const problem = h('p', { class: 'problem', role: 'alert' });
  const submit = async (texts: Record<string, string>): Promise<void> => {
    const { refusal } = await send(texts);
    if (refusal === undefined) return close();
    problem.textContent = refusal;
    dialog().querySelector('input')?.select();
  };
  fill(dialog(), form({}, submit, h('h2', { id: 'dialog-title' }, title), children, problem));
  dialog().oncancel = close;
  dialog().showModal();
}

function buttons(first: string, ...others: Child[]): HTMLElement {
  return h(
    'div',
    { class: 'buttons' },
    h('button', { class: 'primary' }, first, h('kbd', {}, 'Enter')),
    others,
    h('button', { type: 'button', onclick: close }, 'Cancel', h('kbd', {}, 'Esc')),
  );
}

function reasonField(label: string): Child {
  return [
    h('label', {}, label, h('input', { name: 'reason', list: 'reasons', maxlength: 300, autofocus: true })),
    h(
      'datalist',
      { id: 'reasons' },
      RETEST_REASONS.map((value) => h('option', { value })),
    ),
  ];
}

export function askRepeat({ serial, verdict }: RepeatedSerial): void {
  const carryOn = (): void => {
    close();
    void act({ do: 'continue', serial });
  };
  open(
    [h('span', { class: 'serial' }, serial), ' is already in this lot'],
    ({ reason = '' }) => act({ do: 'retest', serial, reason }),
    h(
      'p',
      {},
      sign(verdict),
      ` Its verdict is ${verdict}. A retest keeps the earlier attempt, and the report shows both.`,
    ),
    reasonField('Reason for the retest'),
    buttons(
      'Retest',
      h(
        'button',
        { type: 'button', onclick: carryOn, 'data-key': 'C' },
        'Take only what is missing',
        h('kbd', {}, 'Alt+C'),
      ),
    ),
  );
}

export function askRetake(title: string): void {
  open(
    `Take again: ${title}`,
    ({ reason = '' }) => actOnStep({ do: 'retake', reason }),
    h('p', {}, 'What was taken is kept, and the report shows both.'),
    reasonField('Reason'),
    buttons('Take again'),
  );
}

export function askChecks({ optional }: LotView): void {
  const groups = [...new Set(optional.map(({ section }) => section))].map((name) => {
    const rows = optional
      .filter(({ section }) => section === name)
      .map(({ id, title, isAdded }) =>
        h(
          'label',
          { class: 'tick', 'data-words': `${name} ${title} ${id}`.toLowerCase() },
          h('input', { type: 'checkbox', name: id, checked: isAdded }),
          title,
        ),
      );
    return { rows, box: h('fieldset', {}, h('legend', {}, name), rows) };
  });
  const filter = h('input', { placeholder: 'such as colour, cross-talk or EDID', autofocus: true });
  filter.oninput = () => {
    for (const { rows, box } of groups) {
      for (const row of rows) row.hidden = !row.dataset.words!.includes(filter.value.trim().toLowerCase());
      box.hidden = rows.every((row) => row.hidden);
    }
  };
  const tickShown = (): void => {
    const boxes = groups.flatMap(({ rows }) =>
      rows.filter((row) => !row.hidden).map((row) => row.querySelector('input')!),
    );
    const wanted = boxes.some((box) => !box.checked);
    for (const box of boxes) box.checked = wanted;
  };
  open(
    'Optional checks',
    (texts) => act({ do: 'add', checks: Object.keys(texts) }),
    h('p', {}, 'Those that you tick become steps, for this unit and the next ones. Skipping one costs nothing.'),
    h('label', {}, 'Find', filter),
    h(
      'div',
      { class: 'checks', tabindex: -1 },
      groups.map(({ box }) => box),
    ),
    buttons(
      'Save',
      h('button', { type: 'button', onclick: tickShown, 'data-key': 'T' }, 'Tick all shown', h('kbd', {}, 'Alt+T')),
    ),
  );
}
