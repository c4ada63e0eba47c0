import { filteringNote, humFound, levelClipped, reasonFor, timingRemedy } from './reasons.js';
import { withDetails, type Reason } from '../../base/reason.js';
import { subtract, type Interval } from '../../base/interval.js';
import { measured, unusable, type Measurement } from '../../base/measurement.js';
import { endOf, indexAt, startOf, timeAt, type Trace } from '../trace.js';
import { bestTiming, type HumResult } from './best-timing.js';
import { clippedLevel } from './clipping.js';
import type { EdgeCapture, EdgeProblem } from './edge-timing.js';
import { stretchesIn } from './progress.js';
import { seriesOf, type Range, type Series } from './series.js';
import type { Toggle } from './toggles.js';

const MOST_SAMPLES = 1 << 16;
// The light is read this far each side of an edge: time to settle, but not for the backlight to drift.
const LEAST_REACH_S = 0.25;
const REACH_IN_PACES = 24;
// The fastest liquid crystal takes several times this long.
const FASTEST_EDGE_S = 0.15e-3;

// With no sample on it, an edge cannot be told from PWM that is nearly in step with the sampling.
const FEWEST_SAMPLES_ON_EDGE = 1.1;

export interface ResponseEdge {
  /** Seconds from 10 % to 90 % of the step between the settled levels. */
  time: Measurement;
  /** Where the edge crosses those two levels; only roughly if the time is unusable. */
  fromS: number;
  toS: number;
}

/** A change of pattern, and the stretch of the capture that lies between its neighbours. */
export interface Surroundings {
  toggle: Toggle;
  previousS?: number;
  nextS?: number;
}

export interface Transition {
  edge: ResponseEdge;
  /** Why the edge could not be timed, unless the instrument clipped it. */
  problem?: EdgeProblem;
  /** The capture began or ended too close to it. */
  isCutOff: boolean;
  /** The cleaned light, from 0 to 1, half way to each neighbour. */
  light: { timeS: number; level: number }[];
}

export function measureTransition(photo: Trace, around: Surroundings, quantum: number, plotPoints: number): Transition {
  const { toggle, previousS, nextS } = around;
  const { atS, paceS, brightens } = toggle;
  const reachS = Math.max(LEAST_REACH_S, REACH_IN_PACES * paceS);
  const fromS = Math.max(previousS ?? startOf(photo), atS - reachS);
  const toS = Math.min(nextS ?? endOf(photo), atS + reachS);
  const refused = (reason: Reason): Transition => ({
    edge: { time: unusable(reason), fromS: Math.max(fromS, atS - 2 * paceS), toS: Math.min(toS, atS + 2 * paceS) },
    isCutOff: false,
    light: [],
  });

  const untimed = (problem: EdgeProblem, hum?: HumResult): Transition => {
    const isCutOff =
      (problem === 'unsettled-before' && previousS === undefined) ||
      (problem === 'unsettled-after' && nextS === undefined);
    const transition = refused(withDetails(reasonFor(problem, isCutOff), hum && humFound(hum)));
    return { ...transition, problem, isCutOff };
  };
  if (toggle.isUnderWay) return untimed('unsettled-before');

  const earlier = { from: indexAt(photo, fromS), to: indexAt(photo, atS) };
  const later = { from: earlier.to, to: indexAt(photo, toS) };
  const clipped = clippedLevel(photo, brightens ? earlier : later, brightens ? later : earlier, quantum);
  if (clipped) return refused(levelClipped(clipped));

  const captureOf = (series: Series): EdgeCapture => {
    const place = (timeS: number): number =>
      Math.max(0, Math.min(series.values.length, Math.round((timeS - series.startS) / series.intervalS)));
    const part = (startS: number, endS: number, from: number, to: number): Range => ({
      from: place(startS + from * (endS - startS)),
      to: place(startS + to * (endS - startS)),
    });
    const before = fromS === previousS ? part(fromS, atS, 0.35, 0.85) : part(fromS, atS, 0, 0.7);
    const after = toS === nextS ? part(atS, toS, 0.35, 0.85) : part(atS, toS, 0.35, 1);
    return { series, brightens, plateaus: [before, after], quantum, humVariance: 0 };
  };
  const raw = seriesOf(photo, fromS, toS, MOST_SAMPLES);
  const { series, timing, flickerHz, hum } = bestTiming(raw, (atS - raw.startS) / raw.intervalS, captureOf);
  if (timing.kind === 'untimed') return untimed(timing.problem, hum);

  const [start, end] = [inSeconds(timing.start, series, photo), inSeconds(timing.end, series, photo)];
  const { value, low, high } = subtract(end, start);
  if (high < FASTEST_EDGE_S) return untimed('switched');
  // Under a flicker the best estimate is only a guess, so the upper bound decides.
  if ((flickerHz ? high : value) < FEWEST_SAMPLES_ON_EDGE * raw.intervalS) return untimed('unseen');
  const note = filteringNote(flickerHz, hum);
  const remedy = timingRemedy(flickerHz, hum);
  const time = measured({ value: Math.max(0, value), low: Math.max(0, low), high }, { note, remedy });

  const placeAt = (timeS: number): number => (timeS - series.startS) / series.intervalS;
  const shown = { from: placeAt(((previousS ?? -Infinity) + atS) / 2), to: placeAt((atS + (nextS ?? Infinity)) / 2) };
  const light = stretchesIn(timing.progress, shown, series.values.length / plotPoints).map(({ place, level }) => ({
    timeS: series.startS + place * series.intervalS,
    level: brightens ? level : 1 - level,
  }));
  return { edge: { time, fromS: start.value, toS: end.value }, isCutOff: false, light };
}

/** The bounds widen to the time that each value of the series stands for, and to samples that were really taken. */
function inSeconds({ value, low, high }: Interval, { startS, intervalS, merged }: Series, photo: Trace): Interval {
  const isResampled = photo.time.kind !== 'even';
  const blurS = (merged > 1 || isResampled ? intervalS / 2 : 0) + (photo.minima ? intervalS / merged : 0);
  const [lowS, highS] = [startS + low * intervalS - blurS, startS + high * intervalS + blurS];
  const sampleS = (index: number): number => timeAt(photo.time, Math.max(0, Math.min(photo.values.length - 1, index)));
  return {
    value: startS + value * intervalS,
    low: isResampled ? Math.min(lowS, sampleS(indexAt(photo, lowS) - 1)) : lowS,
    high: isResampled ? Math.max(highS, sampleS(indexAt(photo, highS))) : highS,
  };
}
