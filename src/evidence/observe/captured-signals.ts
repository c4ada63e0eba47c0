import { absent, type Absent } from '../../base/measurement.js';
import { memoize } from '../../base/memoize.js';
import { coded } from '../../base/reason.js';
import { withPeakDetectPairs } from '../../measure/samples/peak-detect.js';
import { fastestOf } from '../../measure/sequence/aliasing.js';
import { supplyLimitsOf } from '../../measure/sequence/fixed-limits.js';
import type { CapturedSignals } from '../../measure/sequence/intervals.js';
import { logicSwitching } from '../../measure/sequence/logic.js';
import { railSwitching } from '../../measure/sequence/rail-edges.js';
import { findRail, type CapturedRail } from '../../measure/sequence/rail.js';
import type { Switching } from '../../measure/sequence/switching.js';
import type { Trace } from '../../measure/trace.js';
import type { Edge, Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { isTrace, type Channels } from '../channels.js';

// Any of these shows that video is present.
const STAND_INS: Record<string, string[]> = { video: ['de', 'clock'], de: ['video'] };
// No sequence has so many; a probe that fell off does, and pairing them all would take too long.
const MAX_ON_PERIODS = 500;

export function capturedSignals(channels: Channels, plan: TestPlan): CapturedSignals {
  const pairedAlone = memoize((channel: Trace): Trace => withPeakDetectPairs(channel));
  const paired = memoize((channel: Trace): Trace => {
    if (pairedAlone(channel) !== channel) return pairedAlone(channel);
    const others = [...plan.signals.keys()].map((id) => channels.get(id)).filter(isTrace);
    return others.some((other) => pairedAlone(other) !== other) ? withPeakDetectPairs(channel, true) : channel;
  });
  const trace = ({ id }: Signal): Trace | Absent | undefined => {
    const channel = [id, ...(STAND_INS[id] ?? [])].map((name) => channels.get(name)).find(Boolean);
    if (!isTrace(channel)) return channel && absent(channel.reason);
    return paired(channel);
  };
  const rail = memoize((signal: Signal): CapturedRail | Absent | undefined => {
    const source = trace(signal);
    return source && 'values' in source ? findRail(source, signal, supplyLimitsOf(plan, signal)) : source;
  });
  const switchingAt = (edge: Edge): Switching => {
    const { signal } = edge;
    const source = signal.kind === 'rail' ? rail(signal)! : trace(signal)!;
    if ('values' in source) return logicSwitching(source, edge, fastestOf(plan, signal));
    return source.kind === 'rail' ? railSwitching(source) : source;
  };
  const found = new Map<string, Switching>();
  const switching = (edge: Edge): Switching => {
    const { signal, event, at } = edge;
    const key = signal.kind === 'rail' || !at ? signal.id : `${signal.id} ${event} ${at.value}${at.unit}`;
    if (!found.has(key)) found.set(key, switchingAt(edge));
    const result = found.get(key)!;
    if (result.kind === 'absent' || result.onPeriods.length + (result.uncertain?.length ?? 0) <= MAX_ON_PERIODS)
      return result;
    return absent(
      coded(
        'signal-switches-too-often',
        { signal: signal.id, count: MAX_ON_PERIODS },
        `${signal.title} switches over ${MAX_ON_PERIODS} times. Check its probe, and which channel it is on.`,
      ),
    );
  };
  return { trace, rail, switching };
}
