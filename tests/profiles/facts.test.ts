import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { judgeRows } from '../support/lots.js';
import { PANELS } from './datasheets/panels.js';

// The five datasheets give the same conditions, under different section numbers.
const STRESSES = [
  ['rel_vibration', 'vibration', ['Not operating', '1.5 G', '10-500 Hz random', '30 min']],
  ['rel_shock', 'shock', ['Not operating', '220 G half sine', '2 ms']],
  ['rel_humidity_bias', 'climate', ['40 °C', '90 %RH', '300 h']],
  ['rel_hot_operation', 'climate', ['50 °C', 'dry', '300 h']],
  ['rel_cold_operation', 'climate', ['0 °C', '300 h']],
  ['rel_hot_storage', 'climate', ['60 °C', '35 %RH', '300 h']],
  ['rel_cold_storage', 'climate', ['-20 °C', '50 %RH', '250 h']],
  ['rel_thermal_shock', 'climate', ['-20 °C to 60 °C', '30 min', '100 cycles']],
  ['rel_esd', 'climate', ['±8 kV contact', '±15 kV air', 'EN 61000-4-2 class B']],
] as const;

describe.each(PANELS)('$profile', (panel) => {
  const { profile, points, signals, referenceEdid } = openTestPlan(panel.profile, ['qualification']);
  const { width: W, height: H } = panel.activeArea;

  test('has the pixels and the active area of section 2.1, and its pitch agrees with them', () => {
    expect(profile.panel).toMatchObject({ pixels: panel.pixels, active_area: panel.activeArea });
    const [across, down] = profile.panel.facts!['Pixel pitch']!.match(/[\d.]+/g)!.map(Number);
    expect(across! * panel.pixels.h).toBeCloseTo(W, 1);
    expect(down! * panel.pixels.v).toBeCloseTo(H, 1);
  });

  test('has eight points 10 mm inside the edge, and five at the centre and the quarters', () => {
    const row = (y: number, xs: number[]) => xs.map((x) => [x, y]);
    const [outer, inner] = [
      [10, W / 2, W - 10],
      [W / 4, (3 * W) / 4],
    ] as [number[], number[]];
    const thirteen = [
      ...[...row(10, outer), ...row(H / 4, inner), ...row(H / 2, outer)],
      ...[...row((3 * H) / 4, inner), ...row(H - 10, outer)],
    ];
    const near = (places: number[][]) => places.map((place) => place.map((mm) => expect.closeTo(mm, 6)));
    const placesOf = (name: string) => points.filter(({ set }) => set === name).map(({ x, y }) => [x, y]);
    expect(placesOf('lum13')).toEqual(near(thirteen));
    expect(placesOf('lum5')).toEqual(near([4, 5, 7, 9, 10].map((number) => thirteen[number - 1]!)));
  });

  test('counts an optical reading only at 25 ± 2 °C and after 30 minutes', () => {
    const conditions = [
      [23, 30],
      [27, 30],
      [22.9, 30],
      [27.1, 30],
      [25, 29.9],
    ];
    const rows = conditions.map(([ambient, warmup]) => ({ ambient: ambient!, warmup: warmup!, contrast: 450 }));
    const statuses = judgeRows(panel.profile, ['optical'], rows).map(({ contrast }) => contrast!.status);
    expect(statuses).toEqual(['pass', 'pass', 'incomplete', 'incomplete', 'incomplete']);
  });

  test('measures inrush on a ramp of 0.5 ms', () => {
    expect(profile.methods!.inrush).toMatchObject({ ramp_ms: 0.5, confidence: 'corroborated' });
  });

  test("times logic edges at the datasheet's input levels, where it gives both", () => {
    const isGiven = panel.rows.some(({ id }) => id === 'led_en_low');
    const levels = ['led_en', 'pwm'].map((id) => [signals.get(id)!.high, signals.get(id)!.low]);
    expect(levels).toEqual(Array(2).fill(isGiven ? [2.5, 0.8] : [undefined, undefined]));
  });

  test('has each stress test with its conditions, and no other', () => {
    expect(Object.keys(profile.reliability!)).toEqual(STRESSES.map(([id]) => id));
    for (const [id, section, terms] of STRESSES) {
      const { source, condition } = profile.reliability![id]!;
      expect([id, source]).toEqual([id, panel.reliabilitySections[section]]);
      for (const term of terms) expect(` ${condition}`).toContain(` ${term}`);
    }
  });

  test('passes a stress test that was survived, fails one that was not, and misses one that was not run', () => {
    const rows = ['yes', 'no', ''].map((answer) => Object.fromEntries(STRESSES.map(([id]) => [id, answer])));
    const statuses = judgeRows(panel.profile, ['reliability'], rows).map((checks) =>
      STRESSES.map(([id]) => checks[id]!.status),
    );
    expect(statuses).toEqual(['pass', 'fail', 'incomplete'].map((status) => STRESSES.map(() => status)));
  });

  test('has the connector, its mating housing and every pin', () => {
    const { type, mating, pins } = profile.connector!;
    expect({ type: type.split(' ')[1], mating: mating!.split(' ')[1], pins }).toEqual(panel.connector);
  });

  test("knows the model's EDID by maker, product code and name, and the appendix's bytes add up", () => {
    const { source, manufacturer, names, product_codes: codes } = profile.edid!;
    expect({ section: source, productCodes: codes.toSorted(), name: names.join() }).toEqual(panel.edid);
    expect(manufacturer).toBe('AUO');
    expect(referenceEdid).toHaveLength(128);
    expect(referenceEdid!.reduce((sum, byte) => sum + byte, 0) % 256).toBe(0);
  });
});
