import { judge, judgeFiles, sheetOf } from '../support/lots.js';
import { level, rail, scopeCsv, type Ramp, type Shape } from '../support/power-cycle.js';

// VDD is 3.0 to 3.6 V and at most 4.0 V; VLED is 7 to 21 V. T1, T4, T9 and T12 are ramps of at most 10 ms.
const PANEL = 'B140XW03-V1';
const ON_AND_OFF: Ramp[] = [
  [0, 2],
  [400, 404],
];
const VDD = rail(3.3, ON_AND_OFF);
const VLED = rail(12, ON_AND_OFF);

/** About 40 mV of noise and of converter step on VDD, at 5 kS/s. */
const capture = (shapes: Record<string, Shape>, scope = {}) =>
  scopeCsv(shapes, { fromMs: -60.013, toMs: 500, stepMs: 0.2, noise: 0.012, quantum: 0.012, ...scope });
const judged = (files: Record<string, string>, suites = ['power-sequence'], panel = PANEL) =>
  judgeFiles(panel, suites, files);
const checks = (shapes: Record<string, Shape>, scope = {}, panel = PANEL) =>
  judged({ 'sequence.csv': capture(shapes, scope) }, undefined, panel);
const held =
  (shape: Shape, fromMs: number, toMs: number, volts: number): Shape =>
  (ms) =>
    ms >= fromMs && ms < toMs ? volts : shape(ms);

