import type { Interval } from '../../base/interval.js';
import type { IsotonicFit } from './isotonic-regression.js';
import { phaseAt, type BacklightCycle } from './phase-bins.js';
import { pointAt, type EdgeProgress } from './progress.js';
import type { BacklightTemplate } from './template.js';

// A sample is an outlier if it is this many standard deviations, and this share of the step, from where it should be.
const CONFIDENCE_Z = 4.5;
const MIN_SHARE = 0.03;
// The bright state may be noisier than the dark by this factor and this share of the step. More is flicker left over.
const BRIGHT_NOISE = 1.5;
const BRIGHT_NOISE_SHARE = 0.02;
// One may be interference.
const MIN_OUTLIERS = 2;
// With more of its phases mixed than this, the rest of a template may fit only by chance.
const MAX_MIXED = 0.1;
// Dimming shallower than this moves a sample near black by too little to matter.
const MIN_DEPTH = 0.2;
// A slip may go unseen near black if it is no more than this many samples, or this share of a period.
const UNSEEN_POINTS = 2;
const UNSEEN_SHARE = 0.03;

/**
 * Whether the backlight has slipped out of step with its template, as it does when its frequency wanders. Between the
 * plateaus, every sample should lie where the template and the fitted edge put it, even those taken in the dark.
 */
export function hasSlipped(
  values: Float64Array,
  template: BacklightTemplate,
  cycle: BacklightCycle,
  fit: IsotonicFit,
): boolean {
  const { origins, targets, step, noise, quieterNoise } = template;
  if (template.mixedShare > MAX_MIXED) return true;
  const stdDev = Math.min(noise, BRIGHT_NOISE * quieterNoise + BRIGHT_NOISE_SHARE * step);
  const tolerance = CONFIDENCE_Z * stdDev + MIN_SHARE * step;
  let outliers = 0;
  for (let point = 1; point < fit.positions.length; point++) {
    for (let position = fit.positions[point - 1]!; position < fit.positions[point]!; position++) {
      const phase = phaseAt(cycle, position);
      const span = targets[phase]! - origins[phase]!;
      const first = values[position]! - origins[phase]! - span * fit.levels[point - 1]!;
      const second = values[position]! - origins[phase]! - span * fit.levels[point]!;
      if (Math.min(first, second) > tolerance || Math.max(first, second) < -tolerance) outliers++;
    }
  }
  return outliers >= MIN_OUTLIERS;
}

/**
 * Near black, a sample that slipped out of the flash looks like a dark panel, and nothing shows the slip. The bounds of
 * the crossing there are moved out past the points that may have slipped.
 */
export function allowingForSlip(
  crossing: Interval,
  progress: EdgeProgress,
  cycle: BacklightCycle,
  brightens: boolean,
): Interval {
  const { positions, template } = progress;
  if (!(template.depth > MIN_DEPTH)) return crossing;
  const points = Math.max(UNSEEN_POINTS, Math.ceil(UNSEEN_SHARE / cycle.frequency));
  const earlier = positions[Math.max(0, pointAt(progress, Math.floor(crossing.low) + 1) - 1 - points)]!;
  const later = positions[Math.min(positions.length - 1, pointAt(progress, crossing.high) + points)]!;
  return brightens
    ? { ...crossing, low: Math.min(crossing.low, earlier) }
    : { ...crossing, high: Math.max(crossing.high, later) };
}
