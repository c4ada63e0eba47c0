import type { Reason } from '../../base/reason.js';
import { quantizationStepOf } from '../sample-statistics.js';
import { endOf, startOf, type Trace } from '../trace.js';
import { showsGrey } from './grey.js';
import { findPatternChanges, followsMains } from './pattern-changes.js';
import { isPolarityUnknown } from './polarity.js';
import * as reasons from './reasons.js';
import { measureTransition, type ResponseEdge, type Transition } from './transition.js';

export type { ResponseEdge };

const MIN_SAMPLES = 16;
// The points in the plot of the whole capture, and the fewest around any one edge.
const PLOT_POINTS = 4000;
const MIN_PLOT_POINTS = 100;

type Direction = 'brightening' | 'darkening';

export interface ResponseTimes {
  brightening: ResponseEdge[];
  darkening: ResponseEdge[];
  /** For a direction with no edge: why, and what to capture instead. */
  missing: Partial<Record<Direction, Reason>>;
  /** The light around the timed edges, without noise or flicker, from 0 for dark to 1 for bright. */
  light?: Trace;
  /** Higher may be darker, so the two directions may be the other way round. */
  isPolarityUnknown?: boolean;
}

/** Times every complete transition in a photodiode's trace, in which higher is brighter. */
export function measureResponse(photo: Trace): ResponseTimes {
  if (photo.unit === 'logic') return withoutEdges(reasons.LOGIC_CHANNEL);
  if (photo.values.length < MIN_SAMPLES || !(endOf(photo) > startOf(photo)))
    return withoutEdges(reasons.TOO_FEW_SAMPLES);
  const patternChanges = findPatternChanges(photo);
  if (patternChanges.length === 0) return withoutEdges(reasons.FLAT);
  if (followsMains(patternChanges)) return withoutEdges(reasons.FOLLOWS_MAINS);
  if (showsGrey(photo)) return withoutEdges(reasons.GREY);

  const quantum = quantizationStepOf(photo.values);
  const plotPoints = Math.max(MIN_PLOT_POINTS, PLOT_POINTS / patternChanges.length);
  const transitions = patternChanges.map((patternChange, index) => {
    const around = { patternChange, previousS: patternChanges[index - 1]?.atS, nextS: patternChanges[index + 1]?.atS };
    return measureTransition(photo, around, quantum, plotPoints);
  });

  // The edges beside a grey pattern may start or end at it.
  if (transitions.some(({ problem }) => problem === 'grey')) return withoutEdges(reasons.GREY);
  // AC coupling bends every edge, even if only one shows it.
  if (transitions.some(({ problem }) => problem === 'drooping')) return withoutEdges(reasons.DROOPING);

  // A backlight that made one false edge may have made them all.
  const switched = transitions.find(({ problem }) => problem === 'switched' || problem === 'unseen');
  const trusted = ({ edge }: Transition): ResponseEdge =>
    switched && edge.time.kind === 'measured' ? { ...edge, time: switched.edge.time } : edge;

  const response: ResponseTimes = {
    brightening: [],
    darkening: [],
    missing: {},
    isPolarityUnknown: isPolarityUnknown(photo, patternChanges),
  };
  for (const direction of ['brightening', 'darkening'] as const) {
    const all = transitions.filter((_, index) => patternChanges[index]!.brightens === (direction === 'brightening'));
    const complete = all.filter(({ isCutOff }) => !isCutOff);
    // An edge that could not be timed stays beside those that could, because it may be the slowest.
    if (complete.some(({ problem }) => !problem || problem === 'switched')) response[direction] = complete.map(trusted);
    else response.missing[direction] = whyMissing(direction, complete[0] ?? all[0]);
  }
  const light = lightOf(photo, transitions);
  return light ? { ...response, light } : response;
}

function withoutEdges(reason: Reason): ResponseTimes {
  return { brightening: [], darkening: [], missing: { brightening: reason, darkening: reason } };
}

function whyMissing(direction: Direction, transition?: Transition): Reason {
  if (transition?.edge.time.kind === 'unusable') return transition.edge.time.reason;
  return reasons.changeNotShown(direction === 'brightening');
}

function lightOf({ name }: Trace, transitions: readonly Transition[]): Trace | undefined {
  const points = transitions.flatMap(({ light }) => light);
  if (points.length === 0) return undefined;
  return {
    name,
    unit: 'none',
    time: { kind: 'uneven', timesS: Float64Array.from(points, ({ timeS }) => timeS) },
    values: Float64Array.from(points, ({ level }) => level),
  };
}
