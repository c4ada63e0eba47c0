import { interquartileMean, robustStdDev, extremes } from '../sample-statistics.js';
import { converterStepOf, rmsNoiseOf } from '../samples/noise.js';
import { indexAt, spacingOf, timeAt, type Trace } from '../trace.js';

/** Where a rail rests beside one of its edges. */
export interface Plateau {
  level: number;
  /** How much it was still moving, which is how far `level` may be out. */
  drift: number;
  /** Standard deviations: of the noise that averaging removes, and of the ripple that it does not. */
  noise: number;
  ripple: number;
  /** The samples that it was measured on. */
  from: number;
  to: number;
}

// Long enough to outlast overshoot and a soft-start shelf, and short enough to end before a later step.
const FIRST_WINDOW_S = 0.06;
const MIN_SAMPLES = 8;
const SETTLED = 0.005;
const NEARLY_SETTLED = 0.02;

/**
 * Looks from an edge towards `limit`, ever further, until the third and fourth quarters of the stretch agree. A rail
 * that is still moving when the capture ends has no level, and percentages of it would mean nothing.
 */
export function findPlateau(
  trace: Trace,
  edge: number,
  limit: number,
  accepts: (level: number) => boolean,
): Plateau | undefined {
  const { values, time } = trace;
  const direction = Math.sign(limit - edge);
  const room = Math.abs(limit - edge);
  if (room < MIN_SAMPLES) return undefined;
  const firstWindowS = Math.max(FIRST_WINDOW_S, 2 * MIN_SAMPLES * spacingOf(trace));
  const firstWindow = Math.abs(indexAt(trace, timeAt(time, edge) + direction * firstWindowS) - edge);
  for (let reach = Math.max(MIN_SAMPLES, firstWindow); ; reach *= 2) {
    const windowLength = Math.min(reach, room);
    const part = (near: number, far: number): [number, number] => {
      const a = edge + direction * Math.round(near * windowLength);
      const b = edge + direction * Math.round(far * windowLength);
      return direction > 0 ? [a, b] : [b, a];
    };
    const [from, to] = part(0.5, 1);
    const inner = interquartileMean(values, ...part(0.5, 0.75));
    const outer = interquartileMean(values, ...part(0.75, 1));
    const noise = rmsNoiseOf(values, from, to);
    const drift = Math.max(0, Math.abs(outer - inner) - (4 * noise) / Math.sqrt(windowLength / 8));
    const isClipped = extremes(values, from, to).clippedHigh > (to - from) / 10;
    if (accepts(outer) && !isClipped && drift <= (windowLength < room ? SETTLED : NEARLY_SETTLED) * outer) {
      // Quartiles of quantised samples are out by up to half a step each.
      const spread = Math.max(0, robustStdDev(values, from, to) - converterStepOf(values) / 2);
      const ripple = Math.sqrt(Math.max(0, spread ** 2 - noise ** 2));
      return { level: drift > 0 ? outer : (inner + outer) / 2, drift, noise, ripple, from, to };
    }
    if (windowLength === room) return undefined;
  }
}
