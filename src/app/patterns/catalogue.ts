export type Rgb = readonly [number, number, number];

/** A rectangle of whole pixels. */
export interface PatternPatch {
  x: number;
  y: number;
  width: number;
  height: number;
  colour: Rgb;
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
const MOSAIC = { columns: 8, rows: 6 };

const field = (width: number, height: number, colour: Rgb): PatternPatch => ({ x: 0, y: 0, width, height, colour });

function solid(name: string, colour: Rgb, title = name): Pattern {
  return { name, title, frames: (width, height) => [[field(width, height, colour)]] };
}

function mosaic(width: number, height: number): PatternPatch[][] {
  const { columns, rows } = MOSAIC;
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
  { name: 'mosaic', title: 'mosaic', frames: mosaic },
  {
    name: 'toggle',
    title: 'black and white in turn',
    frames: (width, height) => [[field(width, height, BLACK)], [field(width, height, WHITE)]],
  },
];

/** What a suite's `pattern` asks for. `patterns` is empty where the station cannot draw it. */
export interface PatternRequest {
  text: string;
  patterns: Pattern[];
  isFullBrightness: boolean;
}

const FULL_BRIGHTNESS = 'at full brightness';

export function requestOf(text: string): PatternRequest {
  const parts = text
    .toLowerCase()
    .replaceAll('gray', 'grey')
    .trim()
    .split(/\s*,\s*(?:then\s+)?/);
  const found = parts
    .filter((part) => part !== FULL_BRIGHTNESS)
    .map((part) => PATTERNS.find(({ name, title }) => part === name || part === title));
  const patterns = found.every((pattern) => pattern !== undefined) ? found : [];
  return { text, patterns, isFullBrightness: parts.includes(FULL_BRIGHTNESS) };
}
