import { exactly, hull, type Interval } from '../../base/interval.js';
import { absent, measured, unusable, type Absent, type Measurement, tooCoarse } from '../../base/measurement.js';
import { amountText, durationText } from '../../base/number-text.js';
import type { Signal, Threshold } from '../../test-plan/signals.js';
import { medianFiltered } from '../median-filter.js';
import { findTransitions, switchingLevels } from '../pulses.js';
import { centre, countBelow, extremes, quantileOfSorted, wholeSurvey } from '../sample-statistics.js';
import { timeAt, type Trace } from '../trace.js';
import { finalPlateau } from './final-level.js';
import type { Plateau } from './plateau.js';
import { crossingOf, reboundOf } from './ramp.js';
import { isPinned, restOf, type Rest } from './rest.js';
import type { Supply } from './supply.js';
import {
  burstsOf,
  isGlitch,
  pulsesOf,
  SHORTEST_TIME_OFF_S,
  spanOf,
  type Pulse,
  type Spell,
  type Switching,
} from './switching.js';

export interface PoweredSpell extends Pulse {
  afterRise?: Plateau;
  beforeFall?: Plateau;
}

export interface Rail {
  kind: 'rail';
  trace: Trace;
  signal: Signal;
  /** Whether each sample is the middle of a minimum and a maximum. */
  isPeakDetect: boolean;
  /** The voltage above which it counts as on. */
  onFrom: number;
  /** What the scope shows while it is off. */
  offset: number;
  rest?: Rest;
  spells: PoweredSpell[];
  /** The last spell as it is timed, where the capture ends with the rail under its minimum and not yet off. */
  stillFalling?: PoweredSpell;
}

const LOWEST_SUPPLY_V = 0.5;
// A rail this far from its limits is another signal, is clipped, or is seen through the wrong probe ratio.
const FOREIGN = { below: 0.85, above: 1.5 };
// The last quarter of a spell may hold its other ramp. It is searched only where the rest is a shelf.
const CLEAR_OF_RAMP = { usually: 0.75, afterShelf: 0.97 };
const NOISIEST = 0.08;
const FEWEST_SAMPLES_ON = 64;
const FEWEST_SAMPLES_FALLEN = 3;
// As shares of `onFrom`: below the first a rail is off at once, and below the second if it stays there.
const OFF = { atOnce: 0.5, inTime: 0.75 };
// The share of the supply that a scope's offset is taken to be, where the capture does not show it.
const USUAL_OFFSET = 0.03;
// A rail has begun to fall once it is below both these shares: of its level, and of its minimum.
const FALLING = { level: 0.85, min: 0.95 };

