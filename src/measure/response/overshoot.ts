import {
  antitonicRegression,
  positionOf,
  isotonicRegression,
  isotonicScores,
  type IsotonicFit,
} from './isotonic-regression.js';
import { pointAt, type EdgeProgress } from './progress.js';
import type { SampleRange } from './series.js';

// Overdrive lasts one frame. The peak comes no later than that, and twice the edge's own time, after the edge.
const EDGES_TO_PEAK = 2;
// A peak fitted to noise alone explains about 20 variances.
const MIN_EXPLAINED = 100;

/** The curve of an edge, which rises to a peak and may then fall back to the settled level. */
export interface EdgeFit extends IsotonicFit {
  /** The part after the peak, with its levels negated. Only overdrive has one. */
  decay?: IsotonicFit;
}

/**
 * Unimodal regression where the light certainly overshoots, and otherwise a curve that only rises. `frame` is in
 * samples.
 */
export function edgeFit(progress: EdgeProgress, points: SampleRange, frame: number): EdgeFit {
  const rising = isotonicRegression(progress, points);
  const arrival = positionOf(rising, 0.9);
  const latest = arrival + frame + EDGES_TO_PEAK * (arrival - positionOf(rising, 0.1));

  const advances = progress.advances.subarray(points.from, points.to);
  const gains = progress.gains.subarray(points.from, points.to);
  const forwards = isotonicScores(advances, gains);
  const backwards = isotonicScores(advances.toReversed(), gains.toReversed());
  const scoreAt = (peak: number): number => forwards[peak - points.from]! + backwards[points.to - peak]!;
  let peak = points.to;
  const last = Math.min(points.to, pointAt(progress, latest));
  for (let point = pointAt(progress, arrival); point < last; point++) if (scoreAt(point) > scoreAt(peak)) peak = point;

  const meanGain = progress.sums.gains.at(-1)! / progress.positions.length;
  const explained = (scoreAt(peak) - scoreAt(points.to)) * meanGain;
  if (!(explained > MIN_EXPLAINED * progress.template.noise ** 2)) return rising;

  const decay = antitonicRegression(progress, { from: peak, to: points.to });
  const levels = new Float64Array(rising.levels.length);
  levels.set(isotonicRegression(progress, { from: points.from, to: peak }).levels);
  levels.set(
    decay.levels.map((level) => -level),
    peak - points.from,
  );
  return { positions: rising.positions, levels, decay };
}
