import { captureFiles } from '../support/capture-files.js';
import { judge, judgeFiles, sheetOf } from '../support/lots.js';
import {
  cycleCsv,
  powerCycles,
  pulses,
  rail,
  record,
  scopeCsv,
  type Scope,
  type Shape,
} from '../support/power-cycle.js';
import { csvOf, digitised, RIPPLE_SHAPES } from '../support/supply-bench.js';

const checks = (files: Record<string, string | Uint8Array>, more = {}) =>
  judgeFiles('B140XW03-V1', ['electrical'], files, more);

describe('PWM', () => {
  const pwm = (hertz: number, duty: number, scope: Partial<Scope> = {}, volts = 3.3) =>
    scopeCsv(
      { CH1: pulses([-500.37], hertz, duty, volts) },
      { fromMs: 0, toMs: 20_000 / hertz, stepMs: 3.7 / hertz, noise: 0.02, ...scope },
    );

  test.each([
    [600, 0.3, 'pass', 'pass'],
    [50, 0.3, 'fail', 'pass'],
    [1200, 0.9, 'fail', 'pass'],
    [200, 0.03, 'pass', 'fail'],
  ])('%d Hz at a duty of %d', (hertz, duty, frequencyStatus, dutyStatus) => {
    const found = checks({ 'pwm.csv': pwm(hertz, duty) });
    expect([found.pwm_frequency.status, found.pwm_duty.status]).toEqual([frequencyStatus, dutyStatus]);
    expect((found.pwm_frequency.value as number) / hertz).toBeCloseTo(1, 3);
    expect(found.pwm_duty.value).toBeCloseTo(100 * duty, 0);
  });

  test('its levels are judged too', () => {
    expect(checks({ 'pwm.csv': pwm(600, 0.5) }).pwm_high).toMatchObject({
      status: 'pass',
      value: expect.closeTo(3.3, 1),
    });
    expect(checks({ 'pwm.csv': pwm(600, 0.5, {}, 1.8) }).pwm_high.status).toBe('fail');
  });

  test('a fast sequence serves where there is no PWM capture, and the pause between cycles is no period', () => {
    const { shapes, endMs } = powerCycles([{}, {}], { pwmHertz: 250 });
    const sequence = scopeCsv({ pwm: shapes.pwm }, { fromMs: -30.03, toMs: endMs, stepMs: 0.04 });
    expect(checks({ 'sequence.csv': sequence }).pwm_frequency).toMatchObject({
      status: 'pass',
      value: expect.closeTo(250, 0),
    });
    expect(checks({ 'sequence.csv': sequence, 'pwm.csv': pwm(600, 0.5) }).pwm_frequency.value).toBeCloseTo(600, 0);
  });

  test('a sequence at 10 kS/s gives the duty, and leaves the frequency to the sheet', () => {
    const sequence = { 'sequence.csv': cycleCsv([{}], { pwmHertz: 250 }) };
    expect(checks(sequence)).toMatchObject({
      pwm_duty: { status: 'pass', value: expect.closeTo(50, -1) },
      pwm_frequency: { status: 'incomplete', reason: expect.stringContaining('30 kS/s') },
    });
    expect(checks({ ...sequence, 'readings.csv': sheetOf([{ pwm_frequency: 250 }]) }).pwm_frequency.status).toBe(
      'pass',
    );
  });

  test.each([
    ['a good 10,050 Hz that looks like 50 Hz', 'B116XW01-V0', 10_050],
    ['a bad 10,250 Hz that looks like 250 Hz', 'B140XW03-V1', 10_250],
  ])('%s neither passes nor fails', (_, profile, hertz) => {
    const files = { 'pwm.csv': pwm(hertz, 0.5, { stepMs: 0.1, toMs: 300 }) };
    expect(judgeFiles(profile, ['electrical'], files).pwm_frequency).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('alias'),
    });
  });

  test.each([-8, 8])('one stray sample of %d V is left out', (volts) => {
    const stray: Shape = (ms) => pulses([0], 800)(ms) + (Math.abs(ms - (volts < 0 ? 10.3 : 10.9)) < 0.005 ? volts : 0);
    expect(checks({ 'pwm.csv': scopeCsv({ pwm: stray }, { fromMs: 0, toMs: 25, stepMs: 0.01 }) })).toMatchObject({
      pwm_frequency: { status: 'pass', value: expect.closeTo(800, 0), reason: expect.stringContaining('stray') },
      pwm_duty: { status: 'pass' },
    });
  });

  test('a stray sample among narrow pulses leaves the true frequency within the bounds', () => {
    const stray: Shape = (ms) => pulses([0], 990, 0.06)(ms) + (Math.abs(ms - 10.6) < 0.01 ? 3.3 : 0);
    const { pwm_frequency } = checks({ 'pwm.csv': scopeCsv({ pwm: stray }, { fromMs: 0, toMs: 50, stepMs: 0.025 }) });
    expect(pwm_frequency.status).toBe('incomplete');
    expect(pwm_frequency.interval!.low).toBeLessThanOrEqual(990);
  });

  test('a frequency that leaves its limits for part of the capture does not pass on average', () => {
    const changing: Shape = (ms) => (ms < 30 ? pulses([0], 500)(ms) : pulses([30], 1250)(ms));
    expect(
      checks({ 'pwm.csv': scopeCsv({ pwm: changing }, { fromMs: 0, toMs: 40, stepMs: 0.01 }) }).pwm_frequency.status,
    ).toBe('incomplete');
  });

  test.each([
    ['flat', pwm(600, 1), /flat/],
    ['sampled three times a period', pwm(600, 0.5, { stepMs: 0.53, toMs: 200 }), /sample/],
    ['shorter than a period', pwm(600, 0.5, { toMs: 1.2 }), /no whole period/],
  ])('a capture that is %s is incomplete', (_, csv, reason) => {
    expect(checks({ 'pwm.csv': csv }).pwm_frequency).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(reason),
    });
  });
});

