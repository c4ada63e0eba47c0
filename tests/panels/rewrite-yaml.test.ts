import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'yaml';
import { keysIn, valueAt, withValue } from '../../src/datasheet/review/items.js';
import { rewriteYaml } from '../../src/datasheet/review/rewrite-yaml.js';
import { typedValue } from '../../src/datasheet/review/typed-value.js';
import '../support/seed.js';

const rewritten = (yaml: string, after: object) => rewriteYaml(yaml, parse(yaml), after);

test('a changed figure is all that changes', () => {
  const yaml = '# Head\r\nlimits:\r\n  vdd:  { min: 3.0, max: 3.6 } # mine\r\n';
  expect(rewritten(yaml, { limits: { vdd: { min: 3, max: 3.7 } } })).toBe(yaml.replace('3.6', '3.7'));
});

test('the comments in and beside an entry outlast it', () => {
  const yaml = 'a:\n  b: { c: [1, # one\n    2] } # beside\n  d:\n  - 1 # first\n  - 2\ne: 1';
  const after = { a: { d: [3], f: { g: 1 } }, e: 1, h: { i: { j: 2 } } };
  const text = rewritten(yaml, after);
  expect([parse(text), text.match(/# \w+/g)]).toEqual([after, ['# one', '# beside', '# first']]);
});

test('any edits of a profile read back as they were made, with its comments', () => {
  const yaml = readFileSync('profiles/B101AW02-V0.yaml', 'utf8').replace(/(?<=: )[&*](?=[a-z])/g, '');
  const before = parse(yaml);
  const keys = [...keysIn(before).filter((key) => key !== 'panel'), 'limits.new', 'quantities.new'];
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('no', '1e3', 'a: b', '# c', '}', '*a', '"'));
  const change = fc.option(
    fc.record({ max: fc.integer(), note: text, typ: fc.constant('') }, { requiredKeys: ['max'] }),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...keys), change), { maxLength: 6 }), (edits) => {
      const after = edits.reduce(
        (profile, [key, one]) =>
          withValue(profile, key, one ? typedValue({ ...(valueAt(profile, key) as object), ...one }) : undefined),
        before,
      );
      const result = rewriteYaml(yaml, before, after);
      expect(parse(result)).toEqual(after);
      for (const comment of yaml.match(/ # .*|^# .*/gm)!) expect(result).toContain(comment.trim());
    }),
    { numRuns: 40 },
  );
});

test.each([
  [
    { min: '> 0', max: '≤ 10' },
    { above: 0, max: 10 },
  ],
  [
    { min: '−０。３', typ: '-', max: '<80' },
    { min: -0.3, below: 80 },
  ],
  [
    { typ: '0.313', tolerance: '± 0.03', source: '5.10' },
    { typ: 0.313, tolerance: 0.03, source: '5.10' },
  ],
  [
    { max: '0.65 * pled', cases: [], patterns: { white: { max: '300' } } },
    { max: '0.65 * pled', patterns: { white: { max: 300 } } },
  ],
  [
    { min: '>', stated_at: { vdd: '3.3' } },
    { min: '>', stated_at: { vdd: 3.3 } },
  ],
])('%j is typed for %j', (typed, meant) => expect(typedValue(typed)).toEqual(meant));
