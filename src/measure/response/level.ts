import { noiseOf, varianceOfSum, type Noise } from './noise.js';
import type { Plateau } from './plateau.js';
import { pointsIn, stretchOf, type Progress } from './progress.js';

// A plateau whose halves differ is still moving, and may have this many times as far to go.
const DRIFT_MARGIN = 2;
const DRIFT_BY_LUCK = 2.5;
// A tail slows down, so it covers no more than this share of what its present speed would.
const TAIL_SLOWING = 0.5;

/** How well a plateau gives its level, as shares of the step. */
export interface Level {
  noise: Noise;
  variance: number;
  bias: number;
}

/** `unseen` is how many more samples the method would have waited. A slow tail may go on for that long. */
export function levelOf(progress: Progress, { settled, tail }: Plateau, level: 0 | 1, unseen: number): Level {
  const { from, to } = pointsIn(progress, settled);
  const whole = stretchOf(progress, from, to);
  const middle = (from + to) >> 1;
  const first = stretchOf(progress, from, middle);
  const second = stretchOf(progress, middle, to);
  const apart = second.place - first.place;
  const drift = Math.abs(second.level - first.level);

  const noiseAround = (slope: number): Noise =>
    noiseOf(
      progress.advances.slice(from, to).map((advance, at) => {
        const expected = level + slope * (progress.places[from + at]! - whole.place);
        return advance - expected * progress.gains[from + at]!;
      }),
    );
  const varianceOf = (noise: Noise): number => varianceOfSum([noise], to - from) / whole.gain ** 2;
  const beyondLuck = (noise: Noise): number => drift - DRIFT_BY_LUCK * 2 * Math.sqrt(varianceOf(noise));

  const noise = noiseAround(0);
  // The slope must not count as noise here, or a slow creep would hide itself.
  const creep = beyondLuck(noiseAround((second.level - first.level) / apart));
  const ahead = creep * (DRIFT_MARGIN + (TAIL_SLOWING * unseen) / apart);
  return { noise, variance: varianceOf(noise), bias: Math.max(tail, DRIFT_MARGIN * beyondLuck(noise), ahead) };
}
