import type { Interval } from '../../spec/interval.js';
import { crossingOf, type Doubt } from './crossing.js';
import { withFittedShape } from './edge-shapes.js';
import { findFlicker } from './flicker.js';
import { cycleFor, STEADY } from './fold.js';
import { noiseOf, varianceOfSum, type Noise } from './noise.js';
import { plateausOf, type Plateau } from './plateau.js';
import { longestGapIn, pointAt, pointsIn, progressOf, stretchOf, type Progress } from './progress.js';
import { placeOf, risingFit, type RisingFit } from './rising-fit.js';
import { lengthOf, middleOf, type Range, type Series } from './series.js';

const START_LEVEL = 0.1;
const END_LEVEL = 0.9;
// The plateaus give the progress, and the progress places the plateaus. They stop moving after this many rounds.
const ROUNDS = 3;
const FEWEST_PLATEAU_POINTS = 4;
// A plateau shorter than this share of the edge may be a slow part of the edge.
const SHORTEST_PLATEAU_SHARE = 0.1;
// A settled level in doubt by more than this share of the step leaves an exponential's time in doubt by over 10 %.
const MOST_UNSETTLED = 0.025;
// A plateau whose halves differ is still moving, and may have this many times as far to go.
const DRIFT_MARGIN = 2;
const DRIFT_BY_LUCK = 2.5;
// With noise of more than half a step of the converter, averaging sees between its steps.
const DITHER_IN_STEPS = 0.55;
// With steps larger than this share of the swing, 10 % cannot be told from 0 %.
const COARSEST_STEP = 0.06;
// A gap shorter than this share of the edge hides nothing that matters.
const HARMLESS_GAP = 0.02;

/** One edge, with the light around it. */
export interface EdgeCapture {
  series: Series;
  brightens: boolean;
  /** First guesses at where the light is settled. */
  plateaus: readonly [Range, Range];
  /** The converter's step. */
  quantum: number;
}

export type EdgeProblem = 'unsettled-before' | 'unsettled-after' | 'noisy' | 'coarse';

/** Places are in the capture's series; `flicker` is in cycles a sample. */
export type EdgeTiming = { flicker?: number } & (
  | { kind: 'timed'; start: Interval; end: Interval; progress: Progress; hasGaps: boolean }
  | { kind: 'untimed'; problem: EdgeProblem }
);

export function timeEdge({ series, brightens, plateaus: guesses, quantum }: EdgeCapture): EdgeTiming {
  const { values } = series;
  let plateaus = guesses.map((range) => ({ near: range, settled: range, tail: 0 })) as [Plateau, Plateau];
  for (let round = 0; ; round++) {
    const [before, after] = [plateaus[0].settled, plateaus[1].settled];
    const flicker = findFlicker(series, plateaus[brightens ? 1 : 0].near);
    const short = [before, after].findIndex((range) => !(lengthOf(range) >= FEWEST_PLATEAU_POINTS));
    if (short >= 0) return { kind: 'untimed', problem: short === 0 ? 'unsettled-before' : 'unsettled-after', flicker };

    const cycle = flicker ? cycleFor(flicker, lengthOf(before) < lengthOf(after) ? before : after) : STEADY;
    const progress = progressOf(values, before, after, cycle, brightens ? 1 : -1);
    if (progress.places.length === 0) return { kind: 'untimed', problem: 'noisy', flicker };
    if (round < ROUNDS) {
      plateaus = plateausOf(progress, [before, after], values.length, flicker ? 1 / flicker : 0);
      continue;
    }
    const shortest = Math.min(lengthOf(before), lengthOf(after));
    const repeats = flicker ? shortest / Math.max(1 / flicker, cycle.phases) : Infinity;
    return { ...timeCrossings(progress, plateaus, repeats, quantum, series.merged), flicker };
  }
}

