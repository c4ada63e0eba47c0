import type { Interval } from '../../base/interval.js';
import { phaseAt, type Cycle } from './fold.js';
import { pointAt, type Progress } from './progress.js';
import type { RisingFit } from './rising-fit.js';
import type { Template } from './template.js';

// A sample is astray if it is this many standard deviations, and this share of the step, from where it should be.
const SURE = 4.5;
const LEAST_SHARE = 0.03;
// The bright state may be noisier than the dark by this factor and this share of the step. More is flicker left over.
const BRIGHT_NOISE = 1.5;
const BRIGHT_NOISE_SHARE = 0.02;
// One may be interference.
const FEWEST_ASTRAY = 2;
// With more of its phases mixed than this, the rest of a template may fit only by chance.
const MOST_MIXED = 0.1;
// Dimming shallower than this moves a sample near black by too little to matter.
const LEAST_DEPTH = 0.2;
// A slip may go unseen near black if it is no more than this many samples, or this share of a period.
const UNSEEN_POINTS = 2;
const UNSEEN_SHARE = 0.03;

/**
 * Whether the backlight has slipped out of step with its template, as it does when its frequency wanders. Between the
 * plateaus, every sample should lie where the template and the fitted edge put it, even those taken in the dark.
 */
export function hasSlipped(values: Float64Array, template: Template, cycle: Cycle, fit: RisingFit): boolean {
  const { origins, targets, step, noise, quieterNoise } = template;
  if (template.mixedShare > MOST_MIXED) return true;
  const deviation = Math.min(noise, BRIGHT_NOISE * quieterNoise + BRIGHT_NOISE_SHARE * step);
  const tolerance = SURE * deviation + LEAST_SHARE * step;
  let astray = 0;
  for (let point = 1; point < fit.places.length; point++) {
    for (let place = fit.places[point - 1]!; place < fit.places[point]!; place++) {
      const phase = phaseAt(cycle, place);
      const span = targets[phase]! - origins[phase]!;
      const first = values[place]! - origins[phase]! - span * fit.levels[point - 1]!;
      const second = values[place]! - origins[phase]! - span * fit.levels[point]!;
      if (Math.min(first, second) > tolerance || Math.max(first, second) < -tolerance) astray++;
    }
  }
  return astray >= FEWEST_ASTRAY;
}

/**
 * Near black, a sample that slipped out of the flash looks like a dark panel, and nothing shows the slip. The bounds of
 * the crossing there are moved out past the points that may have slipped.
 */
export function allowingForSlip(crossing: Interval, progress: Progress, cycle: Cycle, brightens: boolean): Interval {
  const { places, template } = progress;
  if (!(template.depth > LEAST_DEPTH)) return crossing;
  const points = Math.max(UNSEEN_POINTS, Math.ceil(UNSEEN_SHARE / cycle.frequency));
  const earlier = places[Math.max(0, pointAt(progress, Math.floor(crossing.low) + 1) - 1 - points)]!;
  const later = places[Math.min(places.length - 1, pointAt(progress, crossing.high) + points)]!;
  return brightens
    ? { ...crossing, low: Math.min(crossing.low, earlier) }
    : { ...crossing, high: Math.max(crossing.high, later) };
}
