import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { reachOf } from '../../src/record/reach.js';
import { buildEdid, dellText, type EdidParts } from '../support/edid-files.js';
import { judge, judgeFiles, judgeRows, points, sheetOf, type Readings } from '../support/lots.js';
import { cycleCsv, level, powerCycles, rail, scopeCsv, type Cycle } from '../support/power-cycle.js';
import { PANELS } from './datasheets/panels.js';

type Checks = ReturnType<typeof judgeFiles>;

const statusOf = (profile: string, id: string, rows: Readings[]) =>
  judgeRows(profile, ['qualification'], rows).map((checks) => checks[id]?.status);
const statuses = (checks: Checks, ...ids: string[]) => ids.map((id) => checks[id]?.status);
const captured = (profile: string, cycle: Partial<Cycle>) =>
  judgeFiles(profile, ['power-sequence'], { 'sequence.csv': cycleCsv([cycle], { vled: profile === 'B101AW02-V0' ? 5 : 12 }) });
const withEdid = (profile: string, parts: EdidParts) => judgeFiles(profile, ['edid'], { 'edid.bin': buildEdid(parts) });
const labProfile = (base: string, changes: string) => `name: lab\nextends: ${base}\n${changes}\n`;

const FOURTEEN_INCH = { widthMm: 309, heightMm: 173 };

describe('B116XW01-V0', () => {
  const currents = [267, 267.1, 450, 450.1].map((idd) => ({ idd }));

  test('a current between the two maxima is incomplete, and the reason names both', () => {
    const checks = judgeRows('B116XW01-V0', ['electrical'], currents).map(({ idd }) => idd!);
    expect(checks.map(({ status }) => status)).toEqual(['pass', 'incomplete', 'incomplete', 'fail']);
    expect(checks[1]!.reason).toMatch(/450 mA in 5\.1\.1.*267 mA in revision record/);
  });

  test.each([
    [267, ['pass', 'fail', 'fail', 'fail']],
    [450, ['pass', 'pass', 'pass', 'fail']],
  ])('a lab settles the maximum current at %d mA', (max, expected) => {
    const lab = labProfile('B116XW01-V0', `limits: { idd: { max: ${max}, reason: The supplier's answer } }`);
    const { units } = judge('lab.yaml', ['electrical'], { 'lab.yaml': lab, 'readings.csv': sheetOf(currents) });
    expect(units.map(({ check }) => check.idd!.status)).toEqual(expected);
  });

  test("the panel table's T1 and the LED table's T1 are two quantities", () => {
    const [short, long] = judgeRows(
      'B116XW01-V0',
      ['power-sequence'],
      [5, 20].map((ms) => ({ t1: ms, led_t1: ms })),
    );
    expect(statuses(short!, 't1', 'led_t1')).toEqual(['pass', 'fail']);
    expect(statuses(long!, 't1', 'led_t1')).toEqual(['fail', 'pass']);
  });
});

describe.each(PANELS)('$profile', ({ profile, rows }) => {
  test('the rising response is the edge on which the light falls', () => {
    const dark = rail(1, [
      [20, 26],
      [60, 62],
    ]);
    const capture = scopeCsv({ photo: (ms) => 1.05 - dark(ms) }, { fromMs: 0, toMs: 100, stepMs: 0.02 });
    const checks = judgeFiles(profile, ['optical'], { 'response.csv': capture });
    const times = ['response_rise', 'response_fall', 'response_total'].map((id) => checks[id]!.value);
    expect(times).toEqual([6, 2, 8].map((ms) => expect.closeTo(ms, 1)));
  });

  test('current and power are to be read on a black pattern', () => {
    const { quantities } = openTestPlan(profile, ['electrical']);
    expect(['idd', 'pdd'].map((id) => quantities.get(id)!.pattern)).toEqual(['black', 'black']);
  });

  test('each interval of a capture is the time between its two edges', () => {
    const { marks, endMs } = powerCycles([{}]);
    const edges: Record<string, number> = {
      'vdd rises 10%': marks.vddRise,
'vdd rises 90%': marks.vddToVideo,
'video on': marks.videoToVled,
      'vled rises 10%': marks.vledRise,
'vled rises 90%': marks.vledToPwm,
'pwm on': marks.pwmToEnable,
      'led_en on': marks.lit,
'led_en off': marks.enableToPwmOff,
'pwm off': marks.pwmToVledOff,
      'vled falls 90%': marks.vledFall,
'vled falls 10%': marks.vledToVideoOff,
'video off': marks.videoToVddOff,
      'vdd falls 90%': marks.vddFall,
'vdd falls 10%': marks.off,
'next vdd rises 10%': endMs - 27,
    };
    const drawn = rows.filter((row) => row.edges && row.edges.from in edges && row.edges.to in edges);
    const checks = captured(profile, {});
    expect(drawn.length).toBeGreaterThanOrEqual(11);
    for (const { id, edges: own } of drawn) {
      const error = Math.abs(Number(checks[id]!.value) - (edges[own!.to]! - edges[own!.from]!));
      expect({ id, isWithinTwoSamples: error <= 0.2 }).toEqual({ id, isWithinTwoSamples: true });
    }
  });
});

