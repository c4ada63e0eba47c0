import type { Interval } from '../../base/interval.js';
import { quantizationStepOf } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf } from '../samples/noise.js';
import { indexAt, spacingOf, timeBetween, type Trace, type Samples } from '../trace.js';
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
// A ramp is over once the rail has stayed past the threshold for this long. A later dip is a fault of its level.
const STAYS_S = 0.01;
const MARGIN_IN_NOISE = 5;
const SHORTEST_REBOUND = { samples: 3, seconds: 1e-3 };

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
  const step = showsSteps(trace, part(0.02, 0.98) ?? middle) ? quantizationStepOf(trace.values) : 0;
  const half = plateau.noise + step > 0 ? Math.min(WIDEST_HALF_WINDOW, Math.floor(SMOOTHING_SHARE * length)) : 0;
  const noiseError = (3 * plateau.noise) / Math.sqrt(2 * half + 1) + 2 * plateau.ripple + step / 2;
  // With no noise to dither it, the settled level is itself known only to half a step.
  const levelError = plateau.drift + (plateau.noise < step / 4 ? step / 2 : 0);
  const margin = Math.min(WIDEST_MARGIN * swing, noiseError + (levelError * (volts - base)) / swing);
  const nearest = bracket(ramp, volts, margin, half);
  if (!nearest) return undefined;
  const found = bracket({ ...ramp, pivot: lastReturnOf(ramp, volts, nearest.ends) }, volts, margin, half) ?? nearest;
  const [a, b] = found.ends.map((index) => timeBetween(trace.time, index)) as [number, number];
  return { value: timeBetween(trace.time, found.position), low: Math.min(a, b), high: Math.max(a, b) };
}

/**
 * A sample just inside the outermost crossing, for a ramp that crosses the voltage and turns back. Otherwise its pivot.
 */
function lastReturnOf({ trace, pivot, foot, top, plateau }: Ramp, volts: number, ends: [number, number]): number {
  const values = medianFiltered(trace.values);
  const side = values[pivot]! < volts ? 1 : -1;
  const [start, end] = side > 0 ? [ends[1], top] : [ends[0], foot];
  const outwards = Math.sign(end - pivot);
  const margin = noiseMarginOf(trace, plateau);
  const stays = STAYS_S / spacingOf(trace);
  let found = pivot;
  let lastBack = start;
  for (let index = start; (end - index) * outwards > 0 && Math.abs(index - lastBack) <= stays; index += outwards) {
    const past = side * (values[index]! - volts);
    if (past < -margin) found = lastBack = index;
    else if (past < 0 && found !== pivot) lastBack = index;
  }
  return found;
}

function noiseMarginOf({ values }: Trace, { noise, ripple }: Plateau): number {
  return MARGIN_IN_NOISE * Math.hypot(noise, ripple) + converterStepOf(values);
}

/**
 * The false start or rebound that lies furthest from a ramp: a time for which the rail is certainly above a voltage
 * while it is otherwise off. `crossedS` is when the ramp itself crosses it. The next ramp, at the foot, does not count.
 */
export function reboundOf(
  { trace, pivot, foot, plateau }: Ramp,
  volts: number,
  crossedS: number,
): { atS: number; volts: number } | undefined {
  const values = medianFiltered(trace.values);
  const inwards = Math.sign(pivot - foot);
  const margin = noiseMarginOf(trace, plateau);
  const end = indexAt(trace, crossedS) - inwards;
  const fewest = Math.max(SHORTEST_REBOUND.samples, SHORTEST_REBOUND.seconds / spacingOf(trace));
  let index = foot;
  while ((end - index) * inwards > 0 && values[index]! > volts - Math.min(margin, volts / 2)) index += inwards;
  let lastBelow = index;
  let above = 0;
  let highest = -Infinity;
  for (; (end - index) * inwards > 0; index += inwards) {
    const value = values[index]!;
    if (value > volts + margin) {
      above++;
      highest = Math.max(highest, value);
    } else if (value < volts) {
      if (above >= fewest) return { atS: timeBetween(trace.time, lastBelow), volts: highest };
      index = lastBelow = endOfRunBelow(values, volts, index, end);
      above = 0;
      highest = -Infinity;
    }
  }
  return undefined;
}

/** The last of the samples in a row that are below a voltage, going from `start` up to, but not including, `end`. */
function endOfRunBelow(values: Samples, volts: number, start: number, end: number): number {
  let index = start;
  if (end > start) while (index + 1 < end && values[index + 1]! < volts) index++;
  else while (index - 1 > end && values[index - 1]! < volts) index--;
  return index;
}

/** Whether some of the ramp is slower than one step of the converter per sample. */
function showsSteps({ values }: Trace, [from, to]: [number, number]): boolean {
  const part = values.subarray(Math.ceil(from), Math.ceil(to));
  return part.some((value, index) => value === part[index - 1]);
}

/** The crossing nearest the pivot, and the nearest samples that are certainly below and certainly above the voltage. */
function bracket(
  { trace, pivot, foot, top }: Ramp,
  volts: number,
  margin: number,
  half: number,
): { position: number; ends: [number, number] } | undefined {
  const values = medianFiltered(trace.values);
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
