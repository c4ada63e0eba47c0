import { measured, type Measured, type Measurement } from '../../base/measurement.js';
import { convert } from '../../base/units-of-measure.js';
import { excursionsOf, peaksOf, type RailContext } from '../../measure/rail/excursions.js';
import type { IndexRange } from '../../measure/rail/extremes.js';
import { railLevel } from '../../measure/rail/level.js';
import { interquartileMean } from '../../measure/sample-statistics.js';
import { boundsOf } from '../../measure/sequence/fixed-limits.js';
import type { CapturedRail } from '../../measure/sequence/rail.js';
import { SHORTEST_TIME_OFF_S } from '../../measure/sequence/switching.js';
import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { CaptureContext } from '../close-ups.js';
import type { SignalContext } from './signal-context.js';

// Where the time off is checked, a longer gap than this fails that check, and need not fail the level too.
const LONGEST_DROPOUT = { seconds: 0.1, shareOfTimeOff: 0.25 };
const EVENT: CaptureContext = { alwaysCounts: true };

/** A rail's steady level, and each way in which it leaves its limits while it is on. */
export function addRailLevel(context: SignalContext): void {
  const { findings, captured, quantity, signal, trace, sketch } = context;
  const rail = captured.rail(signal)!;
  if (rail.kind === 'absent') {
    // A rail that was probed for the sequence and cannot be read is missed, even where its check is optional.
    findings.add(quantity, rail, 'V', { expected: findings.kind === 'sequence' && trace.unit !== 'logic' });
    return;
  }
  const steady = railLevel(rail);
  const limits = boundsOf(findings.plan, quantity.id, 'V', 'inner');
  const { min = -Infinity, max = Infinity } = limits;
  // A level that is outside the limits is the fault itself, whichever other file gives the quantity.
  const isOutside = steady.kind === 'measured' && (steady.high < min || steady.low > max);
  findings.add(quantity, steady, 'V', isOutside ? EVENT : {});
  if (steady.kind === 'measured') sketch('Levels').levels.push({ quantity, lane: trace, value: steady.value });
  const railContext = railContextOf(context, rail, steady);
  if (isOutside || !railContext) return;
  for (const excursion of excursionsOf(railContext, limits))
    findings.add(quantity, asPlausible(context, excursion), 'V', EVENT);
}

export function addRailPeak(context: SignalContext): void {
  const { findings, captured, quantity, signal } = context;
  const rail = captured.rail(signal)!;
  if (rail.kind === 'absent') {
    findings.add(quantity, rail, 'V');
    return;
  }
  const railContext = railContextOf(context, rail, railLevel(rail));
  const peaks = railContext ? peaksOf(railContext, boundsOf(findings.plan, quantity.id, 'V', 'inner')) : [];
  for (const peak of peaks) findings.add(quantity, peak, 'V', EVENT);
}

/** Undefined where the rail is never on. */
function railContextOf(context: SignalContext, rail: CapturedRail, steady: Measurement): RailContext | undefined {
  const { findings, signal, trace } = context;
  const [longest] = rail.onPeriods.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  if (!longest) return undefined;
  const level =
    steady.kind === 'measured' ? steady.value : interquartileMean(rail.trace.values, longest.from, longest.to);
  const shortestOffS = shortestOffOf(findings.plan, signal);
  return { rail, raw: trace, level, shortestOffS, backlightOn: backlightOnRanges(context, rail) };
}

function shortestOffOf(plan: TestPlan, rail: Signal): number {
  const timeOff = plan.checks.find(
    ({ interval }) =>
      interval?.from.signal === rail &&
      interval.to.signal === rail &&
      interval.from.event === 'off' &&
      interval.to.event === 'on',
  );
  const least = timeOff && boundsOf(plan, timeOff.quantity.id, 's', 'outer').min;
  if (least === undefined) return SHORTEST_TIME_OFF_S;
  return Math.min(LONGEST_DROPOUT.seconds, LONGEST_DROPOUT.shareOfTimeOff * least);
}

/** The gaps between a rail's on-periods through which the backlight stays enabled. */
function backlightOnRanges({ findings, captured }: SignalContext, { onPeriods }: CapturedRail): IndexRange[] {
  const enable = findings.plan.signals.get('led_en');
  if (!enable || !captured.trace(enable)) return [];
  const backlightOn = captured.switching({ text: 'led_en on', signal: enable, event: 'on' });
  if (backlightOn.kind === 'absent') return [];
  return onPeriods.slice(1).flatMap((next, n): IndexRange[] => {
    const { to, toS } = onPeriods[n]!;
    const staysLit = backlightOn.onPeriods.some((onPeriod) => onPeriod.fromS < toS && onPeriod.toS > next.fromS);
    return staysLit ? [[to, next.from]] : [];
  });
}

/**
 * A dropout to 0 V is not a loose lead: the same probe shows the rail before and after. It is given as an upper bound.
 */
function asPlausible({ quantity: { plausible, unit } }: SignalContext, excursion: Measured): Measured {
  const least = (plausible && convert(plausible.min, unit, 'V')) ?? -Infinity;
  if (excursion.value >= least) return excursion;
  return measured({ value: least, low: -Infinity, high: Math.max(least, excursion.high) }, { note: excursion.note });
}
