import { amountText, exactText } from '../base/number-text.js';
import { convert } from '../base/units-of-measure.js';
import type { CheckResult } from '../judge/check-result.js';
import { endOf, startOf, type Trace } from '../measure/trace.js';
import type { Line, Plot, Span } from '../record/plot.js';
import { PLOT_COLUMNS, stretchedSegments, thinned } from '../record/thin-trace.js';
import { endsOf, lowerOf, upperOf } from '../test-plan/limit-numbers.js';
import type { Quantity } from '../test-plan/quantities.js';

export interface SpanSketch {
  quantity: Quantity;
  /** In the quantity's unit. */
  value: number;
  fromS: number;
  toS: number;
  fromLane: Trace;
  toLane: Trace;
  /** Set where the span is a period and the quantity its frequency. */
  isPeriod?: boolean;
}

export interface LevelSketch {
  quantity: Quantity;
  lane: Trace;
  /** In the lane's unit. */
  value: number;
  /** Set where the quantity is the height of a band about this level. */
  middle?: number;
}

/** What a capture's plot should show, before the limits and results are known. */
export interface Sketch {
  title: string;
  file: string;
  lanes: { title: string; trace: Trace }[];
  /** The time to show: all of it by default, or `stretched` to give each span room. */
  window?: [number, number] | 'stretched';
  spans: SpanSketch[];
  levels: LevelSketch[];
}

/** Thins a sketch's traces and draws in the limits. Of several cycles it marks the one that counted. */
export function plotOf(sketch: Sketch, results: ReadonlyMap<string, CheckResult>): Plot {
  const { title, file, lanes, window } = sketch;
  const laneOf = (trace: Trace): number => lanes.findIndex((lane) => lane.trace === trace);
  const ids = [...new Set(sketch.spans.map(({ quantity }) => quantity.id))].filter((id) => results.has(id));
  const spans = ids.map((id): Span => {
    const result = results.get(id)!;
    const own = sketch.spans.filter(({ quantity }) => quantity.id === id);
    const { quantity, value, fromS, toS, fromLane, toLane, isPeriod } =
      own.find((one) => one.fromS === result.atS) ?? own[0]!;
    const ends = endsOf(result.limits);
    const status =
      result.where === file ? result.status : (result.others?.find(({ where }) => where === file)?.status ?? 'info');
    const limitsS = ends
      .map((end) => fromS + (toS - fromS) * (isPeriod ? value / end : end / value))
      .filter(Number.isFinite);
    const label = amountText(value, quantity.unit, ends);
    return { check: id, status, label, fromS, toS, fromLane: laneOf(fromLane), toLane: laneOf(toLane), limitsS };
  });
  const startS = Math.min(...lanes.map(({ trace }) => startOf(trace)));
  const endS = Math.max(...lanes.map(({ trace }) => endOf(trace)));
  const [fromS, toS] = Array.isArray(window)
    ? [Math.max(startS, window[0]), Math.min(endS, window[1])]
    : [startS, endS];
  const edgesS = spans.flatMap((span) => [span.fromS, span.toS]);
  const segments =
    window === 'stretched' && new Set(edgesS).size > 2
      ? stretchedSegments(edgesS, startS, endS)
      : [{ fromS, toS, columns: PLOT_COLUMNS }];
  const lines = sketch.levels.flatMap((level) => linesOf(level, laneOf(level.lane), results.get(level.quantity.id)));
  return { title, file, segments, lanes: lanes.map((lane) => thinned(lane.trace, lane.title, segments)), spans, lines };
}

function linesOf(
  { quantity: { unit }, lane: trace, value, middle }: LevelSketch,
  lane: number,
  result: CheckResult | undefined,
): Line[] {
  if (!result) return [];
  const ends = endsOf(result.limits);
  const line = (kind: Line['kind'], height: number, label: string): Line[] =>
    middle === undefined
      ? [{ lane, kind, label, value: height }]
      : [
          { lane, kind, label, value: middle + height / 2 },
          { lane, kind, label: '', value: middle - height / 2 },
        ];
  const limits = Object.entries({ min: lowerOf(result.limits), max: upperOf(result.limits) }).flatMap(([side, end]) =>
    end === undefined ? [] : line('limit', convert(end, unit, trace.unit)!, `${side} ${exactText(end, unit)}`),
  );
  return [...limits, ...line('level', value, amountText(convert(value, trace.unit, unit)!, unit, ends))];
}
