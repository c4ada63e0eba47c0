import { cycleFor, fold, STEADY, unexplained } from './fold.js';
import { lengthOf, type Range, type Series } from './series.js';
import { spectralPeaks } from './spectrum.js';

// Below any backlight's PWM, with room for the error of a first estimate.
const LOWEST_HZ = 70;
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
const SEARCH_STEPS = 6;
const SEARCH_ROUNDS = 4;
// Patterns longer than this fill every phase, whether or not they are locked to the sampling.
const LONGEST_LOCKED_PATTERN = 256;

/** The frequency of the backlight's PWM or ripple on a plateau, in cycles a sample. Undefined for a steady light. */
export function findFlicker({ values, intervalS }: Series, plateau: Range): number | undefined {
  const length = lengthOf(plateau);
  if (length < FEWEST_SAMPLES) return undefined;
  const lowest = Math.max(LOWEST_HZ * intervalS, FEWEST_CYCLES / length);
  const leftAt = (frequency: number): number => unexplained(fold(values, plateau, cycleFor(frequency, plateau)));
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
  const locked = lockedNear(frequency, LOCKED_CYCLES / length);
  return locked !== undefined && leftAt(locked) <= left * luck ? locked : frequency;
}

/** The simplest ratio of whole numbers near a frequency. */
function lockedNear(frequency: number, tolerance: number): number | undefined {
  for (let samples = 2; samples <= LONGEST_LOCKED_PATTERN; samples++) {
    const locked = Math.round(frequency * samples) / samples;
    if (Math.abs(locked - frequency) <= tolerance) return locked;
  }
  return undefined;
}
