import type { Gauge, ResultView } from '../../station/views/results.js';
import { h, sign, svg, type Child } from './dom.js';

function gauge({ from, to, at }: Gauge): Child {
  const share = (value: number): string => `${(value * 100).toFixed(1)}%`;
  return svg(
    'svg',
    { class: 'gauge', height: 18, 'aria-hidden': 'true' },
    svg('rect', { class: 'outside', y: 6, width: '100%', height: 6, rx: 3 }),
    svg('rect', { class: 'inside', x: share(from), y: 6, width: share(to - from), height: 6, rx: 3 }),
    svg('circle', { cx: share(at), cy: 9, r: 7 }),
  );
}

export function resultList(results: readonly ResultView[]): Child {
  const rows = results.map(({ title, tone, value, limit, reason, gauge: place }, index) =>
    h(
      'li',
      { class: tone },
      sign(tone),
      h('span', { class: 'what' }, title),
      h('b', {}, value),
      h('span', {}, place && gauge(place)),
      h('span', { class: 'limit' }, limit),
      reason !== results[index - 1]?.reason && reason && h('span', { class: 'reason' }, reason),
    ),
  );
  return rows.length > 0 && h('ul', { class: 'results' }, rows);
}
