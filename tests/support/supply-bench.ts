import fc from 'fast-check';
import { CsvBytes } from './csv-bytes.js';
import { gaussian } from './random.js';

const { exp, floor, max, min, PI, round, sin, sqrt } = Math;

/** A signal against seconds. */
export type Signal = (seconds: number) => number;

/** One channel of an 8-bit scope with ten divisions. */
export interface Channel {
  perDivision: number;
  /** The value in the middle of the screen. */
  middle: number;
  /** A standard deviation, in the signal's unit. */
  noise: number;
  /** How much of each sample's noise is left in the next. */
  memory?: number;
  /** One sample, this far through the capture, is off by this much. */
  stray?: { at: number; by: number };
  seed: number;
}

export interface Sweep {
  fromS: number;
  lengthS: number;
  points: number;
}

export function digitised(signal: Signal, { fromS, lengthS, points }: Sweep, channel: Channel): Float64Array {
  const { perDivision, middle, noise, memory = 0, stray, seed } = channel;
  const step = (10 * perDivision) / 256;
  const random = gaussian(seed);
  const strayIndex = stray ? floor(stray.at * (points - 1)) : -1;
  let deviation = random();
  return new Float64Array(points).map((_, index) => {
    deviation = memory * deviation + sqrt(1 - memory ** 2) * random();
    const seen =
      signal(fromS + (index * lengthS) / points) + noise * deviation + (index === strayIndex ? stray!.by : 0);
    return middle + step * max(-128, min(127, round((seen - middle) / step)));
  });
}

export function csvOf({ fromS, lengthS, points }: Sweep, channels: Record<string, Float64Array>): string {
  const columns = Object.values(channels);
  const csv = new CsvBytes(`time (s),${Object.keys(channels).join()}`, true);
  for (let index = 0; index < points; index++) {
    csv.add(fromS + (index * lengthS) / points, 9);
    for (const values of columns) csv.add(values[index]!, 6);
    csv.endRow();
  }
  return csv.bytes().toString();
}

/** Evenly spread, where fast-check's own numbers crowd at the ends of their range. */
export const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 0, max: 10_000 })).map((share) => low + ((high - low) * share) / 10_000);

export const oneOf = <Choice>(...choices: Choice[]): fc.Arbitrary<Choice> => fc.noBias(fc.constantFrom(...choices));

const phase = (hertz: number, seconds: number): number => (((hertz * seconds) % 1) + 1) % 1;
const sine = (hertz: number, seconds: number): number => sin(2 * PI * hertz * seconds) / 2;

/** Each is 1 peak to peak. The converter's frequency is far above most sample rates. */
export const RIPPLE_SHAPES = {
  hum: (seconds) => sine(100, seconds),
  converter: (seconds) => sine(487_313, seconds),
  sawtooth: (seconds) => phase(312_731, seconds) - 0.5,
  'converter and frame': (seconds) => 0.6 * (phase(312_731, seconds) - 0.5) + 0.4 * sine(60, seconds),
  'load step in each blanking': (seconds) =>
    (phase(60, seconds + 0.005) < 0.04 ? 0.7 : 0) + 0.3 * sine(47_613, seconds) - 0.35,
} satisfies Record<string, Signal>;

/** A surge of `amps` at 0.3 ms, and a running current from 1 ms. */
export function surge(amps: number, widthS: number): Signal {
  return (seconds) => max(amps * exp(-(((seconds - 0.3e-3) / widthS) ** 2)), 0.25 * min(1, max(0, seconds / 1e-3)));
}

/** VDD, passing 10 % at time 0 and 90 % after `rampS`. */
export function supplyRamp(rampS: number): Signal {
  return (seconds) => 3.3 * min(1, max(0, 0.1 + (0.8 * seconds) / rampS));
}
