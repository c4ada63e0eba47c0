import { scaleLinear } from 'd3-scale';
import { numberText } from '../../base/number-text.js';
import { percentText } from '../../history/wording.js';
import type { ParetoRow, YieldReport } from '../../history/yield.js';
import { t } from '../../language/translate.js';
import { box, clamp, line, marker, pathThrough, svg, text, widthOf } from '../../report/charts/svg.js';
import { element, type Markup } from '../../report/markup.js';
import type { Tolerance } from '../../sampling/statistics/capability.js';
import type { ChartPoint } from '../../sampling/statistics/control-chart.js';

export interface PlottedLot {
  label: string;
  tip: string;
  href: string;
  point?: ChartPoint;
}

type Scale = (value: number) => number;

const WIDTH = 1000;
const LEFT = 62;
const RIGHT = 900;
const TOP = 14;
const MAX_BARS = 12;

/** A grid with round numbers, and the scale that places values on it. */
function yAxis(least: number, most: number, bottom: number, suffix = '', isWhole = false): [Scale, Markup[]] {
  const y = scaleLinear([least, most], [bottom, TOP]);
  const ticks = y.ticks(5).filter((tick) => !isWhole || Number.isInteger(tick));
  const label = (tick: number): string => numberText(tick, [], 12) + suffix;
  return [
    y,
    ticks.flatMap((tick) => [
      line(LEFT, y(tick), RIGHT, y(tick), 'grid'),
      text(LEFT - 6, y(tick) + 4, label(tick), 'end muted'),
    ]),
  ];
}

/** The middle of each of some equal slots, with as many of their labels as fit. */
function xAxis(labels: readonly string[], bottom: number): [Scale, number, Markup[]] {
  const slot = (RIGHT - LEFT) / labels.length;
  const x = (index: number): number => LEFT + slot * (index + 0.5);
  const every = Math.ceil((Math.max(...labels.map(widthOf)) + 6) / slot);
  const shown = labels.flatMap((label, index) =>
    index % every === 0 ? text(x(index), bottom + 16, label, 'middle muted') : [],
  );
  return [x, slot, [line(LEFT, bottom, RIGHT, bottom, 'axis'), ...shown]];
}

function shortened(label: string, most: number): string {
  return label.length > most ? `…${label.slice(1 - most)}` : label;
}

/** A point for each lot between its control limits. The datasheet's limits are drawn where they come near. */
export function controlChart(
  lots: readonly PlottedLot[],
  label: string,
  baseline: number,
  tolerance: Tolerance = {},
): Markup {
  const bottom = 190;
  const points = lots.flatMap(({ point }, index) => (point ? { ...point, index } : []));
  const all = points.flatMap(({ value, lower, upper }) => [value, lower, upper]);
  const span = (values: number[]): [number, number] => [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
  ];
  const [least, most] = span(all);
  const bounds = (
    [
      [t('min'), tolerance.lower],
      [t('max'), tolerance.upper],
    ] as const
  ).flatMap(([name, at]) =>
    at !== undefined && at > least - (most - least) && at < most + (most - least) ? { name, at } : [],
  );
  const [low, high] = span([least, most, ...bounds.map(({ at }) => at)]);
  const padding = 0.08 * (high - low || 1);
  const [y, grid] = yAxis(low === 0 ? 0 : low - padding, high + padding, bottom);
  const [x, slot, axis] = xAxis(
    lots.map((lot) => shortened(lot.label, 16)),
    bottom,
  );
  const steps = (key: 'lower' | 'centre' | 'upper'): [number, number][] =>
    points.flatMap((point) =>
      [-slot / 2, slot / 2].map((half): [number, number] => [x(point.index) + half, y(point[key])]),
    );
  const path = (through: [number, number][], style: string): Markup =>
    element('path', { d: pathThrough(through), class: style });

  const last = points.at(-1)!;
  const digits = clamp(Math.floor(Math.log10(Math.abs(last.centre) / (last.upper - last.lower))) + 4, 3, 9);
  const named = [
    ...bounds,
    { name: 'UCL', at: last.upper },
    { name: 'CL', at: last.centre },
    { name: 'LCL', at: last.lower },
  ];
  let below = 0;
  const captions = named
    .sort((a, b) => b.at - a.at)
    .map(({ name, at }) => {
      below = Math.max(below + 12, y(at) + 4);
      return text(
        RIGHT + 6,
        below,
        `${name} ${numberText(at, [], digits)}`,
        bounds.some((bound) => bound.name === name) ? 'strong' : 'muted',
      );
    });
  const size = clamp(slot / 2.5, 1.4, 3.5);
  const marks = points.map(({ index, value, rules }) => {
    const { href, tip } = lots[index]!;
    const isSignal = rules.length > 0;
    const mark = marker(x(index), y(value), isSignal ? 'fail' : 'pass', isSignal ? Math.max(2.2, size) : size);
    const numbers = isSignal && slot > 8 && text(x(index), y(value) - 8, String(rules[0]), 'middle tiny rule');
    return element('a', { href, tabindex: '-1' }, element('title', {}, tip), mark, numbers);
  });
  const baselineEnd = x(baseline - 0.5);
  // Its points are links, so it is a group and not a picture.
  return element(
    'svg',
    { class: 'chart control', viewBox: `0 0 ${WIDTH} ${bottom + 24}`, role: 'group', 'aria-label': label },
    path([...steps('upper'), ...steps('lower').reverse()], 'band'),
    grid,
    [path(steps('upper'), 'limit'), path(steps('lower'), 'limit'), path(steps('centre'), 'centre')],
    bounds.map(({ at }) => line(LEFT, y(at), RIGHT, y(at), 'bound')),
    baseline < lots.length && [
      line(baselineEnd, 2, baselineEnd, bottom, 'typical'),
      text(baselineEnd - 4, 10, t('baseline'), 'end muted'),
    ],
    path(
      points.map(({ index, value }) => [x(index), y(value)]),
      'thread',
    ),
    [axis, captions, marks],
  );
}

