import { wholeExtremes, envelopeOf } from '../measure/sample-statistics.js';
import { indexAt, timeAt, type Samples, type Trace } from '../measure/trace.js';
import type { Lane, Segment } from './plot.js';

export const PLOT_COLUMNS = 720;

/**
 * Shares the columns among the stretches between edges, nearly equally, so that a ramp of 2 ms and a wait of 500 ms
 * can both be seen. A little of the capture is kept on either side.
 */
export function stretchedSegments(edgesS: readonly number[], startS: number, endS: number): Segment[] {
  const edges = [...new Set(edgesS)].sort((a, b) => a - b);
  const lead = 2 * ((edges[1] ?? endS) - edges[0]!);
  const tail = 2 * (edges.at(-1)! - (edges.at(-2) ?? startS));
  const knots = [...new Set([Math.max(startS, edges[0]! - lead), ...edges, Math.min(endS, edges.at(-1)! + tail)])].sort(
    (a, b) => a - b,
  );
  const stretches = knots.slice(1).map((toS, n) => ({ fromS: knots[n]!, toS }));
  const shortest = Math.min(...stretches.map(({ fromS, toS }) => toS - fromS));
  const weights = stretches.map(({ fromS, toS }) =>
    fromS < edges[0]! || toS > edges.at(-1)! ? 0.6 : 1 + 0.2 * Math.log10((toS - fromS) / shortest),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return stretches.map((stretch, n) => ({
    ...stretch,
    columns: Math.max(1, Math.round((PLOT_COLUMNS * weights[n]!) / total)),
  }));
}

export function thinned(trace: Trace, title: string, segments: readonly Segment[]): Lane {
  const { min, max } = wholeExtremes(trace.values);
  const step = 10 ** (Math.floor(Math.log10(max - min || 1)) - 3);
  const levels = new Map<number, number>();
  const stored = (value: number): number | null => {
    const visible = value === Infinity ? max : value === -Infinity ? min : value;
    if (!Number.isFinite(visible)) return null;
    const steps = Math.round(visible / step);
    if (!levels.has(steps)) levels.set(steps, Number((steps * step).toPrecision(12)));
    return levels.get(steps)!;
  };
  const lane: Lane = { title, unit: trace.unit, low: [], high: [] };
  for (const { fromS, toS, columns } of segments) {
    const edge = (column: number): number => fromS + ((toS - fromS) * column) / columns;
    for (let column = 0; column < columns; column++) {
      const [low, high] = rangeBetween(trace, edge(column), edge(column + 1));
      lane.low.push(stored(low));
      lane.high.push(stored(high));
    }
  }
  return lane;
}

function rangeBetween(trace: Trace, fromS: number, toS: number): [number, number] {
  const { time, values, minima = values } = trace;
  const from = indexAt(trace, fromS);
  const to = indexAt(trace, toS) + Number(toS === timeAt(time, values.length - 1));
  const isHeld = time.kind === 'changes' || trace.unit === 'logic';
  if (from === to && from > 0 && from < values.length && !isHeld) {
    const before = timeAt(time, from - 1);
    const after = timeAt(time, from);
    const share = ((fromS + toS) / 2 - before) / (after - before);
    const mix = (samples: Samples): number => samples[from - 1]! + share * (samples[from]! - samples[from - 1]! || 0);
    return [mix(minima), mix(values)];
  }
  const first = isHeld && from > 0 && from < values.length ? from - 1 : from;
  const [low, high] = envelopeOf(values, first, to);
  return [minima === values ? low : envelopeOf(minima, first, to)[0], high];
}
