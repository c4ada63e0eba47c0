import { memoize } from '../../base/memoize.js';
import { robustStdDev, extremes, wholeExtremes } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf, quietNoiseOf, rmsNoiseOf } from '../samples/noise.js';
import type { Samples } from '../trace.js';

/** A rail's samples after the median filter, averaged in blocks. */
export interface BlockAverage {
  /** The samples in each block. */
  width: number;
  means: Samples;
  /** The most that the scope's noise and steps can add to a mean. */
  error: number;
}

export interface RailAverages {
  /** The standard deviation of the noise in one sample. */
  noise: number;
  /** The most that the scope's noise and steps can add to one unfiltered sample. */
  sampleError: number;
  /** In blocks of 1, 2, 4 and more samples. */
  averages: BlockAverage[];
}

/** The samples at which the rail is off. */
interface OffSamples {
  from: number;
  to: number;
}

export const MIN_BLOCKS = 16;
// What the median filter leaves of white noise: in one sample, and in the mean of many.
const NOISE_LEFT = { single: 0.75, mean: 1.15 };
const NEVER_OFF: OffSamples = { from: 0, to: 0 };

const cache = memoize((samples: Samples) => memoize((off: OffSamples) => computeAverages(samples, off)));

/** Computed once for a rail, because each of its limits is tested on the same averages. */
export function averagesOf(samples: Samples, off: OffSamples = NEVER_OFF): RailAverages {
  return cache(samples)(off);
}

function computeAverages(samples: Samples, off: OffSamples): RailAverages {
  const step = converterStepOf(samples);
  const noise = Math.max(quietNoiseOf(samples), rmsNoiseOf(samples, off.from, off.to));
  // Noise goes this many standard deviations out in about one of 100,000 captures of this length.
  const reach = Math.sqrt(2 * Math.log(1e4 * samples.length));
  const averages: BlockAverage[] = [];
  let colouring = 1;
  for (let width = 1, means = filteredOnScreen(samples); means.length > 0; width *= 2, means = pairMeans(means)) {
    const white = noise * Math.min(NOISE_LEFT.single, NOISE_LEFT.mean / Math.sqrt(width));
    // Hum, and noise that a bandwidth limit has smoothed, average out more slowly. The time off shows by how much.
    const from = Math.ceil(off.from / width);
    const to = Math.floor(off.to / width);
    if (to - from >= MIN_BLOCKS && white > 0) {
      const { min, max } = extremes(means, from, to);
      // Hum does not reach as far out as noise of the same spread does.
      const spread = Math.min(robustStdDev(means, from, to) - step / 2, (max - min) / reach);
      colouring = Math.max(1, rmsNoiseOf(means, from, to, step) / white, spread / white);
    }
    averages.push({ width, means, error: reach * colouring * white + step / 2 });
  }
  return { noise, sampleError: reach * noise + step / 2, averages };
}

/** A clipped sample is given the value of the screen's edge. */
function filteredOnScreen(samples: Samples): Samples {
  const { min, max, clippedHigh, clippedLow } = wholeExtremes(samples);
  const filtered = medianFiltered(samples);
  return clippedHigh + clippedLow > 0 ? filtered.map((value) => Math.min(max, Math.max(min, value))) : filtered;
}

function pairMeans(values: Samples): Samples {
  const means = new Float32Array(values.length >> 1);
  for (let index = 0; index < means.length; index++) means[index] = (values[2 * index]! + values[2 * index + 1]!) / 2;
  return means;
}
