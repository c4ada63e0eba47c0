import { parse } from 'yaml';
import type { CheckResult } from '../../src/judge/check-result.js';
import { judgeFiles } from '../support/lots.js';
import { photodiode, type PhotodiodeCapture } from '../support/photodiode.js';

// White to black may take 8 ms, black to white 4 ms, and the two together 12 ms.
const EACH_EDGE_LIMITED = 'B116XW01-V0';
// The two together may take 16 ms.
const TOTAL_LIMITED = 'B140XW03-V1';
const INVERTED = { offsetV: 0, swingV: -1 };
const SLOW_FALL = { brighteningS: 6e-3, darkeningS: 3e-3 };
const GOOD = { brighteningS: 3e-3, darkeningS: 6e-3 };

type Capture = Omit<PhotodiodeCapture, 'durationS' | 'togglesS'> & Partial<PhotodiodeCapture>;

function checksOf(profile: string, capture: Capture, captures?: object, channel = 'CH1'): CheckResult[] {
  const { values } = photodiode({ intervalS: 1e-4, durationS: 0.4, togglesS: [0.1, 0.25], noise: 0.005, ...capture });
  const rows = Array.from(values, (volts, index) => `${(index * 1e-4).toFixed(4)},${volts.toFixed(4)}`);
  const files = { 'response.csv': `time (s),${channel}\n${rows.join('\n')}\n` };
  const checks = judgeFiles(profile, ['optical'], files, { captures });
  return [checks.response_rise!, checks.response_fall!, checks.response_total!];
}

function statusesOf(...given: Parameters<typeof checksOf>): string[] {
  return checksOf(...given).map(({ status }) => status);
}

test.each<[string, Capture]>([
  ['0 V dark and -1 V bright, too slow', { ...INVERTED, ...SLOW_FALL }],
  ['0 V dark and -1 V bright, good', { ...INVERTED, ...GOOD }],
  ['5 V dark and 4 V bright', { offsetV: 5, swingV: -1, ...SLOW_FALL }],
  ['levels on each side of 0 V', { offsetV: -0.5, ...GOOD }],
])('%s neither passes nor fails the limit that depends on polarity', (_, capture) => {
  const [rise, fall] = checksOf(EACH_EDGE_LIMITED, capture);
  expect(rise!.status).toBe('pass');
  expect(fall).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('scale: -1') });
});

test('a lower level that flickers may be white, though it is near 0 V', () => {
  const capture = { offsetV: 1, swingV: -1, backlight: { frequencyHz: 730, depth: 0.15 }, ...SLOW_FALL };
  expect(checksOf(EACH_EDGE_LIMITED, capture)[1]).toMatchObject({
    status: 'incomplete',
    reason: expect.stringContaining('scale: -1'),
  });
});

test.each(['CH1', 'photo', '1', 'Sensor: left'])('the line in the message settles it for channel "%s"', (channel) => {
  const capture = { ...INVERTED, ...SLOW_FALL };
  const { reason } = checksOf(EACH_EDGE_LIMITED, capture, undefined, channel)[1]!;
  const captures = parse(/add "(.+?)" under "captures"/.exec(reason)![1]!) as object;
  expect(statusesOf(EACH_EDGE_LIMITED, capture, captures, channel)).toEqual(['pass', 'fail', 'pass']);
});

test.each([
  [1, 'pass'],
  [10, 'incomplete'],
])('with black at -2 V, a scale of %d leaves the fall as %s', (scale, status) => {
  const captures = { response: { photo: { channel: 'CH1', scale } } };
  expect(statusesOf(EACH_EDGE_LIMITED, { offsetV: -2, ...GOOD }, captures)[1]).toBe(status);
});

test('black near 0 V and white above it need no line', () => {
  expect(statusesOf(EACH_EDGE_LIMITED, { offsetV: 0.2, ...GOOD })).toEqual(['pass', 'pass', 'pass']);
});

test('one edge alone, of unknown direction, is not judged', () => {
  const statuses = statusesOf(EACH_EDGE_LIMITED, { ...INVERTED, ...SLOW_FALL, togglesS: [0.1] });
  expect(statuses).toEqual(['incomplete', 'incomplete', 'incomplete']);
});

test.each([
  [TOTAL_LIMITED, 11e-3, ['info', 'info', 'pass']],
  [TOTAL_LIMITED, 16e-3, ['info', 'info', 'fail']],
  [EACH_EDGE_LIMITED, 12e-3, ['incomplete', 'incomplete', 'fail']],
])('on a %s, the total of 2 ms and %d s is judged whichever edge is which', (profile, darkeningS, statuses) => {
  expect(statusesOf(profile, { ...INVERTED, brighteningS: 2e-3, darkeningS })).toEqual(statuses);
});