describe('inrush', () => {
  const surge =
    (amps: number, widthMs = 0.2): Shape =>
    (ms) =>
      ms < 0 ? 0 : Math.max(ms > 0.3 ? 0.24 : 0, amps * Math.exp(-(((ms - 0.3) / widthMs) ** 2)));
  const scope = { fromMs: -1, toMs: 5, stepMs: 0.005, noise: 0.003 };
  const through = (factor: number, shape: Shape, more = {}) =>
    scopeCsv({ 'CH2 (V)': (ms) => shape(ms) * factor }, { ...scope, ...more }, 6);
  const inrush = (csv: string, probe?: object) =>
    checks({ 'inrush.csv': csv }, probe && { captures: { inrush: { idd: { channel: 'CH2', ...probe } } } }).inrush;

  test.each([
    [{ scale: '10 A/V' }, 0.1],
    [{ scale: '100 mV/A' }, 0.1],
    [{ scale: '2 mA/mV' }, 0.5],
    [{ shunt: '50 mΩ' }, 0.05],
    [{ shunt: 0.2 }, 0.2],
    [{ scale: -10 }, -0.1],
  ])('is scaled by %j', (probe, factor) => {
    const found = inrush(through(factor, surge(1.5)), probe);
    expect(found.status).toBe('pass');
    expect(Math.abs((found.value as number) - 1500)).toBeLessThan(20);
  });

  test('a channel called idd is in amperes or the unit it states', () => {
    expect(inrush(scopeCsv({ idd: surge(2.3) }, scope)).status).toBe('fail');
    expect(inrush(scopeCsv({ 'idd (mA)': surge(1200) }, scope)).value).toBeCloseTo(1200, -2);
  });

  test("a probe's offset is taken off where it must be one, and otherwise covered", () => {
    const offset = (amps: number, by: number, more = {}) =>
      inrush(scopeCsv({ idd: (ms) => by + surge(amps)(ms), ...more }, scope));
    expect(offset(2.1, -0.15)).toMatchObject({ status: 'fail', value: expect.closeTo(2100, -2) });
    expect(offset(2.4, -1.1).status).toBe('fail');
    expect(offset(1.86, 0.2, { vdd: rail(3.3, [[0, 0.5]]) })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(1860, -2),
    });
    expect(offset(1.86, 0.2).status).toBe('incomplete');
  });

  test('volts are never taken for amperes', () => {
    expect(inrush(through(0.1, surge(2.5)))).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('scale'),
    });
  });

  test('a flat top is a lower bound, which can fail and cannot pass', () => {
    const clipped = (ceiling: number) =>
      scopeCsv({ idd: (ms) => Math.min(ceiling, surge(3)(ms)) }, { ...scope, noise: 0 });
    expect(inrush(clipped(1.6))).toMatchObject({
      status: 'incomplete',
      interval: { high: null },
      reason: expect.stringContaining('clipped'),
    });
    expect(inrush(clipped(2.2)).status).toBe('fail');
  });

  test('samples that the scope marks as over range are a lower bound too', () => {
    const { channels, ...timing } = record({ idd: surge(3) }, scope);
    const values = [...channels[0].values].map((amps) => (amps > 1.6 ? Infinity : amps / 10));
    const [file] = captureFiles('picoscope', 'inrush', { ...timing, channels: [{ name: 'idd', values }] });
    const captures = { inrush: { idd: { channel: 'A', scale: '10 A/V' } } };
    expect(checks({ [file.name]: file.bytes }, { captures }).inrush).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('clipped'),
    });
  });

  test('a rounded peak that repeats a code is not clipping', () => {
    expect(inrush(scopeCsv({ idd: surge(1.5, 0.6) }, { ...scope, noise: 0, quantum: 1 / 100 })).status).toBe('pass');
  });

  test("a ramp slower than the method's understates the peak, and the reason says so", () => {
    const withRamp = (rampMs: number) => inrush(scopeCsv({ vdd: rail(3.3, [[0, rampMs]]), idd: surge(1.2) }, scope));
    expect(withRamp(0.5).status).toBe('pass');
    expect(withRamp(2)).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/slower than the method's 0\.5 ms/),
    });
  });

  test("a ramp far faster than the method's does not fail the panel", () => {
    expect(inrush(scopeCsv({ vdd: rail(3.3, [[0, 0.1]]), idd: surge(2.5) }, scope))).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('faster'),
    });
  });

  test('a capture that ends as a second surge begins can fail and cannot pass', () => {
    const cutShort = (amps: number) =>
      inrush(scopeCsv({ idd: (ms) => Math.max(surge(amps)(ms), surge(2.4)(ms - 4.9)) }, scope));
    expect(cutShort(1.5)).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('ends before') });
    expect(cutShort(2.5).status).toBe('fail');
  });

  test('an offset that a late capture cannot show is not blamed on the panel', () => {
    const late = (amps: number) => inrush(scopeCsv({ idd: (ms) => 0.15 + surge(amps)(ms) }, { ...scope, fromMs: 0.2 }));
    expect([late(1.95).status, late(2.8).status]).toEqual(['incomplete', 'fail']);
  });

  test('one stray sample neither passes nor fails', () => {
    const stray: Shape = (ms) => surge(1.2)(ms) + (Math.abs(ms - 2) < 0.002 ? 3 : 0);
    expect(inrush(scopeCsv({ idd: stray }, scope))).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('pick-up'),
    });
  });

  test.each([
    [
      'a peak of two samples',
      scopeCsv({ idd: surge(1.5) }, { ...scope, stepMs: 0.2, fromMs: -4, toMs: 12 }),
      /too narrow/,
    ],
    ['steady current alone', scopeCsv({ idd: () => 0.24 }, { ...scope, noise: 0.02 }), /flat/],
    ['a capture that begins on the peak', scopeCsv({ idd: surge(1.5) }, { ...scope, fromMs: 0.35 }), /whole pulse/],
    ['a reversed probe', scopeCsv({ idd: (ms) => -surge(2.5)(ms) }, scope), /negative/],
  ])('%s proves nothing', (_, csv, reason) => {
    expect(inrush(csv)).toMatchObject({ status: 'incomplete', reason: expect.stringMatching(reason) });
  });
});

