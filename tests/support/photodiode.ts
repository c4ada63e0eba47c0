import fc from 'fast-check';
import type { Trace } from '../../src/measure/trace.js';

// Under Jest each look-up of a global is slow, and these are used for every sample.
const { PI, asin, cos, exp, floor, imul, log, min, round, sin, sqrt } = Math;

export type EdgeShape = 'linear' | 'exponential' | 'cosine' | 'logistic';

export interface Backlight {
  frequencyHz: number;
  duty?: number;
  /** `dimming` multiplies the light, by 1 - depth while off. The others add a ripple of `depth` x swing, peak to peak. */
  kind?: 'dimming' | 'square' | 'sine';
  depth?: number;
  phase?: number;
  /** The frequency wanders by this share, `wanderHz` times a second, as an RC oscillator's might. */
  wander?: number;
  wanderHz?: number;
}

export interface Hum {
  frequencyHz: number;
  /** The peak of each harmonic, from the first, as a share of the swing. */
  amplitudes: number[];
  phase?: number;
}

/** The light heads for a level beyond white by `overshoot` x swing, and then falls back with a time constant. */
export interface Overdrive {
  overshoot: number;
  decayS: number;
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
  hum?: Hum;
  overdrive?: Overdrive;
  seed?: number;
}

/** How far each shape has gone at a time after the toggle, in units of its own time from 10 % to 90 %. */
const PROGRESS: Record<EdgeShape, (time: number) => number> = {
  linear: (time) => min(1, 0.8 * time),
  exponential: (time) => 1 - 9 ** -time,
  cosine: (time) => (1 - cos(min(PI, 2 * asin(0.8) * time))) / 2,
  logistic: (time) => 1 / (1 + 81 ** (2 - time)),
};

/** When a shape reaches a level, by bisection. */
function timeTo(shape: EdgeShape, level: number): number {
  let time = 0;
  for (let step = 8; step > 1e-9; step /= 2) if (PROGRESS[shape](time + step) < level) time += step;
  return time;
}

/** The progress at a time after the toggle, of an edge that takes `edgeS` from 10 % to 90 % of its settled step. */
function edgeOf(shape: EdgeShape, edgeS: number, overdrive?: Overdrive): (elapsedS: number) => number {
  if (!overdrive) return (elapsedS) => PROGRESS[shape](elapsedS / edgeS);
  const aim = 1 + overdrive.overshoot;
  const unitS = edgeS / (timeTo(shape, 0.9 / aim) - timeTo(shape, 0.1 / aim));
  const peakS = unitS * timeTo(shape, 0.98);
  return (elapsedS) =>
    elapsedS < peakS
      ? aim * PROGRESS[shape](elapsedS / unitS)
      : 1 + (0.98 * aim - 1) * exp((peakS - elapsedS) / overdrive.decayS);
}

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
  const edges = [edgeOf(shape, darkeningS), edgeOf(shape, brighteningS, capture.overdrive)];
  let target = Number(capture.startsBright ?? false);
  let origin = target;
  let open = target;
  let passed = 0;
  for (let index = 0; index < values.length; index++) {
    const timeS = index * intervalS;
    for (; passed < togglesS.length && togglesS[passed]! <= timeS; passed++) [origin, target] = [open, 1 - target];
    if (passed > 0) open = origin + (target - origin) * edges[target]!(timeS - togglesS[passed - 1]!);
    const light = lit(open + leakage, timeS, backlight) + humAt(timeS, capture.hum) + noise * gaussian();
    values[index] = offsetV + swingV * (step > 0 ? step * round(light / step) : light);
  }
  return { name: 'photo', unit: 'V', time: { kind: 'even', startS: 0, intervalS }, values };
}

function humAt(timeS: number, hum?: Hum): number {
  if (!hum) return 0;
  const { frequencyHz, amplitudes, phase = 0.3 } = hum;
  const cycles = frequencyHz * timeS + phase;
  return amplitudes.reduce((sum, amplitude, index) => sum + amplitude * sin(2 * PI * (index + 1) * cycles + index), 0);
}

function lit(light: number, timeS: number, backlight?: Backlight): number {
  if (!backlight) return light;
  const { frequencyHz, duty = 0.5, kind = 'dimming', depth = 1, phase = 0.123, wander = 0, wanderHz = 7 } = backlight;
  const wandered = (wander * sin(2 * PI * wanderHz * timeS)) / (2 * PI * wanderHz);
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
    const gaussian = gaussianNoise(seed);
    const uniform = uniformNoise(seed);
    const levels = runs.flatMap(([value, length]) => Array<number>(length).fill(value));
    const values = Float64Array.from(levels, (level) => level + noise * gaussian());
    let timeS = 0;
    const timesS = values.map(() => (timeS += intervalS * floor(4 * uniform())));
    const time = kind === 'even' ? { kind, startS: -1, intervalS } : { kind, timesS };
    return { name: 'any', unit: 'V', time, values, ...(hasMinima && { minima: values.map((value) => value - 0.1) }) };
  });
