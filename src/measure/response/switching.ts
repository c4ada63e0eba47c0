import { varianceOfSum, type NoiseByScale } from './noise.js';
import { pointsIn, groupOf, type EdgeProgress } from './progress.js';
import type { SampleRange } from './series.js';

// The light is compared over groups this short: every edge is nearly straight across them.
const WIDEST_S = 0.3e-3;
const WIDEST_SHARE_OF_EDGE = 1 / 12;
// The steepest part of an edge is taken to be no faster than an exponential of half its time, within these limits.
const QUICKEST_S = { least: 0.3e-3, most: 1.5e-3 };
const SMALLEST_DISCONTINUITY = 0.02;
const MIN_KEPT = 0.6;
const CONFIDENCE_Z = 4.5;

export interface EdgeScale {
  intervalS: number;
  /** The edge's time from 10 % to 90 %, in samples. */
  length: number;
  noises: readonly NoiseByScale[];
  /** The converter's step. */
  quantum: number;
}

/**
 * Whether the light jumps from one sample to the next, as liquid crystal cannot. A backlight does that unseen by the
 * search for flicker if it switches too seldom in the capture, or so nearly in step with the sampling that it seems to.
 */
export function isSwitched(
  progress: EdgeProgress,
  range: SampleRange,
  { intervalS, length, noises, quantum }: EdgeScale,
): boolean {
  const { from, to } = pointsIn(progress, range);
  const quickestS = Math.min(QUICKEST_S.most, Math.max(QUICKEST_S.least, (length * intervalS) / 2));
  const smallest = SMALLEST_DISCONTINUITY + (1 - 9 ** (-intervalS / quickestS)) ** 2;
  const widest = Math.max(1, Math.min(WIDEST_S / intervalS, WIDEST_SHARE_OF_EDGE * length));
  for (let width = Math.floor(widest); width >= 1; width >>= 1) {
    const noise = CONFIDENCE_Z * Math.sqrt(2 * varianceOfSum(noises, width));
    for (let point = from + 2 * width; point + 2 * width <= to; point++) {
      const size = discontinuityAt(progress, point, width);
      if (size <= smallest) continue;
      const gain = Math.min(groupOf(progress, point - width, point).gain, groupOf(progress, point, point + width).gain);
      if (size <= smallest + (noise + width * quantum) / gain) continue;
      const hasNoGap = progress.positions[point + 2 * width - 1]! - progress.positions[point - 2 * width]! < 4 * width;
      // A corner shrinks when it is looked at more closely, and a jump does not.
      if (hasNoGap && discontinuityAt(progress, point, Math.ceil(width / 3)) > MIN_KEPT * size) return true;
    }
  }
  return false;
}

/** How much more the level moves into the group that begins at a point than into those on each side together. */
function discontinuityAt(progress: EdgeProgress, point: number, width: number): number {
  const before = levelIn(progress, point - width, width);
  const after = levelIn(progress, point, width);
  const earlier = before - levelIn(progress, point - 2 * width, width);
  const later = levelIn(progress, point + width, width) - after;
  return Math.abs(after - before) - Math.abs(earlier) - Math.abs(later);
}

function levelIn(progress: EdgeProgress, from: number, width: number): number {
  return groupOf(progress, from, from + width).level;
}
