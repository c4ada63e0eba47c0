import fc from 'fast-check';
import { captureFiles, channelMap, DIALECT_NAMES, DIALECTS } from '../support/capture-files.js';
import { judge, judgeFiles, sheetOf } from '../support/lots.js';
import { cycleCsv, level, powerCycles, pulses, rail, record, scopeCsv, USUAL_CYCLE } from '../support/power-cycle.js';
import type { Cycle, Shape } from '../support/power-cycle.js';

// The thirteen intervals of this panel are the thirteen gaps of one cycle.
const PANEL = 'B140XW03-V1';
const GAPS = Object.keys(USUAL_CYCLE).filter((gap) => gap !== 'lit') as (keyof Cycle)[];
const truthOf = (changes: Partial<Cycle> = {}) =>
  GAPS.map((gap, n) => [`t${n + 1}`, { ...USUAL_CYCLE, ...changes }[gap]] as const);

const checks = (files: Record<string, string | Uint8Array>, more = {}, panel = PANEL) =>
  judgeFiles(panel, ['power-sequence'], files, more);
const statuses = (found: ReturnType<typeof checks>, status: string) =>
  Object.keys(found).filter((id) => found[id].status === status);
const passedIntervals = (found: ReturnType<typeof checks>) => statuses(found, 'pass').filter((id) => /^t\d/.test(id));
const capture = (shapes: Record<string, Shape>, fromMs: number, toMs: number, stepMs = 0.1, more = {}) =>
  scopeCsv(shapes, { fromMs: fromMs - 0.013, toMs, stepMs, ...more });

