import fc from 'fast-check';
import { decide, evaluate } from '../../src/test-plan/formula/evaluate.js';
import { parseCondition, parseFormula } from '../../src/test-plan/formula/parse.js';
import { InputError } from '../../src/base/input-error.js';
import { around, exactly, type Interval } from '../../src/base/interval.js';

const SCOPE = { names: new Set(['a', 'b', 'p_1', 'p_2']), sets: new Map([['p', ['p_1', 'p_2']]]) };
const PLACE = { file: 'suite.yaml', line: 3, column: 9 };
const KNOWN: Record<string, Interval> = { a: exactly(6), b: around(2, 0.5), p_1: exactly(1), p_2: exactly(4) };
const value = (text: string, known = KNOWN) => evaluate(parseFormula(text, SCOPE, PLACE).root, (name) => known[name]);
const truth = (text: string, known = KNOWN) => decide(parseCondition(text, SCOPE, PLACE).root, (name) => known[name]);

test.each([
  ['1 + 2 * 3', 7],
  ['(1 + 2) * 3', 9],
  ['10 - 4 - 3', 3],
  ['12 / 3 / 2', 2],
  ['-a * -2', 12],
  ['mean(p)', 2.5],
  ['max(p, a) / min(p)', 6],
  ['sum(p) + abs(1 - a) + sqrt(p_2)', 12],
  ['1.5e3 + .5', 1500.5],
])('%s is %d', (text, expected) => {
  expect(value(text)).toEqual(exactly(expected));
});

test('an interval is carried through', () => {
  expect(value('a / b')).toEqual({ value: 3, low: 2.4, high: 4 });
  expect(value('abs(b - 2.25)')).toEqual({ value: 0.25, low: 0, high: 0.75 });
});

test.each(['a / (b - 2.2)', 'a / 0', 'sqrt(1 - a)', '1e308 * 1e308'])('%s has no value', (text) => {
  expect(value(text)).toBeUndefined();
});

test.each([
  ['a > 5 and not a > 6', true],
  ['0.1 + 0.2 <= 0.3', true],
  ['0.1 + 0.2 > 0.3', false],
  ['b > 2', undefined],
  ['b > 2 or a == 6', true],
  ['b > 2 and a != 6', false],
  ['b > 2 and a >= 6', undefined],
])('%s is %s', (text, expected) => {
  expect(truth(text)).toBe(expected);
});

test('a condition on something unknown is undecided', () => {
  expect(truth('a > 1', {})).toBeUndefined();
});

test.each([
  ['a +', /ends where/],
  ['(a', /"\)" is missing/],
  ['a b', /operator missing/],
  ['aa', /unknown name "aa"\. Did you mean a\?/],
  ['p * 2', /set of points/],
  ['a > 1', /number is needed/],
  ['process.exit(1)', /unknown name "process"/],
  ['constructor(a)', /no function "constructor"/],
  ['__proto__', /unknown name/],
  [`${'('.repeat(40)}a${')'.repeat(40)}`, /nests over/],
  ['-'.repeat(5000), /over 1000 characters/],
])('"%s" is refused at its place', (text, message) => {
  expect(() => value(text)).toThrow(message);
  expect(() => value(text)).toThrow(/^suite\.yaml:3:9/);
});

test('any text is a formula or a clear error', () => {
  const token = fc.constantFrom(
    'a',
    'p',
    '1',
    '0',
    '(',
    ')',
    ',',
    '+',
    '-',
    '*',
    '/',
    '<',
    'and',
    'not',
    'max',
    '.',
    '"',
    'é',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      try {
        const result = value(tokens.join(' '));
        return result === undefined || result.low <= result.high;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 2000 },
  );
});

test('the result for any values inside the intervals lies inside the result', () => {
  const number = fc.integer({ min: -50, max: 50 });
  const share = fc.double({ min: -1, max: 1, noNaN: true });
  const text = fc.constantFrom(
    'a * b - a',
    'a / b',
    'abs(a - b) / (60 + a)',
    'max(a, -b) * min(a, b)',
    'mean(a, b, 3)',
  );
  fc.assert(
    fc.property(text, number, number, share, share, (formula, a, b, da, db) => {
      const bounds = value(formula, { a: around(a, 2), b: around(b, 2) });
      const inside = value(formula, { a: exactly(a + 2 * da), b: exactly(b + 2 * db) });
      return !bounds || (inside!.value >= bounds.low - 1e-9 && inside!.value <= bounds.high + 1e-9);
    }),
  );
});

test.each([
  ['floor(2.9)', 2],
  ['floor(-2.1)', -3],
  ['floor(0.3 / 0.1)', 3],
  ['ceil(2.1)', 3],
  ['ceil(0.1 * 3 * 10)', 3],
  ['ceil(-0.5)', 0],
  ['round(2.5)', 3],
  ['round(-2.5)', -3],
  ['round(1.005 * 100)', 101],
  ['mod(7, 3)', 1],
  ['mod(-1, 3)', 2],
  ['mod(0.3, 0.1)', 0],
])('%s is %d, whatever binary rounding does', (text, expected) => {
  expect(value(text)).toEqual(exactly(expected));
});

test('a whole number or a remainder covers every value of its operands', () => {
  const number = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 64);
  const width = fc.integer({ min: 0, max: 200 }).map((n) => n / 64);
  const share = fc.integer({ min: -8, max: 8 }).map((n) => n / 8);
  const truths = {
    'floor(a)': (a: number) => Math.floor(a),
    'ceil(a)': (a: number) => Math.ceil(a),
    'round(a)': (a: number) => Math.sign(a) * Math.round(Math.abs(a)),
    'mod(a, b)': (a: number, b: number) => a - b * Math.floor(a / b),
  };
  const covers = fc.property(number, width, share, share, (centre, half, ofA, ofB) => {
    for (const [text, truthOf] of Object.entries(truths)) {
      const { low, high } = value(text, { a: around(centre, half), b: around(7, 0.25) })!;
      const actual = truthOf(centre + half * ofA, 7 + 0.25 * ofB);
      expect(low <= actual && actual <= high).toBe(true);
    }
  });
  fc.assert(covers);
});

describe('a colour temperature', () => {
  test.each([
    ['A', 0.44757, 0.40745, 2856],
    ['D50', 0.34567, 0.3585, 5003],
    ['D65', 0.31271, 0.32902, 6504],
    ['C', 0.31006, 0.31616, 6774],
    ['D75', 0.29902, 0.31485, 7504],
    ['D93', 0.28315, 0.29711, 9305],
  ])('of illuminant %s is the published one', (_, x, y, kelvin) => {
    const { low, high } = value(`cct(${x}, ${y})`)!;
    expect(low).toBeLessThan(kelvin);
    expect(high).toBeGreaterThan(kelvin);
    expect(high - low).toBeLessThan(kelvin / 200);
  });

  test('covers every white within the uncertainty', () => {
    const { low, high } = value('cct(a, b)', { a: around(0.313, 0.003), b: around(0.329, 0.003) })!;
    expect(low).toBeLessThan(value('cct(0.316, 0.332)')!.value);
    expect(high).toBeGreaterThan(value('cct(0.310, 0.326)')!.value);
  });

  test.each(['0.3, 0.6', '0.33, 0.2', '0.64, 0.33', '0.15, 0.06', '1.5, 0'])(
    'of %s, far from white, has no value',
    (xy) => {
      expect(value(`cct(${xy})`)).toBeUndefined();
    },
  );
});
