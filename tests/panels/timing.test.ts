import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { edgeText, parseEdge } from '../../src/app/client/review/timing/edge.js';
import { lanesOf, pointOf, rowsOf, slopesOf } from '../../src/app/client/review/timing/layout.js';
import { STANDARD_SIGNALS, type Signal } from '../../src/test-plan/signals.js';

function diagramOf(sequence: Record<string, { from: string; to: string }>, own: object = {}) {
  const signals = new Map(STANDARD_SIGNALS.map((signal) => [signal.id, signal]));
  for (const [id, signal] of Object.entries(own)) signals.set(id, { ...signals.get(id), id, ...signal } as Signal);
  const intervals = Object.entries(sequence).map(([key, { from, to }]) => ({
    key,
    from: parseEdge(from)!,
    to: parseEdge(to)!,
  }));
  const edges = intervals.flatMap(({ from, to }) => [from, to]);
  const slopes = slopesOf(rowsOf([...signals.values()], edges, []), intervals, edges);
  const backwards = intervals.filter(({ from, to }) => !(pointOf(slopes, from)!.x < pointOf(slopes, to)!.x));
  return { slopes, backwards: backwards.map(({ key }) => key) };
}

test.each(readdirSync('profiles'))('each interval of %s is drawn from left to right, and keeps its words', (file) => {
  const { sequence, signals } = parse(readFileSync(`profiles/${file}`, 'utf8'));
  expect(diagramOf(sequence, signals).backwards).toEqual([]);
  const texts = Object.values<any>(sequence).flatMap(({ from, to }) => [from, to]);
  expect(texts.map((text) => edgeText(parseEdge(text)!))).toEqual(texts);
});

test('an interval outranks the usual order', () => {
  expect(
    diagramOf({ t1: { from: 'led_en on', to: 'pwm on' }, t2: { from: 'vled rises 90%', to: 'vdd rises 10%' } })
      .backwards,
  ).toEqual([]);
});

test('a signal rises before it falls, whatever the intervals say', () => {
  const { slopes } = diagramOf({ t1: { from: 'video off', to: 'pwm on' }, t2: { from: 'pwm off', to: 'video on' } });
  expect(slopes.filter(({ signal }) => signal.id === 'pwm').map(({ move }) => move)).toEqual(['rise', 'fall']);
});

test('dimension lines that overlap get lanes of their own, and those that touch share one', () => {
  expect(
    lanesOf([
      [0, 100],
      [0, 40],
      [40, 60],
      [50, 80],
    ]),
  ).toEqual([2, 0, 0, 1]);
});
