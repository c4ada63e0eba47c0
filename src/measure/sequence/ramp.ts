import type { Interval } from '../../spec/interval.js';
import { quantumOf } from '../sample-statistics.js';
import { timeBetween, type Trace } from '../trace.js';
import type { Plateau } from './plateau.js';

/** One edge of a rail, seen from its foot to its top, whichever way time runs. */
export interface Ramp {
  trace: Trace;
  /** A sample on the ramp, and the furthest ones that belong to it on its low and high sides. */
  pivot: number;
  foot: number;
  top: number;
  base: number;
  plateau: Plateau;
}

// An average this wide, as a share of the 20-80 % time, stays clear of the corner below an RC ramp's 10 % point.
const SMOOTHING_SHARE = 0.05;
const WIDEST_HALF_WINDOW = 32;
const WIDEST_MARGIN = 0.08;

/** When the ramp crosses a voltage. Undefined if it never does. */
export function crossingOf(ramp: Ramp, volts: number): Interval | undefined {
  const { trace, base, plateau } = ramp;
  const swing = plateau.level - base;
  const part = (from: number, to: number): [number, number] | undefined => {
    const [a, b] = [from, to].map((share) => bracket(ramp, base + share * swing, 0, 0)?.position);
    return a === undefined || b === undefined ? undefined : [Math.min(a, b), Math.max(a, b)];
  };
  const middle = part(0.2, 0.8) ?? [0, 0];
  const length = middle[1] - middle[0];
  const step = showsSteps(trace, part(0.02, 0.98) ?? middle) ? quantumOf(trace.values) : 0;
  const half = plateau.noise + step > 0 ? Math.min(WIDEST_HALF_WINDOW, Math.floor(SMOOTHING_SHARE * length)) : 0;
  const doubt = (3 * plateau.noise) / Math.sqrt(2 * half + 1) + 2 * plateau.ripple + step / 2;
  // With no noise to dither it, the settled level is itself known only to half a step.
  const levelDoubt = plateau.drift + (plateau.noise < step / 4 ? step / 2 : 0);
  const margin = Math.min(WIDEST_MARGIN * swing, doubt + (levelDoubt * (volts - base)) / swing);
  const found = bracket(ramp, volts, margin, half);
  if (!found) return undefined;
  const [a, b] = found.ends.map((index) => timeBetween(trace.time, index)) as [number, number];
  return { value: timeBetween(trace.time, found.position), low: Math.min(a, b), high: Math.max(a, b) };
}

/** Whether some of the ramp is slower than one step of the converter per sample. */
function showsSteps({ values }: Trace, [from, to]: [number, number]): boolean {
  const part = values.subarray(Math.ceil(from), Math.ceil(to));
  return part.some((value, index) => value === part[index - 1]);
}

/** The crossing nearest the pivot, and the nearest samples that are surely below and surely above the voltage. */
function bracket(
  { trace: { values }, pivot, foot, top }: Ramp,
  volts: number,
  margin: number,
  half: number,
): { position: number; ends: [number, number] } | undefined {
  const up = Math.sign(top - foot);
  const at = (index: number): number => {
    const reach = Math.min(half, index, values.length - 1 - index);
    let sum = 0;
    for (let other = index - reach; other <= index + reach; other++) sum += values[other]!;
    return sum / (2 * reach + 1);
  };
  const walk = (start: number, end: number, step: number, isThere: (value: number) => boolean): number | undefined => {
    for (let index = start; (end - index) * step >= 0; index += step) if (isThere(at(index))) return index;
    return undefined;
  };
  const reached = at(pivot) >= volts ? undefined : walk(pivot, top, up, (value) => value >= volts);
  const below =
    at(pivot) >= volts
      ? walk(pivot, foot, -up, (value) => value < volts)
      : reached === undefined
        ? undefined
        : reached - up;
  if (below === undefined) return undefined;
  const lowEnd = walk(below, foot, -up, (value) => value < volts - margin) ?? foot;
  const highEnd = walk(below + up, top, up, (value) => value >= volts + margin) ?? top;
  // Where noise makes it cross several times, the share of samples on each side places it without bias.
  let under = 0;
  for (let index = lowEnd; index !== highEnd; index += up) if (at(index) < volts) under++;
  const last = lowEnd + up * (under - 1);
  const share = (volts - at(below)) / (at(below + up) - at(below));
  return { position: last + up * (last === below && share > 0 && share <= 1 ? share : 0.5), ends: [lowEnd, highEnd] };
}
