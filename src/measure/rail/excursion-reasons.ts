import { amountText, durationText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import type { ExcursionSide } from './extremes.js';

/** The furthest that a rail goes to one side, and when. */
export interface Excursion {
  signal: Signal;
  side: ExcursionSide;
  volts: number;
  atS: number;
}

export const REDUCE_NOISE = coded('rail-reduce-noise', {}, 'Capture it with less noise, and all on the screen.');

function voltsText(volts: number): string {
  return amountText(Number(volts.toFixed(2)), 'V');
}

function describe({ signal, side, volts, atS }: Excursion): string {
  return `${signal.title} ${side > 0 ? 'rises' : 'drops'} to ${voltsText(volts)} at ${durationText(atS)}`;
}

export function outsideLimits(excursion: Excursion, durationS: number, steadyV: number): Reason {
  const { signal, side, volts, atS } = excursion;
  return coded(
    side > 0 ? 'rail-rises-above-limit' : 'rail-drops-below-limit',
    { signal: signal.id, volts, atS, durationS, steadyV },
    `${describe(excursion)}, and is outside its limits for ${durationText(durationS)}. Its steady level is ${voltsText(steadyV)}.`,
  );
}

export function outsideInOneSample(excursion: Excursion): Reason {
  const { signal, side, volts, atS } = excursion;
  return coded(
    side > 0 ? 'rail-rises-in-one-sample' : 'rail-drops-in-one-sample',
    { signal: signal.id, volts, atS },
    `In one sample ${describe(excursion)}. It may be pick-up or real: capture it again, at 10 kS/s or more.`,
  );
}

export function possiblyOutside(excursion: Excursion): Reason {
  const { signal, side, volts, atS } = excursion;
  return coded(
    side > 0 ? 'rail-may-rise-above-limit' : 'rail-may-drop-below-limit',
    { signal: signal.id, volts, atS },
    `${describe(excursion)}. Capture it again with less noise, and all on the screen.`,
  );
}

export function overshoots({ id, title }: Signal, volts: number): Reason {
  return coded(
    'rail-overshoots',
    { signal: id, volts },
    `${title} overshoots to ${voltsText(volts)} as it comes on. Slow or damp the supply's ramp, and capture it again.`,
  );
}

export function undershoots({ id, title }: Signal, volts: number): Reason {
  return coded('rail-below-ground', { signal: id, volts }, `${title} swings to ${voltsText(volts)}, below ground.`);
}

export function peakNeedsPowerOn({ id, title }: Signal): Reason {
  return coded(
    'peak-needs-power-on',
    { signal: id },
    `The peak of ${title} needs its power-on, captured at 1 kS/s or more.`,
  );
}
