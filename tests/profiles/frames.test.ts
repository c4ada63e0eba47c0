import { join } from 'node:path';
import { panelcheck } from '../support/command.js';
import { folderOf, type Readings } from '../support/lots.js';
import { profileOf, unitBy } from '../support/own-profile.js';

const EDGES = { from: 'video on', to: 'led_en on', edges: 'stated' };
const profileWith = (rate?: object, bounds: object = { min: 4 }) =>
  profileOf(rate ? { frame_rate: rate } : {}, { sequence: { t6: { ...bounds, unit: 'frames', ...EDGES } } });
const t6By = (profile: string, readings: Readings, files = {}) =>
  unitBy(profile, ['power-sequence'], readings, files).check.t6!;

test.each([
  [50, 80, 'pass'],
  [50, 79.9, 'fail'],
  [60, 67, 'pass'],
  [30, 100, 'fail'],
])("at the unit's own %d Hz, %d ms against 4 frames is %s", (frame_rate, t6, status) => {
  expect(t6By(profileWith({ min: 50, max: 80 }), { t6, frame_rate }).status).toBe(status);
});

// 4 frames last 50 ms at 80 Hz, and 80 ms at 50 Hz.
test.each([
  [{ min: 50, max: 80 }, 80, 'pass'],
  [{ min: 50, max: 80 }, 79, 'incomplete'],
  [{ min: 50, max: 80 }, 50, 'incomplete'],
  [{ min: 50, max: 80 }, 49, 'fail'],
  [{ min: 50 }, 80, 'pass'],
  [{ min: 50 }, 1, 'incomplete'],
  [{ max: 80 }, 49, 'fail'],
  [{ max: 80 }, 9000, 'incomplete'],
  [{ typ: 60 }, 100, 'incomplete'],
  [undefined, 100, 'incomplete'],
])('with no rate measured and %j in the profile, %d ms is %s', (rate, t6, status) => {
  const reason = status === 'incomplete' ? /Add a column "frame_rate \(Hz\)"/ : /any frame rate that the datasheet allows/;
  expect(t6By(profileWith(rate), { t6 })).toMatchObject({ status, reason: expect.stringMatching(reason) });
});

test('a maximum is met only at the highest rate', () => {
  const profile = profileWith({ min: 50, max: 80 }, { min: 0, max: 4 });
  expect([50, 51, 81].map((t6) => t6By(profile, { t6 }).status)).toEqual(['pass', 'incomplete', 'fail']);
});

test("a rate that cannot be read is not replaced by the profile's", () => {
  expect(t6By(profileWith({ min: 50, max: 80 }), { t6: 100, frame_rate: '3O' }).status).toBe('incomplete');
});

test('a profile that extends it can tighten it, in frames only', () => {
  const by = (terms: string) =>
    t6By(`name: Ours\nextends: base.yaml\nsequence:\n  t6: { ${terms}, reason: r }\n`, { t6: 90, frame_rate: 50 }, { 'base.yaml': profileWith() });
  expect(by('min: 5').status).toBe('fail');
  expect(() => by('min: 3')).toThrow(/looser/);
  expect(() => by('min: 5, unit: ms')).toThrow(/Give it in frames/);
});

test('a simulated lot is accepted', async () => {
  const folder = folderOf({ 'own.yaml': profileWith() });
  const lot = join(folder, 'lot');
  await panelcheck(['simulate', lot, '--profile', join(folder, 'own.yaml'), '--units', '2']);
  const { verdict } = JSON.parse((await panelcheck(['run', lot, '--out', folderOf(), '--json'])).stdout);
  expect(verdict).toBe('accept');
});
