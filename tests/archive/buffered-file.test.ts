import fc from 'fast-check';
import { buffered } from '../../src/archive/buffered-file.js';

test('texts of any length and script reach the file whole and in order, before it is closed', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', '°', '液', '😀'), maxLength: 20, size: 'max' }));
  fc.assert(
    fc.property(texts, (all) => {
      const pieces: Buffer[] = [];
      let atClose;
      const file = buffered(
        {
          append: (piece) => pieces.push(Buffer.from(piece)),
          close: () => (atClose = Buffer.concat(pieces).toString()),
        },
        32,
      );
      for (const text of all) file.append(text);
      file.close();
      expect(atClose).toBe(all.join(''));
    }),
  );
});
