import fc from 'fast-check';
import { medianFiltered } from '../../src/measure/samples/median-filter.js';

test('each inner sample becomes the middle one of itself and its neighbours, clipped or not', () => {
  const sample = fc.constantFrom(-Infinity, -1, 0, 0.5, 2, Infinity);
  fc.assert(
    fc.property(fc.array(sample, { minLength: 3 }), (samples) => {
      const middles = samples.slice(2).map((_, n) => Float32Array.from(samples.slice(n, n + 3)).sort()[1]);
      expect([...medianFiltered(Float64Array.from(samples))]).toEqual([middles[0], ...middles, middles.at(-1)]);
    }),
  );
});
