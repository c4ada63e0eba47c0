import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CsvBytes } from './csv-bytes.js';
import { powerCycles, pulses, type Cycle, type Shape } from './power-cycle.js';
import { gaussian, uniform } from './random.js';

export const PANELS = ['B116XW01-V0', 'B140XW03-V1', 'B156XW04-V6', 'B140XTN03.3', 'B101AW02-V0'] as const;
export type Panel = (typeof PANELS)[number];

export const FAULTS = ['dropout', 'shelf', 'sag', 'overshoot', 'interval', 'order'] as const;
export type Fault = (typeof FAULTS)[number];

/** A sample rate, or a number of points for the whole cycle. */
export type Setting = ({ rateHz: number } | { points: number }) & { peakDetect?: boolean };

export interface BenchUnit {
  /** What was drawn at random, for the message of a failed test. */
  story: string;
  /** The true length of each interval that the capture holds, in ms. */
  truth: Record<string, number>;
  csv: Uint8Array;
}

interface Limit {
  min?: number;
  max?: number;
}

interface Datasheet {
  limits: Record<string, Limit & { typ?: number; tolerance?: number }>;
  sequence: Record<string, Limit & { from: string; to: string; edges: string; group?: string; cases?: Limit[] }>;
}

type Span = readonly [number, number];
type Draw = (span: Span) => number;

/** The gaps of a good cycle in ms: inside every panel's limits, with the room that a designer leaves. */
const GOOD_GAPS: Record<keyof Cycle, Span> = {
  vddRise: [1.5, 5],
  vddToVideo: [15, 40],
  videoToVled: [320, 400],
  vledRise: [1.5, 5],
  vledToPwm: [20, 60],
  pwmToEnable: [20, 60],
  lit: [200, 400],
  enableToPwmOff: [20, 60],
  pwmToVledOff: [20, 60],
  vledFall: [1.5, 5],
  vledToVideoOff: [280, 360],
  videoToVddOff: [12, 40],
  vddFall: [1.5, 5],
  off: [550, 700],
};
const OWN_GAPS: Partial<Record<Panel, Partial<typeof GOOD_GAPS>>> = {
  'B101AW02-V0': { vddToVideo: [40, 75], off: [1050, 1200] },
};
const RAMPS = ['vddRise', 'vledRise', 'vledFall', 'vddFall'];

/** The gap that begins at each edge. */
const EDGES: Record<string, keyof Cycle> = {
  'vdd rises 10%': 'vddRise',
  'vdd rises 90%': 'vddToVideo',
  'video on': 'videoToVled',
  'vled rises 10%': 'vledRise',
  'vled rises 90%': 'vledToPwm',
  'pwm on': 'pwmToEnable',
  'led_en on': 'lit',
  'led_en off': 'enableToPwmOff',
  'pwm off': 'pwmToVledOff',
  'vled falls 90%': 'vledFall',
  'vled falls 10%': 'vledToVideoOff',
  'video off': 'videoToVddOff',
  'vdd falls 90%': 'vddFall',
  'vdd falls 10%': 'off',
};

const QUIET_MS = 100;
const CODES = 256;
const NOISE_V: Span = [0.02, 0.06];
// Each scope's clock is off by this much, and is never in step with the panel's.
const CLOCK_ERROR: Span = [-50e-6, 50e-6];
const STRAY_SHARE = 0.3;
// A shorter fault can fall between samples, where nothing can find it.
const MIN_SAMPLES_IN_FAULT = 3;

const normal = gaussian(0);
const NORMALS = Float32Array.from({ length: 1 << 16 }, normal);
const datasheets = new Map(
  PANELS.map((panel) => {
    const text = readFileSync(new URL(`../../profiles/${panel}.yaml`, import.meta.url), 'utf8');
    return [panel, parse(text) as Datasheet];
  }),
);

