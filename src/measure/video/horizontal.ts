import { exactly, multiply, scale, subtract, type Interval } from '../../base/interval.js';
import { absent, measured, type Absent, type Measurement, type Unusable } from '../../base/measurement.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import type { Trace } from '../trace.js';
import { ratio, wholeCount, wholeCounts } from './counts.js';
import type { ActiveLines } from './data-enable.js';
import type { PulseTrain } from './edges.js';
import { clockOf, clocksIn, type PixelClock, type ExpectedClock } from './pixel-clock.js';
import type { SyncPulses } from './sync.js';

// How far the clock may be from what DE or HSYNC implies before the video mode is simply another one.
const SLOWEST_SHARE = 0.6;
const FASTEST_SHARE = 1.25;
// Blanking adds up to 60 % to a line.
const LONGEST_LINE_SHARE = 1.6;
// With nothing to go by but the width: a 4:3 picture with 30 % blanking at 75 Hz, or a 16:9 one with none at 40 Hz.
const FASTEST_HZ_PER_SQUARED_WIDTH = 0.75 * 1.3 * 75;
const SLOWEST_HZ_PER_SQUARED_WIDTH = (9 / 16) * 40;

const UNEQUAL_LINES = coded(
  'lines-differ',
  {},
  'The lines are not all alike; the bounds cover the shortest and the longest.',
);
const COUNT_REMEDY = coded(
  'sample-clock-with-de',
  {},
  'Sample the clock and DE together, at five samples or more in each clock cycle.',
);
const NEEDS_CLOCK = coded('de-needs-clock', {}, 'DE alone does not show how many clocks a line has.');
const CAPTURE_CLOCK = coded('capture-pixel-clock', {}, 'Capture the pixel clock too.');

export type HorizontalTiming = Record<'pixel_clock' | 'h_total' | 'h_active' | 'h_blank', Measurement>;

export interface LineSignals {
  lines: ActiveLines | Absent | Unusable;
  hsync?: SyncPulses | Absent | Unusable;
  clock?: Trace;
}

export function measureHorizontal({ lines, hsync, clock: trace }: LineSignals, hActive: number): HorizontalTiming {
  const clock = trace && clockOf(trace, expectedClock({ lines, hsync }, hActive));
  if (lines.kind === 'lines') {
    if (clock?.kind !== 'clock') return derived(lines, hActive, clock?.reason);
    return (
      counted(lines, clock) ??
      derived(lines, hActive, coded('clock-misses-line', {}, 'The clock was not captured during a whole line.'))
    );
  }

  const withoutDe = { h_active: lines, h_blank: lines };
  if (clock?.kind !== 'clock') {
    const missing = clock && lines.kind === 'absent' ? clock : lines;
    return { pixel_clock: missing, h_total: missing, ...withoutDe };
  }
  const total = hsync?.kind === 'sync' && clocksIn([startToStart(hsync)], hsync.edges.spacingS, clock);
  return {
    pixel_clock: frequencyOf(clock),
    h_total: total ? clockCount(total) : hsync?.kind === 'unusable' ? hsync : lines,
    ...withoutDe,
  };
}

function expectedClock({ lines, hsync }: LineSignals, hActive: number): ExpectedClock {
  if (lines.kind === 'lines') {
    const impliedHz = hActive / lines.timing.width.value;
    return { slowestHz: SLOWEST_SHARE * impliedHz, fastestHz: FASTEST_SHARE * impliedHz };
  }
  if (hsync?.kind === 'sync') {
    const unblankedHz = hActive / hsync.period.value;
    return { slowestHz: SLOWEST_SHARE * unblankedHz, fastestHz: LONGEST_LINE_SHARE * unblankedHz };
  }
  return {
    slowestHz: SLOWEST_HZ_PER_SQUARED_WIDTH * hActive ** 2,
    fastestHz: FASTEST_HZ_PER_SQUARED_WIDTH * hActive ** 2,
  };
}

function counted({ runs, edges }: ActiveLines, clock: PixelClock): HorizontalTiming | undefined {
  const blankings = runs.map(({ startsS, endsS }) => ({ startsS: endsS.subarray(0, -1), endsS: startsS.subarray(1) }));
  const [total, active, blank] = [runs.map(startToStart), runs, blankings].map((spans) =>
    clocksIn(spans, edges.spacingS, clock),
  );
  if (!total || !active || !blank) return undefined;
  return {
    pixel_clock: frequencyOf(clock),
    h_total: clockCount(total),
    h_active: clockCount(active),
    h_blank: clockCount(blank),
  };
}

function derived({ timing }: ActiveLines, hActive: number, clockProblem?: Reason): HorizontalTiming {
  const { period, width, steady } = timing;
  const total = (steady ? wholeCount : wholeCounts)(scale(ratio(period, width), hActive));
  const assumption = coded(
    'derived-from-de',
    { hActive },
    `Derived by taking the high time of DE as ${hActive} clocks.`,
  );
  const explanation = {
    note: withDetails(assumption, steady ? undefined : UNEQUAL_LINES, clockProblem),
    remedy: coded(
      'sample-lines-faster',
      {},
      'Sample faster, or at a rate that is not a multiple of the line rate, or capture the pixel clock too.',
    ),
  };
  const lineRate = ratio(exactly(1), period);
  return {
    pixel_clock: measured(steady ? multiply(total, lineRate) : ratio(exactly(hActive), width), explanation),
    h_total: measured(total, explanation),
    h_active: absent(withDetails(NEEDS_CLOCK, clockProblem ?? CAPTURE_CLOCK)),
    h_blank: measured(wholeCounts(subtract(total, exactly(hActive))), explanation),
  };
}

function startToStart({ startsS }: Pick<PulseTrain, 'startsS'>): PulseTrain {
  return { startsS: startsS.subarray(0, -1), endsS: startsS.subarray(1) };
}

function frequencyOf({ frequency }: PixelClock): Measurement {
  return measured(frequency, {
    remedy: coded('capture-more-clock-cycles', {}, 'Capture more clock cycles, or sample faster.'),
  });
}

function clockCount(count: Interval): Measurement {
  if (count.low === count.high) return measured(count);
  return measured(wholeCounts(count), {
    note: coded('bounds-cover-every-line', {}, 'The bounds cover every line in the capture.'),
    remedy: COUNT_REMEDY,
  });
}
