import { absent, measured, type Absent, type Measurement } from '../../base/measurement.js';
import { amountText, durationText } from '../../base/number-text.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import { MIN_STEADY_SAMPLES, steadyRange } from '../rail/level.js';
import { joinReasons } from '../reasons/join.js';
import { explainLowerBound, type LowerBoundCause } from '../reasons/lower-bound.js';
import { MORE_VOLTS_PER_DIVISION } from '../reasons/signal.js';
import { extremes, quantizationStepOf } from '../sample-statistics.js';
import { hasFlatTop, pileUpAt } from '../samples/clipping.js';
import { extremeSamples } from '../samples/extreme-samples.js';
import type { CapturedRail } from '../sequence/rail.js';
import { spacingOf, timeAt, type Samples, type Trace } from '../trace.js';
import { MIN_SUPPORTING_SAMPLES, provenRange, type Sampling } from './proven-range.js';

export interface Ripple {
  kind: 'ripple';
  /** In volts, peak to peak. */
  size: Measurement;
  middle: number;
  samples: [number, number];
}

/** The two edges of a peak-detect record. They are the same samples in any other. */
interface Envelope {
  upper: Samples;
  lower: Samples;
}

const FRAMES = 2;
const MIN_SAMPLES = 500;
const SLOWEST_SPACING_S = 100e-6;
// Times are saved with few digits.
const TIME_ROUNDING = 1.002;
// In a signal of fewer steps, the outermost step may well be the fullest.
const MIN_STEPS_FOR_PILE_UP = 16;
// Where this many outermost samples lie far apart, few fell on the peak, and all of them may be short of it.
const PEAK_SAMPLES = 10;
// By how much: in the gap that those samples span, and at most in standard deviations of the noise.
const MISSED = { inGaps: 1.5, inDeviations: 3 };
// Peak detect keeps the highest of up to 100,000 samples, which lies this many of its own deviations above the signal.
const PEAK_DETECT = { bias: 15, tailFactor: 2 };
// Clipping cuts off some of the noise, which then looks smaller than it is.
const CLIPPED_TAIL_FACTOR = 1.5;
const ALTERNATING_SHARE = 0.95;
const RECOMMENDED_SETUP = coded(
  'ripple-setup',
  {},
  'Capture it AC-coupled, at about 20 mV per division, with a short ground lead and the bandwidth limit.',
);
const SAMPLE_FASTER = coded('sample-faster', {}, 'Sample faster.');
const SAVE_MORE_SAMPLES = coded(
  'save-more-samples',
  { samples: MIN_SAMPLES, sampleRateHz: 1 / SLOWEST_SPACING_S },
  `Save at least ${MIN_SAMPLES} samples, at ${0.001 / SLOWEST_SPACING_S} kS/s or more.`,
);
const CLIPPED = coded('ripple-clipped', {}, 'The ripple is clipped, so this is a lower bound only.');
const HAS_OUTLIERS = coded('ripple-outliers', {}, 'One or two samples stand far out, and may be pick-up.');

/**
 * The value is the highest sample less the lowest. The lower bound is what the scope's noise, its step and
 * outliers cannot explain, and the upper bound takes all of them for ripple.
 * `rail` is left out for a capture that is AC-coupled, and so has no level.
 */
