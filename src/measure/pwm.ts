import { absent, measured, type Absent, type Measured } from '../judge/measurement.js';
import { durationText } from '../spec/number-text.js';
import type { Signal } from '../spec/signals.js';
import { logicLevelsOf } from './logic-levels.js';
import { findTransitions, thresholdsBetween, type SwitchingLevels } from './pulses.js';
import { extremes, quantile } from './sample-statistics.js';
import { spacingOf, type Trace } from './trace.js';

/** One whole period, from a rise to the next. */
export interface Period {
  fromS: number;
  highS: number;
  lengthS: number;
}

export interface Pwm {
  kind: 'pwm';
  /** In hertz and percent. */
  frequency: Measured;
  duty: Measured;
  typical: Period;
}

// A gap this many times the usual period is a pause between two power cycles.
const PAUSE = 3.5;
const JITTER = 0.01;
const FEWEST_SAMPLES_IN_PERIOD = 4;
const LONGEST_PERIOD_S = 0.2;

function periodsOf(trace: Trace, levels: SwitchingLevels): Period[] {
  const { startsHigh, timesS } = findTransitions(trace, thresholdsBetween(levels));
  const periods: Period[] = [];
  for (let rise = Number(startsHigh); rise + 2 < timesS.length; rise += 2) {
    const fromS = timesS[rise]!;
    periods.push({ fromS, highS: timesS[rise + 1]! - fromS, lengthS: timesS[rise + 2]! - fromS });
  }
  return periods;
}

/** Of some periods, given how long they last and are high in all. */
export function averageOf(
  periods: number,
  lengthS: number,
  highS: number,
): { frequencyHz: number; dutyPercent: number } {
  return { frequencyHz: periods / lengthS, dutyPercent: (100 * highS) / lengthS };
}

export function measurePwm(trace: Trace, signal: Signal): Pwm | Absent {
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return absent(`${levels.reason} A duty of 100 % has no edges: type it.`);
  const all = periodsOf(trace, levels);
  const median = (part: (period: Period) => number): number => quantile(new Float64Array(all.map(part)), 0.5);
  const usualS = median(({ lengthS }) => lengthS);
  if (!(usualS <= LONGEST_PERIOD_S)) {
    return absent(`${signal.title} shows no whole period. Capture ten or more, at a duty below 100 %.`);
  }
  const spacing = spacingOf(trace);
  const narrowestS = Math.min(
    median(({ highS }) => highS),
    median(({ highS, lengthS }) => lengthS - highS),
  );
  if (usualS < FEWEST_SAMPLES_IN_PERIOD * spacing || narrowestS < 1.5 * spacing) {
    return absent(
      `With samples ${durationText(spacing)} apart, pulses of ${signal.title} may be missed. Capture 100 samples a period.`,
    );
  }
  const isRunning = (period: Period | undefined): boolean => period !== undefined && period.lengthS <= PAUSE * usualS;
  // The first period after a pause may have begun part of the way through a pulse.
  const inner = all.filter((period, n) => isRunning(period) && isRunning(all[n - 1]));
  const periods = inner.length >= 2 ? inner : all.filter(isRunning);
  const runs = periods.filter(
    (period, n) => n === 0 || period.fromS > periods[n - 1]!.fromS + 1.5 * periods[n - 1]!.lengthS,
  ).length;
  const total = (part: 'highS' | 'lengthS'): number => periods.reduce((sum, period) => sum + period[part], 0);
  const { frequencyHz, dutyPercent } = averageOf(periods.length, total('lengthS'), total('highS'));
  const meanS = 1 / frequencyHz;
  const [shortest, longest] = bounds(
    periods.map(({ lengthS }) => lengthS),
    meanS,
    (runs * spacing) / periods.length,
    spacing + JITTER * meanS,
  );
  const share = spacing / meanS;
  const [least, most] = bounds(
    periods.map(({ highS, lengthS }) => highS / lengthS),
    dutyPercent / 100,
    share,
    2 * share + JITTER,
  );
  const remedy = 'Capture more periods, sampled faster, at one steady setting.';
  return {
    kind: 'pwm',
    frequency: measured({ value: frequencyHz, low: 1 / longest, high: 1 / shortest }, { remedy }),
    duty: measured({ value: dutyPercent, low: Math.max(0, 100 * least), high: Math.min(100, 100 * most) }, { remedy }),
    typical: periods[periods.length >> 1]!,
  };
}

/** The mean's own bounds, widened to any period that differs from it by more than sampling and jitter explain. */
function bounds(values: readonly number[], mean: number, meanError: number, scatter: number): [number, number] {
  const { min, max } = extremes(new Float64Array(values));
  return [min < mean - scatter ? min : mean - meanError, max > mean + scatter ? max : mean + meanError];
}
