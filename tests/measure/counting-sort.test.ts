import fc from 'fast-check';
import { sortSamples } from '../../src/measure/samples/counting-sort.js';
import { extremes } from '../../src/measure/sample-statistics.js';

test('samples are sorted, whether they have few codes or many', () => {
  fc.assert(
    fc.property(
      fc.nat(20_000),
      fc.integer({ min: 1, max: 4000 }),
      fc.constantFrom(1, 0.0196, 1e-9),
      (length, codes, step) => {
        const values = Float64Array.from({ length }, (_, at) => (((at * 7919) % codes) - 40) * step);
        expect(sortSamples(values.slice()).join()).toBe(values.sort().join());
      },
    ),
    { numRuns: 40 },
  );
});

test('extremes leave out clipped and empty samples, and count them', () => {
  const values = Float64Array.of(NaN, Infinity, 2, -1, 5, -Infinity, 5, -1, Infinity, 3);
  expect(extremes(values)).toEqual({
    min: -1,
    max: 5,
    minIndex: 3,
    maxIndex: 4,
    clippedHigh: 2,
    clippedLow: 1,
    blanks: 1,
    sum: 13,
  });
});
