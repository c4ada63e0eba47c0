import { interquartileMean, robustStdDev, extremes, quantizationStepOf } from '../sample-statistics.js';
import { noiseOf, rmsNoiseOf } from '../samples/noise.js';
import type { Trace } from '../trace.js';
import type { Plateau } from './plateau.js';
import type { Pulse } from './switching.js';

/** The voltage of a rail while it is off. */
export interface OffLevel {
  /** Zero unless it stands clear of the noise. */
  level: number;
  noise: number;
  /** From its lowest sample to its highest. */
  range: number;
  /** The samples that it was measured on. */
  from: number;
  to: number;
}

const MIN_SAMPLES = 40;
// As shares of the supply: how much it may drift, and the most that can be a scope's offset.
const MAX_DRIFT = 0.002;
const LARGEST_OFFSET = 0.06;
// In standard deviations, the halves of a stretch of hum differ by less than this. Those of a decay differ by 1.35.
const HUM = 0.7;

/** From the first time off that is long enough to have stopped moving, clear of the ramps at its ends. */
export function findOffLevel({ values }: Trace, onPeriods: readonly Pulse[], supply: number): OffLevel | undefined {
  const ends = [0, ...onPeriods.flatMap(({ from, to }) => [from, to]), values.length];
  for (let gap = 0; gap < ends.length; gap += 2) {
    const length = ends[gap + 1]! - ends[gap]!;
    if (length < MIN_SAMPLES) continue;
    const [from, middle, to] = [0.3, 0.5, 0.7].map((share) => ends[gap]! + Math.round(share * length)) as [
      number,
      number,
      number,
    ];
    const noise = noiseOf(values, from, to);
    const scatter = (4 * rmsNoiseOf(values, from, to)) / Math.sqrt((to - from) / 4);
    const hum = HUM * Math.max(0, robustStdDev(values, from, to) - noise);
    const tolerance = MAX_DRIFT * supply + Math.max(scatter, hum);
    const level = interquartileMean(values, from, to);
    if (Math.abs(interquartileMean(values, from, middle) - interquartileMean(values, middle, to)) > tolerance) continue;
    const { min, max } = extremes(values, from, to);
    return {
      level: Math.abs(level) > tolerance && Math.abs(level) <= LARGEST_OFFSET * supply ? level : 0,
      noise,
      range: max - min,
      from,
      to,
    };
  }
  return undefined;
}

/** A scope's noise does not stop when the rail comes on, unless the trace has left the screen. */
export function isClippedFlat({ values }: Trace, plateau: Plateau | undefined, { noise, range }: OffLevel): boolean {
  if (!plateau || plateau.to - plateau.from < MIN_SAMPLES || noise === 0) return false;
  const { min, max } = extremes(values, plateau.from, plateau.to);
  return min === max && range >= 3 * quantizationStepOf(values);
}