describe('B140XW03-V1', () => {
  const excusable = ['t3', 't5', 't6'];

  test.each([
    [[190, 5, 5.1], 'pass pass pass'],
    [[190, 5, 5], 'fail fail fail'],
    [[199.8, 0.1, 0.1], 'fail fail fail'],
    [[150, 20, 20], 'fail pass pass'],
    [[0, 0, 201], 'pass pass pass'],
    [[250, -1, 20], 'pass fail pass'],
    [[-1, 150, 150], 'fail pass pass'],
    [[250, 5, ''], 'incomplete incomplete incomplete'],
    [[300, '', ''], 'pass incomplete incomplete'],
  ])('T3, T5 and T6 of %j ms: %s', ([t3, t5, t6], expected) => {
    const [checks] = judgeRows('B140XW03-V1', ['power-sequence'], [{ t3: t3!, t5: t5!, t6: t6! }]);
    expect(statuses(checks!, ...excusable).join(' ')).toBe(expected);
  });

  test('a capture is excused by the sum, and each of the three says so', () => {
    const checks = captured('B140XW03-V1', { videoToVled: 195, vledToPwm: 4, pwmToEnable: 6 });
    expect(statuses(checks, ...excusable)).toEqual(['pass', 'pass', 'pass']);
    for (const id of excusable) expect(checks[id]!.reason).toContain('t3 + t5 + t6 > 200');
  });

  test('an enable that comes before the PWM fails whatever the sum', () => {
    const { t6 } = captured('B140XW03-V1', { pwmToEnable: -5 });
    expect(t6).toMatchObject({ status: 'fail', value: expect.closeTo(-5, 0) });
  });

  test("a real unit passes edid_model, and the V0's EDID that the appendix prints does not", () => {
    const real = { productCode: 0x313c, texts: ['AUO', 'B140XW03 V1'], timings: [FOURTEEN_INCH] };
    const appendix = openTestPlan('B140XW03-V1', ['edid']).referenceEdid!;
    expect(withEdid('B140XW03-V1', real).edid_model!.status).toBe('pass');
    expect(judgeFiles('B140XW03-V1', ['edid'], { 'edid.bin': appendix }).edid_model).toMatchObject({
      status: 'fail',
      reason: expect.stringContaining('B140XW03 V0'),
    });
  });

  test("a real unit that shipped with the appendix's blue y of 0.60 passes", () => {
    const edid = buildEdid({
      productCode: 0x313c,
texts: ['AUO', 'B140XW03 V1'],
timings: [FOURTEEN_INCH],
      chromaticity: { blue: { x: 0.15, y: 0.6 } },
    });
    expect(judge('B140XW03-V1', ['edid'], { 'units/U1/edid.bin': edid }).verdict).toBe('accept');
  });
});

describe('B156XW04-V6', () => {
  test("thirteen points that pass the other panels' 1.60 fail its 1.55", () => {
    const rows = [310, 312].map((brightest) => points('lum13', [brightest, ...Array(12).fill(200)]));
    expect(statusOf('B156XW04-V6', 'uniformity13', rows)).toEqual(['pass', 'fail']);
    expect(statusOf('B140XW03-V1', 'uniformity13', rows)).toEqual(['pass', 'pass']);
  });

  test.each(['cyan', 'yellow', 'magenta'])('%s is to be read at grey level 48', (colour) => {
    const { checks } = openTestPlan('B156XW04-V6', ['optical']);
    const own = checks.filter(({ quantity }) => quantity.id.startsWith(colour));
    expect(own.map(({ quantity }) => quantity.pattern)).toEqual(Array(2).fill(`${colour} at level 48`));
  });

  test("DCR power is judged against the unit's own backlight power, typed or computed", () => {
    const backlights: Readings[] = [{ pled: 2 }, { pled: 1.9 }, { pled: 2.8 }, { vled: 12, iled: 200 }, {}];
    const rows = backlights.map((backlight) => ({ ...backlight, dcr_power_l0: 1.25 }));
    expect(statusOf('B156XW04-V6', 'dcr_power_l0', rows)).toEqual(['pass', 'fail', 'fail', 'pass', 'incomplete']);
  });
});

