import { cycleFor, fold, phaseAt, STEADY, unexplained } from './fold.js';
import { lengthOf, middleOf, type Range, type Series } from './series.js';
import { spectralPeaks, toneOf } from './spectrum.js';

// Below the mains and any backlight's PWM, with room for the error of a first estimate.
const LOWEST_HZ = 45;
// Fewer cycles than this do not show that anything repeats.
const FEWEST_CYCLES = 1.5;
const FEWEST_SAMPLES = 32;
// The harmonics of a short pulse are nearly as strong as its fundamental, and sampling can make them stronger.
const CANDIDATES = 6;
// Noise reaches this many times its median power once in ten million bins.
const LEAST_PROMINENCE = 24;
// A peak too broad to be prominent is still a flicker if folding leaves only this share of the variance.
const CONVINCING_SHARE = 0.25;
// A weaker peak takes the place of a stronger one only if it leaves this much less.
const BETTER_SHARE = 0.8;
// The spectrum places a peak to within this many cycles over the range, and a locked one much closer.
const SEARCH_CYCLES = 0.3;
const LOCKED_CYCLES = 0.02;
const LOCKED_BRIDGED_CYCLES = 0.005;
// A ripple weaker than this in the dark, as a share of that in the light, does little harm if its phase is wrong.
const LEAST_DARK_SHARE = 0.5;
const SEARCH_STEPS = 6;
const SEARCH_ROUNDS = 4;
// Patterns longer than this fill every phase, whether or not they are locked to the sampling.
const LONGEST_LOCKED_PATTERN = 256;
const TREND_PARTS = 16;
// A trend that shows only while the backlight is on looks smaller by the duty.
const SHORTEST_DUTY = 0.1;

/** The frequency of the backlight's PWM or ripple on the bright plateau, in cycles a sample. Undefined for a steady light. */
export function findFlicker({ values, intervalS }: Series, plateau: Range, dark: Range): number | undefined {
  const length = lengthOf(plateau);
  if (length < FEWEST_SAMPLES) return undefined;
  const lowest = Math.max(LOWEST_HZ * intervalS, FEWEST_CYCLES / length);
  const leftBy = new Map<number, number>();
  const leftAt = (frequency: number): number => {
    const left = leftBy.get(frequency) ?? unexplained(fold(values, plateau, cycleFor(frequency, plateau)));
    leftBy.set(frequency, left);
    return left;
  };
  const total = unexplained(fold(values, plateau, STEADY));

  let best: { frequency: number; left: number } | undefined;
  for (const { frequency, prominence } of spectralPeaks(
    values.subarray(plateau.from, plateau.to),
    lowest,
    CANDIDATES,
  )) {
    const left = leftAt(frequency);
    const isFlicker = left < (prominence > LEAST_PROMINENCE ? total : CONVINCING_SHARE * total);
    if (isFlicker && (!best || left < BETTER_SHARE * best.left)) best = { frequency, left };
  }
  if (!best) return undefined;

  // Regrouping the same noise changes what is left by about 2 x sqrt(phases) / length. Less than thrice that is luck.
  const luck = 1 + (6 * Math.sqrt(cycleFor(0, plateau).phases)) / length;
  let [frequency, left] = [best.frequency, best.left];
  for (let round = 0; round < SEARCH_ROUNDS; round++) {
    const step = SEARCH_CYCLES / length / SEARCH_STEPS / 3 ** round;
    const tried = Array.from({ length: 2 * SEARCH_STEPS + 1 }, (_, at) => frequency + (at - SEARCH_STEPS) * step);
    const lefts = tried.map(leftAt);
    const least = Math.min(...lefts);
    if (least * luck >= left) continue;
    const asGood = tried.filter((_, at) => lefts[at]! <= least * Math.sqrt(luck));
    frequency = asGood[asGood.length >> 1]!;
    left = leftAt(frequency);
  }

  // Phases that slide slowly past the samples also soak up the plateau's own trend, which must not count in their favour.
  const serves = (rival: number | undefined): boolean =>
    rival !== undefined && leftAt(rival) <= left * luck + trendOf(values, plateau, rival) / SHORTEST_DUTY;
  const bridged = bridge(values, plateau, dark, best.frequency);
  const rivals =
    bridged === undefined
      ? [best.frequency, frequency].map((estimate) => lockedNear(estimate, LOCKED_CYCLES / length))
      : [lockedNear(bridged, LOCKED_BRIDGED_CYCLES / Math.abs(middleOf(dark) - middleOf(plateau))), bridged];
  return rivals.find(serves) ?? frequency;
}

/** A ripple that is there in the dark too is timed far better by the whole cycles between the two plateaus. */
function bridge(values: Float64Array, bright: Range, dark: Range, frequency: number): number | undefined {
  if (!(lengthOf(dark) * frequency >= FEWEST_CYCLES)) return undefined;
  const [lit, unlit] = [toneOf(values, bright, frequency), toneOf(values, dark, frequency)];
  if (!(unlit.amplitude > LEAST_DARK_SHARE * lit.amplitude)) return undefined;
  const slip = unlit.cycles - lit.cycles;
  return frequency + (slip - Math.round(slip)) / (middleOf(dark) - middleOf(bright));
}

/** The variance of the slow changes that folding leaves. */
function trendOf(values: Float64Array, plateau: Range, frequency: number): number {
  const cycle = cycleFor(frequency, plateau);
  const { means } = fold(values, plateau, cycle);
  const size = Math.ceil(lengthOf(plateau) / TREND_PARTS);
  const sums = new Float64Array(TREND_PARTS);
  for (let place = plateau.from; place < plateau.to; place++) {
    sums[Math.floor((place - plateau.from) / size)]! += values[place]! - means[phaseAt(cycle, place)]!;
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
