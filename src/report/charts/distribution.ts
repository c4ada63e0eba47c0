import { scaleLinear } from 'd3-scale';
import { numberText } from '../../base/number-text.js';
import type { Status } from '../../judge/check-result.js';
import { endsOf, lowerOf, upperOf, type Limits } from '../../test-plan/limit-numbers.js';
import type { Markup } from '../markup.js';
import { box, clamp, line, marker, svg, text, widthOf } from './svg.js';

export interface Sample {
  value: number;
  status: Status;
}

const WIDTH = 340;
const BASE = 27;
const MARGIN = 8;
const MOST_DOTS = 24;
const BIN = 6;
const STACKED: Status[] = ['fail', 'incomplete', 'pass', 'info'];

/** Where a lot's values lie between their limits: a mark for each unit, or a histogram for many. */
export function distributionChart(
  samples: readonly Sample[],
  limits: Limits | undefined,
  typical: number | undefined,
  label: string,
): Markup {
  const ends = endsOf(limits);
  const all = samples.map(({ value }) => value).concat(ends, typical ?? []);
  const [least, most] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const padding = 0.12 * (most - least || Math.abs(most) || 1);
  const x = scaleLinear([least - padding, most + padding], [MARGIN, WIDTH - MARGIN]);
  const [lower, upper] = [lowerOf(limits), upperOf(limits)];
  const [left, right] = [lower === undefined ? MARGIN : x(lower), upper === undefined ? WIDTH - MARGIN : x(upper)];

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
    samples.length <= MOST_DOTS ? dots(samples, x) : bars(samples, x),
  );
}

function binned(samples: readonly Sample[], x: (value: number) => number): Sample[][] {
  const bins = new Map<number, Sample[]>();
  for (const sample of samples) {
    const bin = Math.round(x(sample.value) / BIN);
    if (bins.has(bin)) bins.get(bin)!.push(sample);
    else bins.set(bin, [sample]);
  }
  return [...bins.values()];
}

function dots(samples: readonly Sample[], x: (value: number) => number): Markup[] {
  return binned(samples, x).flatMap((bin) => {
    const step = Math.min(6.5, 16 / Math.max(1, bin.length - 1));
    return bin.map(({ value, status }, n) => marker(x(value), BASE - 5 - n * step, status, 3));
  });
}

function bars(samples: readonly Sample[], x: (value: number) => number): Markup[] {
  const bins = binned(samples, x);
  const tallest = Math.max(...bins.map((bin) => bin.length));
  return bins.flatMap((bin) => {
    const middle = Math.round(x(bin[0]!.value) / BIN) * BIN;
    const top = BASE - Math.max(1.5, ((BASE - 9) * bin.length) / tallest);
    const worst = STACKED.find((status) => bin.some((sample) => sample.status === status))!;
    const flag = worst === 'fail' || worst === 'incomplete' ? [marker(middle, top - 4.5, worst, 2.4)] : [];
    return [box(middle - BIN / 2 + 0.5, top, middle + BIN / 2 - 0.5, BASE, `bar ${worst}`), ...flag];
  });
}