describe('B140XTN03.3', () => {
  test('intervals with no limit are info, typed, captured or not measured', () => {
    const free = ['t4', 't5', 't6', 't8', 't9'];
    const [typed] = judgeRows('B140XTN03.3', ['power-sequence'], [Object.fromEntries(free.map((id) => [id, 9000]))]);
    expect(statuses(typed!, ...free)).toEqual(Array(5).fill('info'));
    expect(statuses(captured('B140XTN03.3', {}), ...free)).toEqual(Array(5).fill('info'));
  });

  test('a clock of exactly 80 MHz fails, which the B156XW04-V6 allows', () => {
    const rows = [{ pixel_clock: 79.99 }, { pixel_clock: 80 }];
    expect(statusOf('B140XTN03.3', 'pixel_clock', rows)).toEqual(['pass', 'fail']);
    expect(statusOf('B156XW04-V6', 'pixel_clock', rows)).toEqual(['pass', 'pass']);
  });

  test('the two periods together must need less than 80 MHz at 60 Hz', () => {
    const rows = [1666, 1667].map((clocks) => ({ h_total: clocks, v_total: 800 }));
    expect(statusOf('B140XTN03.3', 'clock_at_60hz', rows)).toEqual(['pass', 'fail']);
  });

  test.each(['t19', 't20'])('%s of under five PWM periods passes, with advice', (id) => {
    const rows = [24.9, 25].map((ms) => ({ [id]: ms, pwm_frequency: 200 }));
    const [short, seamless] = judgeRows('B140XTN03.3', ['power-sequence'], rows).map((checks) => checks[id]!);
    expect(short).toMatchObject({ status: 'pass', reason: expect.stringContaining('at least 25 ms') });
    expect(seamless).toMatchObject({ status: 'pass', reason: expect.not.stringContaining('advises') });
  });

  test("the EDID's first timing is judged, and not its second at 40 Hz", () => {
    const appendix = openTestPlan('B140XTN03.3', ['edid']).referenceEdid!;
    const checks = judgeFiles('B140XTN03.3', ['edid'], { 'edid.bin': appendix });
    expect(checks.edid_pixel_clock).toMatchObject({ status: 'pass', value: 76.6 });
    expect(checks.edid_frame_rate!.value).toBeCloseTo(76.6e6 / (1598 * 798), 3);

    const timings = [51_070_000, 76_600_000].map((pixelClockHz) => ({ pixelClockHz, hBlank: 232, vBlank: 30 }));
    const swapped = withEdid('B140XTN03.3', { productCode: 0x333c, texts: ['B140XTN03.3'], timings });
    expect(swapped.edid_pixel_clock).toMatchObject({ status: 'fail', value: 51.07 });
  });
});

describe('B101AW02-V0', () => {
  test('what is TBD is info, and alone it accepts nothing', () => {
    const readings = sheetOf([{ idd: 900, inrush: 5000, vdd_ripple: 400, red_x: 0.2, response_rise: 60 }]);
    const { verdict, units } = judge('B101AW02-V0', ['optical', 'electrical'], { 'readings.csv': readings });
    for (const id of ['idd', 'inrush', 'vdd_ripple', 'red_x', 'response_rise']) {
      expect(units[0]!.check[id]).toMatchObject({ status: 'info', reason: expect.stringContaining('TBD') });
    }
    expect(verdict).toBe('incomplete');
  });

  test('total power is limited, though the logic power in it is TBD', () => {
    const rows = [200, 201].map((idd) => ({ vdd: 3.3, idd, vled: 5, iled: 340 }));
    expect(statusOf('B101AW02-V0', 'power_total', rows)).toEqual(['pass', 'fail']);
  });

  test('T9 must exceed 0, where T6 may be 0', () => {
    const [checks] = judgeRows('B101AW02-V0', ['power-sequence'], [{ t6: 0, t9: 0 }]);
    expect(statuses(checks!, 't6', 't9')).toEqual(['pass', 'fail']);
  });

  test.each([
    [5, 100, 'pass'],
    [5, 300, 'pass'],
    [4.99, 200, 'fail'],
    [5, 99.9, 'fail'],
    [14.99, 300.1, 'fail'],
    [15, 300.1, 'pass'],
    [15, '', 'pass'],
    [10, '', 'incomplete'],
    [4.99, '', 'fail'],
  ])('a duty of %d %% at %j Hz: %s', (duty, hertz, expected) => {
    expect(statusOf('B101AW02-V0', 'pwm_duty', [{ pwm_duty: duty, pwm_frequency: hertz }])).toEqual([expected]);
  });

  test('storage between the two maxima of 60 and 65 °C is incomplete', () => {
    const rows = [60, 62, 65, 65.1].map((celsius) => ({ storage_temperature: celsius }));
    expect(statusOf('B101AW02-V0', 'storage_temperature', rows)).toEqual(['pass', 'incomplete', 'incomplete', 'fail']);
  });
});

