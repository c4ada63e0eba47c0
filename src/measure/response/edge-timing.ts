import type { Interval } from '../../base/interval.js';
import { crossingOf, type LevelUncertainty } from './crossing.js';
import { withFittedShape } from './edge-shapes.js';
import { findFlicker } from './flicker.js';
import { pausesAtGrey } from './grey.js';
import { positionOf, type IsotonicFit } from './isotonic-regression.js';
import { levelOf } from './level.js';
import { noiseOf, type NoiseByScale } from './noise.js';
import { edgeFit } from './overshoot.js';
import { cycleFor, STEADY, type BacklightCycle } from './phase-bins.js';
import { allowingForSlip, hasSlipped } from './phase-slip.js';
import { plateausOf, type LightPlateau } from './plateau.js';
import { longestGapIn, pointAt, pointsIn, progressOf, type EdgeProgress } from './progress.js';
import { lengthOf, middleOf, type SampleRange, type LightSeries } from './series.js';
import { isSwitched } from './switching.js';

const START_LEVEL = 0.1;
const END_LEVEL = 0.9;
// The plateaus give the progress, and the progress places the plateaus. They stop moving after this many rounds.
const ROUNDS = 3;
const MIN_PLATEAU_POINTS = 4;
// A plateau shorter than this share of the edge may be a slow part of the edge.
const SHORTEST_PLATEAU_SHARE = 0.1;
// A panel may pause or be overdriven for a whole frame, so light that is steady for less may not be settled.
const FRAME_S = 17e-3;
// Overdrive stays under this many steps. An AC-coupled input, which falls back nearly all the way, does not.
const HIGHEST_PEAK = 2.5;
// Seen less than about twice, a flicker cannot be told from the light still moving.
const MIN_PERIODS = 1.9;
// The method holds each pattern this long.
const HOLD_S = 0.2;
// A settled level uncertain by more than this share of the step leaves an exponential's time uncertain by over 10 %.
const MAX_UNSETTLED = 0.025;
// With noise of more than half a step of the converter, averaging sees between its steps.
const DITHER_IN_STEPS = 0.55;
// With steps larger than this share of the swing, 10 % cannot be told from 0 %.
const COARSEST_STEP = 0.06;
// Scatter on the edge beyond this many times the plateaus' variance is a template that does not fit: it may not cancel.
const NOISE_BY_CHANCE = 3;
// Cutting a smooth ripple into phases leaves about this share of the step, even with no noise.
const MIN_BIAS = 0.001;
// With fewer samples than this in each flash, one that slides into or out of the flash looks like a change of pattern.
const MIN_SAMPLES_PER_FLASH = 2.5;
// An exponential, the most abrupt of edges, begins at 2.2 steps in its own time from 10 % to 90 %.
const STEEPEST = 4;
const LARGEST_JUMP = 0.8;
const JUMP_BY_CHANCE = 3;
// A gap shorter than this share of the edge hides nothing that matters.
const HARMLESS_GAP = 0.02;
// A slight slip of phase is fixed by giving up this many more phases on each side of the backlight's switching.
const GUARDS = [1, 3];
// Where the light is dim, a slip may be larger and not show, so the guard that seems to serve is widened this much.
const GUARD_MARGIN = 3;
// A template fits worst far from its plateau. It is checked over this many periods and samples on each side of the
// edge.
const PERIODS_BESIDE = 3;
const SAMPLES_BESIDE = 32;

/** One edge, with the light around it. */
export interface EdgeCapture {
  series: LightSeries;
  brightens: boolean;
  /** First guesses at where the light is settled. */
  plateaus: readonly [SampleRange, SampleRange];
  /** The converter's step. */
  quantum: number;
  /** The variance of the hum that was subtracted the series. */
  humVariance: number;
}

export type EdgeProblem =
  | 'unsettled-before'
  | 'unsettled-after'
  | 'noisy'
  | 'coarse'
  | 'switched'
  | 'wandering'
  | 'grey'
  | 'drooping'
  | 'unseen';

/**
 * Positions are in the capture's series; `flicker` is in cycles a sample. The bounds of an edge that `isSlipped` may be
 * wrong.
 */
export type EdgeTiming = { flicker?: number } & (
  | { kind: 'timed'; start: Interval; end: Interval; progress: EdgeProgress; isSlipped: boolean }
  | { kind: 'untimed'; problem: EdgeProblem }
);

