import { parsePatternText } from '../../test-plan/patterns/pattern-text.js';

export type Rgb = readonly [number, number, number];

/** A rectangle of whole pixels. */
export interface PatternPatch {
  x: number;
  y: number;
  width: number;
  height: number;
  colour: Rgb;
  /** Rows of 1 for a pixel that is painted and 0 for one that is not, repeated from the panel's top left. */
  mask?: readonly (readonly number[])[];
}

export interface Pattern {
  /** On the command line and in an address. */
  name: string;
  /** In a suite's `pattern`, and on the screen. */
  title: string;
  /** Each frame's patches are painted in order, and the first covers the panel. */
  frames: (width: number, height: number) => PatternPatch[][];
}

/** Datasheets count 64 levels. The top six bits of this byte are the level, so a 6-bit panel gets exactly it. */
const level = (of63: number): number => Math.round((of63 * 255) / 63);

export const WHITE: Rgb = [255, 255, 255];
export const BLACK: Rgb = [0, 0, 0];
const GREY: Rgb = [level(32), level(32), level(32)];
const L48 = level(48);
const MOST_SQUARES_ACROSS = 64;
const GREY_SCALE = Array.from({ length: 64 }, (_, n): Rgb => [level(n), level(n), level(n)]);
/** From the brightest to the darkest: white, yellow, cyan, green, magenta, red, blue and black. */
const COLOUR_BARS = [7, 6, 5, 4, 3, 2, 1, 0].map((bits): Rgb => [
  bits & 2 ? 255 : 0,
  bits & 4 ? 255 : 0,
  bits & 1 ? 255 : 0,
]);

const field = (width: number, height: number, colour: Rgb): PatternPatch => ({ x: 0, y: 0, width, height, colour });

function solid(name: string, colour: Rgb, title = name): Pattern {
  return { name, title, frames: (width, height) => [[field(width, height, colour)]] };
}

function mosaic(columns: number, rows: number): Pattern['frames'] {
  return (width, height) => {
    const left = (column: number): number => Math.floor((column * width) / columns);
    const top = (row: number): number => Math.floor((row * height) / rows);
    const squares = Array.from({ length: columns * rows }, (_, n): PatternPatch[] => {
      const column = n % columns;
      const row = Math.floor(n / columns);
      const x = left(column);
      const y = top(row);
      return (column + row) % 2 ? [] : [{ x, y, width: left(column + 1) - x, height: top(row + 1) - y, colour: WHITE }];
    });
    return [[field(width, height, BLACK), ...squares.flat()]];
  };
}

/** Single pixels of white on black. */
function fine(title: string, mask: PatternPatch['mask']): Pattern {
  return {
    name: title.replace(' ', '-'),
    title,
    frames: (width, height) => [[field(width, height, BLACK), { ...field(width, height, WHITE), mask }]],
  };
}

function bars(title: string, colours: readonly Rgb[]): Pattern {
  const frames: Pattern['frames'] = (width, height) => {
    const left = (bar: number): number => Math.floor((bar * width) / colours.length);
    const patches = colours.map((colour, n) => ({ x: left(n), y: 0, width: left(n + 1) - left(n), height, colour }));
    return [[field(width, height, BLACK), ...patches]];
  };
  return { name: title.replace(' ', '-'), title, frames };
}

function crosstalk(width: number, height: number): PatternPatch[][] {
  const x = Math.floor(width / 4);
  const y = Math.floor(height / 4);
  return [[field(width, height, GREY), { x, y, width: width - 2 * x, height: height - 2 * y, colour: BLACK }]];
}

export const FULL_WHITE = solid('white', WHITE);

export const PATTERNS: readonly Pattern[] = [
  FULL_WHITE,
  solid('black', BLACK),
  solid('red', [255, 0, 0]),
  solid('green', [0, 255, 0]),
  solid('blue', [0, 0, 255]),
  solid('cyan', [0, L48, L48], 'cyan at level 48'),
  solid('yellow', [L48, L48, 0], 'yellow at level 48'),
  solid('magenta', [L48, 0, L48], 'magenta at level 48'),
  solid('grey', GREY),
  { name: 'crosstalk', title: 'grey with a black box', frames: crosstalk },
  { name: 'mosaic', title: 'mosaic', frames: mosaic(8, 6) },
  {
    name: 'toggle',
    title: 'black and white in turn',
    frames: (width, height) => [[field(width, height, BLACK)], [field(width, height, WHITE)]],
  },
  fine('dot', [
    [1, 0],
    [0, 1],
  ]),
  fine('vertical stripes', [[1, 0]]),
  fine('horizontal stripes', [[1], [0]]),
  bars('colour bars', COLOUR_BARS),
  bars('grey scale', GREY_SCALE),
];

/** What a suite's `pattern` asks for. `patterns` is empty where the station cannot draw it. */
export interface PatternRequest {
  text: string;
  patterns: Pattern[];
  isDrawable: boolean;
  isFullBrightness: boolean;
}

function patternNamed(text: string): Pattern | undefined {
  const [columns = 0, rows = 0] = /^mosaic (\d+)x(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (columns * rows > 1 && Math.max(columns, rows) <= MOST_SQUARES_ACROSS)
    return { name: `mosaic-${columns}x${rows}`, title: text, frames: mosaic(columns, rows) };
  return PATTERNS.find(({ name, title }) => text === name || text === title);
}

export function requestOf(text: string): PatternRequest {
  const { names, isFullBrightness } = parsePatternText(text);
  const found = names.map(patternNamed);
  const isDrawable = found.every((pattern) => pattern !== undefined);
  return { text, patterns: isDrawable ? found : [], isDrawable, isFullBrightness };
}
