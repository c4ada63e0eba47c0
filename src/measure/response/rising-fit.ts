import type { Progress } from './progress.js';
import { lengthOf, type Range } from './series.js';

/** The curve that never falls and lies closest to some points. It smooths noise without stretching an edge. */
export interface RisingFit {
  places: Float64Array;
  levels: Float64Array;
}

export function risingFit({ places, advances, gains }: Progress, points: Range): RisingFit {
  const to = points.from + Math.max(0, lengthOf(points));
  const { levels } = isotonicRegression(advances.subarray(points.from, to), gains.subarray(points.from, to));
  return { places: places.subarray(points.from, to), levels };
}

/** Entry `n` is the weighted sum of squares that a rising curve explains in the first `n` points. */
export function risingScores(advances: Float64Array, gains: Float64Array): Float64Array {
  return isotonicRegression(advances, gains).scores;
}

/** Pools neighbours that are out of order into their weighted mean, until none is. */
function isotonicRegression(advances: Float64Array, gains: Float64Array): Record<'levels' | 'scores', Float64Array> {
  const { length } = advances;
  const [sums, weights, ends] = [new Float64Array(length), new Float64Array(length), new Uint32Array(length)];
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

/** The same for a curve that never rises. Its levels are negated. */
export function fallingFit(progress: Progress, points: Range): RisingFit {
  return risingFit({ ...progress, advances: progress.advances.map((advance) => -advance) }, points);
}

/** Where the curve reaches a level; its nearer end if it does not cross it. */
export function placeOf({ places, levels }: RisingFit, level: number): number {
  const after = levels.findIndex((reached) => reached >= level);
  if (after <= 0) return places.at(after) ?? NaN;
  const share = (level - levels[after - 1]!) / (levels[after]! - levels[after - 1]!);
  return places[after - 1]! + share * (places[after]! - places[after - 1]!);
}
