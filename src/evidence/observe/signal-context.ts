import type { Measurement } from '../../base/measurement.js';
import type { CapturedSignals } from '../../measure/sequence/intervals.js';
import type { CapturedRail } from '../../measure/sequence/rail.js';
import type { Trace } from '../../measure/trace.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { Signal } from '../../test-plan/signals.js';
import type { Sketch } from '../sketch.js';
import type { Findings } from './findings.js';

/** One quantity to be measured on one signal of a capture. */
export interface SignalContext {
  findings: Findings;
  captured: CapturedSignals;
  quantity: Quantity;
  signal: Signal;
  trace: Trace;
  /** Records the result. `expected` is whether it counts as missing when this kind of file cannot give it. */
  add: (measurement: Measurement, unit: string, expected: boolean) => void;
  /** The plot with this title for this file, created if necessary. */
  sketch: (title: string) => Sketch;
}

export function railOf({ captured }: SignalContext, signal: Signal | undefined): CapturedRail | undefined {
  const rail = signal && captured.rail(signal);
  return rail?.kind === 'rail' ? rail : undefined;
}
