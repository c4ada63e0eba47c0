import { diffProfiles } from '../../src/datasheet/diff/diff-profiles.js';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { folderOf } from '../support/lots.js';
import { profileText } from './profile-files.js';

const PINS = ['VDD', 'GND', 'Rin0-', 'Rin0+', 'NC', 'PWM', 'VLED'];
const connector = (changes: Record<number, string> = {}, type = 'X-7') => ({
  connector: { source: '1', type, pins: Object.assign([...PINS], changes) },
});
const interval = (from: string, to: string, bounds: object, edges = 'stated') => ({ from, to, edges, ...bounds });
const COMMON = { ...connector(), sequence: { t1: interval('vdd rises 90%', 'video on', { min: 0, max: 50 }) } };

/** Two models that differ only as given. */
function diff(a: object, b: Record<string, any>) {
  const second = { ...COMMON, ...b, panel: { model: 'Q 2', ...b.panel } };
  const folder = folderOf({ 'a.yaml': profileText({ ...COMMON, ...a }), 'b.yaml': profileText(second) });
  const result = diffProfiles(openTestPlan('a.yaml', [], folder), openTestPlan('b.yaml', [], folder));
  return { ...result, said: result.differences.map((one) => `${one.subject} ${one.change} ${one.effect}`) };
}

test('a second source that differs only in spelling can go where the first was', () => {
  const respelt = { 0: 'AVDD', 1: 'VSS', 2: 'RxOIN0-', 3: 'RxOIN0+', 5: 'LED_PWM', 6: 'LED_VCCS' };
  const b = {
    ...connector(respelt, 'x 7 or compatible'),
    limits: { vdd: { min: 3000, typ: 3300, max: 3600, unit: 'mV' } },
    sequence: { tb: interval('vdd  on 90 %', 'video rises', { min: 0, max: 0.05, unit: 's' }) },
  };
  expect(diff({}, b)).toMatchObject({ verdict: 'yes', differences: [] });
});

test.each([
  ['contrast', { min: 400 }, { min: 500 }, 'tighter fits', 'yes'],
  ['contrast', { min: 400 }, { min: 300 }, 'looser depends', 'unproven'],
  ['contrast', { min: 400 }, undefined, 'gone depends', 'unproven'],
  ['contrast', { min: 400 }, { tbd: true }, 'gone unknown', 'unproven'],
  ['idd', { tbd: true }, { tbd: true }, 'changed unknown', 'unproven'],
  ['idd', { max: 300 }, { max: 250, also: [{ max: 350, source: '2' }] }, 'looser depends', 'unproven'],
  ['vled', { min: 7, max: 21 }, { min: 6, max: 24 }, 'looser fits', 'yes'],
  ['vled', { min: 6, max: 21 }, { min: 7, max: 21 }, 'tighter depends', 'unproven'],
  ['vled', { min: 6, max: 21 }, { typ: 5, tolerance: 0.5 }, 'shifted blocks', 'no'],
  ['pixel_clock', { max: 80 }, { below: 80 }, 'tighter depends', 'unproven'],
  ['length', { min: 219, max: 221 }, { min: 229, max: 231 }, 'shifted blocks', 'no'],
  ['thickness', undefined, undefined, 'changed unknown', 'unproven'],
])('%s from %j to %j is %s', (id, a, b, expected, verdict) => {
  expect(diff({ limits: { [id]: a } }, { limits: { [id]: b } })).toMatchObject({
    verdict,
    said: [`${id} ${expected}`],
  });
});

test('a uniformity of min/max is compared with one of max/min', () => {
  const points = { lum5: { source: '1', confidence: 'stated', at: [1, 2, 3, 4, 5].map((n) => [n, n]) } };
  const percent = { unit: '%', plausible: { min: 5, max: 100 }, formula: 'min(lum5) / max(lum5) * 100' };
  const against = (min: number) =>
    diff(
      { points, limits: { uniformity5: { max: 1.25 } } },
      { points, quantities: { uniformity5: percent }, limits: { uniformity5: { min } } },
    ).said;
  expect([against(80), against(75)]).toEqual([['uniformity5 same fits'], ['uniformity5 looser depends']]);
});

test.each([
  [{ 0: 'GND' }, 'pin 1 changed blocks'],
  [{ 2: 'Rin0+' }, 'pin 3 changed blocks'],
  [{ 4: 'LED_EN' }, 'pin 5 changed blocks'],
  [{ 4: 'DCR_EN' }, 'pin 5 changed depends'],
  [{ 4: 'GND' }, 'pin 5 changed fits'],
  [{ 5: 'XYZ' }, 'pin 6 changed unknown'],
  [{ 7: 'NC' }, 'pins changed blocks'],
])('pins %j: %s', (changes, expected) => {
  expect(diff({}, connector(changes)).said).toEqual([expected]);
});

test.each([
  [{ panel: { interface: 'eDP, 1 lane' } }, 'interface changed blocks'],
  [{ panel: { interface: '2 channel LVDS' } }, 'interface changed blocks'],
  [{ panel: { pixels: { h: 1200, v: 600 } } }, 'pixels changed blocks'],
  [connector({}, 'Y-7'), 'type changed unknown'],
  [{ connector: undefined }, 'connector changed unknown'],
  [{ sequence: undefined }, 'sequence changed unknown'],
  [{ status: 'draft' }, 'status same unknown'],
])('%j: %s', (b, expected) => {
  expect(diff({}, b).said).toEqual([expected]);
});

describe('a sequence', () => {
  const a = {
    sequence: {
      t1: interval('video on', 'pwm on', { min: 200, max: 300 }),
      t2: interval('pwm on', 'led_en on', { min: 10, max: 20 }),
    },
  };
  const effectOf = (one: object) => diff(a, { sequence: { t1: one } }).differences.find(({ b }) => b)!;

  test('is matched by edges, not by number', () => {
    expect(effectOf(interval('pwm on', 'led_en on', { min: 5 }))).toMatchObject({
      a: 't2 10 to 20 ms',
      effect: 'fits',
    });
  });

  test.each([
    [{ min: 210 }, 'fits'],
    [{ min: 211 }, 'depends'],
    [{ min: 321 }, 'blocks'],
  ])("adds A's intervals up to 210 to 320 ms, so B's %j %s", (bounds, effect) => {
    expect(effectOf(interval('video on', 'led_en on', bounds)).effect).toBe(effect);
  });

  test('proves nothing from weak edges, or between edges that A does not relate', () => {
    expect(effectOf(interval('pwm on', 'led_en on', { min: 5 }, 'inferred-weak')).effect).toBe('unknown');
    expect(effectOf(interval('led_en off', 'video off', { min: 5 })).effect).toBe('unknown');
  });
});

test('a shipped profile can replace itself, and an eDP panel cannot replace an LVDS one', () => {
  const [lvds, edp] = ['B140XW03-V1', 'B140XTN03.3'].map((name) => openTestPlan(name, []));
  expect(diffProfiles(lvds!, lvds!)).toMatchObject({ verdict: 'yes', differences: [] });
  expect(diffProfiles(lvds!, edp!).verdict).toBe('no');
});
