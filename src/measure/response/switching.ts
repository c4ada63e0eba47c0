import { varianceOfSum, type Noise } from './noise.js';
import { pointsIn, stretchOf, type Progress } from './progress.js';
import type { Range } from './series.js';

// The light is compared over stretches this short: every edge is nearly straight across them.
const WIDEST_S = 0.3e-3;
const WIDEST_SHARE_OF_EDGE = 1 / 12;
// The steepest part of an edge is taken to be no faster than an exponential of half its time, within these limits.
const QUICKEST_S = { least: 0.3e-3, most: 1.5e-3 };
const SMALLEST_BREAK = 0.02;
const LEAST_KEPT = 0.6;
const SURE = 4.5;

export interface Scale {
  intervalS: number;
  /** The edge's time from 10 % to 90 %, in samples. */
  length: number;
  noises: readonly Noise[];
  /** The converter's step. */
  quantum: number;
}

/**
 * Whether the light breaks from one sample to the next, as liquid crystal cannot. A backlight does that unseen by the
 * search for flicker if it switches too seldom in the capture, or so nearly in step with the sampling that it seems to.
 */
export function isSwitched(progress: Progress, range: Range, { intervalS, length, noises, quantum }: Scale): boolean {
  const { from, to } = pointsIn(progress, range);
  const quickestS = Math.min(QUICKEST_S.most, Math.max(QUICKEST_S.least, (length * intervalS) / 2));
  const smallest = SMALLEST_BREAK + (1 - 9 ** (-intervalS / quickestS)) ** 2;
  const widest = Math.max(1, Math.min(WIDEST_S / intervalS, WIDEST_SHARE_OF_EDGE * length));
  for (let width = Math.floor(widest); width >= 1; width >>= 1) {
    const noise = SURE * Math.sqrt(2 * varianceOfSum(noises, width));
    for (let point = from + 2 * width; point + 2 * width <= to; point++) {
      const size = breakAt(progress, point, width);
      if (size <= smallest) continue;
      const gain = Math.min(
        stretchOf(progress, point - width, point).gain,
        stretchOf(progress, point, point + width).gain,
      );
      if (size <= smallest + (noise + width * quantum) / gain) continue;
      const isUnbroken = progress.places[point + 2 * width - 1]! - progress.places[point - 2 * width]! < 4 * width;
      // A corner shrinks when it is looked at more closely, and a break does not.
      if (isUnbroken && breakAt(progress, point, Math.ceil(width / 3)) > LEAST_KEPT * size) return true;
    }
  }
  return false;
}

/** How much more the level moves into the stretch that begins at a point than into those on each side together. */
function breakAt(progress: Progress, point: number, width: number): number {
  const before = levelIn(progress, point - width, width);
  const after = levelIn(progress, point, width);
  const earlier = before - levelIn(progress, point - 2 * width, width);
  const later = levelIn(progress, point + width, width) - after;
  return Math.abs(after - before) - Math.abs(earlier) - Math.abs(later);
}

function levelIn(progress: Progress, from: number, width: number): number {
  return stretchOf(progress, from, from + width).level;
}
