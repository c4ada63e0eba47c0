import { numberText } from '../../base/number-text.js';
import type { Point } from '../../test-plan/points.js';
import type { Markup } from '../markup.js';
import { Box } from './shapes.js';
import { box, clamp, svg, text } from './svg.js';

const WIDTH = 480;
const FRAME = 8;
const TILE = { width: 58, height: 36 };
// The shade is darkest at this fraction of the brightest point, so that maps of different units compare.
const DARKEST = 0.55;
/** By lightness, in percent. */
const SHADES = Array.from({ length: 101 }, (_, lightness) => ({ radius: 4, fill: amber(lightness / 100) }));

/** The colour hsl(44 60% L) as #rrggbb, which is shorter. */
function amber(lightness: number): string {
  const half = 0.6 * Math.min(lightness, 1 - lightness);
  const channels = [half, (half * 7) / 15, -half].map((offset) => Math.round(255 * (lightness + offset)));
  return `#${Buffer.from(channels).toString('hex')}`;
}

/** The active area with each point's luminance where it was read, and its share of the brightest. */
export function luminanceMap(
  points: readonly Point[],
  values: Readonly<Record<string, number>>,
  area: { width: number; height: number },
): Markup {
  const scale = (WIDTH - 2 * FRAME) / area.width;
  const height = area.height * scale + 2 * FRAME;
  const known = points.map(({ id }) => values[id]).filter((value) => value !== undefined);
  const least = Math.min(...known);
  const most = Math.max(...known);
  const tiles = points.map(({ id, number, x: xMm, y: yMm }) => {
    const halfWidth = TILE.width / 2;
    const halfHeight = TILE.height / 2;
    const x = clamp(FRAME + xMm * scale, FRAME + halfWidth + 3, WIDTH - FRAME - halfWidth - 3);
    const y = clamp(FRAME + yMm * scale, FRAME + halfHeight + 3, height - FRAME - halfHeight - 3);
    const value = values[id];
    const extreme = least === most ? '' : value === most ? 'max' : value === least ? 'min' : '';
    const lightness = value === undefined ? 100 : 58 + 39 * clamp((value / most - DARKEST) / (1 - DARKEST), 0, 1);
    const share = value === undefined ? 'missing' : extreme === 'max' ? '' : `${Math.round((100 * value) / most)} %`;
    const style = value === undefined ? 'tile missing' : extreme ? 'tile extreme' : 'tile';
    return [
      new Box(x - halfWidth, y - halfHeight, TILE.width, TILE.height, style, SHADES[Math.round(lightness)]),
      text(x - halfWidth + 3, y - halfHeight + 9, String(number), 'tiny'),
      text(x + 2, y + 1, value === undefined ? '?' : numberText(value), 'middle reading'),
      text(x, y + 13, extreme && share ? `${extreme} ${share}` : extreme || share, 'middle tiny'),
    ];
  });
  const label = `Luminance at ${points.length} points, from ${numberText(least)} to ${numberText(most)} cd/m²`;
  return svg(
    'luminance',
    WIDTH,
    height,
    label,
    box(1, 1, WIDTH - 1, height - 1, 'bezel'),
    box(FRAME, FRAME, WIDTH - FRAME, height - FRAME, 'screen'),
    tiles,
  );
}
