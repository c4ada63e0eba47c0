import { absent, measured, unusable, type Measurement } from '../judge/measurement.js';
import { subtract } from '../spec/interval.js';
import { amountText, durationText } from '../spec/number-text.js';
import { hasFlatTop } from './clipping.js';
import { restingNoiseOf } from './noise.js';
import { centre, extremes, quantumOf } from './sample-statistics.js';
import { railEdge, type Rail } from './sequence/rail.js';
import { spacingOf, timeAt, type Trace } from './trace.js';

export interface Inrush {
  /** In amperes. */
  peak: Measurement;
  atS?: number;
}

const FEWEST_SAMPLES_ON_PEAK = 4;
const LONGEST_LEAD = 100;
// A bench switch is not set more closely than this to the method's ramp.
const RAMP_TOLERANCE = 1.2;

/** The peak of a supply current. Whatever could have hidden a higher one leaves it a lower bound, which cannot pass. */
export function measureInrush(current: Trace, supply: Rail | undefined, methodRampS: number | undefined): Inrush {
  const { values } = current;
  const { max, maxIndex, clippedHigh } = extremes(values);
  const { min } = extremes(current.minima ?? values);
  const [noise, quantum] = [restingNoiseOf(values), quantumOf(values)];
  if (Number.isNaN(max))
    return { peak: unusable('Every sample of the current is clipped. Capture it on a larger range.') };
  if (clippedHigh === 0 && !(max - min > 12 * noise)) {
    return { peak: absent('The current is flat. Check its probe, and trigger on the supply rising.') };
  }
  const start = centre(values, 0, Math.max(1, Math.min(LONGEST_LEAD, maxIndex >> 1)));
  if (start - min > 2 * (max - start) && min < 0) {
    return {
      peak: unusable('The current is negative. Turn the probe round, or give it a negative scale in lot.yaml.'),
    };
  }
  const rampS = supply && rampOf(supply);
  const isSlow = rampS !== undefined && methodRampS !== undefined && rampS.low > RAMP_TOLERANCE * methodRampS;
  const method = amountText(1000 * (methodRampS ?? 0), 'ms');
  const doubts: [boolean, string, string][] = [
    [clippedHigh > 0 || hasFlatTop(values, max, quantum), 'The peak is clipped', 'Capture it on a larger range.'],
    [
      isSlow,
      `The ${supply?.signal.title} ramp took ${durationText(rampS?.value ?? 0)}, slower than the method's ${method}`,
      `Switch the supply on in ${method}.`,
    ],
    [
      centre(values, 0, Math.min(maxIndex + 1, 5)) > max / 2 || values.at(-1)! > max - 3 * noise - quantum / 2,
      'The capture does not hold the whole pulse',
      'Capture from before power-on until the current is steady.',
    ],
    [
      !current.minima && widthOfPeak(current, maxIndex) < FEWEST_SAMPLES_ON_PEAK,
      `The peak is too narrow for samples ${durationText(spacingOf(current))} apart`,
      'Sample faster, or use peak detect.',
    ],
  ];
  const standing = doubts.filter(([applies]) => applies);
  const unchecked =
    methodRampS !== undefined && !rampS
      ? `The capture does not show whether the supply rose in the method's ${method}.`
      : '';
  // No current flows before the supply is on, so what the probe shows then is its offset. Without a supply in the
  // capture to say so, a current above zero may be real, and the interval covers both.
  const isLevel = maxIndex >= 8 && Math.abs(start - centre(values, 0, 4)) <= 3 * noise + 0.005 * max;
  const lead = isLevel && start < max / 2 && Math.abs(start) > noise + 0.005 * max ? start : 0;
  const offset = lead < 0 || rampS ? lead : 0;
  const zeroed = offset === 0 ? '' : `The probe's offset of ${amountText(1000 * offset, 'mA')} was taken off.`;
  const note = [...standing.map(([, what]) => `${what}, so this is a lower bound only.`), zeroed, unchecked]
    .filter(Boolean)
    .join(' ');
  const remedy = standing.map(([, , fix]) => fix).join(' ') || 'Capture it with less noise, on a smaller range.';
  // The highest of many noisy samples is too high, by up to about four standard deviations.
  const step = Math.min(quantum, 0.02 * max);
  const value = max - offset;
  const bounds = {
    value,
    low: max - lead - 4 * noise - step / 2,
    high: standing.length > 0 ? Infinity : value + step / 2,
  };
  return { peak: measured(bounds, { note: note || undefined, remedy }), atS: timeAt(current.time, maxIndex) };
}

function rampOf(rail: Rail): { value: number; low: number } | undefined {
  const first = rail.spells.findIndex(({ from }) => from > 0);
  if (first < 0) return undefined;
  const [start, end] = [10, 90].map((value) => railEdge(rail, first, true, { value, unit: '%' }));
  return start?.kind === 'measured' && end?.kind === 'measured' ? subtract(end, start) : undefined;
}

/** How many samples in a row are above half the peak. */
function widthOfPeak({ values }: Trace, peak: number): number {
  let [first, last] = [peak, peak];
  while (values[first - 1]! > values[peak]! / 2) first--;
  while (values[last + 1]! > values[peak]! / 2) last++;
  return last - first + 1;
}
