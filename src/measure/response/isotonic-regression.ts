import type { EdgeProgress } from './progress.js';
import { lengthOf, type SampleRange } from './series.js';

/** The non-decreasing curve that fits some points best. It smooths noise without stretching an edge. */
export interface IsotonicFit {
  positions: Float64Array;
  levels: Float64Array;
}

export function isotonicRegression({ positions, advances, gains }: EdgeProgress, points: SampleRange): IsotonicFit {
  const to = points.from + Math.max(0, lengthOf(points));
  const { levels } = poolAdjacentViolators(advances.subarray(points.from, to), gains.subarray(points.from, to));
  return { positions: positions.subarray(points.from, to), levels };
}

/** Entry `n` is the weighted sum of squares that a rising curve explains in the first `n` points. */
export function isotonicScores(advances: Float64Array, gains: Float64Array): Float64Array {
  return poolAdjacentViolators(advances, gains).scores;
}

/** Pools neighbours that are out of order into their weighted mean, until none is. */
function poolAdjacentViolators(advances: Float64Array, gains: Float64Array): Record<'levels' | 'scores', Float64Array> {
  const { length } = advances;
  const sums = new Float64Array(length);
  const weights = new Float64Array(length);
  const ends = new Uint32Array(length);
  const scores = new Float64Array(length + 1);
  let pools = 0;
  for (let point = 0; point < length; point++) {
    let sum = advances[point]!;
    let weight = gains[point]!;
    for (; pools > 0 && sums[pools - 1]! * weight > sum * weights[pools - 1]!; pools--) {
      sum += sums[pools - 1]!;
      weight += weights[pools - 1]!;
    }
    sums[pools] = sum;
    weights[pools] = weight;
    scores[point + 1] = scores[pools > 0 ? ends[pools - 1]! : 0]! + (sum * sum) / weight;
    ends[pools++] = point + 1;
  }
  const levels = new Float64Array(length);
  for (let pool = 0; pool < pools; pool++) levels.fill(sums[pool]! / weights[pool]!, ends[pool - 1] ?? 0, ends[pool]);
  return { levels, scores };
}

/** The same for a non-increasing curve. Its levels are negated. */
export function antitonicRegression(progress: EdgeProgress, points: SampleRange): IsotonicFit {
  return isotonicRegression({ ...progress, advances: progress.advances.map((advance) => -advance) }, points);
}

/** Where the curve reaches a level; its nearer end if it does not cross it. */
export function positionOf({ positions, levels }: IsotonicFit, level: number): number {
  const after = levels.findIndex((reached) => reached >= level);
  if (after <= 0) return positions.at(after) ?? NaN;
  const share = (level - levels[after - 1]!) / (levels[after]! - levels[after - 1]!);
  return positions[after - 1]! + share * (positions[after]! - positions[after - 1]!);
}
