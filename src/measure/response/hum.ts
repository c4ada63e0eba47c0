import { averagedOver, lengthOf, middleOf, type SampleRange, type LightSeries } from './series.js';

const MAINS_HZ = [50, 60];
// The mains keep within 1 % of their frequency. The search covers 1.2 %, and then halves its step.
const SEARCH_STEP = 0.003;
const SEARCH_STEPS = 4;
const HALVINGS = 5;
const SEARCHED_HARMONICS = [1, 2, 3];
const MAX_HARMONICS = 12;
// In cycles a sample. A tone near half the sample rate cannot be told from its alias.
const HIGHEST_FREQUENCY = 0.4;
// The fit is made on means over this long, which keep every harmonic and cost far less.
const BLOCK_S = 0.25e-3;
const MIN_BLOCKS = 8;
// One and a half periods at 50 Hz, on both plateaus together.
const SHORTEST_S = 30e-3;
// Noise alone explains this many variances at one frequency once in three million tries.
const MIN_EXPLAINED = 30;
// Shares of the step. Less hum than the first moves no crossing, and no plateau counts as quieter than the second.
const MIN_AMPLITUDE = 0.002;
const MIN_NOISE = 0.0005;
// A flicker is this many times stronger on white than the tone that fits both, and this share of the variance there.
const FLICKER_RATIO = 2;
const FLICKER_SHARE = 0.05;
// Harmonics are fitted one at a time, and each disturbs the others a little.
const SWEEPS = 3;

/** Hum that the mains add to the sensor's output, whatever the light. */
export interface Hum {
  /** 50 or 60. */
  mainsHz: number;
  /** The series with the hum subtracted. */
  cleaned: LightSeries;
  /** The variance of what was subtracted, at the edge. */
  variance: number;
}

/** A plateau, less its straight line and the tones fitted so far. */
interface Residuals {
  range: SampleRange;
  values: Float64Array;
  /** One over the variance, so that a bright plateau that flickers hardly counts. */
  weight: number;
}

interface Tone {
  /** In cycles a block. */
  frequency: number;
  cosine: number;
  sine: number;
  /** The weighted sum of squares that it accounts for. */
  explained: number;
}

/**
 * Fits the mains frequency and its harmonics, by least squares, to the plateaus on each side of the edge at `position`.
 */
export function findHum(
  series: LightSeries,
  plateaus: readonly [SampleRange, SampleRange],
  position: number,
): Hum | undefined {
  const width = Math.max(1, Math.floor(BLOCK_S / series.intervalS));
  const { values, intervalS } = averagedOver(series, width);
  const ranges = plateaus.map(({ from, to }) => ({ from: Math.ceil(from / width), to: Math.floor(to / width) }));
  if (!ranges.every((range) => lengthOf(range) >= MIN_BLOCKS)) return undefined;
  if ((lengthOf(ranges[0]!) + lengthOf(ranges[1]!)) * intervalS < SHORTEST_S) return undefined;
  if (Math.max(...MAINS_HZ) * intervalS > HIGHEST_FREQUENCY) return undefined;

  const [before, after] = ranges.map(({ from, to }) => meanOf(values.subarray(from, to)));
  const step = Math.abs(after! - before!);
  const weightOf = (left: Float64Array): number => 1 / (dot(left, left) / left.length + (MIN_NOISE * step) ** 2);
  const residuals = ranges.map((range): Residuals => {
    const left = detrend(values.slice(range.from, range.to));
    return { range, values: left, weight: weightOf(left) };
  });

  const { mainsHz, frequency } = searchMains(residuals, intervalS);
  const harmonics = Math.min(MAX_HARMONICS, Math.floor(HIGHEST_FREQUENCY / frequency));
  const tones: Tone[] = [];
  const fitted = new Set<number>();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
      const tone = fitTone(residuals, harmonic * frequency);
      const isHum = tone.explained > MIN_EXPLAINED && Math.hypot(tone.cosine, tone.sine) > MIN_AMPLITUDE * step;
      if (!fitted.has(harmonic) && (!isHum || (harmonic > 1 && isBacklight(residuals, tone)))) continue;
      fitted.add(harmonic);
      tones.push(tone);
      for (const plateau of residuals) {
        addTone(plateau.values, plateau.range.from, tone, -1);
        plateau.weight = weightOf(detrend(plateau.values));
      }
    }
    if (tones.length === 0) return undefined;
  }

  const cleaned = series.values.slice();
  for (const tone of tones) {
    const perSample = tone.frequency / width;
    // Averaging over a block weakens a tone by this factor, and dates it from the block's middle.
    const gain = Math.sin(Math.PI * tone.frequency) / (width * Math.sin(Math.PI * perSample));
    addTone(cleaned, (1 - width) / 2, { ...tone, frequency: perSample }, -1 / gain);
  }
  const variance = fitted.size * toneVarianceAt(residuals, position / width);
  return { mainsHz, cleaned: { ...series, values: cleaned }, variance };
}

