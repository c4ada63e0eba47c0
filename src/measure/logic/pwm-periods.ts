import { quantile } from '../sample-statistics.js';
import type { Trace } from '../trace.js';
import { findTransitions, thresholdsBetween, type SwitchingLevels, type Transitions } from './transitions.js';

/** One whole period. Its pulse begins at `fromS`. */
export interface PwmPeriod {
  fromS: number;
  highS: number;
  lengthS: number;
}

// More single samples than this, or than one in a hundred edges, are the signal's own pulses or an alias.
const MAX_SPIKES = { count: 2, share: 0.01 };
const WIDE_PULSE = 4;

/** The whole periods from rise to rise, or from fall to fall where that makes a second one. Spikes are left out. */
export function periodsOf(trace: Trace, levels: SwitchingLevels): { periods: PwmPeriod[]; spikes: number } {
  const transitions = findTransitions(trace, thresholdsBetween(levels));
  const timesS = trace.time.kind === 'changes' ? transitions.timesS : withoutSpikes(transitions);
  const spikes = (transitions.timesS.length - timesS.length) / 2;
  const byFalls = transitions.startsHigh && (timesS.length === 3 || timesS.length === 5);
  const periods: PwmPeriod[] = [];
  for (let edge = Number(transitions.startsHigh && !byFalls); edge + 2 < timesS.length; edge += 2) {
    const rise = byFalls ? edge + 1 : edge;
    const fromS = timesS[rise]!;
    periods.push({ fromS, highS: timesS[rise + 1]! - fromS, lengthS: timesS[edge + 2]! - timesS[edge]! });
  }
  return { periods, spikes };
}

/** The times of the edges, less those of a single sample among pulses that are otherwise wide. */
function withoutSpikes({ timesS, indices }: Transitions): number[] {
  const widths = Float64Array.from(indices.slice(1), (index, edge) => index - indices[edge]!);
  const singles = widths.filter((width) => width === 1).length;
  if (singles === 0 || singles > MAX_SPIKES.count + MAX_SPIKES.share * widths.length) return timesS;
  const isWide = [0, 1].map((level) => {
    const others = widths.filter((width, edge) => edge % 2 === level && width > 1);
    return quantile(others, 0.5) >= WIDE_PULSE;
  });
  const kept: number[] = [];
  for (let edge = 0; edge < timesS.length; edge++) {
    if (widths[edge] === 1 && isWide[edge % 2]) edge++;
    else kept.push(timesS[edge]!);
  }
  return kept;
}
