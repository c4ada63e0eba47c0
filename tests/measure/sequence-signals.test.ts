import { judgeFiles } from '../support/lots.js';
import { level, pulses, rail, scopeCsv, type Shape } from '../support/power-cycle.js';
import { gaussian, uniform } from '../support/random.js';

// T2 (VDD to video) and T3 (video off to VDD off) are at most 50 ms. PWM may be as fast as 20 kHz.
const PANEL = 'B116XW01-V0';
const VDD = rail(3.3, [
  [0, 2],
  [300, 304],
]);

const checks = (csv: string) => judgeFiles(PANEL, ['power-sequence'], { 'sequence.csv': csv });
const capture = (shapes: Record<string, Shape>, scope = {}) =>
  scopeCsv(shapes, { fromMs: -60.013, toMs: 400, stepMs: 0.1, noise: 0.012, quantum: 0.012, ...scope });

/** One wire of a clock that is sampled at any phase, and rests at `idle` while it does not toggle. */
function wire(onMs: number, offMs: number, idle: Shape): Shape {
  const phase = uniform(3);
  return (ms) => (ms >= onMs && ms < offMs ? (phase() < 0.5 ? 1.025 : 1.375) : idle(ms));
}
const COMMON_MODE = level([7, 298], 1.2);

/** Peak detect, as rows of a minimum and a maximum in turn. `late` begins the file half a pair late. */
function peakDetect(shapes: Record<string, Shape>, stepMs: number, late = 0): string {
  const noise = gaussian(5);
  const rows = [];
  for (let ms = -60; ms < 400; ms += 2 * stepMs) {
    const taken = Object.values(shapes).map((shape) =>
      Array.from({ length: 23 }, (_, n) => shape(ms + (2 * stepMs * n) / 23) + 0.04 * noise()),
    );
    for (const [n, pick] of [Math.min, Math.max].entries()) {
      rows.push([((ms + n * stepMs) / 1000).toFixed(6), ...taken.map((all) => pick(...all).toFixed(3))].join(','));
    }
  }
  return `time (s),${Object.keys(shapes).join(',')}\n${rows.slice(late).join('\n')}\n`;
}

function expectNear(check: { status: string; value: unknown }, status: string, ms: number): void {
  expect(check.status).toBe(status);
  expect(Math.abs((check.value as number) - ms)).toBeLessThan(1.5);
}

describe('video on one wire', () => {
  test.each([
    ['its common mode', COMMON_MODE],
    ['one of its two levels', level([7, 298], 1.375)],
    ['its common mode throughout', () => 1.2],
    ['the supply', level([7, 298], 3.3)],
  ])('starts and ends with the toggling, when the wire rests at %s', (_, idle) => {
    const found = checks(capture({ vdd: VDD, video: wire(117, 280, idle) }));
    expectNear(found.t2, 'fail', 115);
    expectNear(found.t3, 'pass', 20);
  });

  test('is found under 60 mV of noise', () => {
    const found = checks(capture({ vdd: VDD, video: wire(27, 280, COMMON_MODE) }, { noise: 0.06 / 1.375 }));
    expect(found.t2.interval!.low).toBeLessThan(25);
    expectNear(found.t3, 'pass', 20);
  });

  test('is not proved by a common mode alone', () => {
    const { t2 } = checks(capture({ vdd: VDD, video: COMMON_MODE }));
    expect(t2).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('common mode') });
  });

  test('may still be a level of 1.8 V logic', () => {
    expectNear(checks(capture({ vdd: VDD, video: level([27, 280], 1.8) })).t2, 'pass', 25);
  });
});

