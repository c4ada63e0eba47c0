import { scaleLinear } from 'd3-scale';
import { numberText } from '../../base/number-text.js';
import { STATUSES, type CheckStatus } from '../../judge/check-result.js';
import { endsOf, lowerOf, upperOf, type Limits } from '../../test-plan/limit-numbers.js';
import type { Markup } from '../markup.js';
import { box, clamp, line, marker, svg, text, widthOf } from './svg.js';

/** One check's values, and the status of each. */
export interface LotValues {
  values: number[];
  statuses: CheckStatus[];
}

const WIDTH = 340;
const BASE = 27;
const MARGIN = 8;
const MAX_DOTS = 24;
const BIN = 6;

export function extremesOf(values: readonly number[]): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return { least, most };
}

/** Where a lot's values lie between their limits: a mark for each unit, or a histogram for many. */
export function distributionChart(
  lot: LotValues,
  limits: Limits | undefined,
  typical: number | undefined,
  label: string,
): Markup {
  const ends = endsOf(limits);
  const { least, most } = extremesOf(lot.values.concat(ends, typical ?? []));
  const padding = 0.12 * (most - least || Math.abs(most) || 1);
  const x = scaleLinear([least - padding, most + padding], [MARGIN, WIDTH - MARGIN]);
  const lower = lowerOf(limits);
  const upper = upperOf(limits);
  const left = lower === undefined ? MARGIN : x(lower);
  const right = upper === undefined ? WIDTH - MARGIN : x(upper);

  const taken: [number, number][] = [];
  const caption = (value: number, words: string, style: string): Markup | undefined => {
    const half = widthOf(words) / 2;
    const middle = clamp(x(value), half, WIDTH - half);
    if (taken.some(([from, to]) => middle + half > from && middle - half < to)) return undefined;
    taken.push([middle - half - 2, middle + half + 2]);
    return text(middle, BASE + 12, words, `middle ${style}`);
  };
  return svg(
    'distribution',
    WIDTH,
    BASE + 15,
    label,
    ends.length > 0 && box(left, 2, right, BASE, 'allowed'),
    line(MARGIN, BASE, WIDTH - MARGIN, BASE, 'axis'),
    ends.map((end) => [line(x(end), 1, x(end), BASE + 2, 'bound'), caption(end, numberText(end, [], 7), 'strong')]),
    typical !== undefined && [
      line(x(typical), 2, x(typical), BASE, 'typical'),
      caption(typical, `typ ${numberText(typical)}`, 'muted'),
    ],
    ends.length < 2 && [least, most].map((value) => caption(value, numberText(value, ends, 3), 'muted')),
    lot.values.length <= MAX_DOTS ? dots(lot, x) : bars(lot, x),
  );
}

function dots({ values, statuses }: LotValues, x: (value: number) => number): Markup[] {
  const bins = values.map((value) => Math.round(x(value) / BIN));
  return values.map((value, index) => {
    const isInBin = (bin: number): boolean => bin === bins[index];
    const step = Math.min(6.5, 16 / Math.max(1, bins.filter(isInBin).length - 1));
    const below = bins.slice(0, index).filter(isInBin).length;
    return marker(x(value), BASE - 5 - below * step, statuses[index]!, 3);
  });
}

function bars({ values, statuses }: LotValues, x: (value: number) => number): Markup[] {
  const bins: { count: number; worst: CheckStatus }[] = [];
  values.forEach((value, index) => {
    const status = statuses[index]!;
    const bin = (bins[Math.round(x(value) / BIN)] ??= { count: 0, worst: status });
    bin.count++;
    if (status !== bin.worst && STATUSES.indexOf(status) < STATUSES.indexOf(bin.worst)) bin.worst = status;
  });
  const tallest = bins.reduce((most, { count }) => Math.max(most, count), 0);
  return bins.flatMap(({ count, worst }, index) => {
    const middle = index * BIN;
    const top = BASE - Math.max(1.5, ((BASE - 9) * count) / tallest);
    const flag = worst === 'fail' || worst === 'incomplete' ? [marker(middle, top - 4.5, worst, 2.4)] : [];
    return [box(middle - BIN / 2 + 0.5, top, middle + BIN / 2 - 0.5, BASE, `bar ${worst}`), ...flag];
  });
}
