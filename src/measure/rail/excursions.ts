import { around, exactly, hull, type Interval } from '../../base/interval.js';
import { absent, measured, type Measured, type Measurement } from '../../base/measurement.js';
import { interquartileMean } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf } from '../samples/noise.js';
import type { FixedLimits } from '../sequence/fixed-limits.js';
import type { CapturedRail } from '../sequence/rail.js';
import { GLITCH_S } from '../sequence/switching.js';
import { spacingOf, timeAt, type Trace } from '../trace.js';
import * as reasons from './excursion-reasons.js';
import { extremesOf, type Extreme, type IndexRange, type ExcursionSide } from './extremes.js';
import { onTimeOf } from './on-time.js';

/** A rail in one capture, and what else is known of when it must be on. */
export interface RailContext {
  rail: CapturedRail;
  /** The trace as it was captured, with both sides of peak detect. */
  raw: Trace;
  /** The level that it has for most of the time. */
  level: number;
  /** A shorter time off is a dropout. */
  shortestOffS: number;
  /** The samples at which the backlight is enabled. */
  backlightOn: IndexRange[];
}

// An overshoot this soon after the rail comes on belongs to the ramp.
const SWITCH_ON_S = 0.02;

/** The times that a rail leaves its limits while it is on, or may do so: at most one for each kind of fault. */
export function excursionsOf(railContext: RailContext, { min, max }: FixedLimits): Measured[] {
  const { rail, level, shortestOffS, backlightOn } = railContext;
  const found: (Measured | undefined)[] = [];
  if (min !== undefined)
    found.push(worstExcursion(railContext, [...onTimeOf(rail, level, min, shortestOffS), ...backlightOn], -1, min));
  if (max !== undefined) {
    const settling = Math.ceil(SWITCH_ON_S / spacingOf(rail.trace));
    const settled = ({ from, to }: { from: number; to: number }): number => Math.min(to, from && from + settling);
    const ramps = rail.onPeriods.map((onPeriod): IndexRange => [onPeriod.from, settled(onPeriod)]);
    const after = rail.onPeriods.map((onPeriod): IndexRange => [settled(onPeriod), onPeriod.to]);
    found.push(
      worstExcursion(railContext, after, 1, max),
      asOvershoot(railContext, worstExcursion(railContext, ramps, 1, max)),
    );
  }
  return found.filter((one) => one !== undefined);
}

/** The datasheet does not say whether the operating range holds during the ramp, so this neither passes nor fails. */
function asOvershoot({ rail, level }: RailContext, peak: Measured | undefined): Measured | undefined {
  if (!peak || peak.value === level) return peak;
  const remedy = reasons.overshoots(rail.signal, peak.value);
  return measured(hull(exactly(level), peak), { remedy });
}

/** The extremes that differ from the rail's level by more than noise can. */
function eventsOf({ rail, raw, level }: RailContext, ranges: readonly IndexRange[], side: ExcursionSide): Extreme[] {
  const step = converterStepOf(raw.values);
  return extremesOf(rail, raw, ranges, side).filter(
    ({ volts, error, isClipped }) => isClipped || side * (volts - level) > error + step / 2,
  );
}

function boundsOf({ offset }: CapturedRail, { volts, error, isClipped }: Extreme, side: ExcursionSide): Interval {
  const bounds = hull(around(volts, error), around(volts - offset, error));
  return isClipped ? hull(bounds, exactly(side * Infinity)) : bounds;
}

/**
 * The worst event past a limit. If it is not certainly past, the interval runs from the rail's level and cannot pass.
 */
