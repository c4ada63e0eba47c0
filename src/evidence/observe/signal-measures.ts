import { absent } from '../../base/measurement.js';
import { logicLevel } from '../../measure/logic/voltage.js';
import type { CapturedSignals } from '../../measure/sequence/intervals.js';
import { INCIDENTAL_MEASURES, SIGNAL_MEASURES, type SignalMeasure } from '../../test-plan/schema/quantity.js';
import { noChannelFor } from '../channels.js';
import type { Sketch } from '../sketch.js';
import type { Findings } from './findings.js';
import { addInrush } from './inrush.js';
import { addPwm } from './pwm.js';
import { addRailLevel, addRailPeak } from './rail.js';
import { addRipple } from './ripple.js';
import type { SignalContext } from './signal-context.js';

function addLogicLevel({ quantity, trace, signal, add, sketch }: SignalContext, which: 'high' | 'low'): void {
  const level = logicLevel(trace, signal, which);
  add(level, 'V', false);
  if (level.kind !== 'measured') return;
  sketch(signal.kind === 'pulses' ? signal.title : 'Levels').levels.push({ quantity, lane: trace, value: level.value });
}

const MEASURES: Record<SignalMeasure, (context: SignalContext) => void> = {
  level: addRailLevel,
  peak: addRailPeak,
  high: (context) => addLogicLevel(context, 'high'),
  low: (context) => addLogicLevel(context, 'low'),
  frequency: (context) => addPwm(context, 'frequency'),
  duty: (context) => addPwm(context, 'duty'),
  ripple: addRipple,
  inrush: addInrush,
};

/** The measurements that need one signal each, whatever kind of capture holds it. */
export function observeSignals(findings: Findings, captured: CapturedSignals): void {
  const { plan, kind, file, sketches } = findings;
  for (const quantity of findings.wanted(SIGNAL_MEASURES)) {
    const { capture } = quantity;
    const signal = plan.signals.get(capture.signal!)!;
    const isOwnKind = kind !== 'sequence' && capture.from[0] === kind;
    const add: SignalContext['add'] = (measurement, unit, expected) =>
      void findings.add(quantity, measurement, unit, { expected: expected && isOwnKind });
    const trace = captured.trace(signal) ?? absent(noChannelFor(signal.id));
    if (!('values' in trace)) {
      if (isOwnKind) add(trace, '', !INCIDENTAL_MEASURES.includes(capture.measure));
      continue;
    }
    const sketch = (title: string): Sketch => {
      if (!sketches.some((one) => one.title === title))
        sketches.push({ title, file, lanes: [], spans: [], levels: [] });
      const plot = sketches.find((one) => one.title === title)!;
      if (!plot.lanes.some((lane) => lane.trace === trace)) plot.lanes.push({ title: signal.title, trace });
      return plot;
    };
    MEASURES[capture.measure as SignalMeasure]({ findings, captured, quantity, signal, trace, add, sketch });
  }
}
