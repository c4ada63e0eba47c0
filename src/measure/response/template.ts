import { extremes, quantile } from '../sample-statistics.js';
import type { PhaseBins } from './phase-bins.js';

// Where the backlight gives less than this share of its most, samples add more noise than signal.
const MIN_GAIN_SHARE = 0.15;
// A jump between neighbouring phases is the backlight switching if it is this share of the flicker, and of the step.
const SWITCHING_SHARE_OF_FLICKER = 0.15;
const SWITCHING_SHARE_OF_STEP = 0.02;
// Nothing smaller than this many standard deviations is taken as real.
const CONFIDENCE_Z = 5;
// The share of the light that must be left after giving up the phases on each side of an unseen switching.
const MIN_LEFT = 0.25;
// A steady backlight switches within two of the phases.
const SWITCHINGS = 2;

/** The two settled states at each phase of the backlight. */
export interface BacklightTemplate {
  /** The first state. */
  origins: Float64Array;
  /** The second state. */
  targets: Float64Array;
  /** How far the second lies from it. NaN at a phase that cannot be used. */
  gains: Float64Array;
  /** The standard deviation of a sample about the noisier state. */
  noise: number;
  /** The same about the other state. */
  quieterNoise: number;
  /** How far apart the states are where the backlight gives its most. */
  step: number;
  /** How much closer they are where it gives its least, as a share of that. */
  depth: number;
  /** The share of the phases, beyond the two where it switches, at which the backlight is not always the same. */
  mixedShare: number;
}

/**
 * A slight error of phase matters only beside a switching of the backlight, so the phases there are left out. Sampling
 * that is locked to the backlight sees few phases, and any of them may be close to a switching: those on each side are
 * then left out too, if they can be spared. So are `guard` more phases on each side of those.
 */
export function templateOf(before: PhaseBins, after: PhaseBins, sign: 1 | -1, guard: number): BacklightTemplate {
  const step = Math.abs(extremes(after.means).max - extremes(before.means).max);
  const spans = extremes(after.means.map((mean, phase) => mean - before.means[phase]!));
  const [conservative, permissive] = [Infinity, 1].map((reach) => {
    const first = stateOf(before, step, reach, guard);
    const second = stateOf(after, step, reach, guard);
    const gains = second.means.map((mean, phase) => sign * (mean - first.means[phase]!));
    const least = Math.max(MIN_GAIN_SHARE * step, CONFIDENCE_Z * Math.hypot(first.error, second.error));
    return {
      origins: first.means,
      targets: second.means,
      gains: gains.map((gain) => (gain > least ? gain : NaN)),
      noise: Math.max(first.noise, second.noise),
      quieterNoise: Math.min(first.noise, second.noise),
      step,
      depth: (spans.max - spans.min) / step,
      mixedShare: Math.max(first.mixedShare, second.mixedShare),
    };
  }) as [BacklightTemplate, BacklightTemplate];
  const lightOf = ({ gains }: BacklightTemplate): number =>
    gains.reduce((sum, gain, phase) => sum + (gain * after.counts[phase]! || 0), 0);
  return lightOf(conservative) >= MIN_LEFT * lightOf(permissive) ? conservative : permissive;
}

interface State {
  /** NaN where it is not known. */
  means: Float64Array;
  noise: number;
  /** The standard error of a typical mean. */
  error: number;
  mixedShare: number;
}

/** Phases that a switching lies between are left out if they are no more than `reach` apart. */
function stateOf({ counts, means, sumsOfSquares }: PhaseBins, step: number, reach: number, guard: number): State {
  const variances = sumsOfSquares.map((sumOfSquares, phase) =>
    counts[phase]! > 1 ? sumOfSquares / (counts[phase]! - 1) : NaN,
  );
  const seen = [...counts.keys()].filter((phase) => counts[phase]! > 0);
  const noise = Math.sqrt(quantile(variances, 0.5)) || 0;
  const { min, max } = extremes(means);
  const switching = Math.max(SWITCHING_SHARE_OF_FLICKER * (max - min), SWITCHING_SHARE_OF_STEP * step);

  const known = means.slice();
  seen.forEach((phase, order) => {
    const next = seen[(order + 1) % seen.length]!;
    const apart = (next - phase + means.length) % means.length;
    const jump = means[next]! - means[phase]!;
    if (
      Math.abs(jump) <= Math.max(switching, CONFIDENCE_Z * noise * Math.sqrt(1 / counts[phase]! + 1 / counts[next]!))
    ) {
      for (let by = 1; by < apart; by++) known[(phase + by) % means.length] = means[phase]! + (jump * by) / apart;
    } else if (apart <= reach) {
      known[phase] = known[next] = NaN;
    }
  });
  const mixed = seen.filter((phase) => Math.sqrt(variances[phase]!) > 3 * noise + switching / 3);
  for (const phase of mixed) known[phase] = NaN;
  const samples = counts.reduce((sum, count) => sum + count, 0);
  const isGuarded = (phase: number): boolean => {
    for (let by = -guard; by <= guard; by++) if (Number.isNaN(known.at((phase + by) % known.length))) return true;
    return false;
  };
  return {
    means: known.map((mean, phase) => (isGuarded(phase) ? NaN : mean)),
    noise,
    error: noise / Math.sqrt(samples / seen.length),
    mixedShare: Math.max(0, mixed.length - SWITCHINGS) / seen.length,
  };
}