describe('edges whose drawing is missing', () => {
  // VDD is up at 2 ms, and VLED only 5 ms later: half of what T2 asks if these are its edges.
  const shapes = { vdd: rail(3.3, [[0, 2]]), vled: rail(5, [[7, 9]]), video: level([42]) };
  const earlyBacklight = { 'sequence.csv': scopeCsv(shapes, { fromMs: -20.03, toMs: 100, stepMs: 0.1 }) };

  test('a weak interval is info from a capture, and judged when typed', () => {
    const { t2 } = judgeFiles('B101AW02-V0', ['power-sequence'], earlyBacklight);
    expect(t2).toMatchObject({ status: 'info', value: expect.closeTo(5, 1), reason: expect.stringContaining('weak') });
    expect(statusOf('B101AW02-V0', 't2', [{ t2: 5 }, { t2: 10 }])).toEqual(['fail', 'pass']);
  });

  test('the verdict names a weak interval that was only shown, and says when it looks outside its limit', () => {
    const reach = (capture: string) =>
      reachOf(judge('B101AW02-V0', ['power-sequence'], { 'units/U1/sequence.csv': capture })).map(({ message }) => message).join('\n');
    const early = reach(earlyBacklight['sequence.csv']);
    expect(early).toMatch(/t2 looks outside its limit, and was not judged: it is 5.* ms on U1, and must be ≥ 10 ms/);
    const late = reach(scopeCsv({ ...shapes, vled: rail(5, [[22, 24]]) }, { fromMs: -20.03, toMs: 100, stepMs: 0.1 }));
    expect(late).toMatch(/Not judged against their limits.*t2/);
    expect(late).not.toContain('looks outside');
  });

  test('a typed time is judged beside a capture of a weak interval', () => {
    const files = { ...earlyBacklight, 'readings.csv': sheetOf([{ t2: 5 }]) };
    expect(judgeFiles('B101AW02-V0', ['power-sequence'], files).t2!.status).toBe('fail');
  });

  test('a weak interval in the wrong order does not fail a panel', () => {
    const backwards = { vdd: shapes.vdd, vled: rail(5, [[-10, -8]]) };
    const files = { 'sequence.csv': scopeCsv(backwards, { fromMs: -30.03, toMs: 60, stepMs: 0.1 }) };
    expect(judgeFiles('B101AW02-V0', ['power-sequence'], files).t2!.status).toBe('info');
  });

  test('a steady PWM does not hold up a B116XW01-V0 for its weak LED T3', () => {
    const { verdict, units } = judge('B116XW01-V0', ['power-sequence'], { 'units/U1/sequence.csv': cycleCsv() });
    expect([verdict, units[0]!.check.led_t3!.status]).toEqual(['accept', 'info']);
  });

  test.each([
    ['vled rises 10%', 'fail', 5],
    ['video on', 'pass', 40],
  ])('a lab that ends a weak interval at "%s" has it judged from a capture', (to, status, ms) => {
    const lab = labProfile('B101AW02-V0', `sequence: { t2: { to: ${to}, reason: The supplier's drawing } }`);
    const { t2 } = judgeFiles('lab.yaml', ['power-sequence'], { ...earlyBacklight, 'lab.yaml': lab });
    expect(t2).toMatchObject({ status, value: expect.closeTo(ms, 0) });
  });
});

describe("shipped units' EDIDs", () => {
  test('a unit passes though its clock, blanking, version and colours differ from the appendix', () => {
    const edid = buildEdid({ revision: 4, timings: [{ pixelClockHz: 69_300_000, hBlank: 106, vBlank: 16 }] });
    expect(judge('B116XW01-V0', ['edid'], { 'units/U1/edid.bin': edid }).verdict).toBe('accept');
  });

  test.each([
    ['B116XW01-V0', 0x105c, 'B116XW1', 'B116XTN01.0'],
    ['B140XW03-V1', 0x313c, 'B140XW3', 'B140XTN03.1'],
    ['B156XW04-V6', 0x46ec, 'B156XW4', 'B156XTN04.6'],
    ['B140XTN03.3', 0x333c, 'B140XTN', 'B140XTN03.1'],
    ['B101AW02-V0', 0x20d2, 'B101AW2', 'B101AW02 V1'],
  ])("%s accepts Dell's short name, and no other model under its product code", (profile, productCode, short, other) => {
    const texts = [[dellText('C1JKP', short)], ['AUO', other], [dellText('G7TKC', 'B116XTB')], []];
    const found = texts.map((one) => withEdid(profile, { productCode, texts: one }).edid_model!.status);
    expect(found).toEqual(['pass', 'fail', 'fail', 'incomplete']);
  });
});
