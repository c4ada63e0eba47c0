import { absent, type Absent } from '../../base/measurement.js';
import { amountText } from '../../base/number-text.js';
import { coded } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import { findTransitions, switchingLevels } from '../logic/transitions.js';
import { CHECK_PROBE_AND_POWER, signalClipped, signalFlat } from '../reasons/signal.js';
import { interquartileMean, countBelow, extremes, quantileOfSorted, wholeSubsample } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { timeAt, type Trace } from '../trace.js';
import { finalPlateau } from './final-level.js';
import type { SupplyLimits } from './fixed-limits.js';
import { isClippedFlat, findOffLevel, type OffLevel } from './off-level.js';
import type { Plateau } from './plateau.js';
import { burstsOf, isGlitch, pulsesOf, SHORTEST_TIME_OFF_S, spanOf, type Pulse } from './switching.js';

export interface RailOnPeriod extends Pulse {
  afterRise?: Plateau;
  beforeFall?: Plateau;
}

export interface CapturedRail {
  kind: 'rail';
  trace: Trace;
  signal: Signal;
  /** Whether each sample is the middle of a minimum and a maximum. */
  isPeakDetect: boolean;
  /** The voltage above which it counts as on. */
  onFrom: number;
  /** What the scope shows while it is off. */
  offset: number;
  offLevel?: OffLevel;
  onPeriods: RailOnPeriod[];
  /** The last on-period as it is timed, where the capture ends with the rail under its minimum and not yet off. */
  stillFalling?: RailOnPeriod;
}

// A rail counts as on above the lower of these shares: of its level, and of its minimum.
const ON = { level: 0.6, min: 0.85 };
const LOWEST_SUPPLY_V = 0.5;
// A rail beyond these shares of its limits is another signal, is clipped, or is seen through the wrong probe ratio.
const PLAUSIBLE_SHARE = { below: 0.85, above: 1.5 };
// The last quarter of an on-period may hold its other ramp. It is searched only where the rest is a shelf.
const CLEAR_OF_RAMP = { usually: 0.75, afterShelf: 0.97 };
const MIN_SAMPLES_FALLEN = 3;
// As shares of `onFrom`: below the first a rail is off at once, and below the second if it stays there.
const OFF = { atOnce: 0.5, inTime: 0.75 };
// A rail has begun to fall once it is below both these shares: of its level, and of its minimum.
const FALLING = { level: 0.85, min: 0.95 };

