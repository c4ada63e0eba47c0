import { subtract, type Interval } from '../../base/interval.js';
import { absent, measured, unusable, type Absent, type Measurement } from '../../base/measurement.js';
import { joinReasons } from '../reasons/join.js';
import { explainLowerBound, type LowerBoundCause } from '../reasons/lower-bound.js';
import { interquartileMean, extremes, quantizationStepOf } from '../sample-statistics.js';
import { hasFlatTop } from '../samples/clipping.js';
import { noiseFromDifferences } from '../samples/noise-bounds.js';
import { railEdge } from '../sequence/rail-edges.js';
import { type CapturedRail } from '../sequence/rail.js';
import { spacingOf, timeAt, type Samples, type Trace } from '../trace.js';
import * as reasons from './reasons.js';
import { beginsLate, endsEarly, surgeOf, type CurrentSurge } from './surge.js';

export interface Inrush {
  /** In amperes. */
  peak: Measurement;
  atS?: number;
}

// In standard deviations of the noise: the least swing that is a current, and the least step that is not noise.
const MIN_SWING_IN_NOISE = 12;
const SIGNIFICANT_IN_NOISE = 6;
// As shares of the peak: an offset that is worth a note, and how far one sample must stand above its neighbours.
const NOTABLE_OFFSET = 0.005;
const SINGLE_SAMPLE_EXCESS = 0.2;
const MIN_SAMPLES_ON_PEAK = 4;
// A bench switch is not set more closely than this to the method's ramp.
const RAMP_TOLERANCE = { slower: 1.2, faster: 1.5 };

/**
 * The peak of a supply current. Whatever could have hidden a higher one leaves it a lower bound, which cannot pass.
 * `supply` is absent if its channel shows no such rail, and undefined if it was not captured.
 */
export function measureInrush(
  current: Trace,
  supply: CapturedRail | Absent | undefined,
  methodRampS: number | undefined,
): Inrush {
  const { values } = current;
  const { max, maxIndex, clippedHigh } = extremes(values);
  if (Number.isNaN(max)) {
    return { peak: unusable(reasons.ALL_CLIPPED) };
  }
  const step = quantizationStepOf(values);
  const noise = noiseFromDifferences(values, spacingOf(current), step);
  const surge = surgeOf(values, noise);
  const { sustainedPeak, lowest, start } = surge;
  if (clippedHigh === 0 && !(max - lowest > MIN_SWING_IN_NOISE * noise)) {
    return { peak: absent(reasons.FLAT) };
  }
  if (start - lowest > 2 * (sustainedPeak - start) && lowest < -SIGNIFICANT_IN_NOISE * noise) {
    return { peak: unusable(reasons.NEGATIVE) };
  }
  const rail = supply?.kind === 'rail' ? supply : undefined;
  const ramp = rail && rampOf(rail);
  const showsPowerOn = rail !== undefined && beginsOff(rail);
  const bound = explainLowerBound([
    {
      applies: clippedHigh > 0 || hasFlatTop(values, max, step),
      note: reasons.PEAK_CLIPPED,
      remedies: [reasons.USE_LARGER_RANGE],
    },
    {
      applies: rail ? !showsPowerOn : beginsLate(surge),
      note: reasons.BEGINS_LATE,
      remedies: rail ? [reasons.CAPTURE_WHOLE_PULSE] : [reasons.CAPTURE_WHOLE_PULSE, reasons.ZERO_PROBE],
    },
    {
      applies: endsEarly(current, surge),
      note: reasons.ENDS_EARLY,
      remedies: [reasons.CAPTURE_WHOLE_PULSE],
    },
    coarseSampling(current, maxIndex, methodRampS),
    ...supplyProblems(supply, ramp, methodRampS),
  ]);
  // No current flows before the supply is on, so what the probe shows then is its offset. Without a supply in the
  // capture to say so, a current above zero may be real, and the interval covers both.
  const lead = surge.beginsFlat ? start : 0;
  const offset = lead < 0 || showsPowerOn ? lead : 0;
  // With no rest before the surge, the offset can be as large as the least current shown.
  const largestOffset = surge.beginsFlat ? start : Math.max(0, Math.min(start, surge.end));
  const value = max - offset;
  const speedUp = speedUpOf(ramp, methodRampS);
  const bounds = {
    value,
    // The highest of many noisy samples is too high, by up to about four standard deviations.
    low: Math.min(value, Math.max(0, sustainedPeak - largestOffset - 4 * noise - step) / speedUp),
    high: bound ? Infinity : value + step + 2 * noise + missedBetweenSamples(current, maxIndex),
  };
  const note = joinReasons([
    bound?.note,
    isSingleSamplePeak(values, maxIndex, surge) && reasons.SINGLE_SAMPLE_PEAK,
    speedUp > 1 && reasons.rampTooFast(ramp!.value, methodRampS!),
    Math.abs(offset) > noise + NOTABLE_OFFSET * max && reasons.offsetRemoved(offset),
    methodRampS !== undefined && !ramp && reasons.rampNotShown(methodRampS),
  ]);
  const remedy = bound?.remedy ?? (speedUp > 1 ? reasons.useMethodRamp(methodRampS!) : reasons.REDUCE_NOISE);
  return {
    peak: measured(bounds, { note, remedy }),
    atS: timeAt(current.time, maxIndex),
  };
}

