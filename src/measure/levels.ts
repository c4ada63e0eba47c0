import { absent, measured, type Absent, type Measurement } from '../judge/measurement.js';
import { around } from '../spec/interval.js';
import type { Signal } from '../spec/signals.js';
import { hasFlatTop } from './clipping.js';
import { logicLevelsOf } from './logic-levels.js';
import { noiseOf } from './noise.js';
import { centre, extremes, quantumOf, wholeExtremes } from './sample-statistics.js';
import type { Rail } from './sequence/rail.js';
import type { Trace } from './trace.js';

const FEWEST_STEADY_SAMPLES = 20;
// No scope's step is coarser than this share of a level. Larger steps are the signal's own.
const COARSEST_STEP = 0.04;
const FINER = 'Measure it with a multimeter, or at fewer volts per division.';

function stepOf({ values }: Trace, level: number): number {
  const quantum = quantumOf(values);
  return quantum <= COARSEST_STEP * Math.abs(level) ? quantum : 0;
}

/** The longest run of samples that is clear of a rail's ramps. */
function steadyPart({ trace, spells }: Rail): [number, number] | undefined {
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
  if (!part) return absent(`${signal.title} is not steady for long enough in the capture to read its level.`);
  const { min, max, clippedHigh } = extremes(trace.values, ...part);
  if (clippedHigh > (part[1] - part[0]) / 10) {
    return absent(`${signal.title} is clipped. Capture it at more volts per division.`);
  }
  const level = centre(trace.values, ...part);
  const scatter = (4 * noiseOf(trace.values, ...part)) / Math.sqrt(part[1] - part[0]);
  const isDithered = max > min;
  return measured(around(level, scatter + (isDithered ? stepOf(trace, level) / 2 : 0)), { remedy: FINER });
}

export function logicLevel(trace: Trace, signal: Signal, which: 'high' | 'low'): Measurement {
  if (trace.unit === 'logic') return absent(`${signal.title} is on a logic channel, which shows no voltages.`);
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return levels;
  const { clippedHigh, clippedLow } = wholeExtremes(trace.values);
  if ((which === 'high' ? clippedHigh : clippedLow) > 2) {
    return absent(`${signal.title} is clipped. Capture it at more volts per division.`);
  }
  const halfWidth = levels.noise / 2 + stepOf(trace, levels.high - levels.low) / 2;
  return measured(around(levels[which], halfWidth), { remedy: FINER });
}

export interface Ripple {
  kind: 'ripple';
  /** In volts, peak to peak. */
  size: Measurement;
  middle: number;
  samples: [number, number];
}

/** `rail` is left out for a capture that is AC-coupled, and so has no level. */
export function measureRipple(trace: Trace, rail: Rail | undefined): Ripple | Absent {
  const samples = rail ? steadyPart(rail) : ([0, trace.values.length] as [number, number]);
  if (trace.unit === 'logic' || !samples || samples[1] - samples[0] < FEWEST_STEADY_SAMPLES) {
    return absent('The capture shows too little of the steady supply. Capture two frames of it on an analog channel.');
  }
  const [upper, lower] = [trace.values.subarray(...samples), (trace.minima ?? trace.values).subarray(...samples)];
  const [{ max, clippedHigh }, { min, clippedLow }] = [extremes(upper), extremes(lower)];
  if (!(max > min))
    return absent('The channel is flat or wholly clipped. Capture it AC-coupled, at about 20 mV per division.');
  const quantum = quantumOf(upper);
  const isClipped = clippedHigh + clippedLow > 0 || hasFlatTop(upper, max, quantum) || hasFlatTop(lower, min, quantum);
  const bounds = {
    value: max - min,
    low: Math.max(0, max - min - quantum),
    high: isClipped ? Infinity : max - min + quantum,
  };
  const said = isClipped
    ? {
        note: 'The ripple is clipped, so this is a lower bound only.',
        remedy: 'Capture it at more volts per division.',
      }
    : { remedy: 'Capture it AC-coupled, at about 20 mV per division.' };
  return { kind: 'ripple', size: measured(bounds, said), middle: (max + min) / 2, samples };
}
