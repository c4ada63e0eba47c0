import { readdirSync, readFileSync } from 'node:fs';
import { judge, judgeFiles, points, sheetOf, type Files, type Readings } from '../support/lots.js';
import { cycleCsv, level, rail, scopeCsv } from '../support/power-cycle.js';

const folder = new URL('makers/', import.meta.url);
const PROFILES = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]));

const captured = (maker: string, files: Files) =>
  judgeFiles(`${maker}.yaml`, ['qualification'], { ...PROFILES, ...files });

/** A set of points at 200 cd/m², but for some. */
const lit = (set: string, others: Record<number, number> = {}) =>
  points(
    set,
    Array.from({ length: Number(set.slice(3)) }, (_, n) => others[n + 1] ?? 200),
  );

type Case = [behaviour: string, id: string, readings: Readings, status: string | undefined];

const INNOLUX_NOTEBOOK: Case[] = [
  ['the mean of five on its minimum', 'lum5_avg', lit('lum5', { 2: 50 }), 'pass'],
  ['the five being the first five of the thirteen', 'lum5_avg', lit('lum13', { 2: 49 }), 'fail'],
  ["a dim point that is one of AUO's five", 'lum5_avg', lit('lum13', { 7: 49 }), 'pass'],
  ['min/max of 80 %', 'uniformity5', lit('lum13', { 3: 160 }), 'pass'],
  ['min/max under 80 %', 'uniformity5', lit('lum13', { 3: 159.9 }), 'fail'],
  ['a ratio typed for a percentage', 'uniformity5', { uniformity5: 1.2 }, 'incomplete'],
  ['contrast at point 1, the centre', 'contrast', { ...lit('lum13', { 1: 150 }), lum_black: 0.5 }, 'pass'],
  ['too little contrast at the centre', 'contrast', { ...lit('lum13', { 1: 149 }), lum_black: 0.5 }, 'fail'],
  ['typical + 0.03', 'white_x', { white_x: 0.343 }, 'pass'],
  ['beyond typical - 0.03', 'white_x', { white_x: 0.2829 }, 'fail'],
  ['a bracketed limit that is met', 'red_x', { red_x: 0.57 }, 'pass'],
  ['a bracketed limit that is missed', 'red_x', { red_x: 0.5699 }, 'fail'],
  ['a limit that is TBD', 'ntsc', { ntsc: 45 }, 'info'],
  ['no rule on cross-talk', 'crosstalk', { crosstalk: 9 }, undefined],
  ['each edge limited', 'response_rise', { response_rise: 8.1, response_fall: 1 }, 'fail'],
  ['no limit on the sum', 'response_total', { response_rise: 8, response_fall: 13 }, undefined],
  ['a room just within its conditions', 'contrast', { contrast: 400, warmup: 20, humidity: 60, illuminance: 1.9 }, 'pass'],
  ['a short warm-up', 'contrast', { contrast: 400, warmup: 19 }, 'incomplete'],
  ['a damp room', 'contrast', { contrast: 400, humidity: 61 }, 'incomplete'],
  ['a warm room', 'contrast', { contrast: 400, ambient: 27.1 }, 'incomplete'],
  ['a room that is not under 2 lx', 'contrast', { contrast: 400, illuminance: 2 }, 'incomplete'],
  ['a limit written in A, on it', 'inrush', { inrush: 2000 }, 'pass'],
  ['a limit written in A, past it', 'inrush', { inrush: 2001 }, 'fail'],
  ["the LED supply's inrush on its own limit", 'led_inrush', { led_inrush: '1500 mA' }, 'pass'],
  ["the LED supply's inrush past it", 'led_inrush', { led_inrush: 1.501 }, 'fail'],
  ['an interval named by a letter', 'ta', { tA: 10.1 }, 'fail'],
  ['the shortest fall', 't7', { t7: 0.5 }, 'pass'],
  ['too quick a fall', 't7', { t7: 0.49 }, 'fail'],
];

