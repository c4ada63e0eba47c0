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

function progress([first, second]: Ramp, ms: number, curve: RailOptions['curve']): number {
  if (curve !== 'rc') return Math.min(1, Math.max(0, 0.1 + (0.8 * (ms - first)) / (second - first)));
  const tau = (second - first) / Math.log(9);
  return Math.max(0, 1 - 0.9 * Math.exp(-(ms - first) / tau));
}

/** A supply that rises on the first ramp, falls on the second, and so on. */
export function rail(volts: number, ramps: Ramp[], { curve, overshoot = 0 }: RailOptions = {}): Shape {
  return (ms) =>
    volts *
    ramps.reduce((level, ramp, n) => {
      const since = ms - (ramp[1] + (ramp[1] - ramp[0]) / 8);
      const ring = n % 2 === 0 && since > 0 ? overshoot * Math.sin(4 * since) * Math.exp(-since / 2) : 0;
      return level + (n % 2 === 0 ? 1 : -1) * progress(ramp, ms, curve) + ring;
    }, 0);
}

/** High from the first time to the second, and so on. */
export function level(times: number[], volts = 3.3): Shape {
  return (ms) => (times.filter((time) => ms >= time).length % 2) * volts;
}

/** Pulses that begin at each odd time and whose last one ends exactly at the next. */
export function pulses(times: number[], hertz: number, duty = 0.5, volts = 3.3): Shape {
  const period = 1000 / hertz;
  return (ms) => {
    const passed = times.filter((time) => ms >= time).length;
    if (passed % 2 === 0) return 0;
    const [start, end = Infinity] = [times[passed - 1]!, times[passed]];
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
    const clean = Float64Array.from({ length: count }, (_, n) => shape(fromMs + n * stepMs));
    const size = clean.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 3.3;
    const values = clean.map((value) => {
      const noisy = value + noise * size * random();
      return quantum > 0 ? Math.round(noisy / (quantum * size)) * quantum * size : noisy;
    });
    return { name, values };
  });
  return { startS: fromMs / 1000, intervalS: stepMs / 1000, count, channels };
}

/** A plain CSV with a time column in seconds. */
export function scopeCsv(shapes: Record<string, Shape>, scope: Scope, decimals = 4): string {
  const { startS, intervalS, count, channels } = record(shapes, scope);
  const rows = Array.from({ length: count }, (_, n) =>
    [
      Number((startS + n * intervalS).toFixed(9)),
      ...channels.map(({ values }) => Number(values[n]!.toFixed(decimals))),
    ].join(','),
  );
  return `time,${channels.map(({ name }) => name).join(',')}\n${rows.join('\n')}\n`;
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