export function findRail(raw: Trace, signal: Signal, supply: Supply): Rail | Absent {
  const { title } = signal;
  const { min, max } = supply;
  if (raw.unit === 'logic' || raw.time.kind === 'changes') {
    return absent(`${title} is on a logic channel, which does not show its ramps. Capture it on an analog one.`);
  }
  const trace = raw.minima
    ? { ...raw, minima: undefined, values: raw.values.map((value, n) => (value + raw.minima![n]!) / 2) }
    : raw;
  const { values } = trace;
  const top = topOf(trace, supply);
  if (!(top >= LOWEST_SUPPLY_V)) {
    const isClipped = extremes(values).clippedHigh > 0;
    return absent(
      isClipped
        ? `${title} is clipped. Capture it at more volts per division.`
        : `${title} is flat at ${amountText(centre(values), 'V')}. Check its probe, and capture while the panel powers on or off.`,
    );
  }
  if (top < FOREIGN.below * (min ?? 0) || top > FOREIGN.above * (max ?? Infinity)) {
    const fix =
      'Check the probe ratio and which channel it is on, that it fits the screen, and that the capture runs until it settles.';
    return absent(`${title} reaches ${amountText(top, 'V')}, which is far from its supply voltage. ${fix}`);
  }
  const onFrom = Math.min(0.6 * top, 0.85 * (min ?? Infinity));
  const filtered = { ...trace, values: medianFiltered(values) };
  const pulses = pulsesOf(trace, findTransitions(filtered, { rise: onFrom, fall: OFF.inTime * onFrom }, 'threshold'));
  const staysOn = (a: Pulse, b: Pulse): boolean =>
    isGlitch(trace, b.from - a.to, b.fromS - a.toS) ||
    (b.fromS - a.toS < SHORTEST_TIME_OFF_S && extremes(filtered.values, a.to, b.from).min > OFF.atOnce * onFrom);
  const powered = (spell: Pulse): PoweredSpell => withPlateaus(trace, spell, onFrom, supply);
  const spells = burstsOf(pulses, staysOn)
    .map(spanOf)
    .filter(({ from, to, fromS, toS }) => !isGlitch(trace, to - from, toS - fromS))
    .map(powered);
  const rest = restOf(trace, spells, top);
  if (rest && spells.some(({ afterRise, beforeFall }) => isPinned(trace, afterRise ?? beforeFall, rest))) {
    return absent(
      `${title} is noisy when off and dead flat when on, so it is clipped. Capture it at more volts per division.`,
    );
  }
  const cutShort = untilLastFall(filtered, spells.at(-1), top, min);
  const stillFalling = cutShort && powered(cutShort);
  const isPeakDetect = raw.minima !== undefined;
  return { kind: 'rail', trace, signal, isPeakDetect, onFrom, offset: rest?.level ?? 0, rest, spells, stillFalling };
}

function withPlateaus(trace: Trace, spell: Pulse, onFrom: number, supply: Supply): PoweredSpell {
  const { from, to } = spell;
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
    ...spell,
    afterRise: rises ? plateau(from, 1) : undefined,
    beforeFall: falls ? plateau(to, -1) : undefined,
  };
}

/** A spell that lasts to the end of the capture, up to where the rail begins to fall. Undefined if it does not fall. */
function untilLastFall(
  { values, time }: Trace,
  spell: PoweredSpell | undefined,
  top: number,
  min = 0,
): Pulse | undefined {
  if (spell?.to !== values.length) return undefined;
  const volts = Math.min(FALLING.level * (spell.afterRise?.level ?? top), FALLING.min * min);
  const to = values.findLastIndex((value) => value >= volts) + 1;
  const hasFallen = to > spell.from && values.length - to >= FEWEST_SAMPLES_FALLEN;
  return hasFallen ? { from: spell.from, fromS: spell.fromS, to, toS: timeAt(time, to) } : undefined;
}

/** Roughly the level while it is on. A tall surge is not taken for it. */
function topOf(trace: Trace, { min = 0, max = Infinity }: Supply): number {
  const high = switchingLevels(trace)?.high ?? centre(trace.values);
  if (!(high > max)) return high;
  const sorted = wholeSurvey(trace.values);
  return quantileOfSorted(sorted.subarray(countBelow(sorted, FOREIGN.below * min)), 0.5);
}

export function railSwitching(found: Rail): Switching {
  const rail = found.stillFalling ? { ...found, spells: found.spells.with(-1, found.stillFalling) } : found;
  const { trace, signal, spells } = rail;
  const last = trace.values.length;
  if (!spells.some(({ from, to }) => from > 0 || to < last)) {
    return absent(
      `${signal.title} is flat at ${amountText(centre(trace.values), 'V')}. Capture while it switches on or off.`,
    );
  }
  return {
    kind: 'switching',
    spells: spells.map(({ from, to, fromS, toS }, index): Spell => ({
      fromS,
      toS,
      showsOn: from > 0,
      showsOff: to < last,
      timeOf: ({ event, at }) => railEdge(rail, index, event === 'on', at!),
      aboveUntil: ({ at }) => aboveUntil(rail, index, at!),
    })),
  };
}