describe('measuring every interval', () => {
  test.each([
    ['clean, linear ramps', {}],
    ['RC ramps', { curve: 'rc' }],
    ['15 % overshoot with ringing', { overshoot: 0.15 }],
    ['8-bit quantisation', { quantum: 1 / 100 }],
    ['noise of 0.5 %', { noise: 0.005 }],
    ['noise, overshoot and quantisation', { noise: 0.008, overshoot: 0.1, quantum: 1 / 100 }],
    ['video as a toggling DE', { videoHertz: 47_300, stepMs: 0.1 }],
  ] as const)('is right to the sample spacing with %s', (_, options) => {
    const found = checks({ 'sequence.csv': cycleCsv([{}], options) });
    for (const [id, truth] of truthOf()) {
      expect([id, found[id].status]).toEqual([id, 'pass']);
      expect(Math.abs((found[id].value as number) - truth)).toBeLessThan('videoHertz' in options ? 0.25 : 0.1 + 1e-9);
    }
  });

  test('the truth is always within the interval that is claimed', () => {
    const cycle = fc.record({
      vddRise: fc.double({ min: 0.3, max: 20, noNaN: true }),
      vddFall: fc.double({ min: 0.3, max: 12, noNaN: true }),
      vddToVideo: fc.integer({ min: 12, max: 70 }),
    });
    const scope = fc.record({
      curve: fc.constantFrom('linear', 'rc' as const),
      noise: fc.constantFrom(0, 0.005, 0.02),
      quantum: fc.constantFrom(0, 0.01),
      stepMs: fc.constantFrom(0.13, 0.21),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(cycle, scope, (changes, options) => {
        const { shapes, endMs } = powerCycles([changes], { ...options, pwmHertz: 200 } as never);
        const found = checks({ 'sequence.csv': scopeCsv(shapes, { ...options, fromMs: -30, toMs: endMs + 60 }) });
        for (const [id, truth] of truthOf(changes)) {
          const { low, high } = found[id].interval ?? {};
          expect([id, low, high]).toEqual([id, expect.any(Number), expect.any(Number)]);
          expect([id, low! <= truth + 1e-6 && truth - 1e-6 <= high!]).toEqual([id, true]);
          // Bounds that hold anything prove nothing. The slowest ramp here takes 20 ms.
          expect([id, high! - low! < 30]).toEqual([id, true]);
        }
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  test('a spike of one sample is not an edge', () => {
    const { shapes, endMs } = powerCycles([{}]);
    const spiked =
      (shape: Shape, atMs: number, volts: number): Shape =>
      (ms) =>
        Math.abs(ms - atMs) < 0.05 ? volts : shape(ms);
    const noisy = {
      ...shapes,
      led_en: spiked(shapes.led_en, 1, 3.3),
      video: spiked(shapes.video, 30, 3.3),
      vdd: spiked(shapes.vdd, 200, 0),
    };
    const found = checks({ 'sequence.csv': capture(noisy, -20, endMs) });
    for (const [id, truth] of truthOf()) expect(found[id].value).toBeCloseTo(truth, 0);
  });

  test.each([
    ['one wire of an LVDS pair', (phase: number) => 1.2 + 0.17 * Math.sign(Math.sin(phase))],
    ['a differential probe', (phase: number) => 0.35 * Math.sign(Math.sin(phase))],
  ])('video is found from an aliased clock on %s', (_, active) => {
    const video: Shape = (ms) => (ms > 27 && ms < 300 ? active(2 * Math.PI * 69_301.7 * ms) : 0);
    const found = checks({
      'sequence.csv': capture(
        {
          vdd: rail(3.3, [
            [0, 2],
            [320, 324],
          ]),
          video,
        },
        -30,
        380,
        0.0503,
        { noise: 0.01 },
      ),
    });
    expect(found.t2).toMatchObject({ status: 'pass', value: expect.closeTo(25, 0) });
    expect(found.t11).toMatchObject({ status: 'pass', value: expect.closeTo(20, 0) });
  });

  test('vertical blanking is not the end of video', () => {
    const video: Shape = (ms) => (ms > 22 && ms < 290 && (ms - 22) % 16.7 < 15 ? 3.3 : 0);
    const found = checks({
      'sequence.csv': capture(
        {
          vdd: rail(3.3, [
            [0, 2],
            [300, 304],
          ]),
          video,
        },
        -30,
        360,
      ),
    });
    expect([found.t2.others, found.t11.others]).toEqual([undefined, undefined]);
    expect(found.t11.value).toBeCloseTo(10, 0);
  });

  test("a slow enable is timed at the datasheet's input levels", () => {
    const led_en: Shape = (ms) => Math.max(0, Math.min(3.3, (ms - 100) / 10, (300 - ms) / 10));
    const found = checks({ 'sequence.csv': capture({ pwm: pulses([50, 350], 1000), led_en }, 0, 400) });
    expect(found.t6.value).toBeCloseTo(100 + 25 - 50, 0);
    expect(found.t7.value).toBeCloseTo(350 - (300 - 8), 0);
  });

  test('a backlight at 100 % duty starts and ends with its one pulse', () => {
    const found = checks({ 'sequence.csv': capture({ pwm: level([50, 350]), led_en: level([80, 330]) }, 0, 400) });
    expect([found.t6.value, found.t7.value]).toEqual([expect.closeTo(30, 0), expect.closeTo(20, 0)]);
  });

  const analog = DIALECT_NAMES.filter((name) => !DIALECTS[name].logic);
  test.each(analog)('from the files of %s', (dialect) => {
    const { channels, ...timing } = record(
      { vdd: rail(3.3, [[0, 4]]), video: level([29]) },
      { fromMs: -20, toMs: 80, stepMs: 0.1 },
    );
    const waveform = { ...timing, channels: channels.map(({ name, values }) => ({ name, values: [...values] })) };
    const files = Object.fromEntries(
      captureFiles(dialect, 'sequence', waveform).map(({ name, bytes }) => [name, bytes]),
    );
    const found = checks(files, { captures: { sequence: channelMap(dialect, waveform) } });
    expect(found.t1).toMatchObject({ status: 'pass', value: expect.closeTo(4, 0.7) });
    expect(found.t2).toMatchObject({ status: 'pass', value: expect.closeTo(25, 0.5) });
  });

  test.each(DIALECT_NAMES.filter((name) => DIALECTS[name].logic))(
    '%s gives the logic intervals and no ramp',
    (dialect) => {
      const shapes = { vdd: level([10]), pwm: pulses([50, 150], 200), led_en: level([75, 130]) };
      const { channels, ...timing } = record(shapes, { fromMs: 0, toMs: 200, stepMs: 0.1 });
      const waveform = { ...timing, channels: channels.map(({ name, values }) => ({ name, values: [...values] })) };
      const found = checks(
        Object.fromEntries(captureFiles(dialect, 'sequence', waveform).map(({ name, bytes }) => [name, bytes])),
        { captures: { sequence: channelMap(dialect, waveform) } },
      );
      expect(found.t6).toMatchObject({ status: 'pass', value: expect.closeTo(25, 0.5) });
      expect(found.t1).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('analog') });
    },
  );
});

describe('faults of the panel or its source', () => {
  test.each([
    ['t1', { vddRise: 12 }],
    ['t1', { vddRise: 0.2 }],
    ['t2', { vddToVideo: 52 }],
    ['t10', { vledToVideoOff: 195 }],
    ['t12', { vddFall: 11 }],
    ['t13', { off: 390 }],
  ])('%s fails alone for %j', (id, changes) => {
    expect(statuses(checks({ 'sequence.csv': cycleCsv([changes]) }), 'fail')).toEqual([id]);
  });

  test.each([
    ['t2', { vddToVideo: -12 }],
    ['t6', { pwmToEnable: -8 }],
    ['t7', { enableToPwmOff: -15 }],
    ['t11', { videoToVddOff: -30 }],
  ])('the wrong order makes %s negative, and it fails', (id, changes) => {
    const found = checks({ 'sequence.csv': cycleCsv([changes]) })[id];
    expect(found).toMatchObject({ status: 'fail', value: expect.closeTo(Object.values(changes)[0], 0) });
    expect(found.reason).toContain('Wrong order');
  });

  test('video that is on before the capture begins proves the wrong order', () => {
    const found = checks({
      'sequence.csv': capture(
        {
          vdd: rail(3.3, [
            [0, 2],
            [220, 224],
          ]),
          video: level([-99, 200]),
        },
        -20,
        260,
      ),
    });
    expect(found.t2).toMatchObject({ status: 'fail', interval: { low: null } });
  });

  test('video that stays on while VDD is off fails, whatever the other cycles do', () => {
    const vdd = rail(3.3, [
      [0, 2],
      [100, 104],
      [600, 602],
      [800, 804],
    ]);
    const found = checks({ 'sequence.csv': capture({ vdd, video: level([20, 780]) }, -20, 850) });
    expect([found.t2.status, found.t11.status]).toEqual(['fail', 'fail']);
  });

  test('an enable pulse before power-up fails, though the real one is in order', () => {
    const found = checks({
      'sequence.csv': capture({ pwm: pulses([50, 350], 1000), led_en: level([5, 15, 80, 330]) }, 0, 400),
    });
    expect(found.t6).toMatchObject({ status: 'fail', value: expect.closeTo(-45, 0) });
  });

  test('the wrong order fails even where the datasheet gives no number', () => {
    const found = checks(
      { 'sequence.csv': capture({ video: level([100, 300]), led_en: level([60, 250]) }, 0, 400) },
      {},
      'B140XTN03.3',
    );
    expect([found.t8.status, found.t9.status]).toEqual(['fail', 'info']);
  });
});

describe('several cycles and captures', () => {
  test('the worst cycle counts, wherever it comes', () => {
    const found = checks({ 'sequence.csv': cycleCsv([{}, { vddToVideo: 58 }, {}], { stepMs: 0.2, pwmHertz: 200 }) });
    expect(found.t2).toMatchObject({ status: 'fail', value: expect.closeTo(58, 0) });
    expect(found.t2.others).toHaveLength(2);
    expect(passedIntervals(found)).toHaveLength(12);
  });

  test('of passing cycles, the one nearest its limit is reported', () => {
    const found = checks({ 'sequence.csv': cycleCsv([{ vddToVideo: 30 }, { vddToVideo: 47 }], { pwmHertz: 200 }) });
    expect(found.t2).toMatchObject({ status: 'pass', value: expect.closeTo(47, 0) });
  });

  test('a rule that adds intervals adds those of one cycle', () => {
    const short = { videoToVled: 100, vledToPwm: 20, pwmToEnable: 20 };
    const long = { videoToVled: 100, vledToPwm: 60, pwmToEnable: 60 };
    expect(checks({ 'sequence.csv': cycleCsv([long, long]) }).t3.status).toBe('pass');
    expect(checks({ 'sequence.csv': cycleCsv([long, short]) }).t3.status).toBe('fail');
  });

  const { shapes, marks, endMs } = powerCycles([{}]);
  const on = capture(shapes, -20, marks.lit + 30);
  const off = capture(shapes, marks.lit + 20, endMs);

  test('a power-on and a power-off combine', () => {
    expect(passedIntervals(checks({ 'sequence-on.csv': on, 'sequence-off.csv': off }))).toHaveLength(13);
  });

  test('two sets of probes combine, each with its own channels', () => {
    const files = {
      'sequence.csv': capture({ CH1: shapes.vdd, CH2: shapes.video, CH3: shapes.vled }, -20, endMs),
      'sequence-led.csv': capture({ CH1: shapes.vled, CH2: shapes.pwm, CH3: shapes.led_en }, 300, 700),
    };
    const captures = {
      sequence: { vdd: 'CH1', video: 'CH2', vled: 'CH3' },
      'sequence-led': { vled: 1, pwm: 'ch2', led_en: 'Channel 3' },
    };
    expect(passedIntervals(checks(files, { captures }))).toHaveLength(13);
  });

  test('a close-up settles what an overview is too coarse for', () => {
    const overview = capture({ vdd: shapes.vdd }, -20, endMs, 4);
    expect(checks({ 'sequence.csv': overview }).t1.status).toBe('incomplete');
    expect(
      checks({ 'sequence.csv': overview, 'sequence-ramp.csv': capture({ vdd: shapes.vdd }, -3, 12, 0.02) }).t1.status,
    ).toBe('pass');
  });

  test('an unreadable capture costs only the intervals that need it', () => {
    const found = checks({ 'sequence-on.csv': on, 'sequence-off.csv': new Uint8Array([1, 2, 3, 0, 255]) });
    expect(passedIntervals(found)).toEqual(['t1', 't2', 't3', 't4', 't5', 't6']);
    expect(found.t12).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('sequence-off.csv') });
  });

  test('typed and captured are both judged, and the worse stands', () => {
    const found = checks({
      'readings.csv': sheetOf([{ t1: 11, t2: 20, t13: 450 }]),
      'sequence.csv': capture({ ...shapes, video: level([60]) }, -20, 200),
    });
    expect([found.t1.status, found.t2.status, found.t13.status]).toEqual(['fail', 'fail', 'pass']);
  });

  test("a scope's own folder is read whole, less its screenshot and settings", () => {
    const { channels, ...timing } = record(
      { vdd: shapes.vdd, video: shapes.video },
      { fromMs: -20, toMs: 80, stepMs: 0.1 },
    );
    const waveform = { ...timing, channels: channels.map(({ name, values }) => ({ name, values: [...values] })) };
    const saved = captureFiles('tek-tds', 'F0001', waveform).map(({ name, bytes }) => [
      `units/U1/sequence/ALL0001/${name}`,
      bytes,
    ]);
    const files = {
      ...Object.fromEntries(saved),
      'units/U1/sequence/ALL0001/F0001TEK.BMP': 'BM',
      'units/U1/sequence/ALL0001/F0001TEK.SET': ':A',
    };
    const [unit] = judge(PANEL, ['power-sequence'], files, {
      captures: { sequence: { vdd: 'CH1', video: 'CH2' } },
    }).units;
    expect([unit.check.t2.status, unit.notices, unit.inputs.length]).toEqual(['pass', [], 4]);
  });
});

describe('a capture that proves nothing', () => {
  const { shapes, marks, endMs } = powerCycles([{}]);
  const open = (files: Record<string, string>, id: string, reason: RegExp, more = {}) => {
    const found = checks(files, more);
    expect(statuses(found, 'fail')).toEqual([]);
    expect(found[id]).toMatchObject({ status: 'incomplete', reason: expect.stringMatching(reason) });
  };

  test.each(['vdd', 'video', 'vled', 'pwm', 'led_en'])('a flat, noisy %s is named, low or high', (signal) => {
    const id = { vdd: 't1', video: 't2', vled: 't4', pwm: 't5', led_en: 't6' }[signal]!;
    for (const volts of [0, signal === 'vled' ? 12 : 3.3]) {
      open(
        { 'sequence.csv': capture({ ...shapes, [signal]: () => volts }, -20, endMs, 0.1, { noise: 0.01 }) },
        id,
        /flat/,
      );
    }
  });

  test('one that ends before the next power-on cannot give the time off', () => {
    open({ 'sequence.csv': capture(shapes, -20, endMs - 60) }, 't13', /next power-on/);
  });

  test('one that ends before the enable says to capture for longer', () => {
    open({ 'sequence.csv': capture(shapes, -20, marks.lit - 5) }, 't6', /LED_EN is flat/);
  });

  test.each([5, 9, 13, 17])('a 16 ms ramp cut off after %d ms is not taken for a short one', (cutMs) => {
    for (const curve of ['linear', 'rc'] as const) {
      const found = checks({
        'sequence.csv': capture({ vdd: rail(3.3, [[0, 16]], { curve }) }, -10, cutMs, 0.05, { noise: 0.005 }),
      });
      expect(found.t1.status).toBe('incomplete');
    }
  });

  test('a fall that the capture cuts short while it is still within its limit', () => {
    open(
      {
        'sequence.csv': capture(
          {
            vdd: rail(
              3.3,
              [
                [-90, -88],
                [0, 30],
              ],
              { curve: 'rc' },
            ),
          },
          -50,
          8,
        ),
      },
      't12',
      /ends before VDD falls below 10 %/,
    );
  });

  test('a rail that is not discharged between cycles fails its fall, and gives no time off', () => {
    const vdd: Shape = (ms) =>
      Math.max(
        ms > 50 ? 0.6 : 0,
        rail(3.3, [
          [0, 2],
          [100, 104],
          [600, 602],
        ])(ms),
      );
    const found = checks({ 'sequence.csv': capture({ vdd }, -20, 680) });
    expect(statuses(found, 'fail')).toEqual(['t12']);
    expect(found.t13).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/does not fall below 10 %/),
    });
  });

  test('one too coarse for a ramp gives its spacing, and still judges the long waits', () => {
    const coarse = { 'sequence.csv': capture(shapes, -100, endMs + 200, 5.1) };
    open(coarse, 't1', /5\.1 ms apart.*faster/);
    expect(checks(coarse).t13.status).toBe('pass');
  });

  test('a time that is within one sample of its limit is neither passed nor failed', () => {
    open(
      { 'sequence.csv': cycleCsv([{ vddToVideo: 50.1 }], { stepMs: 0.5, pwmHertz: 200 }) },
      't2',
      /known only to lie between/,
    );
  });

  test('a gap in the samples is not bridged', () => {
    const rows = capture({ vdd: rail(3.3, [[0, 2]]) }, -20, 120).split('\n');
    open({ 'sequence.csv': rows.filter((_, n) => n < 150 || n > 330).join('\n') }, 't1', /known only/);
  });

  test.each([
    [10_015, 0.5],
    [10_003, 0.5],
    [1000.3, 0.05],
  ])('dimming at %d Hz and a duty of %d, sampled at 10 kS/s, is not timed by its alias', (hertz, duty) => {
    const aliased = {
      vled: rail(12, [
        [0, 3],
        [900, 905],
      ]),
      pwm: pulses([9, 894], hertz, duty),
      led_en: level([49, 850]),
    };
    for (const id of ['t5', 't6', 't7', 't8'])
      open({ 'sequence.csv': capture(aliased, -20, 1000) }, id, /only some of its pulses|flat|neither/);
  });

  test('a rail that is clipped is not timed by its ceiling', () => {
    const rows = capture({ vled: rail(12, [[0, 14]]) }, -30, 120, 0.1, { noise: 0.005 });
    open({ 'sequence.csv': rows.replace(/,([\d.]+)$/gm, (_, volts) => `,${Math.min(8, volts)}`) }, 't4', /clipped/);
    open(
      { 'sequence.csv': capture({ vdd: (ms) => Math.min(2.4, rail(3.3, [[0, 12]])(ms)) }, -30, 120) },
      't1',
      /far from/,
    );
  });

  test.each([
    [10.5, -0.066],
    [9.5, 0.066],
  ])("a fall of %d ms is not moved across its limit by the scope's offset of %d V", (fallMs, offset) => {
    const vdd: Shape = (ms) =>
      offset +
      rail(
        3.3,
        [
          [0, 2],
          [200, 200 + fallMs],
        ],
        { curve: 'rc' },
      )(ms);
    const { t12 } = checks({ 'sequence.csv': capture({ vdd }, -40, 320, 0.05, { noise: 0.002 }) });
    expect(t12).toMatchObject({ status: 'incomplete', value: expect.closeTo(fallMs, 0.6) });
  });

  test('milliseconds under a heading with no unit are not taken for seconds', () => {
    const inMs = capture(shapes, -20, 100).replace(/^[-\d.e]+/gm, (seconds) => (1000 * seconds).toFixed(4));
    open({ 'sequence.csv': inMs }, 't1', /time has no unit/);
    expect(checks({ 'sequence.csv': inMs.replace('time', 'time (ms)') }).t1.status).toBe('pass');
  });

  test('swapped probes are not blamed on the panel', () => {
    open(
      { 'sequence.csv': capture({ vdd: shapes.vled, vled: shapes.vdd, video: shapes.video }, -20, endMs) },
      't1',
      /far from its supply voltage/,
    );
  });

  test('unnamed channels ask for an entry in lot.yaml', () => {
    open({ 'sequence.csv': capture({ CH1: shapes.vdd }, -20, 100) }, 't1', /"captures" in lot\.yaml/);
    open({ 'sequence.csv': capture({ CH1: shapes.vdd }, -20, 100) }, 't1', /puts vdd on CH3, but the file has CH1/, {
      captures: { sequence: { vdd: 'CH3' } },
    });
  });
});

