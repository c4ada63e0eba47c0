import { USUAL_ORDER } from '../../../../datasheet/profile/usual-order.js';
import type { Signal } from '../../../../test-plan/signals.js';
import type { DrawnEdge, Move } from './edge.js';

export interface DrawnInterval {
  key: string;
  from?: DrawnEdge;
  to?: DrawnEdge;
}

/** One slope of a signal. `x` runs from 0 to 1 over the diagram, and `height` from 0, for off, to 1. */
export interface Slope {
  signal: Signal;
  move: Move;
  x: [number, number];
  height: [number, number];
}

const USUAL_SIGNALS = ['vdd', 'video', 'vled', 'pwm', 'led_en'];
const PHASES: Move[] = ['rise', 'step-up', 'change', 'step-down', 'fall', 'next-rise', 'next-fall'];
const STEP_HEIGHT = 1.35;
const HEIGHTS: Record<Move, [number, number]> = {
  rise: [0, 1],
  fall: [1, 0],
  'next-rise': [0, 1],
  'next-fall': [1, 0],
  'step-up': [1, STEP_HEIGHT],
  'step-down': [STEP_HEIGHT, 1],
  change: [1, 1],
};
// In units of the gap between two slopes.
const RAMP = 1.2;
const LOGIC_SLOPE = 0.15;
const PAUSE = 0.7;
// A level in volts is drawn as a share of this.
const USUAL_VOLTS = 3.3;

type Event = Pick<Slope, 'signal' | 'move'>;

const isAt = ({ signal, move }: Event, edge?: DrawnEdge): boolean => signal.id === edge?.signal && move === edge.move;

function rankOf({ id }: Signal): number {
  return USUAL_ORDER.indexOf(USUAL_ORDER.includes(id) ? id : '');
}

/** The signals to draw, from the top. `wanted` are drawn though no edge is on them. */
export function rowsOf(signals: readonly Signal[], edges: readonly DrawnEdge[], wanted: readonly string[]): Signal[] {
  const named = edges.map(({ signal }) => signal);
  const ids = [...named, ...wanted, ...(wanted.length > 0 ? USUAL_SIGNALS : [])];
  return signals.filter(({ id }) => ids.includes(id)).sort((a, b) => rankOf(a) - rankOf(b));
}

/** Each event after those that an interval puts before it. Where they contradict each other, the usual order decides. */
function inOrder(events: readonly Event[], intervals: readonly DrawnInterval[]): Event[] {
  const ordered: Event[] = [];
  const entered = new Set<Event>();
  const place = (event: Event): void => {
    if (entered.has(event)) return;
    entered.add(event);
    const earlier = events.filter(
      (other) =>
        (other.signal === event.signal && PHASES.indexOf(other.move) < PHASES.indexOf(event.move)) ||
        intervals.some(({ from, to }) => isAt(other, from) && isAt(event, to)),
    );
    earlier.forEach(place);
    ordered.push(event);
  };
  events.forEach(place);
  // A signal cannot fall before it has risen, whatever the intervals say.
  const own = new Map(events.map(({ signal }) => [signal, events.filter((one) => one.signal === signal)]));
  return ordered.map(({ signal }) => own.get(signal)!.shift()!);
}

/** Every slope of one power cycle, in the order of time. It is not to scale. */
export function slopesOf(
  rows: readonly Signal[],
  intervals: readonly DrawnInterval[],
  edges: readonly DrawnEdge[],
): Slope[] {
  const isDrawn = (event: Event): boolean =>
    event.move === 'rise' ||
    event.move === 'fall' ||
    (event.move === 'next-rise' && event.signal === rows[0]) ||
    edges.some(
      (edge) =>
        isAt(event, edge) ||
        (event.move.startsWith('step') && edge.move.startsWith('step') && edge.signal === event.signal.id),
    );
  const events = PHASES.flatMap((move) =>
    (move === 'fall' ? [...rows].reverse() : rows).map((signal) => ({ signal, move })),
  ).filter(isDrawn);
  let time = -0.6;
  const slopes = inOrder(events, intervals).map(({ signal, move }, n, all): Slope => {
    const isNewPhase = n > 0 && all[n - 1]!.move !== move;
    const start = time + 1 + (isNewPhase ? PAUSE : 0);
    time = start + (signal.kind === 'rail' ? RAMP : LOGIC_SLOPE);
    return { signal, move, x: [start, time], height: HEIGHTS[move] };
  });
  return slopes.map((slope) => ({ ...slope, x: [slope.x[0] / (time + 0.5), slope.x[1] / (time + 0.5)] }));
}

/** Where an edge lies on its slope. */
export function pointOf(
  slopes: readonly Slope[],
  edge?: DrawnEdge,
): { slope: Slope; x: number; height: number } | undefined {
  const slope = slopes.find((one) => isAt(one, edge));
  if (!slope) return undefined;
  const figure = parseFloat(edge!.level);
  const wanted = Number.isNaN(figure) ? 0.5 : figure / (edge!.level.includes('V') ? USUAL_VOLTS : 100);
  const share = Math.min(0.95, Math.max(0.05, wanted));
  const [first, last] = slope.height;
  const along = last >= first ? share : 1 - share;
  return { slope, x: slope.x[0] + along * (slope.x[1] - slope.x[0]), height: first + along * (last - first) };
}

/** For each span, the first lane in which it meets no other. Short spans come first, and so lie nearest the signals. */
export function lanesOf(spans: readonly [number, number][]): number[] {
  const lanes: number[] = [];
  const shortFirst = [...spans.keys()].sort((a, b) => spans[a]![1] - spans[a]![0] - (spans[b]![1] - spans[b]![0]));
  for (const index of shortFirst) {
    const [from, to] = spans[index]!;
    const taken = spans.flatMap(([start, end], other) =>
      start < to - 1 && from < end - 1 ? (lanes[other] ?? []) : [],
    );
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes[index] = lane;
  }
  return lanes;
}
