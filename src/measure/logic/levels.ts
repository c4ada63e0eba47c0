import { absent, type Absent } from '../../base/measurement.js';
import { coded, withDetails } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import { CHECK_PROBE_AND_SWITCHING, signalFlat } from '../reasons/signal.js';
import { interquartileMean, quantileOfSorted, wholeExtremes, wholeSubsample } from '../sample-statistics.js';
import { idleNoiseOf } from '../samples/noise.js';
import type { Trace } from '../trace.js';
import { switchingLevels, type SwitchingLevels } from './transitions.js';

export interface LogicLevels extends SwitchingLevels {
  kind: 'levels';
  noise: number;
}

// One or two clipped samples are spikes.
export const MAX_CLIPPED_SPIKES = 2;
// In standard deviations.
const MIN_SWING_IN_NOISE = 8;
const SMALLEST_SWING_V = 0.5;
// One wire of an LVDS pair, or a differential probe across it, swings far less than a logic input.
const SMALLEST_VIDEO_SWING_V = 0.15;
// What a signal clipped at the top of the screen is taken to reach, for finding its edges.
const CLIPPED_MARGIN_V = 1;

/** The two levels that a logic signal switches between. Absent for a flat channel, however noisy. */
export function logicLevelsOf(trace: Trace, signal: Signal): LogicLevels | Absent {
  const { id, title, kind } = signal;
  const { values } = trace;
  const levels = switchingLevels(trace);
  const isLogic = trace.unit === 'logic';
  const noise = isLogic ? 0 : idleNoiseOf(values);
  const { max, clippedHigh } = wholeExtremes(values);
  let { low, high } = levels ?? { low: max, high: max };
  if (clippedHigh > MAX_CLIPPED_SPIKES)
    high = Math.max(high, max + (high - low < SMALLEST_SWING_V ? CLIPPED_MARGIN_V : 0));
  // A differential signal rests at zero and swings both ways.
  if (kind === 'activity' && low < 0) {
    low = 0;
    high = Math.max(high, quantileOfSorted(wholeSubsample(values), 0.98));
  }
  const smallest = kind === 'activity' ? SMALLEST_VIDEO_SWING_V : SMALLEST_SWING_V;
  if (high - low >= Math.max(smallest, MIN_SWING_IN_NOISE * noise)) return { kind: 'levels', low, high, noise };
  if (high - low >= smallest) {
    return absent(
      coded(
        'signal-never-rests',
        { signal: id },
        `${title} never rests: it is noise, or toggles faster than it was sampled. Check its probe and sample faster.`,
      ),
    );
  }
  if (!isLogic)
    return absent(signalFlat(signal, Number(interquartileMean(values).toFixed(2)), CHECK_PROBE_AND_SWITCHING));
  const flat =
    max > 0
      ? coded('signal-flat-high', { signal: id }, `${title} is flat high.`)
      : coded('signal-flat-low', { signal: id }, `${title} is flat low.`);
  return absent(withDetails(flat, CHECK_PROBE_AND_SWITCHING));
}