describe('a rail while it is on', () => {
  test.each([3.08, 3.3, 3.52])('a noisy, quantised %d V passes, with its steady level as the value', (volts) => {
    const found = checks({ vdd: rail(volts, ON_AND_OFF, { curve: 'rc' }) }, { noise: 0.018, stepMs: 0.02 });
    expect(found.vdd).toMatchObject({ status: 'pass', value: expect.closeTo(volts, 1) });
    expect(found.vdd_peak).toMatchObject({ status: 'pass', value: expect.closeTo(volts, 1) });
  });

  test.each([
    ['a brownout', 200, 220, 1.5],
    ['a dip of three samples', 200, 200.6, 2.5],
    ['a sag that is less than the noise under the limit', 150, 250, 2.93],
    ['a sag that lasts until power-off', 370, 400, 2.8],
    ['a sag for most of the time', 100, 390, 2.9],
    ['a surge', 200, 210, 3.8],
  ])('%s fails', (_, fromMs, toMs, volts) => {
    const { vdd } = checks({ vdd: held(VDD, fromMs, toMs, volts) });
    expect(vdd.status).toBe('fail');
    expect(Math.abs((vdd.value as number) - volts)).toBeLessThan(0.12);
  });

  test('a dropout in a subsample rejects the lot, though the plan accepts one defect', () => {
    const files = {
      'readings.csv': 'serial,weight\nA,300\nB,301\n',
      's.yaml': 'title: Weight\nchecks: { weight: {} }',
    };
    const terms = { size: 100, sampling: { plan: { major: { n: 2, ac: 1 } } }, subsamples: { 'power-sequence': 0 } };
    const verdictWith = (vdd: Shape) =>
      judge(
        PANEL,
        ['s.yaml', 'power-sequence'],
        { ...files, 'units/A/sequence.csv': capture({ vdd }, { toMs: 1300 }) },
        terms,
      ).verdict;
    const twice = rail(3.3, [...ON_AND_OFF, [1100, 1102]]);
    expect([twice, held(twice, 200, 220, 1.5)].map(verdictWith)).toEqual(['accept', 'reject']);
  });

  test("keeps the class that a lab's suite gives it, in either order of the suites", () => {
    const classOf = (suites: string[], terms: string) =>
      judge(PANEL, suites, { 's.yaml': `title: Ours\nchecks: { vdd: ${terms} }` }).checks.find(
        ({ id }) => id === 'vdd',
      )!.class;
    expect(classOf(['power-sequence', 's.yaml'], '{ class: minor }')).toBe('minor');
    expect(classOf(['s.yaml', 'electrical'], '{ class: minor, optional: true }')).toBe('minor');
    expect(classOf(['electrical', 's.yaml'], '{ class: critical }')).toBe('critical');
  });

  test('the reason says when and for how long', () => {
    const { reason } = checks({ vdd: held(VDD, 200, 220, 1.5) }).vdd;
    expect(reason).toMatch(/VDD drops to 1\.\d+ V at 2[01]\d ms, and is outside its limits for 20 ms.*level is 3\.3 V/);
  });

  test('a dip and a flat channel have codes, with the facts as parameters', () => {
    const { vdd, vled } = checks({ vdd: held(VDD, 200, 220, 1.5), vled: () => 0 }, { noise: 0, quantum: 0 });
    expect(vdd.details).toContainEqual({
      code: 'rail-drops-below-limit',
      params: {
        signal: 'vdd',
        volts: expect.closeTo(1.5),
        atS: expect.closeTo(0.21, 1),
        durationS: expect.closeTo(0.02, 3),
        steadyV: expect.closeTo(3.3),
      },
    });
    expect(vled).toMatchObject({ code: 'signal-flat', params: { file: 'sequence.csv', signal: 'vled', volts: 0 } });
  });

  test('a slow droop under the minimum fails', () => {
    const vdd: Shape = (ms) => VDD(ms) * Math.min(1, 1 - (0.18 * (ms - 100)) / 300);
    expect(checks({ vdd }).vdd.status).toBe('fail');
  });

  test('a sag until the capture ends fails, but a capture that ends on the fall does not', () => {
    expect(checks({ vdd: held(VDD, 300, 999, 2.8) }, { toMs: 350 }).vdd.status).toBe('fail');
    const vled: Shape = (ms) => (ms < 300 ? VLED(ms) : 12 * Math.exp((300 - ms) / 200));
    expect(checks({ vled }, { toMs: 450 }, 'B116XW01-V0').vled.status).toBe('pass');
  });

  test.each(['vdd', 'vled'])('a dropout of %s to 0 V fails, and is not taken for a loose lead', (id) => {
    const found = checks({ [id]: held(id === 'vdd' ? VDD : VLED, 200, 230, 0) })[id];
    expect(found).toMatchObject({ status: 'fail', reason: expect.stringContaining('drops to') });
  });

  test('a long gap is a dropout only if the backlight stays enabled', () => {
    const vled = rail(12, [
      [0, 2],
      [100, 104],
      [500, 502],
    ]);
    const status = (times: number[]) => checks({ vled, led_en: level(times) }, { toMs: 650 }).vled.status;
    expect([status([40, 620]), status([40, 80, 540])]).toEqual(['fail', 'pass']);
  });

  test.each([0, 6])('one stray sample of %d V is ignored at 5 kS/s, and left open at 500 S/s', (volts) => {
    const fine = checks({ vdd: held(VDD, 200, 200.2, volts) }, { noise: 0.006, quantum: 0.006 });
    expect([fine.vdd.status, fine.vdd_peak.status, fine.t1.status]).toEqual(['pass', 'pass', 'pass']);
    const coarse = checks({ vdd: held(VDD, 200, 202, volts) }, { stepMs: 2, noise: 0.006, quantum: 0.006 });
    expect(coarse.vdd).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('one sample') });
  });

  test('noise that a bandwidth limit has smoothed is not taken for a dip', () => {
    const wander: Shape = (ms) => 0.06 * (Math.sin(ms * 1.1) + Math.sin(ms * 2.3) + Math.sin(ms * 3.7));
    const vdd: Shape = (ms) => rail(3.12, ON_AND_OFF)(ms) + wander(ms);
    expect(checks({ vdd }, { noise: 0.001, quantum: 0, stepMs: 0.02 }).vdd.status).not.toBe('fail');
  });

  test('mains hum on the probe neither fails a rail nor hides a dip', () => {
    const humming = (shape: Shape) =>
      checks({ vdd: (ms) => shape(ms) + 0.05 * Math.sin(0.314 * ms) }, { fromMs: -200 });
    expect([VDD, held(VDD, 200, 204, 2.75)].map((shape) => humming(shape).vdd.status)).toEqual(['pass', 'fail']);
  });

  test('a step between two working voltages is no fault', () => {
    const found = checks({ vled: (ms) => VLED(ms) + rail(7, [[200, 203]])(ms) }, { toMs: 380 }, 'B140XTN03.3');
    expect([found.vled.status, found.t13.status, found.t19.status]).toEqual(['pass', 'pass', 'pass']);
  });

  test('a rail that is probed and cannot be read is missed, though its check is optional', () => {
    const { vled } = checks({ vdd: VDD, vled: rail(3.3, ON_AND_OFF) }, {}, 'B101AW02-V0');
    expect(vled).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('far from its supply') });
  });

  test.each([
    ['a ripple capture', { 'ripple.csv': capture({ vdd: () => 3.3 }, { noise: 0.002, quantum: 0 }) }],
    ['a sheet', { 'readings.csv': sheetOf([{ vdd: 3.3 }]) }],
    ['a close-up', { 'sequence-rise.csv': capture({ vdd: VDD }, { toMs: 40, stepMs: 0.02, quantum: 0 }) }],
  ])('a fault still counts when %s gives a good level', (_, other) => {
    const status = (vdd: Shape) =>
      judged({ ...other, 'sequence.csv': capture({ vdd }) }, ['electrical', 'power-sequence']).vdd.status;
    expect([VDD, held(VDD, 200, 220, 1.5), rail(2.85, ON_AND_OFF)].map(status)).toEqual(['pass', 'fail', 'fail']);
  });
});