function searchMains(residuals: readonly Residuals[], intervalS: number): { mainsHz: number; frequency: number } {
  let best = { mainsHz: MAINS_HZ[0]!, frequency: MAINS_HZ[0]! * intervalS, explained: 0 };
  const consider = (mainsHz: number, frequency: number): void => {
    const explained = SEARCHED_HARMONICS.filter((harmonic) => harmonic * frequency <= HIGHEST_FREQUENCY).reduce(
      (sum, harmonic) => sum + fitTone(residuals, harmonic * frequency).explained,
      0,
    );
    if (explained > best.explained) best = { mainsHz, frequency, explained };
  };
  for (const mainsHz of MAINS_HZ) {
    for (let at = -SEARCH_STEPS; at <= SEARCH_STEPS; at++) {
      consider(mainsHz, mainsHz * intervalS * (1 + at * SEARCH_STEP));
    }
  }
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const { mainsHz, frequency } = best;
    for (const side of [-1, 1]) consider(mainsHz, frequency * (1 + (side * SEARCH_STEP) / 2 ** halving));
  }
  return best;
}

/** Whether a tone is far stronger on one plateau, as a flicker is on white when a little of it leaks through black. */
function isBacklight(residuals: readonly Residuals[], { frequency, cosine, sine }: Tone): boolean {
  return residuals.some((plateau) => {
    const own = fitTone([plateau], frequency);
    return (
      Math.hypot(own.cosine, own.sine) > FLICKER_RATIO * Math.hypot(cosine, sine) &&
      own.explained > FLICKER_SHARE * plateau.values.length
    );
  });
}

/** The one tone that best fits both plateaus, each of which keeps a straight line of its own. */
function fitTone(residuals: readonly Residuals[], frequency: number): Tone {
  const sums = { cosines: 0, sines: 0, cross: 0, alongCosine: 0, alongSine: 0 };
  for (const { range, values, weight } of residuals) {
    const wave = (cosine: number, sine: number): Float64Array =>
      detrend(addTone(new Float64Array(values.length), range.from, { frequency, cosine, sine }, 1));
    const cosines = wave(1, 0);
    const sines = wave(0, 1);
    sums.cosines += weight * dot(cosines, cosines);
    sums.sines += weight * dot(sines, sines);
    sums.cross += weight * dot(cosines, sines);
    sums.alongCosine += weight * dot(cosines, values);
    sums.alongSine += weight * dot(sines, values);
  }
  const determinant = sums.cosines * sums.sines - sums.cross ** 2;
  const cosine = (sums.alongCosine * sums.sines - sums.alongSine * sums.cross) / determinant;
  const sine = (sums.alongSine * sums.cosines - sums.alongCosine * sums.cross) / determinant;
  return { frequency, cosine, sine, explained: cosine * sums.alongCosine + sine * sums.alongSine };
}

/** The error of a fitted tone grows with the distance from the samples that gave its frequency. */
function toneVarianceAt(residuals: readonly Residuals[], position: number): number {
  const total = (term: (range: SampleRange) => number): number =>
    residuals.reduce((sum, { range, weight }) => sum + weight * lengthOf(range) * term(range), 0);
  const weight = total(() => 1);
  const centre = total(middleOf) / weight;
  const spread = total((range) => (middleOf(range) - centre) ** 2 + lengthOf(range) ** 2 / 12);
  return 2 / weight + (2 * (position - centre) ** 2) / spread;
}

/** Adds a multiple of a tone, in place, to values that begin at position `first`. */
function addTone(values: Float64Array, first: number, tone: Omit<Tone, 'explained'>, factor: number): Float64Array {
  const angle = 2 * Math.PI * tone.frequency;
  const at = (position: number): number =>
    factor * (tone.cosine * Math.cos(angle * position) + tone.sine * Math.sin(angle * position));
  // Each value of a sinusoid follows from the two before it.
  const twiceCosine = 2 * Math.cos(angle);
  let previous = at(first - 1);
  let current = at(first);
  for (let index = 0; index < values.length; index++) {
    values[index]! += current;
    const next = twiceCosine * current - previous;
    previous = current;
    current = next;
  }
  return values;
}

/** Subtracts the straight line that fits best, in place. */
function detrend(values: Float64Array): Float64Array {
  const { length } = values;
  const middle = (length - 1) / 2;
  const mean = meanOf(values);
  let moment = 0;
  for (let index = 0; index < length; index++) moment += (index - middle) * values[index]!;
  const slope = (12 * moment) / (length * (length ** 2 - 1));
  for (let index = 0; index < length; index++) values[index]! -= mean + slope * (index - middle);
  return values;
}

function meanOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index]!;
  return sum / values.length;
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index]! * second[index]!;
  return sum;
}
