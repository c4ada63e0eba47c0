import { exactly, type Interval } from '../../base/interval.js';
import { absent, type Absent } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import { extremes, quantile } from '../sample-statistics.js';
import type { Trace } from '../trace.js';
import { hullOfAll, ratio } from './counts.js';
import { edgesOf, stepsOf, type SignalEdges, type PulseTrain } from './edges.js';
import { fitPulseTiming } from './pulse-timing.js';

// Two samples in a cycle are the least that can show it; the rest is room for an uneven duty cycle.
const MIN_SAMPLES_PER_CYCLE = 2.2;
// About a line: long enough to time finely, short enough that a change of frequency is not averaged away.
const CYCLES_PER_BLOCK = 1024;
// Fewer say too little about whether the clock is regular.
const MIN_CYCLES = 16;
// Edges one sample interval apart are in a known order; this keeps rounding from blurring that.
const JUST_UNDER = 0.99;

export interface PixelClock {
  kind: 'clock';
  edges: SignalEdges;
  frequency: Interval;
}

/** The frequencies between which the other signals, or the panel's width, put the clock. */
export interface ExpectedClock {
  slowestHz: number;
  fastestHz: number;
}

/**
 * A clock sampled too slowly looks like a clean, slower one, so it is believed only where no alias could explain it.
 */
export function clockOf(trace: Trace, { slowestHz, fastestHz }: ExpectedClock): PixelClock | Absent {
  const edges = edgesOf(trace);
  const megasamples = Math.ceil((3 * fastestHz) / 1e7) * 10;
  const ignored = (code: string, why: string): Absent =>
    absent(
      coded(
        code,
        { sampleRateHz: megasamples * 1e6 },
        `The clock channel was ignored: ${why} Sample it at ${megasamples} MS/s or more.`,
      ),
    );
  if (!edges || edges.risesS.length <= MIN_CYCLES) {
    return ignored('clock-flat', 'it hardly changes. Check the probe.');
  }
  const { risesS } = edges;
  const cycles = stepsOf(risesS);
  const { min, max } = extremes(cycles);
  const seenHz = cycles.length / (risesS.at(-1)! - risesS[0]!);
  // A list of changes does not say how it was sampled, but its cycles differ by one sample where they differ at all.
  const isList = trace.time.kind === 'changes';
  const spacingS = isList ? quantile(cycles, 0.99) - quantile(cycles, 0.01) : edges.spacingS;
  const nearestAliasHz = 1 / spacingS - seenHz;
  if (nearestAliasHz <= fastestHz || seenHz * spacingS * MIN_SAMPLES_PER_CYCLE > 1 || (isList && seenHz < slowestHz)) {
    return ignored('clock-may-be-aliased', 'it is sampled too slowly, and may be aliased.');
  }
  const slackS = spacingS + 0.25 / seenHz;
  if (max > 1 / seenHz + slackS || min < 1 / seenHz - slackS) {
    return ignored('clock-irregular', 'it has missing or extra cycles. Check the probe.');
  }

  const block = Math.min(CYCLES_PER_BLOCK, cycles.length);
  const startsS = Float64Array.from({ length: Math.floor(cycles.length / block) + 1 }, (_, at) => risesS[at * block]!);
  const { period } = fitPulseTiming([{ startsS, endsS: startsS }], { ...edges, spacingS })!;
  return { kind: 'clock', edges, frequency: ratio(exactly(block), period) };
}

/**
 * The clocks in each of some spans of another signal, covering them all. As a receiver does, it counts the clock edge
 * that stays clear of that signal's edges. Undefined if the clock's capture holds none of the spans.
 */
export function clocksIn(spans: readonly PulseTrain[], spacingS: number, { edges }: PixelClock): Interval | undefined {
  const errorS = (JUST_UNDER * (spacingS + edges.spacingS)) / 2;
  const [rising, falling] = [edges.risesS, edges.fallsS].map((ticksS) => {
    const counts: Interval[] = [];
    for (const { startsS, endsS } of spans) {
      startsS.forEach((fromS, index) => {
        const toS = endsS[index]!;
        if (fromS - errorS < edges.startS || toS + errorS > edges.endS) return;
        counts.push({
          value: ticksBefore(ticksS, toS) - ticksBefore(ticksS, fromS),
          low: ticksBefore(ticksS, toS - errorS) - ticksBefore(ticksS, fromS + errorS),
          high: ticksBefore(ticksS, toS + errorS) - ticksBefore(ticksS, fromS - errorS),
        });
      });
    }
    return hullOfAll(counts);
  });
  if (!rising || !falling) return undefined;
  return rising.high - rising.low <= falling.high - falling.low ? rising : falling;
}

function ticksBefore(ticksS: Float64Array, timeS: number): number {
  let low = 0;
  let high = ticksS.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ticksS[middle]! < timeS) low = middle + 1;
    else high = middle;
  }
  return low;
}
