import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { quantile } from '../sample-statistics.js';
import { spacingOf, type Trace } from '../trace.js';
import { boundsOf } from './fixed-limits.js';
import { SHORTEST_TIME_OFF_S, type Pulse } from './switching.js';

/** The fastest usual dimming, for a datasheet that gives no maximum. */
const FASTEST_DIMMING_HZ = 20_000;
const SLOWEST_DIMMING_S = 0.025;
// One outlier makes two false steps, so a step must be seen three times.
const MIN_REPEATS = 3;
// Below this many samples in a period, PWM can look like slower PWM.
const MIN_SAMPLES_IN_PERIOD = 2;
const NEARLY = 0.9;

/** The highest frequency that the datasheet allows on a signal. */
export function fastestOf(plan: TestPlan, { id }: Signal): number {
  const frequency = [...plan.quantities.values()].find(
    ({ capture }) => capture?.signal === id && capture.measure === 'frequency',
  );
  return (frequency && boundsOf(plan, frequency.id, 'Hz', 'outer').max) ?? FASTEST_DIMMING_HZ;
}

/**
 * For how long PWM may have run between the samples, before a burst's first pulse or after its last. Infinite where the
 * samples set no bound: PWM that is in step with the sampling vanishes, or looks like a steady level, for any time.
 */
export function hiddenTimeOf(trace: Trace, burst: readonly Pulse[], fastestHz: number): number {
  // Peak detect misses no pulse.
  if (trace.time.kind === 'changes' || trace.minima) return 0;
  const spacing = spacingOf(trace);
  const mayAlias = spacing * fastestHz * MIN_SAMPLES_IN_PERIOD > 1.001;
  const widths = Float64Array.from(burst, ({ from, to }) => to - from);
  const steps = burst.slice(1).map(({ from }, n) => from - burst[n]!.to + 1);
  const longest = steps.reduce((most, step) => Math.max(most, step), 0);
  if (quantile(widths, 0.1) >= 2) {
    if (!mayAlias) return 0;
    // Only PWM as fast as the sampling can look like a steady level.
    const mayLookSteady = spacing * fastestHz > NEARLY;
    return burst.length < MIN_REPEATS && mayLookSteady ? Infinity : (longest + Math.sign(longest)) * spacing;
  }
  // By the three-gap theorem, the steps from one high sample to the next have at most three lengths: a, b and a + b.
  const counts = new Map([[1, widths.reduce((sum, width) => sum + width - 1, 0)]]);
  for (const step of steps) counts.set(step, (counts.get(step) ?? 0) + 1);
  const repeated = [...counts].filter(([, count]) => count >= MIN_REPEATS).map(([step]) => step);
  const [first = Infinity, second = Infinity] = repeated.sort((a, b) => a - b);
  return Math.max(longest, first + second) * spacing;
}

/** A usual sample rate at which neither this PWM nor any usual one can alias. */
export function safeRateOf(fastestHz: number): number {
  return 2.5 * Math.max(fastestHz, FASTEST_DIMMING_HZ);
}

/** Whether the pulses are too slow for dimming, as when PWM near a multiple of the sample rate shows as a beat. */
export function showsSlowBeat(trace: Trace, bursts: readonly (readonly Pulse[])[]): boolean {
  const periodOf = (burst: readonly Pulse[]): number =>
    quantile(Float64Array.from(burst.slice(1).map(({ fromS }, n) => fromS - burst[n]!.fromS)), 0.5);
  const isBeat = (burst: readonly Pulse[], n: number): boolean =>
    (burst.length > 2 && periodOf(burst) > SLOWEST_DIMMING_S) ||
    (burst.length <= 2 &&
      (bursts[n - 1]?.length ?? Infinity) <= 2 &&
      burst[0]!.fromS - bursts[n - 1]!.at(-1)!.toS < SHORTEST_TIME_OFF_S);
  const mayAlias = spacingOf(trace) * FASTEST_DIMMING_HZ * MIN_SAMPLES_IN_PERIOD > 1;
  return mayAlias && !trace.minima && bursts.some(isBeat);
}
