import { openLot } from '../../src/lot/open-lot.js';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { requestOf } from '../../src/app/patterns/catalogue.js';
import { stepsOf } from '../../src/app/station/steps.js';
import { lotOf } from '../support/lots.js';
import { stationOn, until } from './bench.js';

const PANEL = 'B140XW03-V1';
const stepsFor = (suites: string[], added: string[] = [], files = {}, more = {}) =>
  stepsOf(openLot(lotOf(PANEL, suites, files, more)).lot, added);
const brief = (steps: ReturnType<typeof stepsOf>) =>
  steps.map(({ readings, pattern }) =>
    [readings.map(({ id }) => id).join(' '), pattern?.patterns[0]?.name].filter(Boolean).join(' on '),
  );

test('incoming reads each thing once, on its pattern, and uses the warm-up for what needs none', () => {
  const points = Array.from({ length: 13 }, (_, n) => `lum13_${n + 1}${n === 6 ? ' white_x white_y' : ''} on white`);
  expect(brief(stepsFor(['incoming']))).toEqual([
    ...['ambient', 'vdd on black', 'idd on black', 'vled on white', 'iled on white', 'warmup'],
    ...[...points, 'lum_black on black', 't1 t2 t3 t4 t5 t6 t7 t8 t9 t10 t11 t12 t13'],
  ]);
});

test('a point that stands in for others serves their checks too', () => {
  const centre = stepsFor(['incoming']).find(({ readings }) => readings[0]!.id === 'lum13_7')!;
  expect(centre.checks.map(({ quantity }) => quantity.id)).toEqual(
    expect.arrayContaining(['lum5_avg', 'uniformity5', 'uniformity13', 'contrast']),
  );
});

test.each([
  ['red', 'glow on red'],
  ['white, then black', 'glow'],
])('the input of a formula on "%s" is read as "%s"', (pattern, expected) => {
  const glow = 'unit: cd/m², plausible: { min: 1, max: 999 }';
  const suite = `title: Own
readings: { glow: { ${glow} } }
checks: { twice: { ${glow}, formula: 2 * glow, pattern: "${pattern}", limit: { max: 5, source: own } } }`;
  expect(brief(stepsFor(['own.yaml'], [], { 'own.yaml': suite }))).toEqual([expected]);
});

test("the probe goes to the profile's coordinates", () => {
  const spots = stepsFor(['incoming']).flatMap(({ method }) => (method.kind === 'light' ? method.spot : []));
  expect(spots[0]).toMatchObject({ x: 10, y: 10 });
  expect(spots[12]).toMatchObject({ x: expect.closeTo(309.399 - 10), y: expect.closeTo(173.952 - 10) });
});

test('cross-talk, once added, is read without and then with the box before the probe moves', () => {
  expect(brief(stepsFor(['incoming'], ['crosstalk'])).filter((step) => step.startsWith('crosstalk'))).toEqual(
    ['left', 'right', 'top', 'bottom'].flatMap((at) => [
      `crosstalk_ya_${at} on grey`,
      `crosstalk_yb_${at} on crosstalk`,
    ]),
  );
});

test('conditions that lot.yaml states are not asked for', () => {
  const steps = brief(stepsFor(['incoming'], [], {}, { conditions: { ambient: 25, warmup: 40 } }));
  expect(steps).not.toContain('ambient');
  expect(steps).not.toContain('warmup');
});

test("a lab's own check gives steps for its formula's inputs, and a pattern that we lack is left to the operator", () => {
  const suite = `title: Own
readings:
  glow: { unit: cd/m², plausible: { min: 1, max: 999 }, pattern: grey }
  hum: { unit: dB, plausible: { min: 1, max: 99 }, pattern: one-dot checker }
checks:
  odd: { unit: "", plausible: { min: 0, max: 99 }, formula: glow / hum, limit: { max: 5, source: own } }`;
  const [hum, glow] = stepsFor(['own.yaml'], [], { 'own.yaml': suite });
  expect(hum).toMatchObject({ method: { kind: 'typed' }, pattern: { text: 'one-dot checker', patterns: [] } });
  expect(glow).toMatchObject({ method: { kind: 'light' }, title: 'Grey at the centre' });
});

test('every pattern that a shipped suite names can be drawn', () => {
  const texts = new Set(
    [...openTestPlan(PANEL, ['qualification']).quantities.values()].flatMap(({ pattern }) => pattern ?? []),
  );
  expect(texts).toContain('cyan at level 48');
  expect([...texts].filter((text) => requestOf(text).patterns.length === 0)).toEqual([]);
});

test("a lab's own idd_white comes from the meter, with white on the panel", async () => {
  const suite = `title: Own
checks:
  idd: {}
  idd_white:
    unit: A
    plausible: { min: 0.005, max: 10 }
    pattern: white
    instrument: vdd current
    limit: { max: 0.333, source: own }`;
  const more = { conditions: { ambient: 25 }, simulated: true };
  const operator = stationOn(lotOf(PANEL, ['own.yaml'], { 'own.yaml': suite }, more), 'simulated');
  await operator.scan('A');
  await until(() => operator.view.lamps[0]!.tone === 'pass');
  await operator.take();
  await operator.take();
  expect(operator.sheet()).toMatch(/idd_white.*Simulated VDD meter/);
  const { verdict, check } = operator.judged().units[0]!;
  expect(verdict).toBe('pass');
  // The simulated panel draws a quarter less on white than on black.
  expect((1000 * Number(check.idd_white!.value)) / Number(check.idd!.value)).toBeCloseTo(0.75, 2);
});

test('formulas that share their inputs many levels deep are walked once', () => {
  const reading = (id: string, more: string) => `  ${id}: { unit: mm, plausible: { min: 0, max: 99 }${more} }`;
  const levels = Array.from({ length: 30 }, (_, n) =>
    ['a', 'b'].map((name) => reading(`${name}${n + 1}`, `, formula: a${n} + b${n}`)),
  );
  const suite = ['title: Own', 'readings:', reading('a0', ''), reading('b0', ''), ...levels.flat()];
  suite.push('checks:', '  a30: { limit: { max: 5, source: own } }');
  expect(brief(stepsFor(['own.yaml'], [], { 'own.yaml': suite.join('\n') }))).toEqual(['a0 b0']);
});
