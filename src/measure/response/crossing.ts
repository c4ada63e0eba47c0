import type { Interval } from '../../base/interval.js';
import { positionOf, type IsotonicFit } from './isotonic-regression.js';
import { varianceOfSum, type NoiseByScale } from './noise.js';
import { longestGapIn, pointAt, groupsIn, groupOf, type EdgeProgress } from './progress.js';

// Noise passes this many standard deviations once in 4000 tries, and the two ends of an edge rarely err together.
const CONFIDENCE_Z = 3.5;
// Within this much of the step on each side of a level, an edge is nearly straight.
const STRAIGHT = 0.05;
// At the limit of that, an exponential's bend moves the mean of a group by up to a fifth of its half-width.
const BEND = 0.25;
// Half as far again, a parabola still follows it.
const PARABOLA_REACH = 1.5;
const PARABOLA_GROUPS = 32;
const MIN_FOR_PARABOLA = 8;

/** What limits the reading of a level. */
export interface LevelUncertainty {
  noises: readonly NoiseByScale[];
  /** How much the noise in the plateaus' templates adds to that of each point, as a factor on the variance. */
  templateFactor: number;
  /** The random and the systematic error of the level itself, as shares of the step. */
  levelVariance: number;
  levelBias: number;
  /** The converter's step, if there is too little noise for averaging to see between its steps. */
  quantum: number;
}

/**
 * Where the progress crosses a level: after the last group of points that is certainly below it, and before the first
 * that is certainly above. Groups of every length are tried. Undefined if none is sure on one side.
 */
export function crossingOf(
  progress: EdgeProgress,
  fit: IsotonicFit,
  level: number,
  uncertainty: LevelUncertainty,
): Interval | undefined {
  const { positions } = progress;
  const guess = positionOf(fit, level);
  const straight = Math.min(guess - positionOf(fit, level - STRAIGHT), positionOf(fit, level + STRAIGHT) - guess);
  const gap = longestGapIn(progress, { from: guess - straight, to: guess + straight });
  // The fit only guesses at the shape inside a gap, so no group is taken as straight across a long one.
  const longestStraight = gap > straight / 2 ? Math.min(2 * straight, gap - 1) : 2 * straight;

  const boundFrom = (count: number, side: 1 | -1): number => {
    const variance = uncertainty.templateFactor * varianceOfSum(uncertainty.noises, count);
    // The shorter the groups, the more of them lie near the level, and each is another chance for the noise.
    const deviations = Math.sqrt(CONFIDENCE_Z ** 2 + 2 * Math.log(Math.max(1, straight / count)));
    const start = Math.max(0, Math.min(positions.length - count, pointAt(progress, guess) - (count >> 1)));
    for (let from = start; from >= 0 && from + count <= positions.length; from += side * Math.ceil(count / 16)) {
      const group = groupOf(progress, from, from + count);
      const bias = uncertainty.levelBias + (uncertainty.quantum * count) / group.gain;
      const margin = bias + deviations * Math.sqrt(variance / group.gain ** 2 + uncertainty.levelVariance);
      if (side * (group.level - level) <= margin) continue;
      const first = positions[from]!;
      const last = positions[from + count - 1]!;
      if (last - first >= longestStraight) return side === 1 ? last : first;
      return group.position + (side * BEND * ((last - first) / 2) ** 2) / straight;
    }
    return side * Infinity;
  };

  let low = -Infinity;
  let high = Infinity;
  for (let count = 1; count <= positions.length / 2; count = Math.ceil(1.4 * count)) {
    low = Math.max(low, boundFrom(count, -1));
    high = Math.min(high, boundFrom(count, 1));
  }
  if (!(low <= high && Number.isFinite(high - low))) return undefined;
  const value = parabolaCrossing(progress, guess, PARABOLA_REACH * straight, level) ?? guess;
  return { value: Math.min(high, Math.max(low, value)), low, high };
}

/** Fits a parabola around a guess, and takes one step along its slope to the level. */
function parabolaCrossing(progress: EdgeProgress, guess: number, reach: number, level: number): number | undefined {
  const range = { from: guess - reach, to: guess + reach };
  const groups = groupsIn(progress, range, (2 * reach) / PARABOLA_GROUPS);
  if (groups.length < MIN_FOR_PARABOLA) return undefined;
  const xs = groups.map(({ position }) => (position - guess) / reach);
  const dot = (a: number[], b: number[]): number =>
    groups.reduce((sum, { gain }, at) => sum + gain * a[at]! * b[at]!, 0);

  // Three polynomials made orthogonal to each other over these points can be fitted one at a time.
  const ones = xs.map(() => 1);
  const centre = dot(xs, ones) / dot(ones, ones);
  const line = xs.map((x) => x - centre);
  const squares = line.map((x) => x * x);
  const spread = dot(squares, ones) / dot(ones, ones);
  const skew = dot(squares, line) / dot(line, line);
  const bend = (x: number): number => x * x - skew * x - spread;
  const levels = groups.map((group) => group.level);
  const weightOf = (basis: number[]): number => dot(levels, basis) / dot(basis, basis);
  const height = weightOf(ones);
  const slope = weightOf(line);
  const curvature = weightOf(line.map(bend));
  const shift = (level - (height - slope * centre + curvature * bend(-centre))) / slope;
  return slope > 0 && Math.abs(shift) < 1 ? guess + shift * reach : undefined;
}
