import fc from 'fast-check';
import { GOOD_OUTLINE, judge, judgeRows, points, sheetOf, type Readings } from '../support/lots.js';

const PANEL = 'B116XW01-V0';
const one = (readings: Readings, more = {}) =>
  judgeRows(PANEL, ['optical', 'electrical', 'mechanical'], [readings], more)[0];
const THIRTEEN = points('lum13', [170, 180, 171, 190, 192, 181, 210, 182, 194, 196, 172, 183, 168]);

describe('limits', () => {
  test('binary rounding never decides', () => {
    expect(one(points('lum5', [200.05, 160.04, 190, 190, 190])).uniformity5).toMatchObject({
      status: 'pass',
      value: 1.25,
      margin: 0,
    });
    expect(one({ crosstalk_ya: 50.1, crosstalk_yb: 52.104 }).crosstalk).toMatchObject({ status: 'pass', value: 4 });
    expect(one({ idd: '0.267 A' }).idd.status).toBe('pass');
  });

  test('nothing is rounded into a pass, and the reason shows enough digits', () => {
    expect(one({ uniformity5: 1.2504 }).uniformity5).toMatchObject({
      status: 'fail',
      reason: '1.2504 is above the maximum of 1.25.',
    });
    expect(one({ lum5_avg: 169.99996 }).lum5_avg.reason).toBe('169.99996 cd/m² is below the minimum of 170 cd/m².');
  });

  test('a value is judged as the arithmetic of its decimals says', () => {
    const readings = fc.tuple(fc.integer({ min: 100_00, max: 300_00 }), fc.integer({ min: -2, max: 2 }));
    const cases = fc.sample(readings, 300).map(([least, offset]) => [4 * least, 5 * least + offset]);
    const results = judgeRows(
      PANEL,
      ['optical'],
      cases.map(([least, most]) =>
        points(
          'lum5',
          [least, least, least, least, most].map((n) => n / 400),
        ),
      ),
    );
    expect(results.map(({ uniformity5 }) => uniformity5.status)).toEqual(
      cases.map(([least, most]) => (4 * most <= 5 * least ? 'pass' : 'fail')),
    );
  });
});

