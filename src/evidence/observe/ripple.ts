import { measureRipple } from '../../measure/ripple/ripple.js';
import { interquartileMean } from '../../measure/sample-statistics.js';
import { timeAt } from '../../measure/trace.js';
import { evaluate } from '../../test-plan/formula/evaluate.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { railOf, type SignalContext } from './signal-context.js';

const AC_COUPLED_V = 0.5;
const USUAL_FRAME_RATE_HZ = 60;

export function addRipple(context: SignalContext): void {
  const { quantity, trace, signal, add, sketch } = context;
  const rail = context.captured.rail(signal)!;
  // AC coupling leaves no level. A level that is not this supply's is another signal.
  const isOtherSignal =
    rail.kind === 'absent' && trace.unit !== 'logic' && Math.abs(interquartileMean(trace.values)) > AC_COUPLED_V;
  const ripple = isOtherSignal ? rail : measureRipple(trace, railOf(context, signal), frameS(context.findings.plan));
  add(ripple.kind === 'ripple' ? ripple.size : ripple, 'V', true);
  const plot = sketch(quantity.title);
  if (ripple.kind !== 'ripple' || ripple.size.kind !== 'measured') return;
  plot.window = [timeAt(trace.time, ripple.samples[0]), timeAt(trace.time, ripple.samples[1] - 1)];
  plot.levels.push({ quantity, lane: trace, value: ripple.size.value, middle: ripple.middle });
}

/** At the datasheet's typical frame rate. */
function frameS({ limits }: TestPlan): number {
  const typical = limits.get('frame_rate')?.typical;
  return 1 / ((typical && evaluate(typical.root, () => undefined)?.value) || USUAL_FRAME_RATE_HZ);
}
