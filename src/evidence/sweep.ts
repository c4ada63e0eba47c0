import { compare, type Interval } from '../base/interval.js';
import { measured, type Measured } from '../base/measurement.js';
import { numberText } from '../base/number-text.js';
import { coded } from '../base/reason.js';

export interface SweepPoint {
  angle: number;
  contrast: Interval;
}

const GRAZING = 90;

/** The angle at which contrast first falls to a level, from at least one point in order of angle. */
export function angleAtContrast(points: readonly SweepPoint[], level: number): Measured {
  const lastBefore = (isLost: (contrast: Interval) => boolean): SweepPoint | undefined => {
    const lost = points.findIndex(({ contrast }) => isLost(contrast));
    return lost < 0 ? points.at(-1) : points[lost - 1];
  };
  const low = lastBefore((contrast) => compare(contrast.low, level) < 0)?.angle ?? 0;
  const high = points.find(({ contrast }) => compare(contrast.high, level) <= 0)?.angle ?? GRAZING;
  const inside = lastBefore((contrast) => compare(contrast.value, level) < 0);
  const outside = points.find(({ contrast }) => compare(contrast.value, level) < 0);
  const bounds = { low: Math.min(low, high), high: Math.max(low, high) };
  if (!inside || !outside) {
    const { angle, contrast } = (inside ?? outside)!;
    const note = coded(
      inside ? 'sweep-ends-early' : 'sweep-begins-late',
      { angle, contrast: contrast.value },
      `The sweep ${inside ? 'ends' : 'begins'} at ${angle}°, where contrast is ${numberText(contrast.value)}.`,
    );
    const remedy = coded('sweep-further', { contrast: level }, `Sweep to both sides of a contrast of ${level}.`);
    return measured({ value: angle, ...bounds }, { note, remedy });
  }
  // Contrast falls off roughly exponentially with angle.
  const share = Math.log(inside.contrast.value / level) / Math.log(inside.contrast.value / outside.contrast.value);
  return measured(
    { value: inside.angle + share * (outside.angle - inside.angle), ...bounds },
    { remedy: coded('read-contrast-at-limit', {}, "Read the contrast at the limit's own angle.") },
  );
}
