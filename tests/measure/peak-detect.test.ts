import { suiteWith } from '../support/good-units.js';
import { judge, judgeFiles } from '../support/lots.js';
import { pulses, rail, record, type Scope, type Shape } from '../support/power-cycle.js';

const PANEL = 'B140XW03-V1';
const SAMPLES_IN_PAIR = 16;

/** The least and the greatest sample of each pair's time, in turn. `stepMs` is the time between the rows. */
function peakDetectCsv(shapes: Record<string, Shape>, scope: Scope): string {
  const { startS, count, channels } = record(shapes, { ...scope, stepMs: (2 * scope.stepMs) / SAMPLES_IN_PAIR });
  const rows = Array.from({ length: 2 * Math.floor(count / SAMPLES_IN_PAIR) }, (_, row) => {
    const from = (row >> 1) * SAMPLES_IN_PAIR;
    const cells = channels.map(({ values }) =>
      (row % 2 ? Math.max : Math.min)(...values.subarray(from, from + SAMPLES_IN_PAIR)),
    );
    return [(startS + (row * scope.stepMs) / 1000).toFixed(8), ...cells.map((volts) => volts.toFixed(4))].join();
  });
  return `time (s),${Object.keys(shapes).join()}\n${rows.join('\n')}\n`;
}

test.each([4.1, 4.4, 4.8, 5.5, 30, 94])(
  'a duty of %d %% is within its bounds, though each pulse looks wider',
  (duty) => {
    const csv = peakDetectCsv(
      { pwm: pulses([-1, 200], 200, duty / 100) },
      { fromMs: 0.013, toMs: 60, stepMs: 0.015, noise: 0.006 },
    );
    const { status, interval } = judgeFiles(PANEL, ['electrical'], { 'pwm.csv': csv }).pwm_duty;
    expect(interval!.low).toBeLessThanOrEqual(duty);
    expect(interval!.high).toBeGreaterThanOrEqual(duty);
    expect(status).not.toBe(duty < 5 ? 'pass' : 'fail');
  },
);

test('a rail that stays on one code is not taken for clipped', () => {
  const vled = rail(12, [
    [0, 3],
    [400, 404],
  ]);
  // The level lies on a code and 0 V between two, so only the time off shows the noise.
  const shifted: Shape = (ms) => (vled(ms) === 0 ? 0.075 : vled(ms));
  const csv = peakDetectCsv({ vled: shifted }, { fromMs: -100, toMs: 600, stepMs: 0.1, noise: 0.001, quantum: 0.0125 });
  expect(judgeFiles(PANEL, ['power-sequence'], { 'sequence.csv': csv }).vled.status).toBe('pass');
});

test('two units whose quiet channel shows the same two codes are no copies', () => {
  const captureOf = (first: number): string => {
    const rows = Array.from({ length: 4000 }, (_, n) => {
      const vdd = 3.3 * Math.min(1, Math.max(0, (n - first) / 50)) + (n % 2 ? 0.02 : -0.02);
      return `${n * 5e-5},${vdd.toFixed(3)},${(n > 2000 ? 12 : 0) + (n % 2 ? 0.04 : -0.04)}`;
    });
    return `time (s),vdd,vled\n${rows.join('\n')}\n`;
  };
  const files = { 'units/A/sequence.csv': captureOf(500), 'units/B/sequence.csv': captureOf(600) };
  expect(judge(PANEL, ['s.yaml'], { 's.yaml': suiteWith('t1'), ...files }).verdict).toBe('accept');
});

test('a response is timed by the middle of each pair', () => {
  const photo = rail(
    2,
    [
      [50, 52],
      [300, 305],
    ],
    { curve: 'rc' },
  );
  const csv = peakDetectCsv({ photo }, { fromMs: 0, toMs: 600, stepMs: 0.24, noise: 0.015, quantum: 0.008 });
  const { status, interval } = judgeFiles(PANEL, ['optical'], { 'response.csv': csv }).response_total;
  expect([status, interval!.low! < 7, interval!.high! > 7]).toEqual(['pass', true, true]);
});
