import { lowerOf, limitsOf, upperOf, workOut } from '../../judge/limits.js';
import { absent, type Absent } from '../../judge/measurement.js';
import type { Signal } from '../../spec/signals.js';
import type { TestPlan } from '../../spec/test-plan.js';
import { isTrace, type Channels } from '../channels.js';
import type { Probed } from '../sequence/intervals.js';
import { findRail, type Rail } from '../sequence/rail.js';
import type { Trace } from '../trace.js';

// Any of these shows that video is present.
const STAND_INS: Record<string, string[]> = { video: ['de', 'clock'], de: ['video'] };

export function probedSignals(channels: Channels, plan: TestPlan): Probed {
  const trace = ({ id }: Signal): Trace | Absent | undefined => {
    const channel = [id, ...(STAND_INS[id] ?? [])].map((name) => channels.get(name)).find(Boolean);
    return channel && (isTrace(channel) ? channel : absent(channel.reason));
  };
  const rails = new Map<Signal, Rail | Absent | undefined>();
  const rail = (signal: Signal): Rail | Absent | undefined => {
    if (!rails.has(signal)) {
      const source = trace(signal);
      const written =
        plan.quantities.get(signal.id)?.unit === 'V' ? plan.limits.get(signal.id)?.statements[0].range : undefined;
      const range = written && workOut(written, () => undefined);
      const limits = range && limitsOf([range], 'outer');
      rails.set(
        signal,
        source && 'values' in source
          ? findRail(source, signal, { min: lowerOf(limits), max: upperOf(limits) })
          : source,
      );
    }
    return rails.get(signal);
  };
  return { trace, rail };
}
