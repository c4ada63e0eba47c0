import { noiseOf, rmsNoiseOf } from '../noise.js';
import { centre, deviation, extremes, quantumOf } from '../sample-statistics.js';
import type { Trace } from '../trace.js';
import type { Plateau } from './plateau.js';
import type { Pulse } from './switching.js';

/** Where a rail lies while it is off. */
export interface Rest {
  /** Zero unless it stands clear of the noise. */
  level: number;
  noise: number;
  /** From its lowest sample to its highest. */
  range: number;
  /** The samples that it was measured on. */
  from: number;
  to: number;
}

const FEWEST_SAMPLES = 40;
// As shares of the supply: how still it must lie, and the most that can be taken for a scope's offset.
const STILL = 0.002;
const LARGEST_OFFSET = 0.06;
// In standard deviations, the halves of a stretch of hum differ by less than this. Those of a decay differ by 1.35.
const HUM = 0.7;

/** From the first time off that is long enough to have stopped moving, clear of the ramps at its ends. */
export function restOf({ values }: Trace, spells: readonly Pulse[], supply: number): Rest | undefined {
  const ends = [0, ...spells.flatMap(({ from, to }) => [from, to]), values.length];
  for (let gap = 0; gap < ends.length; gap += 2) {
    const length = ends[gap + 1]! - ends[gap]!;
    if (length < FEWEST_SAMPLES) continue;
    const [from, middle, to] = [0.3, 0.5, 0.7].map((share) => ends[gap]! + Math.round(share * length)) as [
      number,
      number,
      number,
    ];
    const noise = noiseOf(values, from, to);
    const scatter = (4 * rmsNoiseOf(values, from, to)) / Math.sqrt((to - from) / 4);
    const hum = HUM * Math.max(0, deviation(values, from, to) - noise);
    const doubt = STILL * supply + Math.max(scatter, hum);
    const level = centre(values, from, to);
    if (Math.abs(centre(values, from, middle) - centre(values, middle, to)) > doubt) continue;
    const { min, max } = extremes(values, from, to);
    return {
      level: Math.abs(level) > doubt && Math.abs(level) <= LARGEST_OFFSET * supply ? level : 0,
      noise,
      range: max - min,
      from,
      to,
    };
  }
  return undefined;
}

/** A scope's noise does not stop when the rail comes on, unless the trace has left the screen. */
export function isPinned({ values }: Trace, plateau: Plateau | undefined, { noise, range }: Rest): boolean {
  if (!plateau || plateau.to - plateau.from < FEWEST_SAMPLES || noise === 0) return false;
  const { min, max } = extremes(values, plateau.from, plateau.to);
  return min === max && range >= 3 * quantumOf(values);
}