describe('formulas', () => {
  test('the five are points 4, 5, 7, 9 and 10 of the thirteen, and the centre is the white', () => {
    const found = one({ ...THIRTEEN, lum_black: 0.42 });
    expect(found.lum5_avg.value).toBeCloseTo((190 + 192 + 210 + 194 + 196) / 5, 9);
    expect([found.uniformity5.value, found.uniformity13.value, found.contrast.value]).toEqual([
      expect.closeTo(210 / 190, 9),
      1.25,
      500,
    ]);
  });

  test('readings of their own come before those that would stand in', () => {
    const found = one({ ...THIRTEEN, ...points('lum5', [200, 200, 220, 200, 200]), lum_black: 0.5 });
    expect([found.lum5_avg.value, found.contrast.value]).toEqual([204, 440]);
    expect(one({ ...THIRTEEN, lum_white: 'ERR', lum_black: 0.5 }).contrast.status).toBe('incomplete');
  });

  test('power and gamut follow from their parts', () => {
    const found = one({
      vdd: 3.3,
      idd: 240,
      vled: 12,
      iled: 250,
      red_x: 0.584,
      red_y: 0.333,
      green_x: 0.338,
      green_y: 0.571,
      blue_x: 0.158,
      blue_y: 0.133,
    });
    expect([found.pdd.value, found.pled.value, found.power_total.value]).toEqual([0.792, 3, 3.792]);
    expect(found.ntsc).toMatchObject({ status: 'info', value: expect.closeTo(47.6, 1) });
  });

  test('where a quantity is typed and computed, the worse stands', () => {
    expect(one({ uniformity13: 1.7, ...THIRTEEN }).uniformity13).toMatchObject({ status: 'fail', value: 1.7 });
    expect(one({ uniformity13: 1.3, ...THIRTEEN, lum13_1: 120 }).uniformity13).toMatchObject({
      status: 'fail',
      value: 1.75,
    });
    expect(one({ contrast: 500, lum_white: 200, lum_black: 0 }).contrast.status).toBe('incomplete');
    expect(one({ contrast: 500, lum_white: 200 }).contrast.status).toBe('pass');
  });

  test('sources that disagree do not pass a sum that one of them would fail', () => {
    const found = judgeRows('B140XW03-V1', ['electrical'], [{ pdd: 0.7, vdd: 3.3, idd: 300, pled: 2.1 }])[0];
    expect([found.pdd.status, found.power_total.status]).toEqual(['pass', 'incomplete']);
  });

  test("chromaticity comes from XYZ or from u'v'", () => {
    // D65: x 0.3127, y 0.3290.
    for (const readings of [
      { white_X: 190.09, white_Y: 200, white_Z: 217.81 },
      { "white u'": 0.19783, 'White v′': 0.46832 },
    ]) {
      const found = one(readings as never);
      expect([found.white_x.value, found.white_y.value]).toEqual([expect.closeTo(0.3127, 4), expect.closeTo(0.329, 4)]);
    }
  });

  test('cross-talk is the worst of its locations, and a blank one could hide that', () => {
    const at = (location: string, ya: number, yb: number | string) => ({
      [`crosstalk_ya_${location}`]: ya,
      [`crosstalk_yb_${location}`]: yb,
    });
    expect(one({ ...at('left', 50, 51), ...at('top', 50, 47.5), ...at('right', 50, 50) }).crosstalk).toMatchObject({
      status: 'fail',
      value: 5,
    });
    expect(one({ ...at('1', 50, 51), ...at('2', 50, 50.5) }).crosstalk).toMatchObject({ status: 'pass', value: 2 });
    expect(one({ ...at('left', 50, 51), ...at('top', 50, '') }).crosstalk.status).toBe('incomplete');
  });

  test.each([
    [{ 40: 20, 50: 5 }, 'pass', 45],
    [{ 20: 100, 30: 20, 35: 5 }, 'fail', 32.5],
    [{ 30: 20, 50: 5 }, 'incomplete', 40],
    [{ 30: 40, 40: 10, 50: 4 }, 'pass', 40],
    [{ 30: 60, 45: 12 }, 'pass', 45],
    [{ 20: 60, 30: 12 }, 'incomplete', 30],
    [{ 30: 20, 35: 5, 50: 30 }, 'fail', 32.5],
    [{ 40: 20, 45: 'x', 50: 5 }, 'incomplete', null],
  ])('a viewing angle from the sweep %j is a %s', (sweep, status, value) => {
    const readings = Object.fromEntries(
      Object.entries(sweep).map(([angle, contrast]) => [`CR left ${angle}`, contrast]),
    );
    expect(one(readings).view_left).toMatchObject({ status, value });
  });
});

describe('what is never passed', () => {
  test.each([
    ['idd', { idd: 0 }],
    ['idd', { idd: 0.24 }],
    ['idd', { idd: -240 }],
    ['idd', { 'idd (A)': 240 }],
    ['pdd', { vdd: 3.3, idd: 0 }],
    ['vdd', { vdd: 3300 }],
    ['uniformity5', { uniformity5: 0.85 }],
    ['uniformity5', { uniformity5: 85 }],
    ['contrast', { lum_white: 200, lum_black: 0 }],
    ['white_x', { white_x: 313 }],
    ['inrush', { inrush: 1.5 }],
    ['response_total', { response_total: 0.008 }],
    ['weight', { weight: 0.228 }],
  ])('%s with the implausible %j, which is not failed either', (id, readings) => {
    expect(one(readings)[id]).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('not plausible') });
  });

  test('a check, once any reading that it rests on is blank or unreadable', () => {
    const lum = Object.keys(THIRTEEN);
    const five = [4, 5, 7, 9, 10].map((n) => `lum13_${n}`);
    const restsOn: Record<string, string[]> = {
      lum5_avg: five,
      uniformity5: five,
      uniformity13: lum,
      contrast: ['lum13_7', 'lum_black'],
      crosstalk: ['crosstalk_ya', 'crosstalk_yb'],
      response_total: ['response_rise', 'response_fall'],
      pdd: ['vdd', 'idd'],
      pled: ['vled', 'iled'],
      power_total: ['vdd', 'idd', 'vled', 'iled'],
      dcr_power_l0: ['dcr_power_l0', 'vled', 'iled'],
      vdd: ['vdd'],
      idd: ['idd'],
      white_x: ['white_x'],
    };
    const good: Readings = {
      ...THIRTEEN,
      lum_black: 0.5,
      crosstalk_ya: 50,
      crosstalk_yb: 51,
      response_rise: 2,
      response_fall: 6,
      vdd: 3.3,
      idd: 150,
      vled: 12,
      iled: 200,
      dcr_power_l0: 1.3,
      white_x: 0.313,
    };
    const junk = fc.oneof(
      fc.constantFrom('', ' ', 'n/a', '-', 'OL', 'NaN', '#VALUE!', '1..2', '12abc', '>1', '0'),
      fc.stringMatching(/^[^\d\r]{0,6}$/),
    );
    const damage = fc.dictionary(fc.constantFrom(...Object.keys(good)), junk, { maxKeys: 3 });
    fc.assert(
      fc.property(fc.array(damage, { minLength: 40, maxLength: 40 }), (damages) => {
        // Units whose fine readings were all the same would be taken for copies.
        const own = (n: number) => Object.fromEntries(lum.map((id) => [id, Number(THIRTEEN[id]) + n / 100]));
        const results = judgeRows(
          'B156XW04-V6',
          ['optical', 'electrical'],
          damages.map((cells, n) => ({ ...good, ...own(n), ...cells })),
        );
        for (const [n, cells] of damages.entries()) {
          for (const [id, inputs] of Object.entries(restsOn)) {
            expect([id, cells, results[n][id].status]).toEqual([
              id,
              cells,
              inputs.some((input) => input in cells) ? 'incomplete' : 'pass',
            ]);
          }
        }
      }),
      { numRuns: 10, endOnFailure: true },
    );
  });
});