describe("a rail's peak", () => {
  const overshooting = (volts: number) => held(VDD, 2.2, 5, volts);

  test('an overshoot above the absolute maximum fails', () => {
    const found = checks({ vdd: overshooting(4.4) });
    expect(found.vdd_peak.status).toBe('fail');
    expect(Math.abs((found.vdd_peak.value as number) - 4.4)).toBeLessThan(0.1);
  });

  test('one above the operating range only leaves the level open, and says why', () => {
    const { vdd, vdd_peak } = checks({ vdd: overshooting(3.78) });
    expect(vdd).toMatchObject({ status: 'incomplete', value: expect.closeTo(3.3, 1) });
    expect([vdd_peak.status, vdd.reason]).toEqual(['pass', expect.stringContaining('overshoots')]);
  });

  test('one that leaves the screen cannot pass', () => {
    const rows = capture({ vdd: overshooting(4.6) }).replace(/,([\d.]+)$/gm, (_, volts) => `,${Math.min(3.8, volts)}`);
    expect(judged({ 'sequence.csv': rows }).vdd_peak).toMatchObject({ status: 'incomplete', interval: { high: null } });
  });

  test('a swing below ground fails, but an offset of the scope does not', () => {
    expect(checks({ vdd: held(VDD, 405, 408, -0.7) }).vdd_peak.status).toBe('fail');
    expect(checks({ vdd: (ms) => VDD(ms) - 0.35 }).vdd_peak.status).not.toBe('fail');
  });

  test('a capture without the power-on can break the rating, but cannot meet it', () => {
    const peak = (vdd: Shape) => judged({ 'ripple.csv': capture({ vdd }) }, ['ratings']).vdd_peak.status;
    expect([peak(() => 3.3), peak(held(() => 3.3, 200, 205, 6))]).toEqual(['incomplete', 'fail']);
  });
});

