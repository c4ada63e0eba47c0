import { quantile } from '../sample-statistics.js';
import { endOf, indexAt, startOf, type Trace } from '../trace.js';
import type { PatternChange } from './pattern-changes.js';

// Leakage, room light and an amplifier's offset keep black within this share of the swing from zero.
const LARGEST_OFFSET = 1 / 3;
// The backlight flickers on white. A lower level that moves this many times as much as the upper one may be white.
const FLICKER_RATIO = 3;
const MIN_FLICKER_SHARE = 0.1;
// The part of the time between two changes in which the light is taken as settled.
const SETTLED = { from: 0.4, to: 0.7 };

interface PlateauLevel {
  bottom: number;
  middle: number;
  top: number;
}

/**
 * Whether higher may be darker. A photodiode gives nothing in the dark, so the polarity is clear only if its lower
 * level is near zero and is not the one that flickers.
 */
export function isPolarityUnknown(photo: Trace, patternChanges: readonly PatternChange[]): boolean {
  if (photo.isPolarityStated) return false;
  const borders = [startOf(photo), ...patternChanges.map(({ atS }) => atS), endOf(photo)];
  const longestLevel = (isUpper: boolean): PlateauLevel => {
    const dwells = borders
      .slice(1)
      .map((toS, index) => ({ fromS: borders[index]!, lengthS: toS - borders[index]! }))
      .filter((_, index) => (patternChanges[0]!.brightens === (index % 2 === 1)) === isUpper);
    const { fromS, lengthS } = dwells.reduce((longest, dwell) => (dwell.lengthS > longest.lengthS ? dwell : longest));
    const from = indexAt(photo, fromS + SETTLED.from * lengthS);
    const to = indexAt(photo, fromS + SETTLED.to * lengthS);
    const at = (share: number): number => quantile(photo.values, share, Math.min(from, to - 1), to);
    return { bottom: at(0.03), middle: at(0.5), top: at(0.97) };
  };
  const lower = longestLevel(false);
  const upper = longestLevel(true);
  const swing = upper.top - lower.bottom;
  const flicker = Math.max(FLICKER_RATIO * (upper.top - upper.bottom), MIN_FLICKER_SHARE * swing);
  return Math.abs(lower.middle) > LARGEST_OFFSET * swing || lower.top - lower.bottom > flicker;
}