/** One unit's power cycle as an 8-bit scope records it. The same seed gives the same unit at every setting. */
export function benchUnit(panel: Panel, setting: Setting, seed: number, fault?: Fault): BenchUnit {
  const random = uniform(seed);
  const draw: Draw = ([low, high]) => low + random() * (high - low);
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)]!;
  const datasheet = datasheets.get(panel)!;
  const { pwm_frequency: dimming, vled: supply } = datasheet.limits;

  const gaps = gapsOf(panel, fault, draw, pick);
  const vledMin = supply!.min ?? supply!.typ! - supply!.tolerance!;
  const vled = supply!.min === undefined ? supply!.typ! : pick([9, 12, 19]);
  const vdd = draw([3.2, 3.4]);
  const curve = pick(['linear', 'rc'] as const);
  const { shapes, marks } = powerCycles([gaps], { vled, curve });
  const slowest = dimming!.min ?? 100;
  // One panel in five is dimmed at a round frequency, which is nearly in step with a round sample rate.
  const rounds = [200, 1000, 2000, 5000, 10_000, 20_000].filter((hertz) => hertz >= slowest && hertz <= dimming!.max!);
  const nominalHz = random() < 0.2 ? pick(rounds) : slowest * (dimming!.max! / slowest) ** random();
  const pwmHz = nominalHz * (1 + draw(CLOCK_ERROR));
  const duty = draw([0.1, 0.9]);
  const videoAs = pick(['level', 'de', 'wire'] as const);
  const video = [marks.videoToVled, marks.videoToVddOff] as const;
  const hpdMs = marks.vddToVideo + draw([20, 150]);
  const channels: Record<string, Shape> = {
    vdd: (ms) => (shapes.vdd(ms) * vdd) / 3.3,
    video:
      videoAs === 'level'
        ? shapes.video
        : videoAs === 'de'
          ? pulses([...video], 47_713, 0.85)
          : wireOf(video, shapes.vdd),
    vled: shapes.vled,
    pwm: pulses([marks.pwmToEnable, marks.pwmToVledOff], pwmHz, duty),
    led_en: shapes.led_en,
    ...(panel === 'B140XTN03.3' && { hpd: (ms: number) => (ms > hpdMs && ms < marks.vddFall ? 2.9 : 0) }),
  };

  const fromMs = Math.min(0, video[0]) - QUIET_MS - random();
  const toMs = Math.max(marks.off + gaps.off + gaps.vddRise, video[1]) + QUIET_MS;
  const stepMs =
    'rateHz' in setting ? 1000 / setting.rateHz : Number(((toMs - fromMs) / setting.points).toPrecision(2));
  const shortestMs = MIN_SAMPLES_IN_FAULT * stepMs * (setting.peakDetect ? 2 : 1);
  const faultyRail = fault === 'overshoot' ? 'vdd' : pick(['vdd', 'vled'] as const);
  const volts = faultyRail === 'vdd' ? { level: vdd, min: 3 } : { level: vled, min: vledMin };
  const onMs = faultyRail === 'vdd' ? marks.vddToVideo : marks.vledToPwm;
  channels[faultyRail] = withFault(
    channels[faultyRail]!,
    fault,
    { ...volts, onMs, litMs: marks.lit, shortestMs },
    draw,
  );

  const noise = draw(NOISE_V);
  const stray = random() < STRAY_SHARE ? { channel: pick(Object.keys(channels)), share: random() } : undefined;
  const scope = { fromMs, stepMs, count: Math.ceil((toMs - fromMs) / stepMs), noise, stray, vled };
  const story = JSON.stringify({ panel, seed, fault, faultyRail, curve, videoAs, pwmHz, duty, ...scope });
  const truth = { ...truthOf(datasheet, gaps), ...('hpd' in channels && { t3: hpdMs - marks.vddToVideo }) };
  return { story, truth, csv: csvOf(channels, scope, setting.peakDetect === true, random) };
}

function truthOf({ sequence }: Datasheet, gaps: Cycle): Record<string, number> {
  const { marks } = powerCycles([gaps]);
  const timeOf = (edge: string): number => (edge.startsWith('next') ? marks.off + gaps.off : marks[EDGES[edge]!]);
  const times = Object.entries(sequence).map(([id, { from, to }]) => [id, timeOf(to) - timeOf(from)] as const);
  return Object.fromEntries(times.filter(([, ms]) => !Number.isNaN(ms)));
}

/** The gaps of a good cycle, or of one in which a gap is changed until the datasheet forbids it. */
function gapsOf(panel: Panel, fault: Fault | undefined, draw: Draw, pick: <T>(choices: readonly T[]) => T): Cycle {
  const spans = Object.entries({ ...GOOD_GAPS, ...OWN_GAPS[panel] });
  const good = Object.fromEntries(spans.map(([gap, span]) => [gap, draw(span)])) as Cycle;
  if (fault !== 'interval' && fault !== 'order') return good;
  const datasheet = datasheets.get(panel)!;
  const isForbidden = ([id, ms]: [string, number]): boolean => {
    const { min = 0, max = Infinity, edges, cases = [] } = datasheet.sequence[id]!;
    const least = Math.min(min, ...cases.map((one) => one.min ?? min));
    return edges !== 'inferred-weak' && (fault === 'order' ? ms < 0 : ms >= 0 && (ms < least || ms > max));
  };
  for (;;) {
    const gap = pick(Object.keys(good).filter((name) => name !== 'lit')) as keyof Cycle;
    if (fault === 'order' && (RAMPS.includes(gap) || gap === 'off')) continue;
    const gaps = { ...good, [gap]: fault === 'order' ? -draw([2, 60]) : good[gap] * 10 ** draw([-1, 0.8]) };
    if (Object.entries(truthOf(datasheet, gaps)).some(isForbidden)) return gaps;
  }
}

