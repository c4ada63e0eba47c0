import { around, exactly, subtract, type Interval } from '../../base/interval.js';
import { absent, measured, type Absent, type Measurement, type Unusable } from '../../base/measurement.js';
import { countText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import { hullOfAll, ratio, wholeCount, wholeCounts } from './counts.js';
import type { ActiveLines } from './data-enable.js';
import { framesOf, type FrameTiming, type VideoSpan } from './frames.js';
import type { SyncPulses } from './sync.js';

const NO_FRAME = absent(
  coded('no-whole-frame', {}, 'The capture does not hold a whole frame. Capture two frames or more: 40 ms at 60 Hz.'),
);
const NO_BLANKING = absent(
  coded('no-whole-blanking', {}, 'The capture does not hold a whole vertical blanking. Capture two frames or more.'),
);
const REMEDY = coded('sample-frames-faster', {}, 'Sample faster, and capture two frames or more of steady video.');

export type VerticalTiming = Record<'frame_rate' | 'v_total' | 'v_active' | 'v_blank', Measurement>;

export interface FrameSignals {
  lines: ActiveLines | Absent | Unusable;
  hsync?: SyncPulses | Absent | Unusable;
  vsync?: SyncPulses | Absent | Unusable;
}

/** The panel follows DE, so the syncs are used only for what DE does not show. */
export function measureVertical(signals: FrameSignals): { values: VerticalTiming; frame?: VideoSpan } {
  const { lines, hsync } = signals;
  const vsync = signals.vsync?.kind === 'sync' ? signals.vsync : undefined;
  const frames = lines.kind === 'lines' ? framesOf(lines) : undefined;
  const period = frames?.period ?? vsync?.period;
  const total = frames?.total ?? (vsync && linesPerFrame(vsync, signals));
  const rest = (part?: Interval): Interval | undefined => total && part && wholeCounts(subtract(total, part));

  const note = noteOn(frames, frames?.period ? undefined : vsync);
  const result = (interval: Interval | undefined, missing: Measurement): Measurement =>
    interval ? measured(interval, { note, remedy: REMEDY }) : missing;
  const deProblem = lines.kind === 'lines' ? undefined : lines;
  const whyNot = (...signals: FrameSignals['hsync' | 'lines'][]): Measurement =>
    signals.find((signal) => signal?.kind === 'unusable') ??
    signals.find((signal) => signal?.kind === 'absent') ??
    NO_FRAME;
  return {
    values: {
      frame_rate: result(period && ratio(exactly(1), period), whyNot(signals.vsync, lines)),
      v_total: result(total, whyNot(signals.vsync, hsync, lines)),
      v_active: result(frames?.active ?? rest(frames?.blank), deProblem ?? NO_FRAME),
      v_blank: result(frames?.blank ?? rest(frames?.active), deProblem ?? NO_BLANKING),
    },
    frame: frames?.typical,
  };
}

function linesPerFrame(vsync: SyncPulses, { lines, hsync }: FrameSignals): Interval | undefined {
  const line = hsync?.kind === 'sync' ? hsync : lines.kind === 'lines' ? lines.timing : undefined;
  if (!line) return undefined;
  if (line.steady) return (vsync.steady ? wholeCount : wholeCounts)(ratio(vsync.period, line.period));
  return (
    (hsync?.kind === 'sync' ? pulsesPerFrame(vsync, hsync) : undefined) ?? wholeCounts(ratio(vsync.period, line.period))
  );
}

/** Lines of unequal length are counted one by one. A line that begins with its frame may be seen on either side. */
function pulsesPerFrame(vsync: SyncPulses, hsync: SyncPulses): Interval | undefined {
  const errorS = vsync.edges.spacingS + hsync.edges.spacingS + hsync.edges.jitterS;
  const positions: Interval[] = [];
  let line = 0;
  for (const startS of vsync.startsS) {
    while (line < hsync.startsS.length && hsync.startsS[line]! <= startS) line++;
    if (line === 0 || line === hsync.startsS.length) continue;
    const beforeS = hsync.startsS[line - 1]!;
    const afterS = hsync.startsS[line]!;
    positions.push(around(line + (startS - beforeS) / (afterS - beforeS), errorS / (afterS - beforeS)));
  }
  return hullOfAll(positions.slice(1).map((place, index) => wholeCount(subtract(place, positions[index]!))));
}

function noteOn(frames?: FrameTiming, vsync?: SyncPulses): Reason | undefined {
  const dropped = frames?.droppedLines ?? 0;
  if (dropped > 0) {
    return coded(
      'de-drops-lines',
      { count: dropped },
      `DE drops ${countText(dropped, 'line')} inside the picture; the bounds cover every frame.`,
    );
  }
  const differ = frames?.differ || vsync?.steady === false;
  return differ
    ? coded('frames-differ', {}, 'The frames are not all alike; the bounds cover the shortest and the longest.')
    : undefined;
}
