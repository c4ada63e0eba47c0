import type { IsoTerms } from '../../station/lot/dot-limits.js';
import type { NewLot } from '../../station/lot/new-lot.js';
import type { CountView, StartView } from '../../station/views/station.js';
import { byId, fill, form, h, textsOf, type Child } from './dom.js';
import { dropDraft, withDraft } from './drafts.js';
import { act, refuse } from './link.js';

const OPERATOR = 'operator';
const DEFAULT_SUITE = 'incoming';

type Texts = Record<string, string>;

function field(label: string, control: HTMLElement): HTMLElement {
  return h('label', {}, label, control);
}

function choice(name: string, options: readonly (string | number | [string, string])[], chosen?: string): HTMLElement {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [String(option), String(option)]));
  return h(
    'select',
    { name },
    pairs.map(([value, text]) => h('option', { value, selected: value === chosen }, text)),
  );
}

function prefixed(texts: Texts, prefix: string): [string, string][] {
  return Object.entries(texts).flatMap(([name, text]) =>
    name.startsWith(prefix) && text !== '' ? [[name.slice(prefix.length), text]] : [],
  );
}

function isoOf({ visual, rounding }: Texts): IsoTerms | undefined {
  return visual?.startsWith('iso ') ? ({ class: visual.slice('iso '.length), rounding } as IsoTerms) : undefined;
}

function lotOf(texts: Texts): NewLot {
  const { lot = '', profile = '', supplier, size, major, minor, level, severity, visual } = texts;
  const aql = { major: Number(major), minor: minor ? Number(minor) : undefined };
  const most = Object.fromEntries(prefixed(texts, 'most ').map(([id, text]) => [id, Number(text)]));
  const sizes = prefixed(texts, 'subsample ').map(([suite, text]): [string, number] => [suite, Number(text)]);
  return {
    lot,
    profile,
    supplier: supplier || undefined,
    size: size ? Number(size) : undefined,
    suites: prefixed(texts, 'suite ').map(([name]) => name),
    sampling: major ? ({ level, severity, aql } as NewLot['sampling']) : undefined,
    subsamples: sizes.length > 0 ? Object.fromEntries(sizes) : undefined,
    visual: visual ? { iso: isoOf(texts), most } : undefined,
  };
}

