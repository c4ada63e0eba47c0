import { cycleFor, binByPhase, phaseAt, STEADY, residualVariance } from './phase-bins.js';
import { lengthOf, middleOf, type SampleRange, type LightSeries } from './series.js';
import { spectralPeaks, toneOf } from './spectrum.js';

// Below the mains and any backlight's PWM, with room for the error of a first estimate.
const LOWEST_HZ = 45;
// Fewer cycles than this do not show that anything repeats.
const MIN_CYCLES = 1.5;
const MIN_SAMPLES = 32;
// The harmonics of a short pulse are nearly as strong as its fundamental, and sampling can make them stronger.
const CANDIDATES = 6;
// Noise reaches this many times its median power once in ten million bins.
const MIN_PROMINENCE = 24;
// A peak too broad to be prominent is still a flicker if folding leaves only this share of the variance.
const CONVINCING_SHARE = 0.25;
// A weaker peak takes the position of a stronger one only if it leaves this much less.
const BETTER_SHARE = 0.8;
// The spectrum places a peak to within this many cycles over the range, and a locked one much closer.
const SEARCH_CYCLES = 0.3;
const LOCKED_CYCLES = 0.02;
const LOCKED_ACROSS_EDGE_CYCLES = 0.005;
// A ripple weaker than this in the dark, as a share of that in the light, does little harm if its phase is wrong.
const MIN_DARK_SHARE = 0.5;
const SEARCH_STEPS = 6;
const SEARCH_ROUNDS = 4;
// Patterns longer than this fill every phase, whether or not they are locked to the sampling.
const LONGEST_LOCKED_PATTERN = 256;
const TREND_PARTS = 16;
// A trend that shows only while the backlight is on looks smaller by the duty.
const SHORTEST_DUTY = 0.1;

/**
 * The frequency of the backlight's PWM or ripple on the bright plateau, in cycles a sample. Undefined for a steady
 * light.
 */
export function findFlicker(
  { values, intervalS }: LightSeries,
  plateau: SampleRange,
  dark: SampleRange,
): number | undefined {
  const length = lengthOf(plateau);
  if (length < MIN_SAMPLES) return undefined;
  const lowest = Math.max(LOWEST_HZ * intervalS, MIN_CYCLES / length);
  const residuals = new Map<number, number>();
  const residualAt = (frequency: number): number => {
    const residual =
      residuals.get(frequency) ?? residualVariance(binByPhase(values, plateau, cycleFor(frequency, plateau)));
    residuals.set(frequency, residual);
    return residual;
  };
  const total = residualVariance(binByPhase(values, plateau, STEADY));

  let best: { frequency: number; residual: number } | undefined;
  for (const { frequency, prominence } of spectralPeaks(
    values.subarray(plateau.from, plateau.to),
    lowest,
    CANDIDATES,
  )) {
    const residual = residualAt(frequency);
    const isFlicker = residual < (prominence > MIN_PROMINENCE ? total : CONVINCING_SHARE * total);
    if (isFlicker && (!best || residual < BETTER_SHARE * best.residual)) best = { frequency, residual };
  }
  if (!best) return undefined;

  // Regrouping the same noise changes what is left by about 2 x sqrt(phases) / length. Less than three times that is
  // chance.
  const chanceFactor = 1 + (6 * Math.sqrt(cycleFor(0, plateau).phases)) / length;
  let frequency = best.frequency;
  let residual = best.residual;
  for (let round = 0; round < SEARCH_ROUNDS; round++) {
    const step = SEARCH_CYCLES / length / SEARCH_STEPS / 3 ** round;
    const tried = Array.from({ length: 2 * SEARCH_STEPS + 1 }, (_, at) => frequency + (at - SEARCH_STEPS) * step);
    const triedResiduals = tried.map(residualAt);
    const least = Math.min(...triedResiduals);
    if (least * chanceFactor >= residual) continue;
    const asGood = tried.filter((_, at) => triedResiduals[at]! <= least * Math.sqrt(chanceFactor));
    frequency = asGood[asGood.length >> 1]!;
    residual = residualAt(frequency);
  }

  // Phases that slide slowly past the samples also absorb the plateau's own trend, which must not count in their
  // favour.
  const fitsAsWell = (candidate: number | undefined): boolean =>
    candidate !== undefined &&
    residualAt(candidate) <= residual * chanceFactor + trendOf(values, plateau, candidate) / SHORTEST_DUTY;
  const acrossEdge = frequencyAcrossEdge(values, plateau, dark, best.frequency);
  const candidates =
    acrossEdge === undefined
      ? [best.frequency, frequency].map((estimate) => lockedNear(estimate, LOCKED_CYCLES / length))
      : [lockedNear(acrossEdge, LOCKED_ACROSS_EDGE_CYCLES / Math.abs(middleOf(dark) - middleOf(plateau))), acrossEdge];
  return candidates.find(fitsAsWell) ?? frequency;
}

/** If the ripple is also present in the dark, its phases on the two plateaus give a far more exact frequency. */
function frequencyAcrossEdge(
  values: Float64Array,
  bright: SampleRange,
  dark: SampleRange,
  frequency: number,
): number | undefined {
  if (!(lengthOf(dark) * frequency >= MIN_CYCLES)) return undefined;
  const lit = toneOf(values, bright, frequency);
  const unlit = toneOf(values, dark, frequency);
  if (!(unlit.amplitude > MIN_DARK_SHARE * lit.amplitude)) return undefined;
  const slip = unlit.cycles - lit.cycles;
  return frequency + (slip - Math.round(slip)) / (middleOf(dark) - middleOf(bright));
}

/** The variance of the slow changes that folding leaves. */
function trendOf(values: Float64Array, plateau: SampleRange, frequency: number): number {
  const cycle = cycleFor(frequency, plateau);
  const { means } = binByPhase(values, plateau, cycle);
  const size = Math.ceil(lengthOf(plateau) / TREND_PARTS);
  const sums = new Float64Array(TREND_PARTS);
  for (let position = plateau.from; position < plateau.to; position++) {
    sums[Math.floor((position - plateau.from) / size)]! += values[position]! - means[phaseAt(cycle, position)]!;
  }
  return sums.reduce((total, sum) => total + (sum / size) ** 2, 0) / TREND_PARTS;
}

/** The simplest ratio of whole numbers near a frequency. */
function lockedNear(frequency: number, tolerance: number): number | undefined {
  for (let samples = 2; samples <= LONGEST_LOCKED_PATTERN; samples++) {
    const locked = Math.round(frequency * samples) / samples;
    if (Math.abs(locked - frequency) <= tolerance) return locked;
  }
  return undefined;
}
