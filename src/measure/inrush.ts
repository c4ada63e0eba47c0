import { railEdge } from './sequence/rail-edges.js';
import { subtract, type Interval } from '../base/interval.js';
import { absent, measured, unusable, type Absent, type Measurement } from '../base/measurement.js';
import { hasFlatTop } from './clipping.js';
import { explainLowerBound, type LowerBoundCause } from './doubts.js';
import * as reasons from './inrush-reasons.js';
import { joinReasons } from './join-reasons.js';
import { centre, extremes, quantumOf } from './sample-statistics.js';
import { noiseFromDifferences } from './scope-noise.js';
import { type Rail } from './sequence/rail.js';
import { beginsLate, endsEarly, surgeOf, type Surge } from './surge.js';
import { spacingOf, timeAt, type Samples, type Trace } from './trace.js';

export interface Inrush {
  /** In amperes. */
  peak: Measurement;
  atS?: number;
}

const FEWEST_SAMPLES_ON_PEAK = 4;
// A bench switch is not set more closely than this to the method's ramp.
const RAMP_TOLERANCE = { slower: 1.2, faster: 1.5 };

/**
 * The peak of a supply current. Whatever could have hidden a higher one leaves it a lower bound, which cannot pass.
 * `supply` is absent if its channel shows no such rail, and undefined if it was not captured.
 */
export function measureInrush(
  current: Trace,
  supply: Rail | Absent | undefined,
  methodRampS: number | undefined,
): Inrush {
  const { values } = current;
  const { max, maxIndex, clippedHigh } = extremes(values);
  if (Number.isNaN(max)) {
    return { peak: unusable(reasons.ALL_CLIPPED) };
  }
  const step = quantumOf(values);
  const noise = noiseFromDifferences(values, spacingOf(current), step);
  const surge = surgeOf(values, noise);
  const { held, lowest, start } = surge;
  if (clippedHigh === 0 && !(max - lowest > 12 * noise)) {
    return { peak: absent(reasons.FLAT) };
  }
  if (start - lowest > 2 * (held - start) && lowest < -6 * noise) {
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
    samplingDoubt(current, maxIndex, methodRampS),
    ...supplyDoubts(supply, ramp, methodRampS),
  ]);
  // No current flows before the supply is on, so what the probe shows then is its offset. Without a supply in the
  // capture to say so, a current above zero may be real, and the interval covers both.
  const lead = surge.beginsLevel ? start : 0;
  const offset = lead < 0 || showsPowerOn ? lead : 0;
  // With no rest before the surge, the offset can be as large as the least current shown.
  const largestOffset = surge.beginsLevel ? start : Math.max(0, Math.min(start, surge.end));
  const value = max - offset;
  const haste = hasteOf(ramp, methodRampS);
  const bounds = {
    value,
    // The highest of many noisy samples is too high, by up to about four standard deviations.
    low: Math.min(value, Math.max(0, held - largestOffset - 4 * noise - step) / haste),
    high: bound ? Infinity : value + step + 2 * noise + missedBetweenSamples(current, maxIndex),
  };
  const note = joinReasons([
    bound?.note,
    isStray(values, maxIndex, surge) && reasons.SINGLE_SAMPLE_PEAK,
    haste > 1 && reasons.rampTooFast(ramp!.value, methodRampS!),
    Math.abs(offset) > noise + 0.005 * max && reasons.offsetRemoved(offset),
    methodRampS !== undefined && !ramp && reasons.rampNotShown(methodRampS),
  ]);
  const remedy = bound?.remedy ?? (haste > 1 ? reasons.useMethodRamp(methodRampS!) : reasons.REDUCE_NOISE);
  return {
    peak: measured(bounds, { note, remedy }),
    atS: timeAt(current.time, maxIndex),
  };
}

function samplingDoubt(current: Trace, peak: number, methodRampS = Infinity): LowerBoundCause {
  const spacingS = spacingOf(current);
  // The current that charges the panel's capacitors lasts only as long as the ramp.
  const isCoarse =
    widthOfPeak(current.values, peak) < FEWEST_SAMPLES_ON_PEAK || FEWEST_SAMPLES_ON_PEAK * spacingS > methodRampS;
  return {
    applies: isCoarse && !current.minima,
    note: reasons.peakTooNarrow(spacingS),
    remedies: [reasons.SAMPLE_FASTER],
  };
}

function supplyDoubts(
  supply: Rail | Absent | undefined,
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
function hasteOf(ramp: Interval | undefined, methodRampS: number | undefined): number {
  const isFast = ramp && methodRampS !== undefined && RAMP_TOLERANCE.faster * ramp.high < methodRampS;
  return isFast ? methodRampS / Math.max(0, ramp.low) : 1;
}

function rampOf(rail: Rail): Interval | undefined {
  const first = rail.spells.findIndex(({ from }) => from > 0);
  if (first < 0) return undefined;
  const [start, end] = [10, 90].map((value) => railEdge(rail, first, true, { value, unit: '%' }));
  return start?.kind === 'measured' && end?.kind === 'measured' ? subtract(end, start) : undefined;
}

/** Whether the supply is below about a tenth of its level when the capture begins. */
function beginsOff({ trace, onFrom }: Rail): boolean {
  return centre(trace.values, 0, Math.min(8, trace.values.length)) < onFrom / 6;
}

/** How many samples in a row are above half the peak. */
function widthOfPeak(values: Samples, peak: number): number {
  let [first, last] = [peak, peak];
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

function isStray(values: Samples, peak: number, { held, noise }: Surge): boolean {
  return values[peak]! - held > 6 * noise + 0.2 * Math.abs(held);
}