describe('peak detect', () => {
  test.each([0, 1])('times a wire, and passes a noisy rail, from row %d of a pair', (late) => {
    const found = checks(peakDetect({ vdd: VDD, video: wire(27, 280, COMMON_MODE) }, 0.2, late));
    expectNear(found.t2, 'pass', 25);
    expectNear(found.t3, 'pass', 20);
    expect(found.vdd).toMatchObject({ status: 'pass', value: expect.closeTo(3.3, 1) });
  });

  test('times PWM that is far faster than the rows', () => {
    const found = checks(peakDetect({ pwm: pulses([20, 300], 20_000, 0.2), led_en: level([60, 270]) }, 0.25));
    expectNear(found.led_t2, 'pass', 40);
    expectNear(found.led_t4, 'pass', 30);
  });

  test('does not take the end of a ramp for a dip, wherever in a pair it comes', () => {
    const statuses = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7].map((ms) => {
      const vdd = rail(3.3, [
        [ms, ms + 2],
        [300 + ms, 302 + ms],
      ]);
      return checks(peakDetect({ vdd }, 0.4)).vdd.status;
    });
    expect(statuses).toEqual(Array(8).fill('pass'));
  });

  test('is known on a channel whose steps hide its noise, from the other channels', () => {
    const rows = peakDetect({ video: level([27, 280]), vdd: rail(3.3, [[0, 0.6]]) }, 0.4);
    const coarse = rows.replace(/,(-?[\d.]+)$/gm, (_, volts) => `,${(0.275 * Math.round(volts / 0.275)).toFixed(3)}`);
    expect(checks(coarse).t1.reason).toContain('The samples are 800 µs apart');
  });

  test('shows a rail that dips briefly, again and again', () => {
    const vdd: Shape = (ms) => (ms > 100 && ms < 110 && ms % 0.2 < 0.05 ? 2.6 : VDD(ms));
    expect(checks(peakDetect({ vdd }, 0.2)).vdd.status).toBe('fail');
  });
});

describe('aliased PWM', () => {
  const dimmed = (hertz: number, duty: number, stepMs: number, enableMs = 60) =>
    checks(
      capture(
        { vled: rail(12, [[-10, -7]]), pwm: pulses([20, 900], hertz, duty), led_en: level([enableMs, 860]) },
        { stepMs, toMs: 1000 },
      ),
    );

  test.each([
    [5000.2, 0.3, 0.5],
    [5000.9, 0.1, 0.5],
    [10_000.4, 0.5, 0.1],
    [19_999.1, 0.7, 0.1],
    [10_055, 0.1, 0.1],
    [3333.5, 0.2, 0.3],
    [1666.9, 0.05, 1.2],
  ])('at %d Hz and a duty of %d, sampled each %d ms, fails nothing', (hertz, duty, stepMs) => {
    const found = dimmed(hertz, duty, stepMs);
    for (const id of ['led_t1', 'led_t2', 'led_t4']) expect(['pass', 'incomplete']).toContain(found[id].status);
  });

  test('is timed where its pulses come often enough, and a wrong order still fails', () => {
    expectNear(dimmed(13_717, 0.4, 0.1).led_t2, 'pass', 40);
    expectNear(dimmed(13_717, 0.4, 0.1, 5).led_t2, 'fail', -15);
  });

  test('a steady level is 100 % duty only if the sampling is faster than any PWM that the panel takes', () => {
    const steady = (stepMs: number) => checks(capture({ pwm: level([20, 300]), led_en: level([60, 270]) }, { stepMs }));
    expect(steady(0.1).led_t2).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('50 kS/s') });
    expectNear(steady(0.04).led_t2, 'pass', 40);
  });
});

describe('one stray sample', () => {
  const video = level([10, 390]);

  test('is ignored in a fine capture, and leaves the interval open in a coarse one', () => {
    const t5 = (stepMs: number) =>
      checks(capture({ video, led_en: level([50, 50 + stepMs, 250, 300]) }, { stepMs })).t5;
    expectNear(t5(0.5), 'pass', 240);
    expect(t5(1.2)).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('One sample of LED_EN') });
  });

  test('just before slow PWM does not make it start early', () => {
    const pwm: Shape = (ms) => pulses([12, 300], 100, 0.3)(ms) + level([5, 5.1])(ms);
    const { led_t1 } = checks(capture({ vled: rail(12, [[-3, 0]]), pwm }));
    expect(['pass', 'incomplete']).toContain(led_t1.status);
  });
});