/** `repeats` is how many times the shorter plateau shows each phase of the backlight. */
function timeCrossings(
  progress: Progress,
  plateaus: readonly [Plateau, Plateau],
  repeats: number,
  quantum: number,
  merged: number,
): EdgeTiming {
  const fit = risingFit(
    progress,
    pointsIn(progress, { from: middleOf(plateaus[0].settled), to: middleOf(plateaus[1].settled) }),
  );
  const length = placeOf(fit, END_LEVEL) - placeOf(fit, START_LEVEL);
  const [before, after] = [levelOf(progress, plateaus[0], 0, length), levelOf(progress, plateaus[1], 1, length)];
  if (!(before.bias <= MOST_UNSETTLED)) return { kind: 'untimed', problem: 'unsettled-before' };
  if (!(after.bias <= MOST_UNSETTLED)) return { kind: 'untimed', problem: 'unsettled-after' };

  const isDithered = Math.sqrt(merged * Math.min(before.noise[0]!, after.noise[0]!)) > DITHER_IN_STEPS * quantum;
  const step = isDithered ? 0 : (quantum * progress.places.length) / progress.sums.gains.at(-1)!;
  if (step > COARSEST_STEP) return { kind: 'untimed', problem: 'coarse' };

  const noises = [before.noise, after.noise, noiseOnEdge(progress, fit, plateaus)];
  const [start, end] = [START_LEVEL, END_LEVEL].map((level) => {
    const doubt: Doubt = {
      noises,
      templateFactor: 1 + 1 / repeats,
      levelVariance: (1 - level) ** 2 * before.variance + level ** 2 * after.variance,
      levelBias: (1 - level) * before.bias + level * after.bias + step,
    };
    return crossingOf(progress, fit, level, doubt);
  });
  if (!start || !end) return { kind: 'untimed', problem: 'noisy' };

  const gap = longestGapIn(progress, { from: start.low, to: end.high });
  const hasGaps = gap > Math.max(1, HARMLESS_GAP * length);
  const [fittedStart, fittedEnd] = hasGaps ? withFittedShape(progress, start, end) : [start, end];
  return { kind: 'timed', start: fittedStart, end: fittedEnd, progress, hasGaps };
}

/** How well a plateau gives its level, as shares of the step. */
interface Level {
  noise: Noise;
  variance: number;
  bias: number;
}

function levelOf(progress: Progress, { near, settled, tail }: Plateau, level: 0 | 1, edgeLength: number): Level {
  const { from, to } = pointsIn(progress, settled);
  if (to - from < FEWEST_PLATEAU_POINTS || lengthOf(near) < SHORTEST_PLATEAU_SHARE * edgeLength) {
    return { noise: [], variance: Infinity, bias: Infinity };
  }
  const residuals = progress.advances
    .slice(from, to)
    .map((advance, at) => advance - level * progress.gains[from + at]!);
  const noise = noiseOf(residuals);
  const variance = varianceOfSum([noise], to - from) / stretchOf(progress, from, to).gain ** 2;
  const middle = (from + to) >> 1;
  const drift = Math.abs(stretchOf(progress, from, middle).level - stretchOf(progress, middle, to).level);
  return { noise, variance, bias: Math.max(tail, DRIFT_MARGIN * (drift - DRIFT_BY_LUCK * 2 * Math.sqrt(variance))) };
}

/** Whatever the templates fail to explain during the edge counts as noise. */
function noiseOnEdge(progress: Progress, fit: RisingFit, [before, after]: readonly [Plateau, Plateau]): Noise {
  const offset = pointAt(progress, fit.places[0]!);
  const within = { from: Math.max(before.near.to, fit.places[0]!), to: Math.min(after.near.from, fit.places.at(-1)!) };
  const { from, to } = pointsIn(progress, within);
  return noiseOf(
    progress.advances
      .slice(from, to)
      .map((advance, at) => advance - fit.levels[from + at - offset]! * progress.gains[from + at]!),
  );
}