describe('conditions', () => {
  const READINGS = { lum5_avg: 200, contrast: 100, idd: 240, weight: 228 };
  const statuses = (conditions: object, readings = {}) => {
    const found = one({ ...READINGS, ...readings }, { conditions });
    return Object.keys(READINGS)
      .map((id) => found[id].status)
      .join(' ');
  };

  test.each([
    [{}, 'pass fail pass pass'],
    [{ ambient: '27 °C', warmup: '30 min' }, 'pass fail pass pass'],
    [{ ambient: 22.9 }, 'incomplete incomplete incomplete pass'],
    [{ warmup: '600 s' }, 'incomplete incomplete pass pass'],
  ])('%j', (conditions, expected) => {
    expect(statuses(conditions)).toBe(expected);
  });

  test("a unit's own come before the lot's", () => {
    expect(statuses({ ambient: 25 }, { ambient: 29 })).toBe('incomplete incomplete incomplete pass');
    expect(statuses({ ambient: 35 }, { ambient: 25 })).toBe('pass fail pass pass');
    expect(statuses({ ambient: 25 }, { ambient: 'hot' })).toBe('incomplete incomplete incomplete pass');
  });

  test('a retest in the right conditions mends only if nothing of the first attempt still counts', () => {
    const first = { serial: 'A', attempt: 1, ambient: 31, lum5_avg: 200, idd: 240 };
    const status = (retest: Readings) =>
      judgeRows(PANEL, ['electrical'], [first, { serial: 'A', attempt: 2, ambient: 25, ...retest }])[0].idd.status;
    expect([status({ lum5_avg: 201, idd: 241 }), status({ lum5_avg: 201 })]).toEqual(['pass', 'incomplete']);
  });
});

describe('verdicts', () => {
  const lot = (...rows: Readings[]) => judge(PANEL, ['mechanical'], { 'readings.csv': sheetOf(rows) });
  const failing = { ...GOOD_OUTLINE, weight: 300, length: '' };
  const open = { ...GOOD_OUTLINE, length: '' };

  test('a failure outweighs a gap, and a gap outweighs a pass', () => {
    expect(lot(GOOD_OUTLINE, open, failing)).toMatchObject({
      verdict: 'reject',
      units: [{ verdict: 'pass' }, { verdict: 'incomplete' }, { verdict: 'fail' }],
    });
    expect([lot(GOOD_OUTLINE, open).verdict, lot(GOOD_OUTLINE).verdict]).toEqual(['incomplete', 'accept']);
  });

  test('a lot with no units, or a unit with nothing judged, is incomplete', () => {
    expect(judge(PANEL, ['mechanical'], {}).verdict).toBe('incomplete');
    const files = {
      's.yaml': 'title: S\ninclude: [{ suite: electrical, only: [idd] }]',
      'readings.csv': sheetOf([{ idd: 200 }]),
    };
    expect(judge('B101AW02-V0', ['s.yaml'], files).units).toMatchObject([
      { verdict: 'incomplete', checks: [{ status: 'info', value: 200 }] },
    ]);
  });
});
