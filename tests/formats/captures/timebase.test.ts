import fc from 'fast-check';
import type { Timebase } from '../../../src/measure/trace.js';
import { read, refusalOf, timesOf } from './reading.js';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const fileOf = (times: (string | number)[]): string[] => ['time,a', ...times.map((time) => `${time},1`)];
const timebase = (times: (string | number)[]): Timebase => read(fileOf(times)).traces[0]!.time;

describe('a time column', () => {
  test.each<[string, number, (string | number)[]]>([
    ['float32 noise', 2e-6, range(600).map((index) => Math.fround(-6e-4 + index * 2e-6).toExponential(7))],
    ['float32 noise near an interval', 1e-6, range(3000).map((index) => Math.fround(3 + index * 1e-6))],
    ['five rows to a stamp', 2e-7, range(20_001).map((index) => (0.05 + index * 2e-7).toExponential(4))],
    ['an interval that does not print exactly', 1 / 300, range(301).map((index) => (index / 300).toFixed(3))],
    ['trailing zeros left off', 0.001, range(200).map((index) => index / 1000)],
    ['epoch seconds', 0.001, range(5001).map((index) => (1.7e9 + index / 1000).toFixed(3))],
  ])('is even despite %s', (_, intervalS, times) => {
    const time = timebase(times);
    expect(time.kind).toBe('even');
    expect((time as { intervalS: number }).intervalS / intervalS).toBeCloseTo(1, 4);
  });

  test('is uneven, and kept as written, when any one inner row is missing', () => {
    const printers = fc.constantFrom(
      (index: number) => String(index),
      (index: number) => String(index / 1000),
      (index: number) => (index * 4e-6 - 1e-4).toExponential(6),
    );
    fc.assert(
      fc.property(printers, fc.integer({ min: 4, max: 1500 }), fc.nat(), (print, count, choice) => {
        const times = range(count)
          .filter((index) => index !== 1 + (choice % (count - 2)))
          .map(print);
        const time = timebase(times) as { kind: string; timesS: Float64Array };
        expect([time.kind, [...time.timesS]]).toEqual(['uneven', times.map(Number)]);
      }),
      { numRuns: 40 },
    );
  });

  test('is uneven with jitter of a tenth of an interval', () => {
    expect(timebase(range(100).map((index) => (index + (index % 3) / 10).toFixed(4))).kind).toBe('uneven');
  });

  test('is uneven, and still rises, with a gap among repeated stamps', () => {
    const times = range(5000).map((index) => (0.05 + (index < 2000 ? index : index + 100) * 2e-7).toExponential(4));
    const { uneven } = timesOf(read(fileOf(times)));
    expect(uneven!.every((time, index) => index === 0 || time > uneven![index - 1]!)).toBe(true);
    expect(uneven![2000]! - uneven![1999]!).toBeGreaterThan(1.8e-5);
  });

  test('is uneven with one row written twice', () => {
    expect(timebase([...range(50), 49, ...range(50).map((index) => index + 50)]).kind).toBe('uneven');
  });

  test('is refused when its digits do not show the interval', () => {
    expect(refusalOf(fileOf(range(100).map((index) => (index / 5000).toFixed(2))))).toMatch(/with more digits/);
  });
});
