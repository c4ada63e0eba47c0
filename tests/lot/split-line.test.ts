import fc from 'fast-check';
import { lineSplitter } from '../../src/formats/tables/split-line.js';

test('a line is split into the same cells as by String.split, whatever numbers came before it', () => {
  const line = fc.string({ unit: fc.constantFrom(...'0019-./,;:x'), maxLength: 40 });
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), fc.constantFrom(',', ';', '/'), (lines, separator) => {
      const split = lineSplitter(lines.join('\n'), separator);
      let start = 0;
      for (const one of lines) {
        expect(split(start, start + one.length)).toEqual(one.split(separator));
        start += one.length + 1;
      }
    }),
  );
});

test('no two numbers are taken for each other', () => {
  const numbers = Array.from({ length: 2000 }, (_, n) => [`${n}`, `0${n}`, `-${n}`, `${n / 10}`, `12345.${n}`]).flat();
  const text = numbers.join(',');
  expect(lineSplitter(text, ',')(0, text.length)).toEqual(numbers);
});
