import type { Absent } from '../../base/measurement.js';
import { measureInrush } from '../../measure/inrush/inrush.js';
import type { CapturedRail } from '../../measure/sequence/rail.js';
import type { Signal } from '../../test-plan/signals.js';
import type { SignalContext } from './signal-context.js';

export function addInrush(context: SignalContext): void {
  const {
    findings: { plan },
    quantity,
    trace,
    signal,
    add,
    sketch,
  } = context;
  // idd flows from vdd, and iled from vled. The method's ramp is the logic supply's.
  const supply = capturedSupply(context, plan.signals.get(signal.id.replace(/^i/, 'v')));
  const rampMs = signal.id === 'idd' ? plan.profile.methods?.inrush?.ramp_ms : undefined;
  const { peak } = measureInrush(trace, supply, rampMs && rampMs / 1000);
  add(peak, 'A', true);
  const plot = sketch(quantity.title);
  if (supply?.kind === 'rail') plot.lanes.unshift({ title: supply.signal.title, trace: supply.trace });
  if (peak.kind === 'measured') plot.levels.push({ quantity, lane: trace, value: peak.value });
}

/** Undefined unless an analog channel holds the supply. */
function capturedSupply({ captured }: SignalContext, signal: Signal | undefined): CapturedRail | Absent | undefined {
  const trace = signal && captured.trace(signal);
  return trace && 'values' in trace && trace.unit !== 'logic' ? captured.rail(signal) : undefined;
}
