import { join } from 'node:path';
import { panelcheck } from '../support/command.js';
import { folderOf, judge, sheetOf, type Readings } from '../support/lots.js';
import { profileOf, unitBy } from '../support/own-profile.js';

const LIMITS = {
  gamma: { min: 2, max: 2.4 },
  colour_temperature: { min: 9000, typ: 10000, max: 11500, unit: 'K' },
  flicker: { max: 10, unit: '%' },
  flicker_db: { max: -30, unit: 'dB' },
  view_horizontal: { min: 120 },
  view_vertical: { min: 100 },
  response_gtg: { max: 16 },
};
const checksOf = (readings: Readings) => unitBy(profileOf(LIMITS), undefined, readings).check;

test.each([
  ['Gamma', 2.5, 'gamma'],
  ['γ', 1.9, 'gamma'],
  ['CCT (K)', 6500, 'colour_temperature'],
  ['Color temp [K]', 6500, 'colour_temperature'],
  ['色温', '6500K', 'colour_temperature'],
  ['Flicker (%)', 12, 'flicker'],
  ['Flicker (dB)', -25, 'flicker_db'],
  ['闪烁 (dB)', -25, 'flicker_db'],
  ['Viewing angle horizontal', 110, 'view_horizontal'],
  ['Response time GtG (ms)', 18, 'response_gtg'],
])('a column "%s" of %s fails %s', (heading, value, id) => {
  expect(checksOf({ [heading]: value })[id]?.status).toBe('fail');
});

test('a flicker in dB that lost its sign is not blamed on the panel', () => {
  expect(checksOf({ flicker_db: 35 }).flicker_db!.status).toBe('incomplete');
});

test('"Flicker" is in dB for a panel that limits only that', () => {
  expect(unitBy(profileOf({ flicker_db: { max: -30 } }), undefined, { Flicker: -25 }).verdict).toBe('fail');
});

test('a sum of viewing angles follows from its two sides', () => {
  const check = checksOf({ view_left: 60, view_right: 60, view_up: 40, view_down: 55 });
  expect([check.view_horizontal!.status, check.view_vertical]).toMatchObject(['pass', { status: 'fail', value: 95 }]);
});

test.each([
  ['D93', 0.2831, 0.2971, 'pass'],
  ['D65', 0.3127, 0.329, 'fail'],
  ['a green', 0.25, 0.45, 'incomplete'],
])('the colour temperature of %s is judged from x and y', (_, white_x, white_y, status) => {
  expect(checksOf({ white_x, white_y }).colour_temperature!.status).toBe(status);
});

test("the colour temperature follows from a colorimeter's file", () => {
  const file = `CTI3
NUMBER_OF_FIELDS 7
BEGIN_DATA_FORMAT
SAMPLE_ID RGB_R RGB_G RGB_B XYZ_X XYZ_Y XYZ_Z
END_DATA_FORMAT
NUMBER_OF_SETS 1
BEGIN_DATA
1 100 100 100 95.047 100 108.883
END_DATA
`;
  const { check } = unitBy(profileOf(LIMITS), undefined, { gamma: 2.2 }, { 'units/U1/optical.ti3': file });
  expect(Math.abs((check.colour_temperature!.value as number) - 6504)).toBeLessThan(5);
});

test("a lab's own definition of one of them stands, and is still required", () => {
  const quantities = { flicker: { unit: 'dB', plausible: { min: -90, max: 0 }, group: 'optical' } };
  const profile = profileOf({ flicker: { max: -30 }, weight: { max: 300 } }, { quantities });
  const verdict = (readings: Readings) => unitBy(profile, undefined, { weight: 200, ...readings }).verdict;
  expect([verdict({}), verdict({ flicker: -40 })]).toEqual(['incomplete', 'pass']);
});

test('a profile can widen what is plausible, and the rest of the quantity stays', () => {
  const limits = { idd: { max: 3 }, pdd: { max: 0.02 } };
  const quantities = { idd: { plausible: { min: 0.1, max: 30 } }, pdd: { plausible: { min: 0.001, max: 1 } } };
  const by = (more: object) =>
    judge('own.yaml', undefined, { 'own.yaml': profileOf(limits, more), 'readings.csv': sheetOf([{ vdd: 2.5, idd: 1.8 }]) });
  expect(by({}).verdict).toBe('incomplete');
  const { verdict, checks } = by({ quantities });
  expect([verdict, checks[0]]).toMatchObject(['accept', { title: 'Logic supply current', unit: 'mA', pattern: 'black' }]);
});

describe('a PWM frequency between (N + 0.33) and (N + 0.66) times the frame rate', () => {
  const WINDOW = {
    min: '(max(3, floor(pwm_frequency / frame_rate)) + 0.33) * frame_rate',
    max: '(max(3, floor(pwm_frequency / frame_rate)) + 0.66) * frame_rate',
  };
  const RULE = { min: 190, max: 2000, cases: [{ when: 'pwm_frequency >= 190 and pwm_frequency < 1000', ...WINDOW }] };
  const by = (limit: object, readings: Readings) =>
    unitBy(profileOf({ pwm_frequency: limit }), ['electrical'], readings).check.pwm_frequency!;

  test.each([
    [199.8, 'pass'],
    [199.7, 'fail'],
    [219.6, 'pass'],
    [219.7, 'fail'],
    [240, 'fail'],
    [150, 'fail'],
    [1200, 'pass'],
    [2010, 'fail'],
  ])('at 60 Hz, %d Hz is %s', (pwm_frequency, status) => {
    expect(by(RULE, { pwm_frequency, frame_rate: 60 }).status).toBe(status);
  });

  test('keeps the plain minimum where a window lies under it', () => {
    expect(by(RULE, { pwm_frequency: 175, frame_rate: 50 }).status).toBe('fail');
  });

  test('needs the frame rate only where the rule applies', () => {
    expect([210, 1200].map((pwm_frequency) => by(RULE, { pwm_frequency }).status)).toEqual(['incomplete', 'pass']);
  });

  test('as advice, passes and says so', () => {
    const advised = { min: 190, max: 2000, advice: { ...WINDOW, for: 'a picture with no waterfall' } };
    expect(by(advised, { pwm_frequency: 240, frame_rate: 60 })).toMatchObject({
      status: 'pass',
      reason: expect.stringContaining('at least 259.8 Hz and at most 279.6 Hz'),
    });
  });

  test('is simulated, with the other quantities', async () => {
    const folder = folderOf({ 'own.yaml': profileOf({ ...LIMITS, pwm_frequency: { ...RULE, typ: 200 } }) });
    const lot = join(folder, 'lot');
    await panelcheck(['simulate', lot, '--profile', join(folder, 'own.yaml'), '--suites', 'qualification']);
    const { verdict, units } = JSON.parse((await panelcheck(['run', lot, '--out', folderOf(), '--json'])).stdout);
    const passed = units[0].checks.filter(({ status }: any) => status === 'pass').map(({ id }: any) => id);
    expect([verdict, passed]).toEqual(['accept', expect.arrayContaining([...Object.keys(LIMITS), 'pwm_frequency'])]);
  });
});
