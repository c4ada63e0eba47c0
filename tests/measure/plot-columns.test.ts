import type { Trace } from '../../src/measure/trace.js';
import { thinned } from '../../src/record/thin-trace.js';

/** Twelve samples, one second apart, in three columns of four. */
function columnsOf(values: number[], minima?: number[]) {
  const trace: Trace = {
    name: 'vdd',
    unit: 'V',
    time: { kind: 'even', startS: 0, intervalS: 1 },
    values: Float32Array.from(values),
    minima: minima && Float32Array.from(minima),
  };
  const { low, high } = thinned(trace, 'VDD', [{ fromS: 0, toS: 12, columns: 3 }]);
  return { low, high };
}

test("a plot's column keeps a dip or a peak of one sample", () => {
  expect(columnsOf([3, 3, 1, 3, 3, 5, 3, 3, 3, 3, 3, 2])).toEqual({ low: [1, 3, 2], high: [3, 5, 3] });
});

test("a clipped sample is drawn at the trace's extreme, and a column with no value is empty", () => {
  expect(columnsOf([NaN, 2, Infinity, 2, NaN, NaN, NaN, NaN, 4, 1, 3, 3])).toEqual({
    low: [2, null, 1],
    high: [4, null, 4],
  });
});

test('in peak detect, the bottom of a column comes from the minima', () => {
  const upper = [3, 3, 3, 3, 3, 5, 3, 3, 3, 3, 3, 3];
  expect(columnsOf(upper, [2, 2, 0, 2, 2, 2, 2, 2, 2, 2, 2, 1])).toEqual({ low: [0, 2, 1], high: [3, 5, 3] });
});
