import { absent, unusable, type Absent, type Unusable } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import { extremes, quantile } from '../sample-statistics.js';
import type { Trace } from '../trace.js';
import { edgesOf, pulsesOf, stepsOf, widthsOf, type SignalEdges, type PulseTrain } from './edges.js';
import { fitPulseTiming, type PulseTiming } from './pulse-timing.js';

/** Lines last 5 us or more. Sampled more slowly, they can beat with the sampling and look like much longer lines. */
export const COARSEST_LINE_SPACING_S = 2.5e-6;
/** Between one sample and two, safe from rounding. */
export const SINGLE_SAMPLE = 1.5;
// DE is high for 60 % of a line or more; an inverted DE or an active-high sync, for 40 % at most.
const MIN_DUTY = 0.45;
// No panel is refreshed at less than 20 Hz.
const LONGEST_FRAME_S = 0.05;
// A fifth of the shortest line of any panel.
const SHORTEST_LINE_S = 1e-6;
// A pulse this much shorter than the others is interference.
const GLITCH_SHARE = 0.1;

/** The active lines of a capture. */
export interface ActiveLines {
  kind: 'lines';
  edges: SignalEdges;
  /** Trains of consecutive lines. Between two of them lies a vertical blanking or a dropped line. */
  runs: PulseTrain[];
  timing: PulseTiming;
}

export function linesOf(de: Trace): ActiveLines | Absent | Unusable {
  const edges = edgesOf(de);
  if (!edges?.isClean)
    return unusable(coded('de-flat', {}, 'DE is flat, or only noise. Check the probe, and that video is running.'));
  const tooCoarse = unusable(
    coded(
      'de-sampled-too-slowly',
      {},
      'DE is sampled too slowly to show every horizontal blanking. Sample at 5 MS/s or more.',
    ),
  );
  if (edges.spacingS > COARSEST_LINE_SPACING_S) return tooCoarse;

  const pulses = pulsesOf(edges, 'high');
  const runs = splitAtGaps(pulses);
  const timing = fitPulseTiming(runs, edges);
  if (!timing)
    return absent(
      coded('de-too-few-lines', {}, 'The capture holds fewer than two whole lines of DE. Capture two frames or more.'),
    );

  const highs = widthsOf(pulses);
  const lows = widthsOf(pulsesOf(edges, 'low'));
  const singleS = SINGLE_SAMPLE * edges.spacingS;
  const hasGlitch = (widths: Float64Array): boolean =>
    extremes(widths).min < Math.max(singleS, GLITCH_SHARE * quantile(widths, 0.5));
  // Only blankings that sometimes fill two samples are sure to be longer than the time between samples.
  if (quantile(lows, 0.95) < singleS) return tooCoarse;
  if (!timing.steady && (hasGlitch(highs) || hasGlitch(lows))) {
    return unusable(
      coded(
        'de-glitches',
        {},
        'DE has pulses too short to be lines or blankings, from noise or slow sampling. ' +
          'Shorten the ground lead of the probe and sample faster.',
      ),
    );
  }
  const neverBlanks = runs.some(({ startsS, endsS }) => endsS.at(-1)! - startsS[0]! > LONGEST_FRAME_S);
  if (neverBlanks || timing.period.value < SHORTEST_LINE_S || timing.width.value < MIN_DUTY * timing.period.value) {
    return unusable(
      coded(
        'not-like-de',
        {},
        'This signal does not behave like DE, which is high for most of each line and rests low between frames. ' +
          'Check that the channel is not inverted, and is not a sync or a clock.',
      ),
    );
  }
  return { kind: 'lines', edges, runs, timing };
}

function splitAtGaps({ startsS, endsS }: PulseTrain): PulseTrain[] {
  const periods = stepsOf(startsS);
  const longestLineS = 1.5 * quantile(periods, 0.4);
  const runs: PulseTrain[] = [];
  let from = 0;
  for (let to = 1; to <= startsS.length; to++) {
    if (to < startsS.length && periods[to - 1]! <= longestLineS) continue;
    runs.push({ startsS: startsS.subarray(from, to), endsS: endsS.subarray(from, to) });
    from = to;
  }
  return runs;
}
