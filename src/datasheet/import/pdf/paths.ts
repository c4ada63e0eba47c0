import { boxOfPoints, pointOn, type Box, type Matrix } from './marks.js';

type Point = [number, number];

/** One unbroken part of a path, on the page. */
export interface Outline {
  points: Point[];
  isCurved: boolean;
}

// How pdf.js writes a path: each step's code, then this many numbers.
const STEPS = ['move', 'line', 'curve', 'quadratic', 'close'] as const;
const NUMBERS = { move: 2, line: 2, curve: 6, quadratic: 4, close: 0 };
// In points.
const THICKEST_LINE = 3.2;
const LARGEST_TILT = 0.8;

export function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Outline[] {
  const outlines: Outline[] = [];
  for (let at = 0; at < path.length;) {
    const step = STEPS[path[at]!];
    if (!step) break;
    at += NUMBERS[step] + 1;
    if (step === 'move') outlines.push({ points: [], isCurved: false });
    const outline = outlines.at(-1);
    if (!outline) continue;
    outline.points.push(step === 'close' ? outline.points[0]! : pointOn(matrix, path[at - 2]!, path[at - 1]!));
    outline.isCurved ||= step === 'curve' || step === 'quadratic';
  }
  return outlines;
}

function sidesOf({ points }: Outline): Box[] {
  return points.slice(1).map((point, n) => boxOfPoints([points[n]!, point]));
}

function breadthOf({ left, top, right, bottom }: Box): number {
  return Math.min(right - left, bottom - top);
}

export function isThin(box: Box): boolean {
  return breadthOf(box) <= THICKEST_LINE;
}

/** The level and upright sides of an outline that is drawn with a pen. */
export function strokedLines(outline: Outline): Box[] {
  return outline.isCurved ? [] : sidesOf(outline).filter((side) => breadthOf(side) <= LARGEST_TILT);
}

export function isRectangle(outline: Outline): boolean {
  const corners = outline.points.length;
  return corners >= 4 && corners <= 6 && strokedLines(outline).length === corners - 1;
}
