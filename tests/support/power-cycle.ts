import { CsvBytes } from './csv-bytes.js';
import { gaussian } from './random.js';

/** Volts against milliseconds. */
export type Shape = (ms: number) => number;

/** A ramp by the times at which it passes its first and second thresholds (10 % and 90 %, or the reverse). */
export type Ramp = [number, number];

export interface RailOptions {
  curve?: 'linear' | 'rc';
  /** A decaying ring after each rise, as a share of the level. */
  overshoot?: number;
}

function progress(ramp: Ramp, ms: number, curve: RailOptions['curve']): number {
  const first = ramp[0];
  const second = ramp[1];
  if (curve !== 'rc') return Math.min(1, Math.max(0, 0.1 + (0.8 * (ms - first)) / (second - first)));
  const tau = (second - first) / Math.log(9);
  return Math.max(0, 1 - 0.9 * Math.exp(-(ms - first) / tau));
}

/** A supply that rises on the first ramp, falls on the second, and so on. */
export function rail(volts: number, ramps: Ramp[], { curve, overshoot = 0 }: RailOptions = {}): Shape {
  return (ms) => {
    let share = 0;
    for (let n = 0; n < ramps.length; n++) {
      const ramp = ramps[n]!;
      const since = ms - (ramp[1] + (ramp[1] - ramp[0]) / 8);
      share += (n % 2 === 0 ? 1 : -1) * progress(ramp, ms, curve);
      if (overshoot !== 0 && n % 2 === 0 && since > 0) share += overshoot * Math.sin(4 * since) * Math.exp(-since / 2);
    }
    return volts * share;
  };
}

function countPassed(times: number[], ms: number): number {
  let count = 0;
  for (let n = 0; n < times.length; n++) if (ms >= times[n]!) count++;
  return count;
}

/** High from the first time to the second, and so on. */
export function level(times: number[], volts = 3.3): Shape {
  return (ms) => (countPassed(times, ms) % 2) * volts;
}

/** Pulses that begin at each odd time and whose last one ends exactly at the next. */
export function pulses(times: number[], hertz: number, duty = 0.5, volts = 3.3): Shape {
  const period = 1000 / hertz;
  return (ms) => {
    const passed = countPassed(times, ms);
    if (passed % 2 === 0) return 0;
    const start = times[passed - 1]!;
    const end = times[passed] ?? Infinity;
    const phase = (ms - start) % period;
    const isLast = ms - phase + period + duty * period > end && ms > end - duty * period;
    return phase < duty * period || isLast ? volts : 0;
  };
}

export interface Scope {
  fromMs: number;
  toMs: number;
  stepMs: number;
  /** Both as shares of each channel's largest value. */
  noise?: number;
  quantum?: number;
  seed?: number;
}

/** What a scope would record of some shapes. */
export function record(
  shapes: Record<string, Shape>,
  { fromMs, toMs, stepMs, noise = 0, quantum = 0, seed = 1 }: Scope,
) {
  const count = Math.round((toMs - fromMs) / stepMs) + 1;
  const random = gaussian(seed);
  const channels = Object.entries(shapes).map(([name, shape]) => {
    const values = new Float64Array(count);
    let largest = 0;
    for (let n = 0; n < count; n++) {
      values[n] = shape(fromMs + n * stepMs);
      largest = Math.max(largest, Math.abs(values[n]!));
    }
    const size = largest || 3.3;
    for (let n = 0; n < count; n++) {
      const noisy = values[n]! + (noise > 0 ? noise * size * random() : 0);
      values[n] = quantum > 0 ? Math.round(noisy / (quantum * size)) * quantum * size : noisy;
    }
    return { name, values };
  });
  return { startS: fromMs / 1000, intervalS: stepMs / 1000, count, channels };
}

/** A plain CSV with a time column in seconds. */
export function scopeCsv(shapes: Record<string, Shape>, scope: Scope, decimals = 4): string {
  const { startS, intervalS, count, channels } = record(shapes, scope);
  const csv = new CsvBytes(`time,${channels.map(({ name }) => name).join(',')}`);
  for (let n = 0; n < count; n++) {
    csv.add(startS + n * intervalS, 9);
    for (const { values } of channels) csv.add(values[n]!, decimals);
    csv.endRow();
  }
  return csv.bytes().toString();
}

/** The gaps of one nested cycle, in ms. A negative one puts two signals in the wrong order. */
export const USUAL_CYCLE = {
  vddRise: 2,
  vddToVideo: 40,
  videoToVled: 320,
  vledRise: 3,
  vledToPwm: 20,
  pwmToEnable: 25,
  lit: 60,
  enableToPwmOff: 22,
  pwmToVledOff: 24,
  vledFall: 5,
  vledToVideoOff: 280,
  videoToVddOff: 15,
  vddFall: 4,
  off: 560,
};

export type Cycle = typeof USUAL_CYCLE;

export interface CycleOptions extends RailOptions {
  vled?: number;
  pwmHertz?: number;
  /** Video as a signal that toggles at this rate, rather than as a level. */
  videoHertz?: number;
}

/** Whole power cycles from time 0, followed by the next rise of VDD. `marks` are the first cycle's edges. */
export function powerCycles(
  cycles: Partial<Cycle>[],
  { vled = 12, pwmHertz = 1000, videoHertz, ...options }: CycleOptions = {},
) {
  let now = 0;
  const timelines = cycles.map((changes) => {
    const starts = Object.entries({ ...USUAL_CYCLE, ...changes }).map(([name, gap]) => [name, (now += gap) - gap]);
    return Object.fromEntries(starts) as Cycle;
  });
  const times = (...names: (keyof Cycle)[]) => timelines.flatMap((timeline) => names.map((name) => timeline[name]));
  const ramps = (...names: (keyof Cycle)[]) => {
    const all = times(...names);
    return all.flatMap((time, n): Ramp[] => (n % 2 === 0 ? [[time, all[n + 1]!]] : []));
  };
  const video = times('videoToVled', 'videoToVddOff');
  const lastRise = cycles.at(-1)!.vddRise ?? USUAL_CYCLE.vddRise;
  const shapes = {
    vdd: rail(3.3, [...ramps('vddRise', 'vddToVideo', 'vddFall', 'off'), [now, now + lastRise]], options),
    video: videoHertz ? pulses(video, videoHertz, 0.85) : level(video),
    vled: rail(vled, ramps('vledRise', 'vledToPwm', 'vledFall', 'vledToVideoOff'), options),
    pwm: pulses(times('pwmToEnable', 'pwmToVledOff'), pwmHertz),
    led_en: level(times('lit', 'enableToPwmOff')),
  };
  return { shapes, marks: timelines[0]!, endMs: now + lastRise + 25 };
}

/** The usual capture of those cycles: every signal, at 10 kS/s, with sampling out of step with the edges. */
export function cycleCsv(cycles: Partial<Cycle>[] = [{}], options: CycleOptions & Partial<Scope> = {}): string {
  const { shapes, endMs } = powerCycles(cycles, options);
  return scopeCsv(shapes, { fromMs: -30.03, toMs: endMs, stepMs: 0.1, ...options });
}
