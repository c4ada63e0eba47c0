import { lengthOf, type SampleRange } from './series.js';

const MAX_PHASES = 128;
const MIN_SAMPLES_PER_PHASE = 4;
// Keeps samples that are locked to the backlight off the borders between phases, where rounding would scatter them.
const PHASE_OFFSET = 0.3819;

/** A cycle of the backlight cut into phases. A steady light has one phase. */
export interface BacklightCycle {
  /** In cycles a sample. */
  frequency: number;
  phases: number;
}

/** The samples of a range, binned by phase (epoch folding). */
export interface PhaseBins {
  counts: Float64Array;
  /** NaN for a phase with no sample. */
  means: Float64Array;
  /** The sum of squared deviations from the mean. */
  sumsOfSquares: Float64Array;
}

export const STEADY: BacklightCycle = { frequency: 0, phases: 1 };

export function cycleFor(frequency: number, range: SampleRange): BacklightCycle {
  const phases = Math.floor(lengthOf(range) / MIN_SAMPLES_PER_PHASE);
  return { frequency, phases: Math.max(1, Math.min(MAX_PHASES, phases)) };
}

export function phaseAt({ frequency, phases }: BacklightCycle, position: number): number {
  return ((position * frequency * phases + PHASE_OFFSET) >>> 0) % phases;
}

export function binByPhase(values: Float64Array, { from, to }: SampleRange, cycle: BacklightCycle): PhaseBins {
  const counts = new Float64Array(cycle.phases);
  const sums = counts.slice();
  const squares = counts.slice();
  const origin = values[from]!;
  for (let position = from; position < to; position++) {
    const phase = phaseAt(cycle, position);
    const value = values[position]! - origin;
    counts[phase]!++;
    sums[phase]! += value;
    squares[phase]! += value * value;
  }
  return {
    counts,
    means: sums.map((sum, phase) => origin + sum / counts[phase]!),
    sumsOfSquares: squares.map((square, phase) => Math.max(0, square - sums[phase]! ** 2 / counts[phase]!) || 0),
  };
}

/** The variance that the means leave unexplained. */
export function residualVariance({ counts, sumsOfSquares }: PhaseBins): number {
  const degreesOfFreedom = counts.reduce((sum, count) => sum + Math.max(0, count - 1), 0);
  return sumsOfSquares.reduce((sum, sumOfSquares) => sum + sumOfSquares, 0) / Math.max(1, degreesOfFreedom);
}
