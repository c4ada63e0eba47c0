import { t } from '../../language/translate.js';
import type { WrittenPanel } from '../../test-plan/schema/profile.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { BLACK, FULL_WHITE, PATTERNS, WHITE, type PatternPatch, type Pattern, type Rgb } from './catalogue.js';

/** A place for the probe, in mm from the top left of the active area. */
export interface Spot {
  x: number;
  y: number;
  number?: number;
}

/** A pattern computed for one panel, in its pixels. */
export interface Drawing {
  name: string;
  title: string;
  width: number;
  height: number;
  frames: PatternPatch[][];
  frameMs: number;
  labels: { x: number; y: number; size: number; text: string }[];
  /** Set where the pattern cannot be drawn. The page then shows these words, and no picture. */
  words?: string;
}

const FRAME_MS = 500;
// A marker is four ticks that point at the spot and leave it clear.
const TICK_MM = { from: 4, to: 9 };
const TICK_PIXELS = 3;
// Above this sum of red and green, a black tick shows better than a white one.
const LIGHT_BACKGROUND = 200;

export function pixelAt({ x, y }: Spot, { pixels, active_area: area }: WrittenPanel): [number, number] {
  // The nudge keeps W/2 on the same pixel whichever way its binary fraction fell.
  const index = (share: number, count: number): number => Math.min(count - 1, Math.floor(share * count + 1e-6));
  return [index(x / area.width, pixels.h), index(y / area.height, pixels.v)];
}

export function colourAt(patches: readonly PatternPatch[], [x, y]: [number, number]): Rgb {
  const covers = (patch: PatternPatch): boolean =>
    x >= patch.x && x < patch.x + patch.width && y >= patch.y && y < patch.y + patch.height;
  const isPainted = ({ mask }: PatternPatch): boolean => !mask || mask[y % mask.length]![x % mask[0]!.length] === 1;
  return patches.findLast((patch) => covers(patch) && isPainted(patch))?.colour ?? BLACK;
}

export function drawingOf({ name, title, frames }: Pattern, panel: WrittenPanel, marks: readonly Spot[] = []): Drawing {
  const { h: width, v: height } = panel.pixels;
  const inPixels = (mm: number): number => Math.round((mm * width) / panel.active_area.width);
  const near = inPixels(TICK_MM.from);
  const far = inPixels(TICK_MM.to);
  const side = (TICK_PIXELS - 1) / 2;
  const ticks = (under: PatternPatch[], spot: Spot): PatternPatch[] => {
    const [x, y] = pixelAt(spot, panel);
    const [red, green] = colourAt(under, [x, y]);
    const colour = red + green > LIGHT_BACKGROUND ? BLACK : WHITE;
    const length = far - near + 1;
    return [-far, near].flatMap((start) => [
      { x: x + start, y: y - side, width: length, height: TICK_PIXELS, colour },
      { x: x - side, y: y + start, width: TICK_PIXELS, height: length, colour },
    ]);
  };
  const labels = marks.flatMap((spot) => {
    const [x, y] = pixelAt(spot, panel);
    const inwards = (at: number, extent: number): number => at + (at > extent * 0.9 ? -far : far);
    return spot.number ? [{ x: inwards(x, width), y: inwards(y, height), size: near * 2, text: `${spot.number}` }] : [];
  });
  return {
    name,
    title,
    width,
    height,
    labels,
    frameMs: FRAME_MS,
    frames: frames(width, height).map((patches) => [...patches, ...marks.flatMap((spot) => ticks(patches, spot))]),
  };
}

/** Stands for a pattern that cannot be drawn. */
export function undrawn(title: string, panel: WrittenPanel): Drawing {
  const words = t('This is not the pattern. Close this page, and put "{title}" on the panel yourself.', { title });
  return { ...drawingOf({ name: 'undrawn', title, frames: () => [[]] }, panel), words };
}

/** Every pattern for a panel, and markers for each of its profile's sets of points. */
export function drawingsOf({ profile: { panel }, points }: TestPlan): Drawing[] {
  const markers = [...new Set(points.map(({ set }) => set))].map((name) => {
    const own = points.filter(({ set }) => set === name);
    return drawingOf({ ...FULL_WHITE, name, title: `markers for the ${own.length} points` }, panel, own);
  });
  return [...PATTERNS.map((pattern) => drawingOf(pattern, panel)), ...markers];
}
