import type { Chromaticity } from './edid/edid.js';

export type Triple = readonly [number, number, number];

/** One colour that was shown, and what the colorimeter read. */
export interface Patch {
  /** Red, green and blue drive, from 0 to 1. */
  rgb: Triple;
  xyz: Triple;
}

/** `absolute` where Y is in cd/m². */
export type LuminanceScale = 'absolute' | 'relative';

type Drive = 'off' | 'full' | 'level48';

const DRIVES = {
  black: ['off', 'off', 'off'],
  white: ['full', 'full', 'full'],
  red: ['full', 'off', 'off'],
  green: ['off', 'full', 'off'],
  blue: ['off', 'off', 'full'],
  cyan: ['off', 'level48', 'level48'],
  yellow: ['level48', 'level48', 'off'],
  magenta: ['level48', 'off', 'level48'],
} as const satisfies Record<string, readonly [Drive, Drive, Drive]>;

export type Colour = keyof typeof DRIVES;

// Level 48 of 63 is written as 75 %, as 192 or 195 of 255, or exactly, which is 76.2 %.
const DRIVE_RANGES: Record<Drive, readonly [number, number]> = { off: [0, 0], full: [1, 1], level48: [0.75, 0.765] };
// Allows for rounding in the file, and is well under one step of a 10-bit drive.
const DRIVE_TOLERANCE = 1e-4;

const NTSC_1953_AREA = triangleArea({ x: 0.67, y: 0.33 }, { x: 0.21, y: 0.71 }, { x: 0.14, y: 0.08 });

/** Undefined for a reading that holds no light. */
export function chromaticityOf([x, y, z]: Triple): Chromaticity | undefined {
  const sum = x + y + z;
  return y > 0 && sum > 0 ? { x: x / sum, y: y / sum } : undefined;
}

/** The area of the primaries' triangle in the CIE 1931 xy plane, as a percentage of that of NTSC 1953. */
export function ntscPercent(red: Chromaticity, green: Chromaticity, blue: Chromaticity): number {
  return (100 * triangleArea(red, green, blue)) / NTSC_1953_AREA;
}

export function patchesOf(colour: Colour, patches: readonly Patch[]): Patch[] {
  return patches.filter(({ rgb }) =>
    DRIVES[colour].every((drive, channel) => {
      const [low, high] = DRIVE_RANGES[drive];
      return rgb[channel]! >= low - DRIVE_TOLERANCE && rgb[channel]! <= high + DRIVE_TOLERANCE;
    }),
  );
}

/** The unit of measure of each of `opticalQuantities` that has one. */
export const OPTICAL_UNITS: Record<string, string> = { lum_white: 'cd/m²', lum_black: 'cd/m²' };

/** The quantities that the patches support. Repeats of a colour are averaged in XYZ; black is not subtracted. */
export function opticalQuantities(
  patches: readonly Patch[],
  scale: LuminanceScale = 'absolute',
): Record<string, number> {
  const quantities: Record<string, number> = {};
  const white = meanXyz(patchesOf('white', patches))?.[1];
  const black = meanXyz(patchesOf('black', patches))?.[1];
  if (scale === 'absolute' && white !== undefined) quantities.lum_white = white;
  if (scale === 'absolute' && black !== undefined) quantities.lum_black = black;
  if (white !== undefined && black !== undefined && white > 0 && black > 0) quantities.contrast = white / black;

  const points: Partial<Record<Colour, Chromaticity>> = {};
  for (const colour of ['red', 'green', 'blue', 'white', 'cyan', 'yellow', 'magenta'] as const) {
    const xyz = meanXyz(patchesOf(colour, patches));
    const point = xyz && chromaticityOf(xyz);
    if (!point) continue;
    points[colour] = point;
    quantities[`${colour}_x`] = point.x;
    quantities[`${colour}_y`] = point.y;
  }
  if (points.red && points.green && points.blue) quantities.ntsc = ntscPercent(points.red, points.green, points.blue);
  return quantities;
}

function meanXyz(patches: readonly Patch[]): Triple | undefined {
  if (patches.length === 0) return undefined;
  const mean = (axis: 0 | 1 | 2): number => patches.reduce((sum, { xyz }) => sum + xyz[axis], 0) / patches.length;
  return [mean(0), mean(1), mean(2)];
}

function triangleArea(a: Chromaticity, b: Chromaticity, c: Chromaticity): number {
  return Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}
