import { subtract, type Interval } from '../base/interval.js';
import { absent, measured, unusable, type Absent, type Measurement } from '../base/measurement.js';
import { amountText, durationText } from '../base/number-text.js';
import { hasFlatTop } from './clipping.js';
import { lowerBoundText, type Doubt } from './doubts.js';
import { centre, extremes, quantumOf } from './sample-statistics.js';
import { noiseFromDifferences } from './scope-noise.js';
import { railEdge, type Rail } from './sequence/rail.js';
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
const WHOLE_PULSE = 'Capture from before power-on until the current is steady.';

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
    return { peak: unusable('Every sample of the current is clipped. Capture it on a larger range.') };
  }
  const step = quantumOf(values);
  const noise = noiseFromDifferences(values, spacingOf(current), step);
  const surge = surgeOf(values, noise);
  const { held, lowest, start } = surge;
  if (clippedHigh === 0 && !(max - lowest > 12 * noise)) {
    return { peak: absent('The current is flat. Check its probe, and trigger on the supply rising.') };
  }
  if (start - lowest > 2 * (held - start) && lowest < -6 * noise) {
    return {
      peak: unusable('The current is negative. Turn the probe round, or give it a negative scale in lot.yaml.'),
    };
  }
  const rail = supply?.kind === 'rail' ? supply : undefined;
  const ramp = rail && rampOf(rail);
  const showsPowerOn = rail !== undefined && beginsOff(rail);
  const bound = lowerBoundText([
    {
      applies: clippedHigh > 0 || hasFlatTop(values, max, step),
      cause: 'The peak is clipped',
      fix: 'Capture it on a larger range.',
    },
    {
      applies: rail ? !showsPowerOn : beginsLate(surge),
      cause: 'The capture does not begin with the supply off and no current. It may not hold the whole pulse',
      fix: rail ? WHOLE_PULSE : `${WHOLE_PULSE} Zero the probe, or capture the supply voltage too.`,
    },
    {
      applies: endsEarly(current, surge),
      cause: 'The capture ends before the current is steady. It may not hold the whole pulse',
      fix: WHOLE_PULSE,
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
  const method = amountText(1000 * (methodRampS ?? 0), 'ms');
  const notes = [
    bound?.note,
    isStray(values, maxIndex, surge) && 'The highest sample stands alone, and may be pick-up.',
    haste > 1 &&
      `The supply rose in ${durationText(ramp!.value)}, faster than the method's ${method}, which raises the peak.`,
    Math.abs(offset) > noise + 0.005 * max && `The probe's offset of ${amountText(1000 * offset, 'mA')} was taken off.`,
    methodRampS !== undefined &&
      !ramp &&
      `The capture does not show whether the supply rose in the method's ${method}.`,
  ];
  const remedy =
    bound?.remedy ??
    (haste > 1
      ? `Switch the supply on in ${method}.`
      : 'Capture it with less noise, on a smaller range, and sample faster.');
  return {
    peak: measured(bounds, { note: notes.filter(Boolean).join(' ') || undefined, remedy }),
    atS: timeAt(current.time, maxIndex),
  };
}

function samplingDoubt(current: Trace, peak: number, methodRampS = Infinity): Doubt {
  const spacingS = spacingOf(current);
  // The current that charges the panel's capacitors lasts only as long as the ramp.
  const isCoarse =
    widthOfPeak(current.values, peak) < FEWEST_SAMPLES_ON_PEAK || FEWEST_SAMPLES_ON_PEAK * spacingS > methodRampS;
  return {
    applies: isCoarse && !current.minima,
    cause: `The peak may be too narrow for samples ${durationText(spacingS)} apart`,
    fix: 'Sample faster, or use peak detect.',
  };
}

function supplyDoubts(
  supply: Rail | Absent | undefined,
  ramp: Interval | undefined,
  methodRampS: number | undefined,
): Doubt[] {
  if (supply?.kind === 'absent') {
    return [
      { applies: true, cause: 'The capture does not show the supply at its voltage', fix: supply.reason.message },
    ];
  }
  if (!supply || !ramp || methodRampS === undefined) return [];
  const method = amountText(1000 * methodRampS, 'ms');
  return [
    {
      applies: ramp.low > RAMP_TOLERANCE.slower * methodRampS,
      cause: `The ${supply.signal.title} ramp took ${durationText(ramp.value)}, slower than the method's ${method}`,
      fix: `Switch the supply on in ${method}.`,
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
