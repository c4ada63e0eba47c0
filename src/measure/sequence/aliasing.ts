import { quantile } from '../sample-statistics.js';
import { spacingOf, type Trace } from '../trace.js';
import type { Pulse } from './switching.js';

// Twice in each period of the fastest usual dimming, 20 kHz.
const SAFE_SPACING_S = 25e-6;
const SLOWEST_DIMMING_S = 0.025;
// No datasheet lets a panel be off for so short a time.
const SHORTEST_TIME_OFF_S = 0.3;

/**
 * Whether dimming may be going on between the samples. When its frequency is near a multiple of the sample rate it
 * vanishes for long stretches, or shows as a slow beat, and either would move its first and last pulse far off.
 */
export function looksAliased(trace: Trace, bursts: readonly (readonly Pulse[])[]): boolean {
  const median = (burst: readonly Pulse[], of: (pulse: Pulse, before: Pulse) => number): number =>
    quantile(Float64Array.from(burst.slice(1).map((pulse, n) => of(pulse, burst[n]!))), 0.5);
  const mayMissPulses = (burst: readonly Pulse[]): boolean =>
    burst.every(({ from, to }) => to - from < 2) && median(burst, (pulse, before) => pulse.from - before.to) >= 3;
  if (trace.time.kind === 'changes') return false;
  if (bursts.some(mayMissPulses)) return true;
  const isBeat = (burst: readonly Pulse[], n: number): boolean =>
    median(burst, (pulse, before) => pulse.fromS - before.fromS) > SLOWEST_DIMMING_S ||
    (burst.length === 1 &&
      bursts[n - 1]?.length === 1 &&
      burst[0]!.fromS - bursts[n - 1]![0]!.toS < SHORTEST_TIME_OFF_S);
  return spacingOf(trace) > SAFE_SPACING_S && bursts.some(isBeat);
}