describe('ripple and steady levels', () => {
  const supply =
    (volts: number, peakToPeak: number): Shape =>
    (ms) =>
      volts + (peakToPeak / 2) * Math.sin(7.3 * ms);
  const scope = { fromMs: 0, toMs: 40, stepMs: 0.01 };

  test.each([
    [3.3, 0.06, 'pass'],
    [3.3, 0.13, 'fail'],
    [0, 0.06, 'pass'],
  ])('about %d V, %d V peak to peak is a %s', (volts, size, status) => {
    const found = checks({ 'ripple.csv': scopeCsv({ CH1: supply(volts, size) }, scope) });
    expect(found.vdd_ripple).toMatchObject({ status, value: expect.closeTo(1000 * size, 0) });
  });

  test('a DC-coupled capture gives the supply voltage, and an AC-coupled one does not spoil a typed one', () => {
    expect(checks({ 'ripple.csv': scopeCsv({ vdd: supply(3.72, 0.05) }, scope) }).vdd).toMatchObject({
      status: 'fail',
      value: expect.closeTo(3.72, 2),
    });
    expect(
      checks({ 'ripple.csv': scopeCsv({ vdd: supply(0, 0.05) }, scope), 'readings.csv': sheetOf([{ vdd: 3.3 }]) }).vdd
        .status,
    ).toBe('pass');
  });

  test('the ripple of some other rail does not pass', () => {
    expect(checks({ 'ripple.csv': scopeCsv({ vdd: supply(12, 0.05) }, scope) }).vdd_ripple.status).toBe('incomplete');
  });

  test('a spike of several samples fails, and one stray sample neither passes nor fails', () => {
    const withSpike = (widthMs: number) => {
      const spiky: Shape = (ms) => supply(3.3, 0.03)(ms) + (Math.abs(ms - 20) < widthMs / 2 ? 0.15 : 0);
      return checks({ 'ripple.csv': scopeCsv({ vdd: spiky }, scope) }).vdd_ripple;
    };
    expect(withSpike(0.05).status).toBe('fail');
    expect(withSpike(0.01)).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('pick-up') });
  });

  test("the scope's noise and steps at 1 V a division are not ripple", () => {
    const csv = scopeCsv({ vdd: supply(3.3, 0.02) }, { ...scope, noise: 0.04 / 3.3, quantum: 0.039 / 3.3 });
    expect(checks({ 'ripple.csv': csv }).vdd_ripple).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('AC-coupled'),
    });
  });

  test('less than two frames cannot pass, and fail only on ripple that they hold', () => {
    const short = (size: number) =>
      checks({ 'ripple.csv': scopeCsv({ vdd: supply(0, size) }, { ...scope, toMs: 10 }) }).vdd_ripple;
    expect(short(0.06)).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('two frames') });
    expect(short(0.13).status).toBe('fail');
  });

  test('the power-on ramp is not ripple', () => {
    const starting: Shape = (ms) => rail(1, [[2, 4]])(ms) * supply(3.3, 0.04)(ms);
    expect(checks({ 'ripple.csv': scopeCsv({ vdd: starting }, scope) }).vdd_ripple.value).toBeCloseTo(40, 0);
  });

  test('steps too coarse to settle the limit leave it open', () => {
    expect(
      checks({ 'ripple.csv': scopeCsv({ vdd: supply(3.3, 0.08) }, { ...scope, quantum: 0.04 / 3.34 }) }).vdd_ripple
        .status,
    ).toBe('incomplete');
  });

  test('clipped ripple cannot pass', () => {
    const clipped: Shape = (ms) => Math.max(-0.04, Math.min(0.04, supply(0, 0.3)(ms)));
    expect(checks({ 'ripple.csv': scopeCsv({ vdd: clipped }, scope) }).vdd_ripple).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('clipped'),
    });
  });

  test('fast ripple that is clipped by a step or two cannot pass', () => {
    // At 10 mV a division the screen is 100 mV high, in 256 steps.
    const sweep = { fromS: 0, lengthS: 0.04, points: 2500 };
    const channel = { perDivision: 0.01, middle: 0, noise: 0.0005, seed: 1 };
    const vdd = digitised((seconds) => 0.1005 * RIPPLE_SHAPES.sawtooth(seconds), sweep, channel);
    expect(checks({ 'ripple.csv': csvOf(sweep, { vdd }) }).vdd_ripple.status).toBe('incomplete');
  });

  test('a sequence gives the rails and the enable levels', () => {
    const found = checks({ 'sequence.csv': cycleCsv([{}], { noise: 0.01, overshoot: 0.1 }) });
    expect(['vdd', 'vled', 'led_en_high', 'led_en_low'].map((id) => found[id].value)).toEqual(
      [3.3, 12, 3.3, 0].map((volts) => expect.closeTo(volts, 1)),
    );
  });
});

test('an optional check whose capture was given and is unreadable is not dropped', () => {
  const [unit] = judge('B140XW03-V1', undefined, { 'units/U1/inrush.csv': 'not a capture' }).units;
  expect(unit.check.inrush).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('inrush.csv') });
  expect(unit.check.vdd_ripple).toBeUndefined();
});
