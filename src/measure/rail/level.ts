import { around, hull } from '../../base/interval.js';
import { absent, measured, type Measurement } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import { signalClipped } from '../reasons/signal.js';
import { extremes, interquartileMean } from '../sample-statistics.js';
import { stepOf, USE_MULTIMETER } from '../samples/level-accuracy.js';
import { noiseOf } from '../samples/noise.js';
import type { CapturedRail } from '../sequence/rail.js';

export const MIN_STEADY_SAMPLES = 20;

/** The longest run of samples that is clear of a rail's ramps. */
export function steadyRange({ trace, onPeriods }: CapturedRail): [number, number] | undefined {
  const parts = onPeriods.map(({ from, to, afterRise, beforeFall }) => [
    from > 0 ? afterRise?.from : 0,
    to < trace.values.length ? beforeFall?.to : to,
  ]);
  const known = parts.filter((part): part is [number, number] => !part.includes(undefined));
  const [longest] = known.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return longest && longest[1] - longest[0] >= MIN_STEADY_SAMPLES ? longest : undefined;
}

export function railLevel(rail: CapturedRail): Measurement {
  const { trace, signal } = rail;
  const part = steadyRange(rail);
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
  const level = interquartileMean(trace.values, ...part);
  const meanError = (4 * noiseOf(trace.values, ...part)) / Math.sqrt(part[1] - part[0]);
  const isDithered = max > min;
  const halfWidth = meanError + (isDithered ? stepOf(trace, level) / 2 : 0);
  // What the scope shows while the rail is off may be its own offset. The interval covers both.
  return measured(hull(around(level, halfWidth), around(level - rail.offset, halfWidth)), { remedy: USE_MULTIMETER });
}
