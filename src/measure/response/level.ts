import { noiseOf, varianceOfSum, type NoiseByScale } from './noise.js';
import type { LightPlateau } from './plateau.js';
import { pointsIn, groupOf, type EdgeProgress } from './progress.js';

// A plateau whose halves differ is still moving, and may have this many times as far to go.
const DRIFT_MARGIN = 2;
const DRIFT_BY_CHANCE = 2.5;
// A tail slows down, so it covers no more than this share of what its present speed would.
const TAIL_SLOWING = 0.5;

/** How well a plateau gives its level, as shares of the step. */
export interface PlateauLevel {
  noise: NoiseByScale;
  variance: number;
  bias: number;
}

/** `unseen` is how many more samples the method would have waited. A slow tail may go on for that long. */
export function levelOf(
  progress: EdgeProgress,
  { settled, tail }: LightPlateau,
  level: 0 | 1,
  unseen: number,
): PlateauLevel {
  const { from, to } = pointsIn(progress, settled);
  const whole = groupOf(progress, from, to);
  const middle = (from + to) >> 1;
  const first = groupOf(progress, from, middle);
  const second = groupOf(progress, middle, to);
  const apart = second.position - first.position;
  const drift = Math.abs(second.level - first.level);

  const noiseAround = (slope: number): NoiseByScale =>
    noiseOf(
      progress.advances.slice(from, to).map((advance, at) => {
        const expected = level + slope * (progress.positions[from + at]! - whole.position);
        return advance - expected * progress.gains[from + at]!;
      }),
    );
  const varianceOf = (noise: NoiseByScale): number => varianceOfSum([noise], to - from) / whole.gain ** 2;
  const significantDrift = (noise: NoiseByScale): number => drift - DRIFT_BY_CHANCE * 2 * Math.sqrt(varianceOf(noise));

  const noise = noiseAround(0);
  // The slope must not count as noise here, or a slow creep would hide itself.
  const creep = significantDrift(noiseAround((second.level - first.level) / apart));
  const ahead = creep * (DRIFT_MARGIN + (TAIL_SLOWING * unseen) / apart);
  return { noise, variance: varianceOf(noise), bias: Math.max(tail, DRIFT_MARGIN * significantDrift(noise), ahead) };
}
