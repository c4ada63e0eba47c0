import { fastestOf } from '../measure/sequence/aliasing.js';
import type { SequenceInterval } from '../test-plan/sequence.js';
import type { Signal } from '../test-plan/signals.js';
import type { PanelModel } from './model.js';
import type { Solution, Values } from './solve.js';
import type { Moment } from './timeline.js';

export interface SimulatedChannel {
  name: string;
  voltsAt: (ms: number) => number;
  noise: number;
}

/** One unit's power cycle, as a scope would see it. */
export interface PowerCycle {
  channels: SimulatedChannel[];
  fromMs: number;
  toMs: number;
  /** Samples further apart than this may leave a check unproved. */
  widestStepMs: number;
}

const QUIET_MS = 60;
const NOISE = 0.001;
const CLEAR_OF_THRESHOLD = 1.1;
const SAMPLES = { ramp: 16, pulse: 5, margin: 4, cycle: 2000, fastestPeriod: 2.5 };

export function powerCycleOf(model: PanelModel, values: Values, { requirements }: Solution): PowerCycle {
  const steps: number[] = [];
  const times: number[] = [];
  const channels = [...model.timeline!.signals].map(([signal, moments]): SimulatedChannel => {
    const at = (moment: Moment): number => (moments[moment] ? model.linear(moments[moment]).at(values) : Infinity);
    const on = at('on');
    const rise = at('rise');
    const off = at('off');
    const fall = at('fall');
    const again = at('again');
    times.push(on, off + fall, ...(again < Infinity ? [again + rise] : []));
    if (signal.kind === 'rail') {
      const volts = model.signalValue(signal, 'level', values);
      steps.push(rise / SAMPLES.ramp, fall / SAMPLES.ramp);
      const voltsAt = (ms: number): number =>
        volts * (progress(ms, on, rise) - progress(ms, off, fall) + progress(ms, again, rise));
      return { name: signal.id, voltsAt, noise: NOISE * volts };
    }
    const [low, high] = logicLevels(model, signal, values);
    const isDimmed = signal.kind === 'pulses';
    const period = isDimmed ? 1000 / model.signalValue(signal, 'frequency', values) : off - on;
    const width = isDimmed ? (period * model.signalValue(signal, 'duty', values)) / 100 : period;
    const isPulsed = width > 0 && width < period;
    if (isPulsed) steps.push(Math.min(width, period - width) / SAMPLES.pulse);
    // The last pulse lasts until the signal's own end, which is the edge that is timed.
    const lastPulse = isPulsed ? on + period * Math.floor((off - on - width) / period) : on;
    const isHigh = (ms: number): boolean =>
      ms >= again || (ms >= on && ms < off && (ms >= lastPulse || (ms - on) % period < width));
    return { name: signal.id, voltsAt: (ms) => (isHigh(ms) ? high : low), noise: NOISE * high };
  });
  for (const { id, at, band } of requirements) {
    const { low, high } = band(values);
    const room = Math.min(at(values) - low, high - at(values));
    const interval = model.sources.intervals.find((one) => one.id === id);
    if (room > 0 && interval) steps.push(room / SAMPLES.margin, ...unaliasedSteps(model, interval, room, values));
    const shown = model.sources.shown.find((quantity) => quantity.id === id)?.capture;
    // A duty that is meant to fail has a band with one end, and is typed as well.
    if (room > 0 && shown?.measure === 'duty' && high - low < Infinity) {
      const hertz = model.signalValue(model.plan.signals.get(shown.signal!)!, 'frequency', values);
      steps.push(((1000 / hertz) * room) / 100 / SAMPLES.margin);
    }
  }
  const fromMs = Math.floor(Math.min(...times) - QUIET_MS);
  const toMs = Math.max(...times) + QUIET_MS;
  return { channels, fromMs, toMs, widestStepMs: Math.min((toMs - fromMs) / SAMPLES.cycle, ...steps) };
}

/** PWM that may be aliased is timed only to about one period. An interval with less room needs faster sampling. */
function unaliasedSteps(model: PanelModel, { from, to }: SequenceInterval, roomMs: number, values: Values): number[] {
  return [from.signal, to.signal]
    .filter((signal) => signal.kind === 'pulses' && roomMs < 1000 / model.signalValue(signal, 'frequency', values))
    .map((signal) => 1000 / fastestOf(model.plan, signal) / SAMPLES.fastestPeriod);
}

function progress(ms: number, start: number, length: number): number {
  return ms <= start ? 0 : ms >= start + length ? 1 : (ms - start) / length;
}

/** A level that fails its limit is typed in the sheet. In the capture it still crosses its thresholds, to be timed. */
function logicLevels(model: PanelModel, signal: Signal, values: Values): [number, number] {
  const thresholds = model.thresholdsOf(signal);
  const low = model.signalValue(signal, 'low', values);
  const high = model.signalValue(signal, 'high', values);
  return [
    Math.min(low, ...thresholds.map((volts) => volts / CLEAR_OF_THRESHOLD)),
    Math.max(high, 1, ...thresholds.map((volts) => volts * CLEAR_OF_THRESHOLD)),
  ];
}
