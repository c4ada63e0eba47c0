import { interquartileMean } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf } from '../samples/noise.js';
import type { RailOnPeriod, CapturedRail } from '../sequence/rail.js';
import { spacingOf } from '../trace.js';
import type { IndexRange } from './extremes.js';

// A ramp has arrived when its mean, over a part of its length, is within this share of its level.
const ARRIVED = 0.01;
const LONGEST_MEAN_S = 2e-3;
const SHORTEST_SHELF_S = 0.01;
// The halves of a shelf differ by less than this share of what is left to climb. Those of a ramp differ by all of it.
const FLAT = 0.25;

/**
 * The samples at which a rail must be at or above its minimum: between its ramps, on any shelf of a ramp, and in each
 * gap shorter than `shortestOffS`, which is a dropout.
 */
export function onTimeOf(rail: CapturedRail, level: number, min: number, shortestOffS: number): IndexRange[] {
  const { onPeriods } = rail;
  const dropouts = onPeriods
    .slice(1)
    .flatMap((next, n): IndexRange[] =>
      next.fromS - onPeriods[n]!.toS < shortestOffS ? [[onPeriods[n]!.to, next.from]] : [],
    );
  return [...onPeriods.flatMap((onPeriod) => poweredParts(rail, onPeriod, level, min)), ...dropouts];
}

function poweredParts(rail: CapturedRail, onPeriod: RailOnPeriod, level: number, min: number): IndexRange[] {
  const { from, to, afterRise, beforeFall } = onPeriod;
  // A capture can begin or end on a ramp, so its own ends are treated as ramps too.
  const levelBeside = (plateau: { level: number } | undefined): number =>
    Math.min(plateau?.level ?? level, (min + Math.max(min, plateau?.level ?? level)) / 2 + ARRIVED * level);
  const start = arrivalOf(rail, from, to, levelBeside(afterRise));
  const end = arrivalOf(rail, to - 1, from - 1, levelBeside(beforeFall)) + 1;
  // A rail that never reaches its level is low for all of the on-period, unless the capture ends on the ramp.
  if (start >= end) return (afterRise ?? beforeFall) ? [middleOf([from, to])] : [];
  const ramps: IndexRange[] = [
    [from, start],
    [end, to],
  ];
  const shelves = ramps.filter((ramp) => isShelf(rail, ramp, level) || (ramp[0] === end && isSag(rail, ramp, min)));
  // The minimum of the pair in which a ramp ends is still on the ramp.
  const margin = rail.isPeakDetect ? 1 : 0;
  return [[start + margin, end - margin], ...shelves.map(middleOf)];
}

function middleOf([from, to]: IndexRange): IndexRange {
  const third = Math.floor((to - from) / 3);
  return [from + third, to - third];
}

/** The first sample, going from `edge` towards `limit`, from which the rail has reached a level. */
function arrivalOf({ trace }: CapturedRail, edge: number, limit: number, level: number): number {
  const values = medianFiltered(trace.values);
  const direction = Math.sign(limit - edge);
  const volts = (1 - ARRIVED) * level - converterStepOf(trace.values) / 2;
  let index = edge;
  while (index !== limit && values[index]! < volts) index += direction;
  // Noise lifts single samples early.
  const width = Math.max(1, Math.floor(Math.min(Math.abs(index - edge) / 4, LONGEST_MEAN_S / spacingOf(trace))));
  for (; (limit - index) * direction >= width; index += direction * width) {
    let sum = 0;
    for (let n = 0; n < width; n++) sum += values[index + direction * n]!;
    if (sum / width >= volts) return index + direction * (width - 1);
  }
  return limit;
}

function isLong({ trace }: CapturedRail, [from, to]: IndexRange): boolean {
  return to - from >= Math.max(4, SHORTEST_SHELF_S / spacingOf(trace));
}

/** Whether the rail waits part of the way up or down. Below `onFrom` it is off, and only the ramp's time counts. */
function isShelf(rail: CapturedRail, ramp: IndexRange, level: number): boolean {
  if (!isLong(rail, ramp)) return false;
  const { values } = rail.trace;
  const [from, to] = ramp;
  const middle = (from + to) >> 1;
  const height = interquartileMean(values, from, to);
  const slope = Math.abs(interquartileMean(values, from, middle) - interquartileMean(values, middle, to));
  return height >= rail.onFrom && slope < FLAT * (level - height);
}

/** Whether the rail sinks slowly under its minimum and only then falls. A discharge is not slower at its start. */
function isSag(rail: CapturedRail, [from, to]: IndexRange, min: number): boolean {
  const { values } = rail.trace;
  if (to === values.length || !isLong(rail, [from, to])) return false;
  const height = interquartileMean(values, from, to);
  return height < min && height > min - FLAT * (min - values[to - 1]!);
}
