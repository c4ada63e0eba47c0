import { measured, type Measured, type Measurement } from '../../base/measurement.js';
import { convert } from '../../base/units-of-measure.js';
import { railLevel } from '../../measure/levels.js';
import { excursionsOf, peaksOf, type Powered } from '../../measure/rail/excursions.js';
import type { Range } from '../../measure/rail/extremes.js';
import { centre } from '../../measure/sample-statistics.js';
import type { Rail } from '../../measure/sequence/rail.js';
import { boundsOf } from '../../measure/sequence/supply.js';
import { SHORTEST_TIME_OFF_S } from '../../measure/sequence/switching.js';
import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { CaptureContext } from '../close-ups.js';
import type { Subject } from './subject.js';

// Where the time off is checked, a longer gap than this fails that check, and need not fail the level too.
const LONGEST_DROPOUT = { seconds: 0.1, shareOfTimeOff: 0.25 };
const EVENT: CaptureContext = { alwaysCounts: true };

/** A rail's steady level, and each way in which it leaves its limits while it is on. */
export function addRailLevel(subject: Subject): void {
  const { findings, probed, quantity, signal, trace, sketch } = subject;
  const rail = probed.rail(signal)!;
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
  const powered = poweredOf(subject, rail, steady);
  if (isOutside || !powered) return;
  for (const excursion of excursionsOf(powered, limits))
    findings.add(quantity, plausibly(subject, excursion), 'V', EVENT);
}

export function addRailPeak(subject: Subject): void {
  const { findings, probed, quantity, signal } = subject;
  const rail = probed.rail(signal)!;
  if (rail.kind === 'absent') {
    findings.add(quantity, rail, 'V');
    return;
  }
  const powered = poweredOf(subject, rail, railLevel(rail));
  const peaks = powered ? peaksOf(powered, boundsOf(findings.plan, quantity.id, 'V', 'inner')) : [];
  for (const peak of peaks) findings.add(quantity, peak, 'V', EVENT);
}

/** Undefined where the rail is never on. */
function poweredOf(subject: Subject, rail: Rail, steady: Measurement): Powered | undefined {
  const { findings, signal, trace } = subject;
  const [longest] = rail.spells.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  if (!longest) return undefined;
  const level = steady.kind === 'measured' ? steady.value : centre(rail.trace.values, longest.from, longest.to);
  const shortestOffS = shortestOffOf(findings.plan, signal);
  return { rail, raw: trace, level, shortestOffS, lit: litRanges(subject, rail) };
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

/** The gaps between a rail's spells through which the backlight stays enabled. */
function litRanges({ findings, probed }: Subject, { spells }: Rail): Range[] {
  const enable = findings.plan.signals.get('led_en');
  if (!enable || !probed.trace(enable)) return [];
  const lit = probed.switching({ text: 'led_en on', signal: enable, event: 'on' });
  if (lit.kind === 'absent') return [];
  return spells.slice(1).flatMap((next, n): Range[] => {
    const { to, toS } = spells[n]!;
    const staysLit = lit.spells.some((spell) => spell.fromS < toS && spell.toS > next.fromS);
    return staysLit ? [[to, next.from]] : [];
  });
}

/** A dropout to 0 V is no loose lead: the same probe shows the rail before and after. It is given as an upper bound. */
function plausibly({ quantity: { plausible, unit } }: Subject, excursion: Measured): Measured {
  const least = (plausible && convert(plausible.min, unit, 'V')) ?? -Infinity;
  if (excursion.value >= least) return excursion;
  return measured({ value: least, low: -Infinity, high: Math.max(least, excursion.high) }, { note: excursion.note });
}
