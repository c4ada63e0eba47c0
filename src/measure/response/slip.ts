import { phaseAt, type Cycle } from './fold.js';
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

/**
 * Whether the backlight has slipped out of step with its template, as it does when its frequency wanders. Between the
 * plateaus, every sample should lie where the template and the fitted edge put it, even those taken in the dark.
 */
export function hasSlipped(values: Float64Array, template: Template, cycle: Cycle, fit: RisingFit): boolean {
  const { origins, targets, step, noise, quieterNoise } = template;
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