export function timeEdge(capture: EdgeCapture): EdgeTiming {
  const { series, brightens, plateaus: guesses } = capture;
  const { values } = series;
  let plateaus = guesses.map((range) => ({ near: range, settled: range, tail: 0 })) as [LightPlateau, LightPlateau];
  for (let round = 0; ; round++) {
    const before = plateaus[0].settled;
    const after = plateaus[1].settled;
    const [dark, bright] = brightens ? plateaus : [plateaus[1], plateaus[0]];
    const flicker = findFlicker(series, bright.near, dark.near);
    const short = [before, after].findIndex((range) => !(lengthOf(range) >= MIN_PLATEAU_POINTS));
    if (short >= 0) return { kind: 'untimed', problem: short === 0 ? 'unsettled-before' : 'unsettled-after', flicker };

    const cycle = flicker ? cycleFor(flicker, lengthOf(before) < lengthOf(after) ? before : after) : STEADY;
    const progress = progressOf(values, before, after, cycle, brightens ? 1 : -1);
    if (progress.positions.length === 0) return { kind: 'untimed', problem: 'noisy', flicker };
    if (round < ROUNDS) {
      const shortest = flicker ? MIN_PERIODS / flicker : 0;
      plateaus = plateausOf(progress, [before, after], values.length, shortest, FRAME_S / series.intervalS);
      continue;
    }
    const timing = timeCrossings(progress, plateaus, cycle, capture);
    if (timing.kind === 'untimed' || !timing.isSlipped) return { ...timing, flicker };
    const guarded = (guard: number): EdgeTiming =>
      timeCrossings(progressOf(values, before, after, cycle, brightens ? 1 : -1, guard), plateaus, cycle, capture);
    const guard = GUARDS.find((phases) => isInPhase(guarded(phases)));
    const guardedTiming = guard === undefined ? timing : guarded(GUARD_MARGIN * guard);
    return { ...(isInPhase(guardedTiming) ? guardedTiming : timing), flicker };
  }
}

function isInPhase(timing: EdgeTiming): boolean {
  return timing.kind === 'timed' && !timing.isSlipped;
}