/** The most frequent failures as bars, under the line of their running share. */
export function paretoChart(rows: readonly ParetoRow[]): Markup {
  const bottom = 210;
  const total = rows.reduce((sum, { failures }) => sum + failures, 0);
  const bars = rows
    .slice(0, rows.length > MAX_BARS ? MAX_BARS - 1 : MAX_BARS)
    .map(({ check, failures, cumulative }) => ({ check, failures, cumulative }));
  const rest = total - bars.reduce((sum, { failures }) => sum + failures, 0);
  if (rest > 0)
    bars.push({ check: t('{count} others', { count: rows.length - bars.length }), failures: rest, cumulative: 1 });
  const [y, grid] = yAxis(0, total, bottom, '', true);
  const room = Math.floor(((RIGHT - LEFT) / bars.length - 7) / widthOf('m'));
  const [x, slot, axis] = xAxis(
    bars.map(({ check }) => shortened(check, room)),
    bottom,
  );
  const half = Math.min(0.36 * slot, 45);
  const running = bars.map(({ cumulative }, index): [number, number] => [x(index), y(cumulative * total)]);
  return svg(
    'pareto',
    WIDTH,
    bottom + 24,
    t('Failures by check; the most frequent is {check}', { check: rows[0]!.check }),
    grid,
    bars.map(({ failures }, index) => box(x(index) - half, y(failures), x(index) + half, bottom, 'bar fail')),
    element('path', { d: pathThrough(running), class: 'thread' }),
    running.map(([cx, cy]) => element('circle', { cx, cy, r: 3, class: 'knot' })),
    bars.map(({ failures }, index) => text(x(index) - half, y(failures) - 4, String(failures), 'strong halo')),
    [0, 0.5, 0.8, 1].map((share) => text(RIGHT + 6, y(share * total) + 4, `${100 * share} %`, 'muted')),
    line(LEFT, y(0.8 * total), RIGHT, y(0.8 * total), 'typical'),
    axis,
  );
}

export function monthsChart(months: YieldReport['months']): Markup {
  const bottom = 150;
  const known = months.flatMap(({ month, firstPassYield: share, firstPass, judged }, index) =>
    share === null
      ? []
      : { index, percent: 100 * share, tip: `${month}: ${percentText(share)}, ${firstPass} / ${judged}` },
  );
  const worst = Math.min(99, ...known.map(({ percent }) => percent));
  const [y, grid] = yAxis(Math.max(0, worst - 0.25 * (100 - worst)), 100, bottom, ' %');
  const [x, , axis] = xAxis(
    months.map(({ month }) => month),
    bottom,
  );
  return svg(
    'months',
    WIDTH,
    bottom + 24,
    t('First-pass yield by month'),
    [grid, axis],
    element('path', { d: pathThrough(known.map(({ index, percent }) => [x(index), y(percent)])), class: 'thread' }),
    known.map(({ index, percent, tip }) =>
      element('circle', { cx: x(index), cy: y(percent), r: 3.5, class: 'knot' }, element('title', {}, tip)),
    ),
  );
}