const CASES: Record<string, Case[]> = {
  'innolux-lvds': [...INNOLUX_NOTEBOOK, ['no rule on thirteen points', 'uniformity13', lit('lum13'), undefined]],
  'innolux-edp': [
    ...INNOLUX_NOTEBOOK,
    ['min/max of 67 %', 'uniformity13', lit('lum13', { 13: 134 }), 'pass'],
    ['min/max under 67 %', 'uniformity13', lit('lum13', { 13: 133.9 }), 'fail'],
  ],
  'lg-display': [
    ['the mean of five under its minimum', 'lum5_avg', lit('lum13', { 2: 49 }), 'fail'],
    ['max/min of 1.6', 'uniformity13', lit('lum13', { 6: 125 }), 'pass'],
    ['max/min over 1.6', 'uniformity13', lit('lum13', { 6: 124.9 }), 'fail'],
    ['no rule on five points', 'uniformity5', lit('lum13'), undefined],
    ['a white on the edge of its own box', 'white_x', { white_x: 0.273 }, 'pass'],
    ["a white that is within AUO's box only", 'white_y', { white_y: 0.345 }, 'fail'],
    ['a patch 4 % from full grey', 'crosstalk', { grey_full: 50, grey_on_black: 48 }, 'pass'],
    ['a patch over 4 % from full grey', 'crosstalk', { grey_full: 50, grey_on_black: 52.01 }, 'fail'],
    ['one figure for response', 'response_total', { response_rise: 20, response_fall: 5.1 }, 'fail'],
    ['a typical gamma', 'gamma', { gamma: 2.6 }, 'info'],
    ['a typical grey level', 'grey_l31', { lum_white: 200, lum_l31: 60 }, 'info'],
    ['20 minutes of warm-up', 'contrast', { contrast: 400, warmup: 20 }, 'pass'],
    ['the shortest fall', 't_fall', { t_fall: 3 }, 'pass'],
    ['too quick a fall', 't_fall', { t_fall: 2.99 }, 'fail'],
  ],
  hydis: [
    ['a dim centre among bright points', 'lum_white', lit('lum13', { 1: 169 }), 'fail'],
    ['no rule on the mean', 'lum5_avg', lit('lum13'), undefined],
    ['min/max of 75 %', 'uniformity5', lit('lum13', { 2: 150 }), 'pass'],
    ['min/max under 75 %', 'uniformity5', lit('lum13', { 2: 149.9 }), 'fail'],
    ['min/max of 60 %', 'uniformity13', lit('lum13', { 6: 120 }), 'pass'],
    ['min/max under 60 %', 'uniformity13', lit('lum13', { 6: 119.9 }), 'fail'],
    ['typical + 0.04', 'white_x', { white_x: 0.353 }, 'pass'],
    ['beyond typical + 0.04', 'white_x', { white_x: 0.3531 }, 'fail'],
    ['2 % of the disturbed reading', 'crosstalk', { crosstalk_ya: 49, crosstalk_yb: 50 }, 'pass'],
    ['2 % of the undisturbed one', 'crosstalk', { crosstalk_ya_left: 50, crosstalk_yb_left: 49 }, 'fail'],
    ['a typical sum', 'response_total', { response_rise: 30, response_fall: 30 }, 'info'],
    ['a room of 1 lx', 'contrast', { contrast: 400, illuminance: 1 }, 'pass'],
    ['a room of over 1 lx', 'contrast', { contrast: 400, illuminance: 1.1 }, 'incomplete'],
    ['20 minutes of warm-up', 'contrast', { contrast: 400, warmup: 20 }, 'incomplete'],
  ],
  'innolux-7-inch': [
    ['a dim point 5, the centre of nine', 'lum_white', lit('lum9', { 5: 169 }), 'fail'],
    ['a dim corner', 'lum_white', lit('lum9', { 1: 169 }), 'pass'],
    ['min/max of 70 %', 'uniformity9', lit('lum9', { 9: 140 }), 'pass'],
    ['min/max under 70 %', 'uniformity9', lit('lum9', { 9: 139.9 }), 'fail'],
    ['eight points of the nine', 'uniformity9', { ...lit('lum9'), lum9_9: '' }, 'incomplete'],
    ['typical - 0.05', 'white_y', { white_y: 0.28 }, 'pass'],
    ['beyond typical + 0.05', 'white_x', { white_x: 0.3601 }, 'fail'],
    ['no rule on the primaries', 'red_x', { red_x: 0.5 }, undefined],
    ['each edge limited', 'response_fall', { response_fall: 30.1 }, 'fail'],
  ],
};

