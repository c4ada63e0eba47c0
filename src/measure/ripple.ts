import { absent, measured, type Absent, type Measurement } from '../judge/measurement.js';
import { hasFlatTop } from './clipping.js';
import { FEWEST_STEADY_SAMPLES, steadyPart } from './levels.js';
import { extremes, quantumOf } from './sample-statistics.js';
import type { Rail } from './sequence/rail.js';
import type { Trace } from './trace.js';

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
