import { exactly, hull, type Interval } from '../../base/interval.js';
import { absent, measured, tooCoarse, unusable, type Measurement } from '../../base/measurement.js';
import { amountText, durationText } from '../../base/number-text.js';
import { coded, type Params, type Reason } from '../../base/reason.js';
import type { Signal, Threshold } from '../../test-plan/signals.js';
import { signalFlat } from '../reasons/signal.js';
import { interquartileMean } from '../sample-statistics.js';
import { timeAt } from '../trace.js';
import type { Plateau } from './plateau.js';
import type { CapturedRail } from './rail.js';
import { crossingOf, reboundOf } from './ramp.js';
import type { OnPeriod, Switching } from './switching.js';

// As a share of the rail's level.
const NOISIEST = 0.08;
const MIN_SAMPLES_ON = 64;
// The share of the supply that a scope's offset is taken to be, where the capture does not show it.
const USUAL_OFFSET = 0.03;

const CAPTURE_SWITCHING = coded('capture-rail-switching', {}, 'Capture while it switches on or off.');

export function railSwitching(found: CapturedRail): Switching {
  const rail = found.stillFalling ? { ...found, onPeriods: found.onPeriods.with(-1, found.stillFalling) } : found;
  const { trace, signal, onPeriods } = rail;
  const last = trace.values.length;
  if (!onPeriods.some(({ from, to }) => from > 0 || to < last)) {
    return absent(signalFlat(signal, interquartileMean(trace.values), CAPTURE_SWITCHING));
  }
  // Most edges end one interval and begin another.
  const times = new Map<string, Measurement>();
  const edgeTime = (index: number, rises: boolean, at: Threshold): Measurement => {
    const key = `${index} ${rises} ${at.value}${at.unit}`;
    if (!times.has(key)) times.set(key, railEdge(rail, index, rises, at));
    return times.get(key)!;
  };
  return {
    kind: 'switching',
    onPeriods: onPeriods.map(({ from, to, fromS, toS }, index): OnPeriod => ({
      fromS,
      toS,
      showsOn: from > 0,
      showsOff: to < last,
      timeOf: ({ event, at }) => edgeTime(index, event === 'on', at!),
      aboveUntil: ({ at }) => aboveUntil(rail, index, at!),
    })),
  };
}

/** Until when a falling rail is above a threshold, whatever offset the scope may have. */
function aboveUntil({ trace, onPeriods }: CapturedRail, index: number, at: Threshold): number | undefined {
  const { from, to, beforeFall: plateau } = onPeriods[index]!;
  if (!plateau || isTooNoisy(plateau)) return undefined;
  const lead = onPeriods[0]!.from;
  const offset =
    lead > 0 ? Math.max(0, interquartileMean(trace.values, 0, Math.ceil(lead / 2))) : USUAL_OFFSET * plateau.level;
  const volts = offset + (at.unit === '%' ? (plateau.level * at.value) / 100 : at.value);
  const foot = (onPeriods[index + 1]?.from ?? trace.values.length) - 1;
  const crossing = crossingOf({ trace, pivot: to - 1, foot, top: from, base: 0, plateau }, volts);
  return crossing?.low ?? (volts < trace.values[to - 1]! ? timeAt(trace.time, foot) : undefined);
}

function isTooNoisy({ noise, ripple, level }: Plateau): boolean {
  return noise + ripple > NOISIEST * level;
}

export function railEdge(
  { trace, signal, offset, onPeriods }: CapturedRail,
  index: number,
  rises: boolean,
  at: Threshold,
): Measurement {
  const { id, title } = signal;
  const onPeriod = onPeriods[index]!;
  const last = trace.values.length - 1;
  const neighbour = onPeriods[rises ? index - 1 : index + 1];
  const ownPlateau = rises ? onPeriod.afterRise : onPeriod.beforeFall;
  const isCutOff = rises ? onPeriod.to > last : onPeriod.from === 0;
  // A capture may end just after the next power-on. The level that the rail had before serves for that edge.
  const plateau = ownPlateau ?? (isCutOff ? (rises ? neighbour?.beforeFall : neighbour?.afterRise) : undefined);
  if (!plateau) {
    const reason = noSettledLevel(signal, rises);
    if (isCutOff) return absent(reason);
    return onPeriod.to - onPeriod.from < MIN_SAMPLES_ON ? tooCoarse(reason) : unusable(reason);
  }
  if (isTooNoisy(plateau)) {
    return tooCoarse(
      coded(
        'rail-too-noisy',
        { signal: id },
        `${title} is too noisy to time. Use a short ground lead, the bandwidth limit or high-resolution mode.`,
      ),
    );
  }
  const volts = at.unit === '%' ? (plateau.level * at.value) / 100 : at.value;
  const [pivot, top] = rises ? [onPeriod.from, onPeriod.to - 1] : [onPeriod.to - 1, onPeriod.from];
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
  const params: Params = { signal: id, threshold: at.value, unit: at.unit };
  if (time && fromZero) {
    const ramp = { trace, pivot, foot, top, base: offset, plateau };
    const rebound = volts < trace.values[pivot]! ? reboundOf(ramp, volts + Math.max(0, offset), time.value) : undefined;
    if (!rebound) return measured(hull(time, fromZero));
    // Either crossing may be the one that the panel takes for the edge.
    const seen = `${amountText(Number(rebound.volts.toFixed(1)), 'V')} near ${durationText(rebound.atS)}`;
    const remedy = coded(
      'rail-rebounds',
      { ...params, volts: rebound.volts, atS: rebound.atS },
      `${title} rises to ${seen}, while it should be below ${threshold}. Find what feeds it, and capture it again.`,
    );
    return measured(hull(time, fromZero, exactly(rebound.atS)), { remedy });
  }
  if (volts > trace.values[pivot]!) {
    const reason = coded('threshold-not-reached', params, `${title} does not reach ${threshold} in the capture.`);
    return isCutOff ? absent(reason) : unusable(reason);
  }
  if (neighbour)
    return unusable(
      coded(
        'rail-not-discharged',
        params,
        `${title} does not fall below ${threshold} between two power cycles. Leave it off for longer, or find what feeds it.`,
      ),
    );
  return absent(
    rises
      ? coded(
          'rail-already-on',
          params,
          `${title} is already above ${threshold} when the capture begins. Start earlier, with the rail discharged.`,
        )
      : coded(
          'capture-ends-before-fall',
          params,
          `The capture ends before ${title} falls below ${threshold}. Capture for longer after power-off.`,
        ),
  );
}

function noSettledLevel({ id, title }: Signal, rises: boolean): Reason {
  const fix = 'Capture at least 20 ms of it steady and unclipped.';
  return rises
    ? coded('no-level-after-rise', { signal: id }, `${title} has no settled level after it rises. ${fix}`)
    : coded('no-level-before-fall', { signal: id }, `${title} has no settled level before it falls. ${fix}`);
}