describe('an eDP panel', () => {
  const edp = (files: Record<string, string>) => checks(files, {}, 'B140XTN03.3');

  test.each([
    [120, 'pass'],
    [215, 'fail'],
  ])('HPD after %d ms is a %s', (delay, status) => {
    const found = edp({
      'sequence.csv': capture({ vdd: rail(3.3, [[0, 2]]), hpd: level([2 + delay], 2.5) }, -20, 300, 0.1, {
        noise: 0.01,
      }),
    });
    expect(found.t3).toMatchObject({ status, value: expect.closeTo(delay, 0) });
  });

  const adapter =
    (upMs: number, downMs: number): Shape =>
    (ms) =>
      rail(11, [[0, 3]])(ms) +
      rail(8, [
        [200, 200 + upMs],
        [400, 400 + downMs],
      ])(ms);

  test('the steps between battery and adapter are timed from 10 % to 90 % of the step', () => {
    const found = edp({ 'sequence-adapter.csv': capture({ vled: adapter(6, 0.6) }, 100, 500, 0.02, { noise: 0.003 }) });
    expect(found.t19).toMatchObject({ status: 'pass', value: expect.closeTo(6, 0.7) });
    expect(found.t20).toMatchObject({ status: 'fail', value: expect.closeTo(0.6, 1) });
  });

  test('power-on and a step in one capture are told apart', () => {
    const found = edp({ 'sequence.csv': capture({ vled: adapter(6, 9) }, -20, 500, 0.05) });
    expect([found.t13.value, found.t19.value, found.t20.value]).toEqual([3, 6, 9].map((ms) => expect.closeTo(ms, 1)));
  });

  test('a power cycle is no adapter step', () => {
    expect(edp({ 'sequence.csv': cycleCsv([{}], { vled: 19, curve: 'rc', noise: 0.005 }) }).t19.status).toBe(
      'incomplete',
    );
  });
});