function worstExcursion(
  railContext: RailContext,
  ranges: readonly IndexRange[],
  side: ExcursionSide,
  limit: number,
): Measured | undefined {
  const { rail, level } = railContext;
  const events = eventsOf(railContext, ranges, side).map((event) => {
    const bounds = boundsOf(rail, event, side);
    const [near, far] = side > 0 ? [bounds.low, bounds.high] : [bounds.high, bounds.low];
    // Noise can move the most extreme of many samples far outwards, but only a little inwards.
    const likelyFar = Number.isFinite(far) ? far - (side * event.error) / 2 : far;
    return { ...event, bounds, certainMargin: side * (near - limit), possibleMargin: side * (likelyFar - limit) };
  });
  const describe = ({ volts, index }: Extreme): reasons.Excursion => ({
    signal: rail.signal,
    side,
    volts,
    atS: timeAt(rail.trace.time, index),
  });
  const [certain] = events
    .filter(({ certainMargin, isSingleSample }) => certainMargin > 0 && !isSingleSample)
    .sort((a, b) => b.certainMargin - a.certainMargin);
  if (certain) {
    const note = reasons.outsideLimits(describe(certain), lengthOf(railContext, certain, side, limit), level);
    return measured(certain.bounds, { note });
  }
  const possible = events.findLast(({ possibleMargin }) => possibleMargin > 0);
  if (!possible) return undefined;
  const remedy = possible.isSingleSample
    ? reasons.outsideInOneSample(describe(possible))
    : reasons.possiblyOutside(describe(possible));
  return measured(hull(exactly(level), possible.bounds), { remedy });
}

function lengthOf({ raw, rail }: RailContext, { volts, index }: Extreme, side: ExcursionSide, limit: number): number {
  const values = medianFiltered(side < 0 && raw.minima ? raw.minima : raw.values);
  // Where it is only just past the limit, noise crosses the limit many times.
  const edge = limit - side * Math.max(0, 0.03 * Math.abs(limit) - Math.abs(volts - limit));
  let first = index;
  let last = index;
  const { from = 0, to = values.length } =
    rail.onPeriods.find((onPeriod) => onPeriod.from <= index && index < onPeriod.to) ?? {};
  while (first > from && side * (values[first - 1]! - edge) > 0) first--;
  while (last < to - 1 && side * (values[last + 1]! - edge) > 0) last++;
  return (last - first + 1) * spacingOf(raw);
}

/**
 * The highest voltage of a rail, and any swing below the rating's minimum. A capture that cannot show an overshoot at
 * power-on can still break the rating, but cannot meet it.
 */
export function peaksOf(railContext: RailContext, { min, max }: FixedLimits): Measurement[] {
  const { rail, raw, level } = railContext;
  const whole: IndexRange[] = [[0, raw.values.length]];
  const offVolts = rail.offLevel
    ? Math.min(0, interquartileMean(rail.trace.values, rail.offLevel.from, rail.offLevel.to))
    : 0;
  const offContext = { ...railContext, rail: { ...rail, offset: offVolts }, level: offVolts };
  const under = min === undefined ? undefined : worstExcursion(offContext, whole, -1, min);
  const over = max === undefined ? undefined : worstExcursion(railContext, whole, 1, max);
  const undershoot =
    under && under.value !== offVolts ? [measured(under, { note: reasons.undershoots(rail.signal, under.value) })] : [];
  if (over) return [over, ...undershoot];
  const showsRamp = rail.onPeriods.some(({ from }) => from > 0) && (spacingOf(raw) <= GLITCH_S || raw.minima);
  if (!showsRamp && !(level > (max ?? Infinity))) {
    return [absent(reasons.peakNeedsPowerOn(rail.signal)), ...undershoot];
  }
  const extremes = extremesOf(rail, raw, whole, 1).filter(({ isSingleSample }) => !isSingleSample);
  const [finest] = extremes;
  if (!finest) return undershoot;
  const value = Math.max(
    level,
    ...eventsOf(railContext, whole, 1).flatMap(({ volts, isSingleSample }) => (isSingleSample ? [] : volts)),
  );
  const low = Math.min(value, Math.max(...extremes.map((one) => boundsOf(rail, one, 1).low)));
  const high = Math.max(value, boundsOf(rail, { ...finest, error: finest.error / 2 }, 1).high);
  return [measured({ value, low, high }, { remedy: reasons.REDUCE_NOISE }), ...undershoot];
}