describe('a ramp', () => {
  test.each([
    ['a false start', -40, -30, 't1'],
    ['a rebound', 450, 470, 't12'],
  ])('is not proved beside %s to a third of the voltage', (_, fromMs, toMs, id) => {
    expect(checks({ vdd: VDD })[id].status).toBe('pass');
    expect(checks({ vdd: held(VDD, fromMs, toMs, 1.1) })[id]).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/VDD rises to 1.[12] V near .* should be below 10 %/),
    });
  });

  test("is proved after the last cycle's tail, and beside a spike of pick-up", () => {
    const tail: Shape = (ms) => Math.max(VDD(ms), ms < 0 ? Math.exp(-(ms + 60) / 10) : 0);
    for (const vdd of [tail, held(VDD, -30, -29.6, 1.1)]) expect(checks({ vdd }).t1.status).toBe('pass');
  });

  test.each([
    ['t1', 'vdd', held(VDD, 2, 100, 2.84), 100],
    ['t1', 'vdd', held(VDD, 2, 300, 2.84), 300],
    ['t4', 'vled', held(VLED, 2, 100, 9), 100],
    ['t12', 'vdd', held(VDD, 300, 402, 2.6), 104],
  ])('%s includes a shelf of %s', (id, signal, shape, truth) => {
    const found = checks({ [signal]: shape })[id];
    expect(found.status).toBe('fail');
    expect(Math.abs((found.value as number) - truth)).toBeLessThan(1);
  });

  test('a shelf under the minimum fails the rail where the datasheet does not time the ramp', () => {
    expect(checks({ vled: held(VLED, 2, 60, 5.5) }, {}, 'B116XW01-V0').vled.status).toBe('fail');
  });

  test('ends at its last crossing', () => {
    expect(checks({ vdd: held(VDD, 4, 14, 2.5) }).t1).toMatchObject({ status: 'fail', value: expect.closeTo(14, 0) });
    expect(checks({ vdd: held(VDD, 406, 415, 0.8) }).t12).toMatchObject({
      status: 'fail',
      value: expect.closeTo(15, 0),
    });
  });

  test('is not lengthened by a later dip within the limits', () => {
    const found = checks({ vled: held(VLED, 25, 35, 10) });
    expect([found.t4.status, found.vled.status]).toEqual(['pass', 'pass']);
  });

  test.each([0.6, 1.2])('fails if it is still at %d V when its time is up', (volts) => {
    const vdd: Shape = (ms) => Math.max(VDD(ms), ms > 400 ? volts : 0);
    expect(checks({ vdd }).t12).toMatchObject({ status: 'fail', interval: { high: null } });
    expect(checks({ vdd }, { toMs: 408 }).t12.status).toBe('incomplete');
  });

  test('fails if it is so slow that the capture ends in its upper half', () => {
    const vdd: Shape = (ms) => (ms < 300 ? VDD(ms) : 3.3 * Math.exp((300 - ms) / 400));
    expect(checks({ vdd }).t12).toMatchObject({ status: 'fail', interval: { high: null } });
  });

  test('does not fail for an offset that was there before power-on', () => {
    expect(checks({ vdd: (ms) => 0.4 + VDD(ms) * 0.95 }).t12.status).toBe('incomplete');
  });
});

describe('a close-up', () => {
  const status = (overview: Shape, stepMs: number, closeUp: Shape, more = {}) =>
    judged({
      'sequence.csv': capture({ vdd: overview }, { stepMs, ...more }),
      'sequence-rise.csv': capture({ vdd: closeUp }, { fromMs: -10, toMs: 40, stepMs: 0.02 }),
    }).t1.status;
  const rising = (ms: number) => rail(3.3, [[0, ms], ON_AND_OFF[1]!], { curve: 'rc' });

  test('settles a ramp that noise leaves only a little narrower than the overview does', () => {
    expect(checks({ vdd: rising(1.5) }, { stepMs: 1.2 }).t1.status).toBe('incomplete');
    expect(status(rising(1.5), 1.2, rising(1.5))).toBe('pass');
  });

  test('settles one that the overview has too few samples to time', () => {
    expect(checks({ vdd: VDD }, { stepMs: 50, toMs: 900 }).t1.value).toBeNull();
    expect(status(VDD, 50, VDD, { toMs: 900 })).toBe('pass');
  });

  test('does not replace an overview that contradicts it', () => {
    expect(status(rising(20), 1.2, rising(2))).toBe('fail');
    expect(status(rising(10), 1.2, rising(2))).toBe('incomplete');
  });
});
