import { chromaticityOf, ntscPercent, opticalQuantities, type Patch } from '../../src/measure/colour.js';
import { panelPatches } from '../support/optical-files.js';

const grey = (drive: number, luminance: number): Patch => ({
  rgb: [drive, drive, drive],
  xyz: [luminance, luminance, luminance],
});

test('D65 lies at x 0.3127, y 0.3290', () => {
  expect(chromaticityOf([95.047, 100, 108.883])).toEqual({ x: expect.closeTo(0.3127, 4), y: expect.closeTo(0.329, 4) });
});

test('no light has no chromaticity', () => {
  expect(chromaticityOf([0, 0, 0])).toBeUndefined();
});

test('sRGB has 0.11205 / 0.1582 of the NTSC area', () => {
  expect(ntscPercent({ x: 0.64, y: 0.33 }, { x: 0.3, y: 0.6 }, { x: 0.15, y: 0.06 })).toBeCloseTo(70.828, 3);
});

test('white, black and the primaries give twelve quantities', () => {
  const quantities = opticalQuantities(panelPatches({ red: [0.67, 0.33], green: [0.21, 0.71], blue: [0.14, 0.08] }));
  const wanted = {
    lum_white: 200,
    lum_black: 0.4,
    contrast: 500,
    ntsc: 100,
    white_x: 0.313,
    white_y: 0.329,
    red_x: 0.67,
    red_y: 0.33,
    green_x: 0.21,
    green_y: 0.71,
    blue_x: 0.14,
    blue_y: 0.08,
  };
  expect(quantities).toEqual(Object.fromEntries(Object.entries(wanted).map(([id, n]) => [id, expect.closeTo(n, 9)])));
});

test('repeats are averaged in XYZ, not in xy', () => {
  const { lum_white, white_x } = opticalQuantities([grey(1, 100), { rgb: [1, 1, 1], xyz: [100, 300, 300] }]);
  expect([lum_white, white_x]).toEqual([200, 0.2]);
});

test('relative readings give contrast but no luminance', () => {
  const quantities = opticalQuantities([grey(1, 100), grey(0, 0.25)], 'relative');
  expect(Object.keys(quantities)).toEqual(['contrast', 'white_x', 'white_y']);
  expect(quantities.contrast).toBe(400);
});

test.each([0, -0.01])('a black of %d is given as read, with no contrast', (black) => {
  const quantities = opticalQuantities([grey(1, 200), grey(0, black)]);
  expect(quantities.lum_black).toBe(black);
  expect(quantities).not.toHaveProperty('contrast');
});

test('greys one step from white and black stand for neither', () => {
  expect(opticalQuantities([grey(254 / 255, 198), grey(1 / 255, 0.4)])).toEqual({});
});

test('two primaries give no gamut', () => {
  expect(opticalQuantities(panelPatches().slice(0, 4))).not.toHaveProperty('ntsc');
});

test.each([
  [0.75, 0.25],
  [48 / 63, 0.25],
  [195 / 255, 0.25],
  [0.74, undefined],
  [49 / 63, undefined],
  [1, undefined],
])('cyan at drive %d has x %s: only level 48 counts', (drive, x) => {
  expect(opticalQuantities([{ rgb: [0, drive, drive], xyz: [25, 35, 40] }]).cyan_x).toBe(x);
});

test('yellow and magenta come from their own patches', () => {
  const { yellow_y, magenta_y } = opticalQuantities(panelPatches({ yellow: [0.42, 0.5], magenta: [0.33, 0.19] }));
  expect([yellow_y, magenta_y]).toEqual([expect.closeTo(0.5, 9), expect.closeTo(0.19, 9)]);
});