/** Until when a falling rail is above a threshold, whatever offset the scope may have. */
function aboveUntil({ trace, spells }: Rail, index: number, at: Threshold): number | undefined {
  const { from, to, beforeFall: plateau } = spells[index]!;
  if (!plateau || isTooNoisy(plateau)) return undefined;
  const lead = spells[0]!.from;
  const offset = lead > 0 ? Math.max(0, centre(trace.values, 0, Math.ceil(lead / 2))) : USUAL_OFFSET * plateau.level;
  const volts = offset + (at.unit === '%' ? (plateau.level * at.value) / 100 : at.value);
  const foot = (spells[index + 1]?.from ?? trace.values.length) - 1;
  const crossing = crossingOf({ trace, pivot: to - 1, foot, top: from, base: 0, plateau }, volts);
  return crossing?.low ?? (volts < trace.values[to - 1]! ? timeAt(trace.time, foot) : undefined);
}

function isTooNoisy({ noise, ripple, level }: Plateau): boolean {
  return noise + ripple > NOISIEST * level;
}

export function railEdge(
  { trace, signal: { title }, offset, spells }: Rail,
  index: number,
  rises: boolean,
  at: Threshold,
): Measurement {
  const spell = spells[index]!;
  const last = trace.values.length - 1;
  const neighbour = spells[rises ? index - 1 : index + 1];
  const ownPlateau = rises ? spell.afterRise : spell.beforeFall;
  const isCutOff = rises ? spell.to > last : spell.from === 0;
  // A capture may end just after the next power-on. The level that the rail had before serves for that edge.
  const plateau = ownPlateau ?? (isCutOff ? (rises ? neighbour?.beforeFall : neighbour?.afterRise) : undefined);
  if (!plateau) {
    const why = `${title} has no settled level ${rises ? 'after it rises' : 'before it falls'}.`;
    const hasFewSamples = spell.to - spell.from < FEWEST_SAMPLES_ON;
    return (isCutOff ? absent : hasFewSamples ? tooCoarse : unusable)(
      `${why} Capture at least 20 ms of it steady and unclipped.`,
    );
  }
  if (isTooNoisy(plateau)) {
    return tooCoarse(
      `${title} is too noisy to time. Use a short ground lead, the bandwidth limit or high-resolution mode.`,
    );
  }
  const volts = at.unit === '%' ? (plateau.level * at.value) / 100 : at.value;
  const [pivot, top] = rises ? [spell.from, spell.to - 1] : [spell.to - 1, spell.from];
  const foot = rises ? (neighbour?.to ?? 0) : (neighbour?.from ?? last + 1) - 1;
  const crossing = (base: number): Interval | undefined =>
    crossingOf(
      { trace, pivot, foot, top, base, plateau },
      volts + (at.unit === '%' ? base * (1 - at.value / 100) : base),
    );
  // An offset is most likely the scope's, and may be a real voltage. The interval covers both.
  const time = crossing(offset);
  const fromZero = offset === 0 ? time : crossing(0);
  const threshold = `${at.value} ${at.unit}`;
  if (time && fromZero) {
    const ramp = { trace, pivot, foot, top, base: offset, plateau };
    const rebound = volts < trace.values[pivot]! ? reboundOf(ramp, volts + Math.max(0, offset), time.value) : undefined;
    if (!rebound) return measured(hull(time, fromZero));
    // Either crossing may be the one that the panel takes for the edge.
    const seen = `${amountText(Number(rebound.volts.toFixed(1)), 'V')} near ${durationText(rebound.atS)}`;
    const remedy = `${title} rises to ${seen}, while it should be below ${threshold}. Find what feeds it, and capture it again.`;
    return measured(hull(time, fromZero, exactly(rebound.atS)), { remedy });
  }
  if (volts > trace.values[pivot]!)
    return (isCutOff ? absent : unusable)(`${title} does not reach ${threshold} in the capture.`);
  if (neighbour)
    return unusable(
      `${title} does not fall below ${threshold} between two power cycles. Leave it off for longer, or find what feeds it.`,
    );
  return absent(
    rises
      ? `${title} is already above ${threshold} when the capture begins. Start earlier, with the rail discharged.`
      : `The capture ends before ${title} falls below ${threshold}. Capture for longer after power-off.`,
  );
}