function coarseSampling(current: Trace, peak: number, methodRampS = Infinity): LowerBoundCause {
  const spacingS = spacingOf(current);
  // The current that charges the panel's capacitors lasts only as long as the ramp.
  const isCoarse =
    widthOfPeak(current.values, peak) < MIN_SAMPLES_ON_PEAK || MIN_SAMPLES_ON_PEAK * spacingS > methodRampS;
  return {
    applies: isCoarse && !current.minima,
    note: reasons.peakTooNarrow(spacingS),
    remedies: [reasons.SAMPLE_FASTER],
  };
}

function supplyProblems(
  supply: CapturedRail | Absent | undefined,
  ramp: Interval | undefined,
  methodRampS: number | undefined,
): LowerBoundCause[] {
  if (supply?.kind === 'absent') {
    return [{ applies: true, note: reasons.SUPPLY_NOT_SHOWN, remedies: [supply.reason] }];
  }
  if (!supply || !ramp || methodRampS === undefined) return [];
  return [
    {
      applies: ramp.low > RAMP_TOLERANCE.slower * methodRampS,
      note: reasons.rampTooSlow(supply.signal, ramp.value, methodRampS),
      remedies: [reasons.useMethodRamp(methodRampS)],
    },
  ];
}

/** How many times faster than the method's the ramp was. The current into a capacitor is as many times higher. */
function speedUpOf(ramp: Interval | undefined, methodRampS: number | undefined): number {
  const isFast = ramp && methodRampS !== undefined && RAMP_TOLERANCE.faster * ramp.high < methodRampS;
  return isFast ? methodRampS / Math.max(0, ramp.low) : 1;
}

function rampOf(rail: CapturedRail): Interval | undefined {
  const first = rail.onPeriods.findIndex(({ from }) => from > 0);
  if (first < 0) return undefined;
  const [start, end] = [10, 90].map((value) => railEdge(rail, first, true, { value, unit: '%' }));
  return start?.kind === 'measured' && end?.kind === 'measured' ? subtract(end, start) : undefined;
}

/** Whether the supply is below about a tenth of its level when the capture begins. */
function beginsOff({ trace, onFrom }: CapturedRail): boolean {
  return interquartileMean(trace.values, 0, Math.min(8, trace.values.length)) < onFrom / 6;
}

/** How many samples in a row are above half the peak. */
function widthOfPeak(values: Samples, peak: number): number {
  let first = peak;
  let last = peak;
  while (values[first - 1]! > values[peak]! / 2) first--;
  while (values[last + 1]! > values[peak]! / 2) last++;
  return last - first + 1;
}

/** How far the current may have gone on rising between two samples, at the slope of the peak's gentler side. */
function missedBetweenSamples({ values, minima }: Trace, peak: number): number {
  if (minima) return 0;
  const drop = (index: number): number => values[peak]! - (values[index] ?? -Infinity);
  return 0.75 * Math.min(drop(peak - 2), drop(peak + 2));
}

function isSingleSamplePeak(values: Samples, peak: number, { sustainedPeak, noise }: CurrentSurge): boolean {
  return values[peak]! - sustainedPeak > SIGNIFICANT_IN_NOISE * noise + SINGLE_SAMPLE_EXCESS * Math.abs(sustainedPeak);
}
