import fc from 'fast-check';
import { decimalText } from '../../src/base/number-text.js';

test('decimalText writes any number as JavaScript does', () => {
  const fewDecimals = fc
    .tuple(fc.integer(), fc.integer({ min: -3, max: 9 }))
    .map(([digits, decimals]) => Number(`${digits}e${-decimals}`));
  const examples = [0, -0, 0.0001, -0.5, 0.1 + 0.2, 999_999_999.9999, 1e9, 1e21, NaN, -Infinity];
  fc.assert(
    fc.property(fc.oneof(fewDecimals, fc.double()), (value) => decimalText(value) === String(value)),
    { numRuns: 5000, examples: examples.map((value): [number] => [value]) },
  );
});
