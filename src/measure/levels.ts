import { signalClipped } from './signal-reasons.js';
import { coded } from '../base/reason.js';
import { around, hull } from '../base/interval.js';
import { absent, measured, type Measurement } from '../base/measurement.js';
import type { Signal } from '../test-plan/signals.js';
import { logicLevelsOf } from './logic-levels.js';
import { noiseOf } from './noise.js';
import { bandOf } from './peak-detect.js';
import { centre, extremes, quantile, quantumOf, wholeExtremes } from './sample-statistics.js';
import type { Rail } from './sequence/rail.js';
import type { Trace } from './trace.js';

export const FEWEST_STEADY_SAMPLES = 20;
// No scope's step is coarser than this share of a level. Larger steps are the signal's own.
const COARSEST_STEP = 0.04;
const FINER = coded('use-multimeter', {}, 'Measure it with a multimeter, or at fewer volts per division.');

function stepOf({ values }: Trace, level: number): number {
  const quantum = quantumOf(values);
  return quantum <= COARSEST_STEP * Math.abs(level) ? quantum : 0;
}

/** The longest run of samples that is clear of a rail's ramps. */
export function steadyPart({ trace, spells }: Rail): [number, number] | undefined {
  const parts = spells.map(({ from, to, afterRise, beforeFall }) => [
    from > 0 ? afterRise?.from : 0,
    to < trace.values.length ? beforeFall?.to : to,
  ]);
  const known = parts.filter((part): part is [number, number] => !part.includes(undefined));
  const [longest] = known.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return longest && longest[1] - longest[0] >= FEWEST_STEADY_SAMPLES ? longest : undefined;
}

export function railLevel(rail: Rail): Measurement {
  const { trace, signal } = rail;
  const part = steadyPart(rail);
  if (!part)
    return absent(
      coded(
        'rail-not-steady',
        { signal: signal.id },
        `${signal.title} is not steady for long enough in the capture to read its level.`,
      ),
    );
  const { min, max, clippedHigh } = extremes(trace.values, ...part);
  if (clippedHigh > (part[1] - part[0]) / 10) {
    return absent(signalClipped(signal));
  }
  const level = centre(trace.values, ...part);
  const scatter = (4 * noiseOf(trace.values, ...part)) / Math.sqrt(part[1] - part[0]);
  const isDithered = max > min;
  const halfWidth = scatter + (isDithered ? stepOf(trace, level) / 2 : 0);
  // What the scope shows while the rail is off may be its own offset. The interval covers both.
  return measured(hull(around(level, halfWidth), around(level - rail.offset, halfWidth)), { remedy: FINER });
}

export function logicLevel(trace: Trace, signal: Signal, which: 'high' | 'low'): Measurement {
  if (trace.unit === 'logic')
    return absent(
      coded(
        'logic-channel-has-no-voltage',
        { signal: signal.id },
        `${signal.title} is on a logic channel, which shows no voltages.`,
      ),
    );
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return levels;
  const { clippedHigh, clippedLow } = wholeExtremes(trace.values);
  if ((which === 'high' ? clippedHigh : clippedLow) > 2) {
    return absent(signalClipped(signal));
  }
  const halfWidth = levels.noise / 2 + stepOf(trace, levels.high - levels.low) / 2;
  if (!trace.minima) return measured(around(levels[which], halfWidth), { remedy: FINER });
  // Peak detect adds the peaks of the noise to the upper trace.
  const band = quantile(bandOf(trace.values, trace.minima), 0.1);
  return measured(around(levels[which] - band / 2, halfWidth + band / 4), { remedy: FINER });
}
