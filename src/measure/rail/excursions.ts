import { around, exactly, hull, type Interval } from '../../base/interval.js';
import { absent, measured, type Measured, type Measurement } from '../../base/measurement.js';
import { medianFiltered } from '../median-filter.js';
import { converterStepOf } from '../noise.js';
import { centre } from '../sample-statistics.js';
import type { Rail } from '../sequence/rail.js';
import type { Bounds } from '../sequence/supply.js';
import { GLITCH_S } from '../sequence/switching.js';
import { spacingOf, timeAt, type Trace } from '../trace.js';
import * as reasons from './excursion-reasons.js';
import { extremesOf, type Extreme, type Range, type Side } from './extremes.js';
import { onTimeOf } from './on-time.js';

/** A rail in one capture, and what else is known of when it must be on. */
export interface Powered {
  rail: Rail;
  /** The trace as it was captured, with both sides of peak detect. */
  raw: Trace;
  /** The level that it has for most of the time. */
  level: number;
  /** A shorter time off is a dropout. */
  shortestOffS: number;
  /** The samples at which the backlight is enabled. */
  lit: Range[];
}

// An overshoot this soon after the rail comes on belongs to the ramp.
const SWITCH_ON_S = 0.02;

/** The times that a rail leaves its limits while it is on, or may do so: at most one for each kind of fault. */
export function excursionsOf(powered: Powered, { min, max }: Bounds): Measured[] {
  const { rail, level, shortestOffS, lit } = powered;
  const found: (Measured | undefined)[] = [];
  if (min !== undefined) found.push(beyond(powered, [...onTimeOf(rail, level, min, shortestOffS), ...lit], -1, min));
  if (max !== undefined) {
    const settling = Math.ceil(SWITCH_ON_S / spacingOf(rail.trace));
    const settled = ({ from, to }: { from: number; to: number }): number => Math.min(to, from && from + settling);
    const ramps = rail.spells.map((spell): Range => [spell.from, settled(spell)]);
    const after = rail.spells.map((spell): Range => [settled(spell), spell.to]);
    found.push(beyond(powered, after, 1, max), asOvershoot(powered, beyond(powered, ramps, 1, max)));
  }
  return found.filter((one) => one !== undefined);
}

/** The datasheet does not say whether the operating range holds during the ramp, so this neither passes nor fails. */
function asOvershoot({ rail, level }: Powered, peak: Measured | undefined): Measured | undefined {
  if (!peak || peak.value === level) return peak;
  const remedy = reasons.overshoots(rail.signal, peak.value);
  return measured(hull(exactly(level), peak), { remedy });
}

/** Those that differ from the rail's level by more than noise can. */
function eventsOf({ rail, raw, level }: Powered, ranges: readonly Range[], side: Side): Extreme[] {
  const step = converterStepOf(raw.values);
  return extremesOf(rail, raw, ranges, side).filter(
    ({ volts, error, isClipped }) => isClipped || side * (volts - level) > error + step / 2,
  );
}

function boundsOf({ offset }: Rail, { volts, error, isClipped }: Extreme, side: Side): Interval {
  const bounds = hull(around(volts, error), around(volts - offset, error));
  return isClipped ? hull(bounds, exactly(side * Infinity)) : bounds;
}

/** The worst event past a limit. If it is not surely past, the interval runs from the rail's level and cannot pass. */
function beyond(powered: Powered, ranges: readonly Range[], side: Side, limit: number): Measured | undefined {
  const { rail, level } = powered;
  const events = eventsOf(powered, ranges, side).map((event) => {
    const bounds = boundsOf(rail, event, side);
    const [near, far] = side > 0 ? [bounds.low, bounds.high] : [bounds.high, bounds.low];
    // Noise can only have moved the furthest of many samples outwards, by much, or inwards by a little.
    const likelyFar = Number.isFinite(far) ? far - (side * event.error) / 2 : far;
    return { ...event, bounds, surely: side * (near - limit), possibly: side * (likelyFar - limit) };
  });
  const describe = ({ volts, index }: Extreme): reasons.Excursion => ({
    signal: rail.signal,
    side,
    volts,
    atS: timeAt(rail.trace.time, index),
  });
  const [sure] = events.filter(({ surely, isLone }) => surely > 0 && !isLone).sort((a, b) => b.surely - a.surely);
  if (sure) {
    const note = reasons.outsideLimits(describe(sure), lengthOf(powered, sure, side, limit), level);
    return measured(sure.bounds, { note });
  }
  const open = events.findLast(({ possibly }) => possibly > 0);
  if (!open) return undefined;
  const remedy = open.isLone ? reasons.outsideInOneSample(describe(open)) : reasons.possiblyOutside(describe(open));
  return measured(hull(exactly(level), open.bounds), { remedy });
}

function lengthOf({ raw, rail }: Powered, { volts, index }: Extreme, side: Side, limit: number): number {
  const values = medianFiltered(side < 0 && raw.minima ? raw.minima : raw.values);
  // Where it is only just past the limit, noise crosses the limit many times.
  const edge = limit - side * Math.max(0, 0.03 * Math.abs(limit) - Math.abs(volts - limit));
  let first = index;
  let last = index;
  const { from = 0, to = values.length } = rail.spells.find((spell) => spell.from <= index && index < spell.to) ?? {};
  while (first > from && side * (values[first - 1]! - edge) > 0) first--;
  while (last < to - 1 && side * (values[last + 1]! - edge) > 0) last++;
  return (last - first + 1) * spacingOf(raw);
}

/**
 * The highest voltage of a rail, and any swing below the rating's minimum. A capture that cannot show an overshoot at
 * power-on can still break the rating, but cannot meet it.
 */
export function peaksOf(powered: Powered, { min, max }: Bounds): Measurement[] {
  const { rail, raw, level } = powered;
  const whole: Range[] = [[0, raw.values.length]];
  const rest = rail.rest ? Math.min(0, centre(rail.trace.values, rail.rest.from, rail.rest.to)) : 0;
  const resting = { ...powered, rail: { ...rail, offset: rest }, level: rest };
  const under = min === undefined ? undefined : beyond(resting, whole, -1, min);
  const over = max === undefined ? undefined : beyond(powered, whole, 1, max);
  const undershoot =
    under && under.value !== rest ? [measured(under, { note: reasons.undershoots(rail.signal, under.value) })] : [];
  if (over) return [over, ...undershoot];
  const showsRamp = rail.spells.some(({ from }) => from > 0) && (spacingOf(raw) <= GLITCH_S || raw.minima);
  if (!showsRamp && !(level > (max ?? Infinity))) {
    return [absent(reasons.peakNeedsPowerOn(rail.signal)), ...undershoot];
  }
  const extremes = extremesOf(rail, raw, whole, 1).filter(({ isLone }) => !isLone);
  const [finest] = extremes;
  if (!finest) return undershoot;
  const value = Math.max(level, ...eventsOf(powered, whole, 1).flatMap(({ volts, isLone }) => (isLone ? [] : volts)));
  const low = Math.min(value, Math.max(...extremes.map((one) => boundsOf(rail, one, 1).low)));
  const high = Math.max(value, boundsOf(rail, { ...finest, error: finest.error / 2 }, 1).high);
  return [measured({ value, low, high }, { remedy: reasons.REDUCE_NOISE }), ...undershoot];
}
