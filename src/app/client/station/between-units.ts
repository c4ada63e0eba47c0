import type { LotView, VerdictView } from '../../station/views/lot.js';
import { askRepeat } from './dialogs.js';
import { form, h, sign, type Child } from './dom.js';
import { act } from './link.js';
import { resultList } from './results.js';

export function scanForm(simulated: boolean): Child {
  const input = h('input', {
    name: 'serial',
    id: 'serial',
    class: 'serial',
    spellcheck: 'false',
    maxlength: 400,
    'data-primary': true,
  });
  const scan = async (): Promise<void> => {
    const serial = input.value;
    input.value = '';
    const { repeat } = await act({ do: 'scan', serial });
    if (repeat) askRepeat(repeat);
  };
  // Some scanners end with Tab.
  input.onkeydown = (event) => {
    if (event.key !== 'Tab' || event.shiftKey || input.value === '') return;
    event.preventDefault();
    void scan();
  };
  return form(
    { class: 'scan' },
    scan,
    h('label', { for: 'serial' }, 'Connect and light the next panel, then scan its serial'),
    input,
    simulated && h('p', { class: 'quiet' }, 'Type any serial and press Enter. One that holds FAIL is a faulty panel.'),
  );
}

export function verdictCard({ serial, verdict, summary, findings }: VerdictView): Child {
  return [
    h(
      'div',
      { class: `verdict ${verdict}` },
      h('strong', {}, sign(verdict), verdict.toUpperCase()),
      h('p', { class: 'serial' }, serial),
      h('p', {}, summary),
    ),
    resultList(findings),
  ];
}

export function lotVerdictCard(
  { verdict, reasons, report, notices = [] }: NonNullable<LotView['finished']>,
  lot: string,
): Child {
  const link = { class: 'button', href: '/report/index.html', target: '_blank', 'data-key': 'O' };
  return [
    h(
      'div',
      { class: `verdict of-lot ${verdict}` },
      h(
        'div',
        { class: 'headline' },
        h('strong', {}, sign(verdict), verdict.toUpperCase()),
        h('p', { class: 'serial' }, `Lot ${lot}`),
        h('a', link, 'Open the report', h('kbd', {}, 'Alt+O')),
      ),
      reasons.map((reason) => h('p', {}, reason)),
    ),
    notices.length > 0 &&
      h(
        'ul',
        { class: 'notices', 'aria-label': 'Warnings and notes' },
        notices.map(({ text, isWarning }) => h('li', {}, sign(isWarning ? 'incomplete' : 'info'), h('span', {}, text))),
      ),
    h('p', { class: 'quiet path' }, report),
  ];
}

export function progressPanel({
  units,
  counts,
  sampleSize,
  plan,
  subsamples,
}: Pick<LotView, 'units' | 'counts' | 'sampleSize' | 'plan' | 'subsamples'>): Child {
  const judged = counts.pass + counts.fail;
  const total = judged + counts.incomplete;
  const whole = Math.max(sampleSize ?? 0, total, 1);
  const verdicts = ['pass', 'fail', 'incomplete'] as const;
  return [
    h('h2', {}, "The lot's progress"),
    h('p', { class: 'count' }, h('b', {}, String(judged)), sampleSize ? ` of ${sampleSize} judged` : ' judged'),
    h(
      'div',
      { class: 'bar' },
      verdicts.map((verdict) => h('i', { class: verdict, style: `width: ${(100 * counts[verdict]) / whole}%` })),
    ),
    h(
      'ul',
      { class: 'tally' },
      verdicts.map((verdict) =>
        h('li', {}, sign(verdict), h('span', {}, verdict), h('b', {}, String(counts[verdict]))),
      ),
    ),
    h(
      'p',
      { class: 'quiet' },
      plan.length > 0 ? plan.map((line) => h('span', {}, line)) : 'No sampling plan: one failed unit rejects the lot.',
      subsamples.map((line) => h('span', {}, line)),
    ),
    sampleSize !== undefined &&
      judged >= sampleSize &&
      h('p', { class: 'note pass' }, 'The sample is complete. Finish the lot with Alt+L.'),
    h(
      'ul',
      { class: 'units', tabindex: -1 },
      units
        .toReversed()
        .map(({ serial, verdict }) => h('li', {}, sign(verdict), h('span', { class: 'serial' }, serial))),
      total > units.length && h('li', { class: 'quiet' }, `and ${total - units.length} earlier`),
    ),
  ];
}
