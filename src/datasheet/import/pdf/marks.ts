/** In points from the page's top left. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** One printed character. */
export interface Glyph {
  text: string;
  /** Where its baseline begins. */
  x: number;
  y: number;
  width: number;
  size: number;
  /** The direction of its baseline, in quarter turns clockwise. */
  turns: number;
  /** Not drawn, as is the text that OCR lays over a scan. */
  isInvisible: boolean;
  /** Set where the PDF does not say which character it is, so that `text` is only its number in this font. */
  unmappedIn?: string;
}

/** What a page shows, apart from pictures and curves. */
export interface PageMarks {
  glyphs: Glyph[];
  /** Each upright or level line, as a thin box. */
  strokes: Box[];
}

export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Applies `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: ArrayLike<number>): Matrix {
  const [a, b, c, d] = outer;
  const [x, y] = pointOn(outer, inner[4]!, inner[5]!);
  return [
    a * inner[0]! + c * inner[1]!,
    b * inner[0]! + d * inner[1]!,
    a * inner[2]! + c * inner[3]!,
    b * inner[2]! + d * inner[3]!,
    x,
    y,
  ];
}

export function pointOn([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

export function boxOfPoints(points: readonly (readonly [number, number])[]): Box {
  return boxAround(points.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

export function boxAround(boxes: readonly Box[]): Box {
  const around = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of boxes) {
    around.left = Math.min(around.left, left);
    around.top = Math.min(around.top, top);
    around.right = Math.max(around.right, right);
    around.bottom = Math.max(around.bottom, bottom);
  }
  return around;
}

export function boxOn(matrix: Matrix, { left, top, right, bottom }: Box): Box {
  return boxOfPoints([pointOn(matrix, left, top), pointOn(matrix, right, bottom)]);
}

export function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function isEmpty({ left, top, right, bottom }: Box): boolean {
  return !(left <= right && top <= bottom);
}

export function contains({ left, top, right, bottom }: Box, x: number, y: number): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The matrix that turns a page so that text which runs `turns` quarter turns clockwise is upright. */
export function upright(turns: number): Matrix {
  const [cos, sin] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ][turns % 4] as [number, number];
  return [cos, -sin, sin, cos, 0, 0];
}