function timeCrossings(
  progress: EdgeProgress,
  plateaus: readonly [LightPlateau, LightPlateau],
  cycle: BacklightCycle,
  { series, quantum, brightens, humVariance }: EdgeCapture,
): EdgeTiming {
  if (plateaus.some(({ settled }) => lengthOf(pointsIn(progress, settled)) < MIN_PLATEAU_POINTS)) {
    return { kind: 'untimed', problem: 'noisy' };
  }
  const frame = FRAME_S / series.intervalS;
  const between = { from: middleOf(plateaus[0].settled), to: middleOf(plateaus[1].settled) };
  const fit = edgeFit(progress, pointsIn(progress, between), frame);
  if (fit.decay && -fit.decay.levels[0]! > HIGHEST_PEAK) {
    return { kind: 'untimed', problem: cycle.frequency > 0 ? 'noisy' : 'drooping' };
  }
  if (pausesAtGrey(fit, series.intervalS)) return { kind: 'untimed', problem: 'grey' };
  const length = positionOf(fit, END_LEVEL) - positionOf(fit, START_LEVEL);
  const isTooShort = ({ near }: LightPlateau): boolean =>
    lengthOf(near) < SHORTEST_PLATEAU_SHARE * length ||
    (cycle.frequency > 0 && lengthOf(near) * cycle.frequency < MIN_PERIODS);
  if (isTooShort(plateaus[0])) return { kind: 'untimed', problem: 'unsettled-before' };
  if (isTooShort(plateaus[1])) return { kind: 'untimed', problem: 'unsettled-after' };

  const unseen = Math.max(0, HOLD_S / series.intervalS - lengthOf(plateaus[1].near));
  const before = levelOf(progress, plateaus[0], 0, 0);
  const after = levelOf(progress, plateaus[1], 1, unseen);
  if (!(before.bias <= MAX_UNSETTLED)) return { kind: 'untimed', problem: 'unsettled-before' };
  if (!(after.bias <= MAX_UNSETTLED)) return { kind: 'untimed', problem: 'unsettled-after' };

  const isDithered = Math.sqrt(series.merged * Math.min(before.noise[0]!, after.noise[0]!)) > DITHER_IN_STEPS * quantum;
  const meanGain = progress.sums.gains.at(-1)! / progress.positions.length;
  if (!isDithered && quantum > COARSEST_STEP * meanGain) return { kind: 'untimed', problem: 'coarse' };

  const edge = { from: plateaus[0].near.to, to: plateaus[1].near.from };
  const onEdge = noiseAbout(progress, fit, edge);
  const reach = cycle.frequency > 0 ? Math.max(PERIODS_BESIDE / cycle.frequency, SAMPLES_BESIDE) : 0;
  const noises = [
    before.noise,
    after.noise,
    onEdge,
    noiseAbout(progress, fit, { from: edge.from - reach, to: edge.from }),
    noiseAbout(progress, fit, { from: edge.to, to: edge.to + reach }),
  ];
  const excess = onEdge[0]! - NOISE_BY_CHANCE * Math.max(before.noise[0]!, after.noise[0]!);
  const misfit = Math.sqrt(Math.max(0, excess)) / meanGain;
  const isSparselySampled = progress.positions.length < MIN_SAMPLES_PER_FLASH * cycle.frequency * series.values.length;
  if (isSparselySampled && jumps(fit, length, Math.sqrt(after.noise[0]! + before.noise[0]!) / meanGain)) {
    return { kind: 'untimed', problem: 'noisy' };
  }

  const scale = { intervalS: series.intervalS, length, noises: [before.noise, after.noise], quantum };
  const hasDiscontinuity = isSwitched(progress, { from: plateaus[0].settled.from, to: plateaus[1].settled.to }, scale);
  if (hasDiscontinuity && cycle.frequency === 0) return { kind: 'untimed', problem: 'switched' };
  // A switched backlight leaves brief plateaus too. It is looked for first, because it corrupts the other edges as
  // well.
  if (lengthOf(plateaus[0].near) < frame) return { kind: 'untimed', problem: 'unsettled-before' };
  if (lengthOf(plateaus[1].near) < frame) return { kind: 'untimed', problem: 'unsettled-after' };

  const shortest = Math.min(...plateaus.map(({ settled }) => lengthOf(settled)));
  const templateLength = cycle.frequency > 0 ? Math.max(1 / cycle.frequency, cycle.phases) : 0;
  const [start, end] = [START_LEVEL, END_LEVEL].map((level) => {
    const uncertainty: LevelUncertainty = {
      noises,
      templateFactor: 1 + templateLength / shortest,
      levelVariance: (1 - level) ** 2 * before.variance + level ** 2 * after.variance + humVariance / meanGain ** 2,
      levelBias: (1 - level) * before.bias + level * after.bias + Math.max(misfit, MIN_BIAS),
      quantum: isDithered ? 0 : quantum,
    };
    return crossingOf(progress, fit, level, uncertainty);
  });
  if (!start || !end) return { kind: 'untimed', problem: 'noisy' };

  const gap = longestGapIn(progress, { from: start.low, to: end.high });
  const hasGaps = gap > Math.max(1, HARMLESS_GAP * length);
  const [fittedStart, fittedEnd] = hasGaps ? withFittedShape(progress, start, end) : [start, end];
  const isSlipped =
    hasDiscontinuity || (cycle.frequency > 0 && hasSlipped(series.values, progress.template, cycle, fit));
  return {
    kind: 'timed',
    start: brightens ? allowingForSlip(fittedStart, progress, cycle, brightens) : fittedStart,
    end: brightens ? fittedEnd : allowingForSlip(fittedEnd, progress, cycle, brightens),
    progress,
    isSlipped,
  };
}

/** Whether the curve moves further between two points than any edge of that length would. */
function jumps({ positions, levels }: IsotonicFit, length: number, noise: number): boolean {
  return levels.subarray(1).some((level, at) => {
    const steepest = (STEEPEST * (positions[at + 1]! - positions[at]!)) / length + JUMP_BY_CHANCE * noise;
    return level - levels[at]! > Math.min(LARGEST_JUMP, Math.max(START_LEVEL, steepest));
  });
}

/** Whatever the templates and the fitted edge fail to explain in a range counts as noise. */
function noiseAbout(progress: EdgeProgress, fit: IsotonicFit, range: SampleRange): NoiseByScale {
  const offset = pointAt(progress, fit.positions[0]!);
  const within = { from: Math.max(range.from, fit.positions[0]!), to: Math.min(range.to, fit.positions.at(-1)!) };
  const { from, to } = pointsIn(progress, within);
  return noiseOf(
    progress.advances
      .slice(from, to)
      .map((advance, at) => advance - fit.levels[from + at - offset]! * progress.gains[from + at]!),
  );
}
