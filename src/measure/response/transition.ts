import { subtract, type Interval } from '../../base/interval.js';
import { measured, unusable, type Measurement } from '../../base/measurement.js';
import { withDetails, type Reason } from '../../base/reason.js';
import { endOf, indexAt, startOf, timeAt, type Trace } from '../trace.js';
import { bestTiming, type HumResult } from './best-timing.js';
import { clippedLevel } from './clipping.js';
import type { EdgeCapture, EdgeProblem } from './edge-timing.js';
import type { PatternChange } from './pattern-changes.js';
import { groupsIn } from './progress.js';
import { filteringNote, humFound, levelClipped, reasonFor, timingRemedy } from './reasons.js';
import { seriesOf, type SampleRange, type LightSeries } from './series.js';

// First guesses at where the light is settled, as shares of the time between two changes or an end of the capture.
const SETTLED = { from: 0.35, to: 0.85, toAtStart: 0.7 };
const MAX_SAMPLES = 1 << 16;
// The light is read this far each side of an edge: time to settle, but not for the backlight to drift.
const MIN_REACH_S = 0.25;
const REACH_IN_QUARTER_STEPS = 24;
// The fastest liquid crystal takes several times this long.
const FASTEST_EDGE_S = 0.15e-3;

// With no sample on it, an edge cannot be told from PWM that is nearly in step with the sampling.
const MIN_SAMPLES_ON_EDGE = 1.1;

export interface ResponseEdge {
  /** Seconds from 10 % to 90 % of the step between the settled levels. */
  time: Measurement;
  /** Where the edge crosses those two levels; only roughly if the time is unusable. */
  fromS: number;
  toS: number;
}

/** A change of pattern, and the group of the capture that lies between its neighbours. */
export interface ChangeWithNeighbours {
  patternChange: PatternChange;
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

export function measureTransition(
  photo: Trace,
  around: ChangeWithNeighbours,
  quantum: number,
  plotPoints: number,
): Transition {
  const { patternChange, previousS, nextS } = around;
  const { atS, quarterStepS, brightens } = patternChange;
  const reachS = Math.max(MIN_REACH_S, REACH_IN_QUARTER_STEPS * quarterStepS);
  const fromS = Math.max(previousS ?? startOf(photo), atS - reachS);
  const toS = Math.min(nextS ?? endOf(photo), atS + reachS);
  const refused = (reason: Reason): Transition => ({
    edge: {
      time: unusable(reason),
      fromS: Math.max(fromS, atS - 2 * quarterStepS),
      toS: Math.min(toS, atS + 2 * quarterStepS),
    },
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
  if (patternChange.isUnderWay) return untimed('unsettled-before');

  const earlier = { from: indexAt(photo, fromS), to: indexAt(photo, atS) };
  const later = { from: earlier.to, to: indexAt(photo, toS) };
  const clipped = clippedLevel(photo, brightens ? earlier : later, brightens ? later : earlier, quantum);
  if (clipped) return refused(levelClipped(clipped));

  const captureOf = (series: LightSeries): EdgeCapture => {
    const position = (timeS: number): number =>
      Math.max(0, Math.min(series.values.length, Math.round((timeS - series.startS) / series.intervalS)));
    const part = (startS: number, endS: number, from: number, to: number): SampleRange => ({
      from: position(startS + from * (endS - startS)),
      to: position(startS + to * (endS - startS)),
    });
    const before =
      fromS === previousS ? part(fromS, atS, SETTLED.from, SETTLED.to) : part(fromS, atS, 0, SETTLED.toAtStart);
    const after = toS === nextS ? part(atS, toS, SETTLED.from, SETTLED.to) : part(atS, toS, SETTLED.from, 1);
    return { series, brightens, plateaus: [before, after], quantum, humVariance: 0 };
  };
  const raw = seriesOf(photo, fromS, toS, MAX_SAMPLES);
  const { series, timing, flickerHz, hum } = bestTiming(raw, (atS - raw.startS) / raw.intervalS, captureOf);
  if (timing.kind === 'untimed') return untimed(timing.problem, hum);

  const start = inSeconds(timing.start, series, photo);
  const end = inSeconds(timing.end, series, photo);
  const { value, low, high } = subtract(end, start);
  if (high < FASTEST_EDGE_S) return untimed('switched');
  // Under a flicker the best estimate is only a guess, so the upper bound decides.
  if ((flickerHz ? high : value) < MIN_SAMPLES_ON_EDGE * raw.intervalS) return untimed('unseen');
  const note = filteringNote(flickerHz, hum);
  const remedy = timingRemedy(flickerHz, hum);
  const time = measured({ value: Math.max(0, value), low: Math.max(0, low), high }, { note, remedy });

  const positionAt = (timeS: number): number => (timeS - series.startS) / series.intervalS;
  const shown = {
    from: positionAt(((previousS ?? -Infinity) + atS) / 2),
    to: positionAt((atS + (nextS ?? Infinity)) / 2),
  };
  const light = groupsIn(timing.progress, shown, series.values.length / plotPoints).map(({ position, level }) => ({
    timeS: series.startS + position * series.intervalS,
    level: brightens ? level : 1 - level,
  }));
  return { edge: { time, fromS: start.value, toS: end.value }, isCutOff: false, light };
}

/** The bounds widen to the time that each value of the series stands for, and to samples that were really taken. */
function inSeconds({ value, low, high }: Interval, { startS, intervalS, merged }: LightSeries, photo: Trace): Interval {
  const isResampled = photo.time.kind !== 'even';
  const blurS = (merged > 1 || isResampled ? intervalS / 2 : 0) + (photo.minima ? intervalS / merged : 0);
  const lowS = startS + low * intervalS - blurS;
  const highS = startS + high * intervalS + blurS;
  const sampleS = (index: number): number => timeAt(photo.time, Math.max(0, Math.min(photo.values.length - 1, index)));
  return {
    value: startS + value * intervalS,
    low: isResampled ? Math.min(lowS, sampleS(indexAt(photo, lowS) - 1)) : lowS,
    high: isResampled ? Math.max(highS, sampleS(indexAt(photo, highS))) : highS,
  };
}
