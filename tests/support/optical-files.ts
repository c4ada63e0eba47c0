import type { Patch, Triple } from '../../src/measure/colour.js';

type Point = readonly [x: number, y: number];

export interface PanelColours {
  /** In cd/m². */
  lumWhite?: number;
  lumBlack?: number;
  white?: Point;
  red?: Point;
  green?: Point;
  blue?: Point;
  /** Where given, shown at grey level 48 of 63. */
  cyan?: Point;
  yellow?: Point;
  magenta?: Point;
}

function xyzOf([x, y]: Point, luminance: number): Triple {
  return [(x / y) * luminance, luminance, ((1 - x - y) / y) * luminance];
}

/** White, black, red, green and blue, in that order. By default, 200 cd/m² at 500:1 with a notebook panel's colours. */
export function panelPatches({
  lumWhite = 200,
  lumBlack = 0.4,
  white = [0.313, 0.329],
  red = [0.585, 0.335],
  green = [0.335, 0.57],
  blue = [0.155, 0.135],
  cyan,
  yellow,
  magenta,
}: PanelColours = {}): Patch[] {
  const level = 48 / 63;
  const patch = (rgb: Triple, point: Point | undefined, luminance: number): Patch[] =>
    point ? [{ rgb, xyz: xyzOf(point, luminance) }] : [];
  return [
    ...patch([1, 1, 1], white, lumWhite),
    ...patch([0, 0, 0], white, lumBlack),
    ...patch([1, 0, 0], red, 0.22 * lumWhite),
    ...patch([0, 1, 0], green, 0.62 * lumWhite),
    ...patch([0, 0, 1], blue, 0.16 * lumWhite),
    ...patch([0, level, level], cyan, 0.43 * lumWhite),
    ...patch([level, level, 0], yellow, 0.46 * lumWhite),
    ...patch([level, 0, level], magenta, 0.21 * lumWhite),
  ];
}

export interface CgatsOptions {
  /** The first line. */
  kind?: string;
  fullScale?: number;
  fields?: 'XYZ' | 'xyY';
  /** `normalised` scales the first patch to Y = 100 and states its luminance; `relative` does not state it. */
  luminance?: 'absolute' | 'normalised' | 'relative';
  /** Added to the usual ones. Undefined takes one out. */
  keywords?: Record<string, string | undefined>;
  separator?: string;
  /** Adds a table of calibration curves with this exponent. 1 is linear. */
  calibrationGamma?: number;
}

export function writeCgats(patches: readonly Patch[] = panelPatches(), options: CgatsOptions = {}): string {
  const { kind = 'CTI3', fullScale = 100, fields = 'XYZ', luminance = 'absolute', separator = ' ' } = options;
  const number = (value: number): string => value.toFixed(6);
  const table = (names: string, rows: string[][]): string[] => [
    `NUMBER_OF_FIELDS ${names.split(' ').length}`,
    'BEGIN_DATA_FORMAT',
    names.replaceAll(' ', separator),
    'END_DATA_FORMAT',
    `NUMBER_OF_SETS ${rows.length}`,
    'BEGIN_DATA',
    ...rows.map((row) => row.join(separator)),
    'END_DATA',
  ];

  const keywords = {
    DEVICE_CLASS: 'DISPLAY',
    TARGET_INSTRUMENT: 'Bench colorimeter',
    NORMALIZED_TO_Y_100: luminance === 'absolute' ? 'NO' : 'YES',
    LUMINANCE_XYZ_CDM2: luminance === 'normalised' ? patches[0]!.xyz.map(number).join(' ') : undefined,
    ...options.keywords,
  };
  const factor = luminance === 'absolute' ? 1 : 100 / patches[0]!.xyz[1];
  const readings = patches.map(({ rgb, xyz: [x, y, z] }, index) => {
    const sum = x + y + z || 1;
    const reading = fields === 'XYZ' ? [x * factor, y * factor, z * factor] : [x / sum, y / sum, y * factor];
    return [`${index + 1}`, ...[...rgb.map((drive) => drive * fullScale), ...reading].map(number)];
  });
  const lines = [
    kind,
    ...Object.entries(keywords).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}${separator}"${value}"`,
    ),
    ...table(
      `SAMPLE_ID RGB_R RGB_G RGB_B ${fields === 'XYZ' ? 'XYZ_X XYZ_Y XYZ_Z' : 'XYY_X XYY_Y XYY_CAPY'}`,
      readings,
    ),
  ];

  const gamma = options.calibrationGamma;
  if (gamma !== undefined) {
    const curves = [0, 0.25, 0.5, 0.75, 1].map((input) => [input, input, input, input ** gamma].map(number));
    lines.push('CAL', 'DEVICE_CLASS "DISPLAY"', ...table('RGB_I RGB_R RGB_G RGB_B', curves));
  }
  return `${lines.join('\n')}\n`;
}