function newLotForm({ profiles, suites, choices }: StartView, operator: () => string): HTMLFormElement {
  const counts = h('div', { class: 'grid counts' });
  const sampling = [
    field('Minor AQL', choice('minor', [['', 'same plan'], ...choices.aqls])),
    field('Level', choice('level', choices.levels, 'II')),
    field('Severity', choice('severity', choices.severities)),
  ];
  const rounding = field('Scaled to the panel, rounding', choice('rounding', choices.roundings));
  const classes = choices.classes.map((name): [string, string] => [`iso ${name}`, `ISO 9241-307 class ${name}`]);
  const start = async (texts: Texts): Promise<void> => {
    if (!(await act({ do: 'start', operator: operator(), lot: lotOf(texts) })).refusal) dropDraft();
  };
  const made = form(
    { class: 'card', id: 'new-lot' },
    start,
    h('h2', {}, 'Start a lot'),
    h(
      'div',
      { class: 'grid' },
      field('Lot number', h('input', { name: 'lot', 'data-primary': operator() !== '' })),
      field(
        'Panel',
        h(
          'select',
          { name: 'profile', required: true },
          h('option', { value: '' }, 'choose…'),
          profiles.map((name) => h('option', {}, name)),
        ),
      ),
      field('Supplier', h('input', { name: 'supplier', maxlength: 200 })),
      field('Panels delivered', h('input', { name: 'size', type: 'number', min: 1, max: 1e9 })),
    ),
    h(
      'div',
      { class: 'grid' },
      field('Major AQL', choice('major', [['', 'no sampling plan'], ...choices.aqls])),
      sampling,
    ),
    h(
      'div',
      { class: 'grid halves' },
      choices.subsamples.map((suite) =>
        field(
          `Units for ${suite} (0: not inspected)`,
          h('input', { name: `subsample ${suite}`, type: 'number', min: 0, max: 10_000, placeholder: 'every unit' }),
        ),
      ),
    ),
    h(
      'div',
      { class: 'grid halves' },
      field('Dots and cosmetics', choice('visual', [['', 'not inspected'], ['lab', "the lab's limits"], ...classes])),
      rounding,
    ),
    counts,
    h(
      'fieldset',
      { class: 'suites' },
      h('legend', {}, 'Suites'),
      suites.map((name) =>
        h(
          'label',
          { class: 'tick' },
          h('input', { type: 'checkbox', name: `suite ${name}`, checked: name === DEFAULT_SUITE }),
          name,
        ),
      ),
    ),
    h('div', { class: 'buttons' }, h('button', { class: 'primary' }, 'Start the lot', h('kbd', {}, 'Enter'))),
  );
  let asked = '';
  const adapt = async (): Promise<void> => {
    const texts = textsOf(made);
    for (const one of sampling) one.hidden = !texts.major;
    rounding.hidden = !isoOf(texts);
    const body = texts.visual && texts.profile ? JSON.stringify({ profile: texts.profile, iso: isoOf(texts) }) : '';
    if (body === asked) return;
    asked = body;
    if (!body) return fill(counts);
    const response = await fetch('/station/counts', { method: 'POST', body });
    if (!response.ok) return refuse(await response.text());
    const limits = (await response.json()) as CountView[];
    const typed = textsOf(made);
    if (body !== asked) return;
    fill(
      counts,
      h('p', {}, 'The most allowed on one panel. A count with no limit is recorded and not judged.'),
      limits.map(({ id, title, allowed }) =>
        field(
          title,
          h('input', {
            name: `most ${id}`,
            type: 'number',
            min: 0,
            max: 10_000,
            value: typed[`most ${id}`],
            placeholder: allowed === undefined ? 'no limit' : String(allowed),
          }),
        ),
      ),
    );
    if (Object.keys(typed).every((name) => !name.startsWith('most '))) withDraft(made, 'lot');
  };
  made.onchange = () => void adapt();
  withDraft(made, 'lot');
  void adapt();
  return made;
}

function lotList({ lots, path }: StartView, simulated: boolean, operator: () => string): Child {
  const own = lots.filter((lot) => lot.simulated === simulated);
  const others = lots.length - own.length;
  return h(
    'section',
    { class: 'card' },
    h('h2', {}, 'Resume a lot'),
    h(
      'div',
      { class: 'lots' },
      own.map(({ folder, lot, about }) =>
        h(
          'button',
          { onclick: () => act({ do: 'resume', operator: operator(), folder }) },
          h('b', { class: 'serial' }, lot),
          h('span', {}, about),
        ),
      ),
    ),
    h('p', { class: 'quiet' }, own.length > 0 ? `Kept in ${path}.` : `There is none yet in ${path}.`),
    others > 0 &&
      h(
        'p',
        { class: 'quiet' },
        `${simulated ? 'Real' : 'SIMULATED'} lots (${others}) can be resumed only ${simulated ? 'without' : 'with'} --simulate.`,
      ),
  );
}

/** The first screen. */
export async function drawStartScreen(simulated: boolean): Promise<void> {
  const view = (await (await fetch('/station/shelf')).json()) as StartView;
  const remembered = localStorage.getItem(OPERATOR) ?? '';
  const name = h('input', {
    id: 'operator',
    value: remembered,
    maxlength: 100,
    autocomplete: 'off',
    'data-primary': remembered === '',
  });
  name.oninput = () => localStorage.setItem(OPERATOR, name.value);
  const operator = (): string => name.value;
  const starting = newLotForm(view, operator);
  name.onkeydown = (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    starting.querySelector('input')!.focus();
  };
  fill(
    byId('start'),
    h('div', { class: 'card who' }, field('Operator', name)),
    starting,
    lotList(view, simulated, operator),
  );
}