describe.each(Object.entries(CASES))('%s', (maker, cases) => {
  let units: ReturnType<typeof judge>['units'];

  beforeAll(() => {
    const readings = sheetOf(cases.map(([, , row]) => row));
    ({ units } = judge(`${maker}.yaml`, ['qualification'], { ...PROFILES, 'readings.csv': readings }));
  });

  test.each(cases.map(([behaviour, id, , status], n) => ({ behaviour, id, status, n })))(
    '$id, $behaviour: $status',
    ({ id, status, n }) => expect(units[n]!.check[id]?.status).toBe(status),
  );
});

test("the default suite requires a maker's own optical quantity", () => {
  const good = { ...lit('lum9'), lum9_2: 201, lum_black: 0.5, white_x: 0.31, white_y: 0.33 };
  const readings = sheetOf([good, { ...good, lum9_1: 139 }, { ...good, lum9_1: '' }]);
  const { units } = judge('innolux-7-inch.yaml', undefined, { ...PROFILES, 'readings.csv': readings });
  expect(units.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'incomplete']);
});

test.each([
  ['hydis', 2],
  ['innolux-7-inch', 6],
])('%s takes its own edge of one capture as the rise', (maker, ms) => {
  const bright = rail(1, [
    [20, 22],
    [60, 66],
  ]);
  const capture = scopeCsv({ photo: (time) => 0.05 + bright(time) }, { fromMs: 0, toMs: 100, stepMs: 0.02 });
  expect(captured(maker, { 'response.csv': capture }).response_rise!.value).toBeCloseTo(ms, 1);
});

test('intervals with letters for names, and a minimum fall time, are judged from a capture', () => {
  const { ta, tf, t7 } = captured('innolux-lvds', { 'sequence.csv': cycleCsv([{ enableToPwmOff: 8, vddFall: 4 }]) });
  expect([ta, tf, t7]).toMatchObject([
    { status: 'pass', value: expect.closeTo(3, 1) },
    { status: 'fail', value: expect.closeTo(8, 0) },
    { status: 'pass', value: expect.closeTo(4, 1) },
  ]);
});

test('an edge at an absolute threshold is timed where the signal passes that voltage', () => {
  // The enable climbs 0.1 V a millisecond from 175 ms: half way at 191.5 ms, and 3.0 V at 205 ms.
  const shapes = { video: level([0]), led_en: (ms: number) => Math.min(3.3, Math.max(0, (ms - 175) / 10)) };
  const capture = scopeCsv(shapes, { fromMs: -50.03, toMs: 400, stepMs: 0.1 });
  const { t_enable: enable } = captured('lg-display', { 'sequence.csv': capture });
  expect(enable).toMatchObject({ status: 'pass', value: expect.closeTo(205, 0) });
});

test("the LED supply's inrush is measured on its own current, in its own unit", () => {
  const surge = (peak: number) => (ms: number) => (ms > 0 ? 0.2 : 0) + (peak - 0.2) * Math.exp(-((ms - 1) ** 2) / 0.05);
  const capture = scopeCsv({ 'idd (A)': surge(1.8), 'iled (A)': surge(1.6) }, { fromMs: -2, toMs: 8, stepMs: 0.002 });
  const { inrush, led_inrush: led } = captured('innolux-lvds', { 'inrush.csv': capture });
  expect([inrush, led]).toMatchObject([
    { status: 'pass', value: expect.closeTo(1800, -1) },
    { status: 'fail', value: expect.closeTo(1.6, 2) },
  ]);
});
