import type { Interval } from '../../base/interval.js';
import { absent, unusable, type Absent, type Unusable } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import { extremes, quantile } from '../sample-statistics.js';
import type { Trace } from '../trace.js';
import { COARSEST_LINE_SPACING_S, SINGLE_SAMPLE } from './data-enable.js';
import { edgesOf, pulsesOf, stepsOf, widthsOf, type SignalEdges } from './edges.js';
import { fitPulseTiming } from './pulse-timing.js';

const SIGNALS = {
  HSYNC: { repeats: 'lines', coarsestSpacingS: COARSEST_LINE_SPACING_S },
  // Frames last 2 ms or more, and cannot beat with sampling faster than this.
  VSYNC: { repeats: 'frames', coarsestSpacingS: 1e-3 },
} as const;
// A period this much shorter than the others was cut in two by interference.
const GLITCH_SHARE = 0.5;
// Pulses that are alike differ by one sample at most, so a single sample among pulses this wide is an outlier.
const WIDE_IN_SAMPLES = 2.5;

/** The pulses of a sync signal. */
export interface SyncPulses {
  kind: 'sync';
  edges: SignalEdges;
  /** The leading edge of each pulse. */
  startsS: Float64Array;
  period: Interval;
  steady: boolean;
}

/** The pulse is whichever level is the shorter, so either polarity serves. */
export function syncOf(trace: Trace, name: keyof typeof SIGNALS): SyncPulses | Absent | Unusable {
  const { repeats, coarsestSpacingS } = SIGNALS[name];
  const tooShort = absent(
    coded(
      name === 'HSYNC' ? 'hsync-too-few-pulses' : 'vsync-too-few-pulses',
      {},
      `The capture holds fewer than two clean ${name} pulses. Check the probe, and capture two ${repeats} or more.`,
    ),
  );
  const edges = edgesOf(trace);
  if (!edges?.isClean) return tooShort;
  const highs = widthsOf(pulsesOf(edges, 'high'));
  const lows = widthsOf(pulsesOf(edges, 'low'));
  if (highs.length === 0 || lows.length === 0) return tooShort;
  const [startsS, widths] = quantile(highs, 0.5) < quantile(lows, 0.5) ? [edges.risesS, highs] : [edges.fallsS, lows];
  const timing = fitPulseTiming([{ startsS, endsS: startsS }], edges);
  if (!timing) return tooShort;

  const singleS = SINGLE_SAMPLE * edges.spacingS;
  const { min: narrowestS, max: widestS } = extremes(widths);
  const mayMissPulses = (timing.steady ? widestS : narrowestS) < singleS;
  const hasSpike = narrowestS < singleS && widestS > WIDE_IN_SAMPLES * edges.spacingS;
  const periods = stepsOf(startsS);
  const hasGlitch = extremes(periods).min < GLITCH_SHARE * quantile(periods, 0.5);
  if (edges.spacingS > coarsestSpacingS || mayMissPulses || hasSpike || hasGlitch) {
    return unusable(
      coded(
        'sync-pulses-may-be-missed',
        { signal: name.toLowerCase() },
        `${name} is too noisy, or sampled too slowly, to tell that every pulse was seen. ` +
          'Shorten the ground lead of the probe and take at least two samples in each pulse.',
      ),
    );
  }
  return { kind: 'sync', edges, startsS, period: timing.period, steady: timing.steady };
}