/** One wire of the LVDS clock. It is at its common mode from when VDD is up, and is sampled at any phase. */
function wireOf([onMs, offMs]: Span, vdd: Shape): Shape {
  const phase = uniform(Math.round(1000 * onMs));
  return (ms) => (ms >= onMs && ms < offMs ? (phase() < 0.5 ? 1.025 : 1.375) : vdd(ms - 3) > 2 ? 1.2 : 0);
}

interface RailFacts {
  level: number;
  min: number;
  /** When it passes 90 %, and when the backlight comes on. */
  onMs: number;
  litMs: number;
  shortestMs: number;
}

function withFault(rail: Shape, fault: Fault | undefined, facts: RailFacts, draw: Draw): Shape {
  const { level, min, onMs, litMs, shortestMs } = facts;
  const during = (fromMs: number, lengthMs: number, changed: Shape): Shape => {
    const toMs = fromMs + Math.max(lengthMs, shortestMs);
    return (ms) => (ms >= fromMs && ms < toMs ? changed(ms) : rail(ms));
  };
  const heldTo =
    (volts: number): Shape =>
    (ms) =>
      Math.min(volts, rail(ms));
  if (fault === 'dropout') return during(litMs + draw([10, 120]), draw([1, 50]), heldTo(min * draw([0, 0.8])));
  if (fault === 'sag') return during(litMs + draw([0, 50]), draw([30, 140]), heldTo(min * draw([0.88, 0.97])));
  if (fault === 'shelf')
    return during(onMs - 10, draw([40, 160]), heldTo(Math.min(0.87 * level, min * draw([0.87, 0.96]))));
  if (fault !== 'overshoot') return rail;
  const lengthMs = Math.max(draw([2, 10]), 2 * shortestMs);
  const height = draw([4.15, 5]) - level;
  return during(onMs, lengthMs, (ms) => level + height * Math.sin((Math.PI * (ms - onMs)) / lengthMs));
}

interface Scope {
  fromMs: number;
  stepMs: number;
  count: number;
  noise: number;
  vled: number;
  /** One sample of pick-up, and how far through the capture it comes. */
  stray?: { channel: string; share: number };
}

// Of the many samples that peak detect takes for each pair, this many are modelled.
const SAMPLES_IN_PAIR = 12;

function csvOf(channels: Record<string, Shape>, scope: Scope, isPeakDetect: boolean, random: () => number): Uint8Array {
  const { fromMs, stepMs, count, noise, stray } = scope;
  const { floor, round, min, max } = Math;
  const columns = Object.entries(channels).map(([name, shape]) => {
    const screenV = name === 'vled' && scope.vled > 6 ? 25 : name === 'video' ? 5 : 10;
    const step = screenV / CODES;
    const bottom = round(CODES / 8);
    const codeAt = (ms: number): number => {
      const volts = shape(ms) + noise * NORMALS[floor(random() * NORMALS.length)]!;
      return max(0, min(CODES - 1, round(volts / step) + bottom));
    };
    const codes = new Uint8Array(count + 1);
    for (let row = 0; row < count; row += isPeakDetect ? 2 : 1) {
      if (!isPeakDetect) codes[row] = codeAt(fromMs + row * stepMs);
      else {
        const taken = Array.from({ length: SAMPLES_IN_PAIR }, (_, n) =>
          codeAt(fromMs + (row + (2 * (n + random())) / SAMPLES_IN_PAIR) * stepMs),
        );
        codes.set([min(...taken), max(...taken)], row);
      }
    }
    if (stray?.channel === name) {
      const row = floor(stray.share * count);
      const jump = round(3 / step);
      const goesUp = isPeakDetect ? row % 2 === 1 : codes[row]! < bottom + jump / 2;
      codes[row] = max(0, min(CODES - 1, codes[row]! + (goesUp ? jump : -jump)));
    }
    return { codes, bottom, step };
  });
  const csv = new CsvBytes(`time (s),${Object.keys(channels).join(',')}`, true);
  for (let row = 0; row < count; row++) {
    csv.add((fromMs + row * stepMs) / 1000, 8);
    for (const { codes, bottom, step } of columns) csv.add((codes[row]! - bottom) * step, 4);
    csv.endRow();
  }
  return csv.bytes();
}
