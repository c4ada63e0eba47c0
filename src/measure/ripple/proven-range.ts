import { zAbove } from '../../base/distributions.js';
import { sortedSubsample } from '../sample-statistics.js';
import { extremeSamples } from '../samples/extreme-samples.js';
import { noiseFromDifferences, noiseFromTails } from '../samples/noise-bounds.js';
import type { Samples } from '../trace.js';

/** Levels that the signal itself must have reached. `top` is below `bottom` where noise explains all of the spread. */
export interface ProvenRange {
  top: number;
  bottom: number;
  /** The most that the noise's standard deviation can be. */
  noise: number;
}

export interface Sampling {
  spacingS: number;
  /** The converter's step. */
  step: number;
  /** Clipping cuts off the tails, which then say nothing of the noise. */
  isClipped: boolean;
  /** How many times wider than Gaussian the noise's tails may be. */
  tailFactor: number;
}

/** A level counts once this many samples reach it, so that an outlier or two prove nothing. */
export const MIN_SUPPORTING_SAMPLES = 3;
// Noise alone passes each test about once in 10,000 times.
const CONFIDENCE_Z = 3.7;
// The exact lower limit of a Poisson mean for two samples, where the approximation fails.
const MIN_EXPECTED = 0.014;
const BLOCK = 8;
const MIN_BLOCKS = 100;

/** The widest range that the samples prove, either one by one or averaged in blocks, which lowers the noise. */
export function provenRange(values: Samples, sampling: Sampling): ProvenRange {
  const range = rangeOf(values, sampling, sampling.step);
  let { top, bottom } = range;
  let means = values;
  for (let size = BLOCK; means.length >= BLOCK * MIN_BLOCKS; size *= BLOCK) {
    means = blockMeans(means);
    const averaged = rangeOf(
      means,
      { ...sampling, spacingS: size * sampling.spacingS },
      sampling.step / Math.sqrt(size),
    );
    top = Math.max(top, averaged.top);
    bottom = Math.min(bottom, averaged.bottom);
  }
  return { top: top - sampling.step / 2, bottom: bottom + sampling.step / 2, noise: range.noise };
}

function rangeOf(values: Samples, { spacingS, isClipped, tailFactor }: Sampling, step: number): ProvenRange {
  const sorted = sortedSubsample(values);
  const noise = Math.min(
    noiseFromDifferences(values, spacingS, step),
    isClipped ? Infinity : noiseFromTails(sorted, step),
  );
  const allowance = (rank: number, count: number): number => tailFactor * noise * noiseZScore(rank, count);
  // The subsample of a long capture may miss a short dip, so the outermost samples are taken from all of it.
  const { highest, lowest } = extremeSamples(values, MIN_SUPPORTING_SAMPLES);
  let top = highest.at(-1)! - allowance(MIN_SUPPORTING_SAMPLES, values.length);
  let bottom = lowest.at(-1)! + allowance(MIN_SUPPORTING_SAMPLES, values.length);
  for (let rank = 4 * MIN_SUPPORTING_SAMPLES; rank < sorted.length / 3; rank *= 2) {
    top = Math.max(top, sorted[sorted.length - rank]! - allowance(rank, sorted.length));
    bottom = Math.min(bottom, sorted[rank - 1]! + allowance(rank, sorted.length));
  }
  return { top, bottom, noise };
}

/** How many standard deviations noise alone can give the sample of this rank, if one above it is an outlier. */
function noiseZScore(rank: number, count: number): number {
  const seen = rank - 1;
  // The lower confidence limit of a Poisson mean, by the Wilson-Hilferty approximation.
  const expected = seen * (1 - 1 / (9 * seen) - CONFIDENCE_Z / (3 * Math.sqrt(seen))) ** 3;
  return zAbove(Math.max(expected, MIN_EXPECTED) / count);
}

function blockMeans(values: Samples): Float64Array {
  const means = new Float64Array(Math.floor(values.length / BLOCK));
  for (let block = 0; block < means.length; block++) {
    let sum = 0;
    for (let index = block * BLOCK; index < (block + 1) * BLOCK; index++) sum += values[index]!;
    means[block] = sum / BLOCK;
  }
  return means;
}
