import { absent } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import type { Trace } from '../trace.js';
import { linesOf, type ActiveLines } from './data-enable.js';
import type { VideoSpan } from './frames.js';
import { measureHorizontal, type HorizontalTiming } from './horizontal.js';
import { syncOf } from './sync.js';
import { measureVertical, type VerticalTiming } from './vertical.js';

export interface VideoSignals {
  de?: Trace;
  hsync?: Trace;
  vsync?: Trace;
  clock?: Trace;
}

export interface VideoTiming {
  /** In hertz, clocks and lines. */
  values: HorizontalTiming & VerticalTiming;
  /** One typical line and frame of DE, for a plot. */
  line?: VideoSpan;
  frame?: VideoSpan;
}

export function measureVideoTiming(signals: VideoSignals, known: { hActive: number }): VideoTiming {
  const lines = signals.de
    ? linesOf(signals.de)
    : absent(coded('no-de-channel', {}, 'The capture has no DE channel. Capture DE too.'));
  const hsync = signals.hsync && syncOf(signals.hsync, 'HSYNC');
  const vsync = signals.vsync && syncOf(signals.vsync, 'VSYNC');
  const horizontal = measureHorizontal({ lines, hsync, clock: signals.clock }, known.hActive);
  const { values: vertical, frame } = measureVertical({ lines, hsync, vsync });
  return {
    values: { ...horizontal, ...vertical },
    ...(lines.kind === 'lines' && { line: typicalLine(lines) }),
    ...(frame && { frame }),
  };
}

function typicalLine({ runs }: ActiveLines): VideoSpan {
  const { startsS, endsS } = runs.reduce((longest, run) =>
    run.startsS.length > longest.startsS.length ? run : longest,
  );
  const middle = (startsS.length >> 1) - 1;
  return { fromS: startsS[middle]!, activeToS: endsS[middle]!, toS: startsS[middle + 1]! };
}
