import type { SequenceInterval } from '../test-plan/sequence.js';
import type { Edge, Signal } from '../test-plan/signals.js';
import { Equations, plus, unknown, type LinearForm } from './linear-forms.js';

/** When a signal begins to switch, and how long a rail takes over it. `again` is the next power-on. */
export const MOMENTS = ['on', 'rise', 'off', 'fall', 'again'] as const;
export type Moment = (typeof MOMENTS)[number];

/** One power cycle, in ms, as forms of the intervals and gaps that can be chosen freely. */
export interface Timeline {
  /** The usual length of each gap that no interval defines. A pause may stretch to any length, unlike a ramp. */
  gaps: Map<string, { usual: number; isPause: boolean }>;
  /** The intervals that follow from the others. */
  dependent: Map<string, LinearForm>;
  signals: Map<Signal, Partial<Record<Moment, LinearForm>>>;
  /** What any cycle must keep to, whatever its intervals: each of these is at least so long. */
  shortest: [LinearForm, number][];
}

const USUAL_MS = { ramp: 4, lit: 150, stagger: 20 };
// Long enough for a rail to settle and for dimming to show its period.
const SHORTEST_ON_MS = { level: 5, other: 80 };
const SHORTEST_RAMP_MS = 0.01;
const SHORTEST_OVERLAP_MS = 4;

/** Steps and changes of duty need a capture of their own. */
export function isInPowerCycle({ from, to }: SequenceInterval): boolean {
  return [from, to].every(({ event }) => event === 'on' || event === 'off');
}

export function timelineOf(
  intervals: readonly SequenceInterval[],
  signals: readonly Signal[],
  voltsOf: (rail: Signal) => number,
): Timeline {
  const time = (signal: Signal, moment: Moment): LinearForm =>
    signal.kind === 'rail' || (moment !== 'rise' && moment !== 'fall') ? unknown(`${signal.id} ${moment}`) : new Map();
  const timeOfEdge = ({ signal, event, at }: Edge, isAgain = false): LinearForm => {
    const share = !at ? 0 : at.unit === '%' ? at.value / 100 : at.value / voltsOf(signal);
    return event === 'on'
      ? plus(time(signal, isAgain ? 'again' : 'on'), time(signal, 'rise'), share)
      : plus(time(signal, 'off'), time(signal, 'fall'), 1 - share);
  };
  const endsAgain = ({ from, to }: SequenceInterval): boolean =>
    from.event === 'off' && to.event === 'on' && (from.signal === to.signal || /^\s*next\s/.test(to.text));
  const between = (a: LinearForm, b: LinearForm): LinearForm => plus(b, a, -1);
  const lit = (signal: Signal): LinearForm => plus(time(signal, 'on'), time(signal, 'rise'));
  const dark = (signal: Signal): LinearForm => plus(time(signal, 'off'), time(signal, 'fall'));

  const equations = new Equations();
  const dependent = new Map<string, LinearForm>();
  for (const interval of intervals) {
    const form = between(timeOfEdge(interval.from), timeOfEdge(interval.to, endsAgain(interval)));
    if (!equations.add(form, interval.id)) dependent.set(interval.id, form);
  }

  const gaps: Timeline['gaps'] = new Map();
  const fill = (form: LinearForm, usual: number, isPause = true): void => {
    const name = `gap ${gaps.size}`;
    if (equations.add(form, name)) gaps.set(name, { usual, isPause });
  };
  const first = signals[0]!;
  const rails = signals.filter(({ kind }) => kind === 'rail');
  const ramps = rails.flatMap((rail) => [time(rail, 'rise'), time(rail, 'fall')]);
  const goesOff = (signal: Signal): boolean =>
    intervals.some(({ from, to }) => [from, to].some((edge) => edge.signal === signal && edge.event === 'off'));
  for (const ramp of ramps) fill(ramp, USUAL_MS.ramp, false);
  // Later signals lie within earlier ones, so the last that goes off sets how long all are on.
  for (const signal of [...signals.filter(goesOff).reverse(), first])
    fill(between(lit(signal), time(signal, 'off')), USUAL_MS.lit);
  for (const signal of signals) {
    fill(between(lit(first), time(signal, 'on')), USUAL_MS.stagger);
    fill(between(dark(signal), time(first, 'off')), USUAL_MS.stagger);
  }
  fill(time(first, 'on'), 0, false);

  const repeated = new Set(intervals.filter(endsAgain).map(({ to }) => to.signal));
  const nested = intervals.filter(({ from, to }) => from.signal !== to.signal && from.event === to.event);
  const shortest: [LinearForm, number][] = [
    ...ramps.map((ramp): [LinearForm, number] => [ramp, SHORTEST_RAMP_MS]),
    ...signals.map((signal): [LinearForm, number] => [
      between(lit(signal), time(signal, 'off')),
      SHORTEST_ON_MS[signal.kind === 'level' ? 'level' : 'other'],
    ]),
    // A rail's level is found only where it stays for longer than it ramps.
    ...rails.map((rail): [LinearForm, number] => [
      between(plus(time(rail, 'rise'), time(rail, 'fall')), between(lit(rail), time(rail, 'off'))),
      SHORTEST_OVERLAP_MS,
    ]),
    ...nested.flatMap(({ from: { signal: a }, to: { signal: b } }): [LinearForm, number][] => [
      [between(lit(a), time(b, 'off')), SHORTEST_OVERLAP_MS],
      [between(lit(b), time(a, 'off')), SHORTEST_OVERLAP_MS],
    ]),
    ...[...repeated].flatMap((signal) =>
      signals.map((other): [LinearForm, number] => [between(dark(other), time(signal, 'again')), SHORTEST_OVERLAP_MS]),
    ),
  ];
  const momentsOf = (signal: Signal): Partial<Record<Moment, LinearForm>> =>
    Object.fromEntries(
      MOMENTS.filter((moment) => moment !== 'again' || repeated.has(signal)).map((moment) => [
        moment,
        equations.reduced(time(signal, moment)),
      ]),
    );
  return {
    gaps,
    dependent: new Map([...dependent].map(([id, form]) => [id, equations.reduced(form)])),
    signals: new Map(signals.map((signal) => [signal, momentsOf(signal)])),
    shortest: shortest.map(([form, least]) => [equations.reduced(form), least]),
  };
}
