import { absent, type Measurement } from '../../judge/measurement.js';
import type { Quantity } from '../../spec/quantities.js';
import { SIGNAL_MEASURES, type SignalMeasure } from '../../spec/schema/quantity.js';
import type { Signal } from '../../spec/signals.js';
import { measureInrush } from '../inrush.js';
import { logicLevel, measureRipple, railLevel } from '../levels.js';
import { measurePwm } from '../pwm.js';
import { centre } from '../sample-statistics.js';
import type { Probed } from '../sequence/intervals.js';
import type { Rail } from '../sequence/rail.js';
import type { Sketch } from '../sketch.js';
import { timeAt, type Trace } from '../trace.js';
import type { Findings } from './findings.js';

interface Subject {
  findings: Findings;
  probed: Probed;
  quantity: Quantity;
  signal: Signal;
  trace: Trace;
  /** Records the result. `expected` is whether it counts as missing when this kind of file cannot give it. */
  add: (measurement: Measurement, unit: string, expected: boolean) => void;
  /** The plot with this title for this file, begun if need be. */
  sketch: (title: string) => Sketch;
}

const PERIODS_SHOWN = 4;
const AC_COUPLED_V = 0.5;

function railOf({ probed }: Subject, signal: Signal | undefined): Rail | undefined {
  const rail = signal && probed.rail(signal);
  return rail?.kind === 'rail' ? rail : undefined;
}

function addLevel(subject: Subject, level: Measurement, title: string): void {
  const { quantity, trace, add, sketch } = subject;
  add(level, 'V', false);
  if (level.kind === 'measured') sketch(title).levels.push({ quantity, lane: trace, value: level.value });
}

function addLogicLevel(subject: Subject, which: 'high' | 'low'): void {
  const { trace, signal } = subject;
  addLevel(subject, logicLevel(trace, signal, which), signal.kind === 'pulses' ? signal.title : 'Levels');
}

function addPwm({ quantity, signal, trace, add, sketch }: Subject, which: 'frequency' | 'duty'): void {
  const pwm = measurePwm(trace, signal);
  add(pwm.kind === 'pwm' ? pwm[which] : pwm, which === 'duty' ? '%' : 'Hz', true);
  if (pwm.kind !== 'pwm') return;
  const { fromS, highS, lengthS } = pwm.typical;
  const plot = sketch(signal.title);
  plot.window = [fromS - 0.75 * lengthS, fromS + (PERIODS_SHOWN - 0.75) * lengthS];
  const span = { quantity, value: pwm[which].value, fromS, fromLane: trace, toLane: trace };
  plot.spans.push(
    which === 'duty' ? { ...span, toS: fromS + highS } : { ...span, toS: fromS + lengthS, isPeriod: true },
  );
}

const MEASURES: Record<SignalMeasure, (subject: Subject) => void> = {
  level(subject) {
    const rail = subject.probed.rail(subject.signal)!;
    addLevel(subject, rail.kind === 'rail' ? railLevel(rail) : rail, 'Levels');
  },
  high: (subject) => addLogicLevel(subject, 'high'),
  low: (subject) => addLogicLevel(subject, 'low'),
  frequency: (subject) => addPwm(subject, 'frequency'),
  duty: (subject) => addPwm(subject, 'duty'),
  ripple(subject) {
    const { quantity, trace, signal, add, sketch } = subject;
    const rail = subject.probed.rail(signal)!;
    // AC coupling leaves no level. A level that is not this supply's is another signal.
    const isForeign = rail.kind === 'absent' && trace.unit !== 'logic' && Math.abs(centre(trace.values)) > AC_COUPLED_V;
    const ripple = isForeign ? rail : measureRipple(trace, railOf(subject, signal));
    add(ripple.kind === 'ripple' ? ripple.size : ripple, 'V', true);
    const plot = sketch(quantity.title);
    if (ripple.kind !== 'ripple' || ripple.size.kind !== 'measured') return;
    plot.window = [timeAt(trace.time, ripple.samples[0]), timeAt(trace.time, ripple.samples[1] - 1)];
    plot.levels.push({ quantity, lane: trace, value: ripple.size.value, middle: ripple.middle });
  },
  inrush(subject) {
    const {
      findings: { plan },
      quantity,
      trace,
      signal,
      add,
      sketch,
    } = subject;
    // idd flows from vdd, and iled from vled. The method's ramp is the logic supply's.
    const supply = railOf(subject, plan.signals.get(signal.id.replace(/^i/, 'v')));
    const rampMs = signal.id === 'idd' ? plan.profile.methods?.inrush?.ramp_ms : undefined;
    const { peak } = measureInrush(trace, supply, rampMs && rampMs / 1000);
    add(peak, 'A', true);
    const plot = sketch(quantity.title);
    if (supply) plot.lanes.unshift({ title: supply.signal.title, trace: supply.trace });
    if (peak.kind === 'measured') plot.levels.push({ quantity, lane: trace, value: peak.value });
  },
};

/** The measurements that need one signal each, whatever kind of capture holds it. */
export function observeSignals(findings: Findings, probed: Probed): void {
  const { plan, kind, file, sketches } = findings;
  for (const quantity of findings.wanted(SIGNAL_MEASURES)) {
    const { capture } = quantity;
    const signal = plan.signals.get(capture.signal!)!;
    const isOwnKind = kind !== 'sequence' && capture.from[0] === kind;
    const add: Subject['add'] = (measurement, unit, expected) =>
      void findings.add(quantity, measurement, unit, { expected: expected && isOwnKind });
    const trace = probed.trace(signal) ?? absent(`No channel is ${signal.id}. Name it under "captures" in lot.yaml.`);
    if (!('values' in trace)) {
      if (isOwnKind) add(trace, '', !['level', 'high', 'low'].includes(capture.measure));
      continue;
    }
    const sketch = (title: string): Sketch => {
      if (!sketches.some((one) => one.title === title))
        sketches.push({ title, file, lanes: [], spans: [], levels: [] });
      const plot = sketches.find((one) => one.title === title)!;
      if (!plot.lanes.some((lane) => lane.trace === trace)) plot.lanes.push({ title: signal.title, trace });
      return plot;
    };
    MEASURES[capture.measure as SignalMeasure]({ findings, probed, quantity, signal, trace, add, sketch });
  }
}
