import fc from 'fast-check';
import type { Trace } from '../../src/measure/trace.js';

// Under Jest each look-up of a global is slow, and these are used for every sample.
const { PI, asin, cos, floor, imul, log, min, round, sin, sqrt } = Math;

export type EdgeShape = 'linear' | 'exponential' | 'cosine' | 'logistic';

export interface Backlight {
  frequencyHz: number;
  duty?: number;
  /** `dimming` multiplies the light, by 1 - depth while off. The others add a ripple of `depth` x swing, peak to peak. */
  kind?: 'dimming' | 'square' | 'sine';
  depth?: number;
  phase?: number;
  /** The frequency wanders by this share, seven times a second, as an RC oscillator's might. */
  wander?: number;
}

export interface PhotodiodeCapture {
  intervalS?: number;
  durationS: number;
  /** When the pattern changes. The first change leaves the starting state. */
  togglesS: number[];
  startsBright?: boolean;
  /** The true times from 10 % to 90 %. */
  brighteningS: number;
  darkeningS?: number;
  shape?: EdgeShape;
  /** The output with no light, what white adds to black, and black as a share of that. */
  offsetV?: number;
  swingV?: number;
  leakage?: number;
  /** The standard deviation of the noise, and the converter's step, as shares of the swing. */
  noise?: number;
  step?: number;
  backlight?: Backlight;
  seed?: number;
}

/** How far each shape has gone at a time after the toggle, in units of its own time from 10 % to 90 %. */
const PROGRESS: Record<EdgeShape, (time: number) => number> = {
  linear: (time) => min(1, 0.8 * time),
  exponential: (time) => 1 - 9 ** -time,
  cosine: (time) => (1 - cos(min(PI, 2 * asin(0.8) * time))) / 2,
  logistic: (time) => 1 / (1 + 81 ** (2 - time)),
};

export function uniformNoise(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (((mixed ^ (mixed >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}

export function gaussianNoise(seed: number): () => number {
  const uniform = uniformNoise(seed);
  return () => sqrt(-2 * log(uniform())) * cos(2 * PI * uniform());
}

export function photodiode(capture: PhotodiodeCapture): Trace {
  const { intervalS = 20e-6, togglesS, brighteningS, darkeningS = brighteningS, shape = 'exponential' } = capture;
  const { offsetV = 0.05, swingV = 1, leakage = 0.002, noise = 0, step = 0, backlight, seed = 1 } = capture;
  const gaussian = gaussianNoise(seed);
  const values = new Float64Array(round(capture.durationS / intervalS));
  let target = Number(capture.startsBright ?? false);
  let [origin, open, passed] = [target, target, 0];
  for (let index = 0; index < values.length; index++) {
    const timeS = index * intervalS;
    for (; passed < togglesS.length && togglesS[passed]! <= timeS; passed++) [origin, target] = [open, 1 - target];
    if (passed > 0) {
      const elapsed = (timeS - togglesS[passed - 1]!) / (target === 1 ? brighteningS : darkeningS);
      open = origin + (target - origin) * PROGRESS[shape](elapsed);
    }
    const light = lit(open + leakage, timeS, backlight) + noise * gaussian();
    values[index] = offsetV + swingV * (step > 0 ? step * round(light / step) : light);
  }
  return { name: 'photo', unit: 'V', time: { kind: 'even', startS: 0, intervalS }, values };
}

function lit(light: number, timeS: number, backlight?: Backlight): number {
  if (!backlight) return light;
  const { frequencyHz, duty = 0.5, kind = 'dimming', depth = 1, phase = 0.123, wander = 0 } = backlight;
  const wandered = (wander * sin(2 * PI * 7 * timeS)) / (2 * PI * 7);
  const cycle = (frequencyHz * (timeS + wandered) + phase) % 1;
  if (kind === 'sine') return light + (depth / 2) * sin(2 * PI * cycle);
  if (kind === 'square') return light + (cycle < duty ? depth : 0);
  return cycle < duty ? light : light * (1 - depth);
}

/** Runs of any values, clipped ones among them, on any kind of timebase. */
export const arbitraryTrace: fc.Arbitrary<Trace> = fc
  .record({
    runs: fc.array(
      fc.tuple(fc.oneof(fc.constantFrom(0, 1, 0.5), fc.double({ noNaN: true })), fc.integer({ min: 1, max: 200 })),
      { maxLength: 30, size: 'max' },
    ),
    noise: fc.constantFrom(0, 0.01, 1),
    intervalS: fc.constantFrom(1e-9, 1e-7, 1e-6, 2e-5, 1e-3, 10),
    kind: fc.constantFrom('even', 'uneven', 'changes'),
    hasMinima: fc.boolean(),
    seed: fc.nat(),
  })
  .map(({ runs, noise, intervalS, kind, hasMinima, seed }) => {
    const [gaussian, uniform] = [gaussianNoise(seed), uniformNoise(seed)];
    const levels = runs.flatMap(([value, length]) => Array<number>(length).fill(value));
    const values = Float64Array.from(levels, (level) => level + noise * gaussian());
    let timeS = 0;
    const timesS = values.map(() => (timeS += intervalS * floor(4 * uniform())));
    const time = kind === 'even' ? { kind, startS: -1, intervalS } : { kind, timesS };
    return { name: 'any', unit: 'V', time, values, ...(hasMinima && { minima: values.map((value) => value - 0.1) }) };
  });