export function findRail(raw: Trace, signal: Signal, supply: SupplyLimits): CapturedRail | Absent {
  const { id, title } = signal;
  const { min, max } = supply;
  if (raw.unit === 'logic' || raw.time.kind === 'changes') {
    return absent(
      coded(
        'rail-on-logic-channel',
        { signal: id },
        `${title} is on a logic channel, which does not show its ramps. Capture it on an analog one.`,
      ),
    );
  }
  const trace = raw.minima
    ? { ...raw, minima: undefined, values: raw.values.map((value, n) => (value + raw.minima![n]!) / 2) }
    : raw;
  const { values } = trace;
  const top = topOf(trace, supply);
  if (!(top >= LOWEST_SUPPLY_V)) {
    const isClipped = extremes(values).clippedHigh > 0;
    return absent(
      isClipped ? signalClipped(signal) : signalFlat(signal, interquartileMean(values), CHECK_PROBE_AND_POWER),
    );
  }
  if (top < PLAUSIBLE_SHARE.below * (min ?? 0) || top > PLAUSIBLE_SHARE.above * (max ?? Infinity)) {
    return absent(
      coded(
        'rail-far-from-supply',
        { signal: id, volts: top },
        `${title} reaches ${amountText(top, 'V')}, which is far from its supply voltage. ` +
          'Check the probe ratio and which channel it is on, that it fits the screen, and that the capture runs until it settles.',
      ),
    );
  }
  const onFrom = Math.min(ON.level * top, ON.min * (min ?? Infinity));
  const filtered = { ...trace, values: medianFiltered(values) };
  const pulses = pulsesOf(trace, findTransitions(filtered, { rise: onFrom, fall: OFF.inTime * onFrom }, 'threshold'));
  const staysOn = (a: Pulse, b: Pulse): boolean =>
    isGlitch(trace, b.from - a.to, b.fromS - a.toS) ||
    (b.fromS - a.toS < SHORTEST_TIME_OFF_S && extremes(filtered.values, a.to, b.from).min > OFF.atOnce * onFrom);
  const powered = (onPeriod: Pulse): RailOnPeriod => withPlateaus(trace, onPeriod, onFrom, supply);
  const onPeriods = burstsOf(pulses, staysOn)
    .map(spanOf)
    .filter(({ from, to, fromS, toS }) => !isGlitch(trace, to - from, toS - fromS))
    .map(powered);
  const offLevel = findOffLevel(trace, onPeriods, top);
  if (
    offLevel &&
    onPeriods.some(({ afterRise, beforeFall }) => isClippedFlat(trace, afterRise ?? beforeFall, offLevel))
  ) {
    return absent(
      coded(
        'rail-clipped-when-on',
        { signal: id },
        `${title} is noisy when off and dead flat when on, so it is clipped. Capture it at more volts per division.`,
      ),
    );
  }
  const cutShort = untilLastFall(filtered, onPeriods.at(-1), top, min);
  const stillFalling = cutShort && powered(cutShort);
  const isPeakDetect = raw.minima !== undefined;
  return {
    kind: 'rail',
    trace,
    signal,
    isPeakDetect,
    onFrom,
    offset: offLevel?.level ?? 0,
    offLevel,
    onPeriods,
    stillFalling,
  };
}

function withPlateaus(trace: Trace, onPeriod: Pulse, onFrom: number, supply: SupplyLimits): RailOnPeriod {
  const { from, to } = onPeriod;
  const rises = from > 0;
  const falls = to < trace.values.length;
  const plateau = (edge: number, direction: 1 | -1): Plateau | undefined => {
    const within = (share: number): Plateau | undefined =>
      finalPlateau(trace, edge, edge + direction * Math.floor((to - from) * share), onFrom, supply);
    if (!rises || !falls) return within(1);
    const near = within(CLEAR_OF_RAMP.usually);
    if (!near || near.level >= (supply.min ?? 0)) return near;
    const far = within(CLEAR_OF_RAMP.afterShelf);
    return far && far.level > near.level ? far : near;
  };
  return {
    ...onPeriod,
    afterRise: rises ? plateau(from, 1) : undefined,
    beforeFall: falls ? plateau(to, -1) : undefined,
  };
}

/**
 * An on-period that lasts to the end of the capture, up to where the rail begins to fall. Undefined if it does not
 * fall.
 */
function untilLastFall(
  { values, time }: Trace,
  onPeriod: RailOnPeriod | undefined,
  top: number,
  min = 0,
): Pulse | undefined {
  if (onPeriod?.to !== values.length) return undefined;
  const volts = Math.min(FALLING.level * (onPeriod.afterRise?.level ?? top), FALLING.min * min);
  const to = values.findLastIndex((value) => value >= volts) + 1;
  const hasFallen = to > onPeriod.from && values.length - to >= MIN_SAMPLES_FALLEN;
  return hasFallen ? { from: onPeriod.from, fromS: onPeriod.fromS, to, toS: timeAt(time, to) } : undefined;
}

/** Roughly the level while it is on. A tall surge is not mistaken for it. */
function topOf(trace: Trace, { min = 0, max = Infinity }: SupplyLimits): number {
  const high = switchingLevels(trace)?.high ?? interquartileMean(trace.values);
  if (!(high > max)) return high;
  const sorted = wholeSubsample(trace.values);
  return quantileOfSorted(sorted.subarray(countBelow(sorted, PLAUSIBLE_SHARE.below * min)), 0.5);
}