export function measureRipple(trace: Trace, rail: CapturedRail | undefined, frameS: number): Ripple | Absent {
  const samples = rail ? steadyRange(rail) : ([0, trace.values.length] as [number, number]);
  if (trace.unit === 'logic' || !samples || samples[1] - samples[0] < MIN_STEADY_SAMPLES) {
    return absent(
      coded(
        'ripple-no-steady-supply',
        {},
        'The capture shows too little of the steady supply. Capture two frames of it on an analog channel.',
      ),
    );
  }
  const upper = trace.values.subarray(...samples);
  const lower = trace.minima?.subarray(...samples) ?? upper;
  const { max, clippedHigh } = extremes(upper);
  const { min, clippedLow } = extremes(lower);
  if (!(max > min)) {
    return absent(
      coded(
        'ripple-channel-flat',
        {},
        'The channel is flat or wholly clipped. Capture it AC-coupled, at about 20 mV per division.',
      ),
    );
  }
  const value = max - min;
  const step = quantizationStepOf(upper) || value;
  const pileUps = value > MIN_STEPS_FOR_PILE_UP * step ? [pileUpAt(upper, max, step), pileUpAt(lower, min, step)] : [];
  const isClipped =
    clippedHigh + clippedLow > 0 ||
    hasFlatTop(upper, max, step) ||
    hasFlatTop(lower, min, step) ||
    pileUps.some((pileUp) => pileUp.isClipped);
  const envelope = trace.minima ? { upper, lower } : splitMinMaxPairs(upper);
  const tailFactor = isClipped ? CLIPPED_TAIL_FACTOR : 1;
  const { size, noise } = provenSize(envelope, { spacingS: spacingOf(trace), step, isClipped, tailFactor });

  const { highest } = extremeSamples(upper, PEAK_SAMPLES);
  const { lowest } = extremeSamples(lower, PEAK_SAMPLES);
  const gaps = (rank: number): number[] => [max - highest[rank - 1]!, lowest[rank - 1]! - min];
  const hidden = [
    ...gaps(PEAK_SAMPLES).map((gap) => Math.min(MISSED.inGaps * gap, MISSED.inDeviations * noise)),
    ...pileUps.map(({ depth }) => depth),
  ].reduce((sum, part) => sum + part);
  const hasOutliers = gaps(MIN_SUPPORTING_SAMPLES).some((gap) => gap > 4 * noise + 2 * step);
  const bound = explainLowerBound([
    { applies: isClipped, note: CLIPPED, remedies: [MORE_VOLTS_PER_DIVISION] },
    ...coverageProblems(trace, samples, frameS),
  ]);
  const bounds = { value, low: Math.min(value, size), high: bound ? Infinity : value + step + hidden };
  const note = joinReasons([bound?.note, hasOutliers && HAS_OUTLIERS]);
  const remedy =
    bound?.remedy ?? withDetails(hasOutliers ? SAMPLE_FASTER : scopeResolution(noise, step), RECOMMENDED_SETUP);
  return {
    kind: 'ripple',
    size: measured(bounds, { note, remedy }),
    middle: (max + min) / 2,
    samples,
  };
}

function coverageProblems(trace: Trace, [from, to]: [number, number], frameS: number): LowerBoundCause[] {
  const spacingS = spacingOf(trace);
  const lengthS = timeAt(trace.time, to - 1) - timeAt(trace.time, from) + spacingS;
  const lengthMs = Math.ceil(1000 * FRAMES * frameS);
  const isSparse = to - from < MIN_SAMPLES || spacingS > TIME_ROUNDING * SLOWEST_SPACING_S;
  return [
    {
      applies: TIME_ROUNDING * lengthS < FRAMES * frameS,
      note: coded(
        'ripple-too-short',
        { lengthS },
        `The capture shows the steady supply for ${durationText(lengthS)}, less than two frames, so this is a lower bound only.`,
      ),
      remedies: [coded('capture-supply-longer', { lengthMs }, `Capture at least ${lengthMs} ms of the steady supply.`)],
    },
    {
      applies: isSparse && !trace.minima,
      note: coded(
        'ripple-too-sparse',
        { samples: to - from, spacingS },
        `${to - from} samples, ${durationText(spacingS)} apart, may miss the peaks, so this is a lower bound only.`,
      ),
      remedies: [SAVE_MORE_SAMPLES],
    },
  ];
}

/** Some scopes save peak detect as a minimum and a maximum in turn, and do not say so. */
function splitMinMaxPairs(values: Samples): Envelope {
  const pairs = values.length >> 1;
  let turns = 0;
  for (let index = 2; index < values.length; index++) {
    if ((values[index]! - values[index - 1]!) * (values[index - 1]! - values[index - 2]!) < 0) turns++;
  }
  if (turns < ALTERNATING_SHARE * (values.length - 2)) return { upper: values, lower: values };
  const edge = (pick: (a: number, b: number) => number): Samples =>
    new Float64Array(pairs).map((_, pair) => pick(values[2 * pair]!, values[2 * pair + 1]!));
  return { upper: edge(Math.max), lower: edge(Math.min) };
}

function provenSize({ upper, lower }: Envelope, sampling: Sampling): { size: number; noise: number } {
  if (upper === lower) {
    const { top, bottom, noise } = provenRange(upper, sampling);
    return { size: Math.max(0, top - bottom), noise };
  }
  const above = provenRange(upper, { ...sampling, tailFactor: PEAK_DETECT.tailFactor });
  const below = provenRange(lower, { ...sampling, tailFactor: PEAK_DETECT.tailFactor });
  const across = above.top - below.bottom - PEAK_DETECT.bias * (above.noise + below.noise);
  return {
    size: Math.max(0, across, above.top - above.bottom, below.top - below.bottom),
    noise: Math.max(above.noise, below.noise),
  };
}

function scopeResolution(noise: number, step: number): Reason {
  const text = (volts: number): string => amountText(Number((1000 * volts).toPrecision(2)), 'mV');
  return coded(
    'scope-resolution',
    { stepV: step, noiseV: noise },
    `The scope's steps are ${text(step)}, and its noise may be up to ${text(noise)} rms.`,
  );
}
