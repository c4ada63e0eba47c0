import { lengthOf, type Range } from './series.js';

const MOST_PHASES = 128;
const LEAST_SAMPLES_PER_PHASE = 4;
// Keeps samples that are locked to the backlight off the borders between phases, where rounding would scatter them.
const PHASE_OFFSET = 0.3819;

/** A cycle of the backlight cut into phases. A steady light has one phase. */
export interface Cycle {
  /** In cycles a sample. */
  frequency: number;
  phases: number;
}

/** The samples of a range, gathered by phase. */
export interface Fold {
  counts: Float64Array;
  /** NaN for a phase with no sample. */
  means: Float64Array;
  /** The sum of squared departures from the mean. */
  scatters: Float64Array;
}

export const STEADY: Cycle = { frequency: 0, phases: 1 };

export function cycleFor(frequency: number, range: Range): Cycle {
  const phases = Math.floor(lengthOf(range) / LEAST_SAMPLES_PER_PHASE);
  return { frequency, phases: Math.max(1, Math.min(MOST_PHASES, phases)) };
}

export function phaseAt({ frequency, phases }: Cycle, place: number): number {
  return ((place * frequency * phases + PHASE_OFFSET) >>> 0) % phases;
}

export function fold(values: Float64Array, { from, to }: Range, cycle: Cycle): Fold {
  const counts = new Float64Array(cycle.phases);
  const [sums, squares] = [counts.slice(), counts.slice()];
  const origin = values[from]!;
  for (let place = from; place < to; place++) {
    const phase = phaseAt(cycle, place);
    const value = values[place]! - origin;
    counts[phase]!++;
    sums[phase]! += value;
    squares[phase]! += value * value;
  }
  return {
    counts,
    means: sums.map((sum, phase) => origin + sum / counts[phase]!),
    scatters: squares.map((square, phase) => Math.max(0, square - sums[phase]! ** 2 / counts[phase]!) || 0),
  };
}

/** The variance that the means leave unexplained. */
export function unexplained({ counts, scatters }: Fold): number {
  const freedom = counts.reduce((sum, count) => sum + Math.max(0, count - 1), 0);
  return scatters.reduce((sum, scatter) => sum + scatter, 0) / Math.max(1, freedom);
}
