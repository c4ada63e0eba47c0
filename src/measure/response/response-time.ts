import { quantumOf } from '../sample-statistics.js';
import { endOf, startOf, type Trace } from '../trace.js';
import { showsGrey } from './grey.js';
import { isPolarityInDoubt } from './polarity.js';
import { findToggles, followsMains } from './toggles.js';
import { DROOPING, GREY, HUM_REMEDY, measureTransition, type ResponseEdge, type Transition } from './transition.js';

export type { ResponseEdge };

const FEWEST_SAMPLES = 16;
// The points in the plot of the whole capture, and the fewest around any one edge.
const PLOT_POINTS = 4000;
const FEWEST_PLOT_POINTS = 100;

type Direction = 'brightening' | 'darkening';

export interface Response {
  brightening: ResponseEdge[];
  darkening: ResponseEdge[];
  /** For a direction with no edge: why, and what to capture instead. */
  missing: Partial<Record<Direction, string>>;
  /** The light around the timed edges, without noise or flicker, from 0 for dark to 1 for bright. */
  light?: Trace;
  /** Higher may be darker, so the two directions may be the other way round. */
  isPolarityInDoubt?: boolean;
}

/** Times every complete transition in a photodiode's trace, in which higher is brighter. */
export function measureResponse(photo: Trace): Response {
  if (photo.unit === 'logic') {
    return withoutEdges(
      'A logic channel does not show how the light changes. Capture the photodiode on an analog one.',
    );
  }
  if (photo.values.length < FEWEST_SAMPLES || !(endOf(photo) > startOf(photo))) {
    return withoutEdges('The capture has too few samples. Capture 400 ms at 50 kS/s or more.');
  }
  const toggles = findToggles(photo);
  if (toggles.length === 0) {
    return withoutEdges(
      'The light is flat, or any step in it is lost in noise and flicker. ' +
        'Check the photodiode and its gain, and capture while the pattern changes between black and white every 200 ms.',
    );
  }
  if (followsMains(toggles)) {
    return withoutEdges(
      'The signal changes 100 or 120 times a second, too often to settle. If the pattern does that, hold each pattern ' +
        `for 200 ms or more. If not, mains hum hides the light. ${HUM_REMEDY}`,
    );
  }
  if (showsGrey(photo)) return withoutEdges(GREY);

  const quantum = quantumOf(photo.values);
  const plotPoints = Math.max(FEWEST_PLOT_POINTS, PLOT_POINTS / toggles.length);
  const transitions = toggles.map((toggle, index) => {
    const around = { toggle, previousS: toggles[index - 1]?.atS, nextS: toggles[index + 1]?.atS };
    return measureTransition(photo, around, quantum, plotPoints);
  });

  // The edges beside a grey pattern may start or end at it.
  if (transitions.some(({ problem }) => problem === 'grey')) return withoutEdges(GREY);
  // AC coupling bends every edge, even if only one shows it.
  if (transitions.some(({ problem }) => problem === 'drooping')) return withoutEdges(DROOPING);

  // A backlight that made one false edge may have made them all.
  const switched = transitions.find(({ problem }) => problem === 'switched' || problem === 'unseen');
  const trusted = ({ edge }: Transition): ResponseEdge =>
    switched && edge.time.kind === 'measured' ? { ...edge, time: switched.edge.time } : edge;

  const response: Response = {
    brightening: [],
    darkening: [],
    missing: {},
    isPolarityInDoubt: isPolarityInDoubt(photo, toggles),
  };
  for (const direction of ['brightening', 'darkening'] as const) {
    const all = transitions.filter((_, index) => toggles[index]!.brightens === (direction === 'brightening'));
    const complete = all.filter(({ isCutOff }) => !isCutOff);
    // An edge that could not be timed stays beside those that could, because it may be the slowest.
    if (complete.some(({ problem }) => !problem || problem === 'switched')) response[direction] = complete.map(trusted);
    else response.missing[direction] = whyMissing(direction, complete[0] ?? all[0]);
  }
  const light = lightOf(photo, transitions);
  return light ? { ...response, light } : response;
}

function withoutEdges(reason: string): Response {
  return { brightening: [], darkening: [], missing: { brightening: reason, darkening: reason } };
}

function whyMissing(direction: Direction, transition?: Transition): string {
  if (transition?.edge.time.kind === 'unusable') return transition.edge.time.reason.message;
  const change = direction === 'brightening' ? 'black to white' : 'white to black';
  return `The capture holds no change from ${change}. Capture that change too.`;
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
