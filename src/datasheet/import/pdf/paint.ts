import {
  boxOfPoints,
  boxOn,
  contains,
  IDENTITY,
  isEmpty,
  multiply,
  overlap,
  pointOn,
  upright,
  type Box,
  type Glyph,
  type Matrix,
  type PageMarks,
} from './marks.js';
import { isRectangle, isThin, outlinesOf, strokedLines, type Outline } from './paths.js';
import type { PdfFont, PdfGlyph } from './symbol-font.js';
import { FIRST_TEXT_STATE, moveLine, showText, startLine, type TextState } from './text-state.js';

/** A step of drawing a page, under pdf.js's name for it. */
export type Operation = [name: string, args: unknown[]];

interface GraphicsState extends TextState {
  matrix: Matrix;
  /** Nothing outside this shows. */
  clip: Box;
  isClipRectangle: boolean;
  fill: string;
  pen: string;
  /** Those of the settings that make what is drawn see-through. */
  translucent: readonly string[];
}

const WHITE = '#ffffff';
const UNIT_SQUARE = { left: 0, top: 0, right: 1, bottom: 1 };
const OPAQUE: Record<string, unknown> = { ca: 1, BM: 'source-over', SMask: false };
const TEXT_NUMBERS = {
  setCharSpacing: 'charSpacing',
  setWordSpacing: 'wordSpacing',
  setLeading: 'leading',
  setTextRise: 'rise',
  setTextRenderingMode: 'renderingMode',
} as const;
const MAX_COVERS = 2000;
// Of 255.
const PALE = 150;

/** Follows the drawing of a page, and keeps the glyphs and straight lines that are left showing. */
export class Painter {
  private glyphs: Glyph[] = [];
  private readonly lines: { box: Box; fill: string }[] = [];
  /** A shaded cell may be painted in strips, and those are not lines. */
  private readonly backgrounds = new Set([WHITE]);
  private state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private isClipPending = false;
  private covers = 0;

  constructor(
    matrix: Matrix,
    page: Box,
    private readonly fontNamed: (name: string) => PdfFont,
  ) {
    const colours = { fill: '#000000', pen: '#000000', translucent: [] };
    this.state = { ...FIRST_TEXT_STATE, ...colours, matrix, clip: page, isClipRectangle: true };
  }

  get marks(): PageMarks {
    const strokes = this.lines.filter(({ fill }) => !this.backgrounds.has(fill)).map(({ box }) => box);
    return { glyphs: this.glyphs, strokes };
  }

  apply([name, args]: Operation): void {
    const { state } = this;
    if (name === 'save' || name === 'paintFormXObjectBegin' || name === 'beginGroup') this.saved.push({ ...state });
    switch (name) {
      case 'restore':
      case 'paintFormXObjectEnd':
      case 'endGroup':
        this.state = this.saved.pop() ?? state;
        break;
      case 'beginGroup':
        state.translucent = [...state.translucent, 'group'];
        break;
      case 'paintFormXObjectBegin':
        state.matrix = multiply(state.matrix, (args[0] as number[] | null) ?? IDENTITY);
        break;
      case 'transform':
        state.matrix = multiply(state.matrix, args as number[]);
        break;
      case 'setGState':
        for (const [key, value] of args[0] as [string, unknown][]) this.setParameter(key, value);
        break;
      case 'setFillRGBColor':
      case 'setFillColorN':
        state.fill = String(args[0]);
        break;
      case 'setStrokeRGBColor':
      case 'setStrokeColorN':
        state.pen = String(args[0]);
        break;
      case 'clip':
      case 'eoClip':
        this.isClipPending = true;
        break;
      case 'constructPath':
        this.paintPath(args[0] as string, outlinesOf((args[1] as (number[] | null)[])[0] ?? [], state.matrix));
        break;
      case 'shadingFill':
        this.addLines([state.clip].filter(isThin));
        break;
      default:
        // Some programs draw a line as a picture one pixel high.
        if (/^paint\w*Image/.test(name)) this.addLines([boxOn(state.matrix, UNIT_SQUARE)].filter(isThin));
        else this.applyToText(name, args);
    }
  }

  private applyToText(name: string, args: unknown[]): void {
    const { state } = this;
    const [first, second] = args as [number, number];
    if (Object.hasOwn(TEXT_NUMBERS, name)) state[TEXT_NUMBERS[name as keyof typeof TEXT_NUMBERS]] = first;
    if (name === 'setLeadingMoveText') state.leading = -second;
    switch (name) {
      case 'beginText':
        return startLine(state, IDENTITY);
      case 'setTextMatrix':
        return startLine(state, multiply(IDENTITY, args[0] as number[]));
      case 'moveText':
      case 'setLeadingMoveText':
        return moveLine(state, first, second);
      case 'nextLine':
        return moveLine(state, 0, -state.leading);
      case 'setHScale':
        state.stretch = first / 100;
        return;
      case 'setFont':
        return this.setParameter('Font', args);
      case 'showText':
        for (const glyph of showText(state, state.matrix, args[0] as PdfGlyph[])) {
          if (!isEmpty(overlap(state.clip, inkOf(glyph)))) this.glyphs.push(glyph);
        }
    }
  }

  private setParameter(key: string, value: unknown): void {
    const { state } = this;
    if (key === 'Font') {
      const [name, size] = value as [string, number];
      state.font = this.fontNamed(name);
      state.fontSize = size;
    } else if (Object.hasOwn(OPAQUE, key)) {
      const others = state.translucent.filter((one) => one !== key);
      state.translucent = value === OPAQUE[key] ? others : [...others, key];
    }
  }

  private paintPath(how: string, outlines: readonly Outline[]): void {
    const { state } = this;
    const isOneRectangle = outlines.length === 1 && isRectangle(outlines[0]!);
    if (/fill/i.test(how)) {
      const boxes = outlines.map(({ points }) => boxOfPoints(points));
      if (isOneRectangle && !isThin(boxes[0]!)) this.cover(boxes[0]!);
      if (!boxes.every(isThin) && isPale(state.fill)) this.backgrounds.add(state.fill);
      this.addLines(boxes.filter(isThin), state.fill);
    }
    if (/stroke/i.test(how) && state.pen !== WHITE) this.addLines(outlines.flatMap(strokedLines));
    if (this.isClipPending && outlines.length > 0) {
      if (!outlines.some(({ isCurved }) => isCurved)) {
        state.clip = overlap(state.clip, boxOfPoints(outlines.flatMap(({ points }) => points)));
      }
      state.isClipRectangle &&= isOneRectangle;
    }
    this.isClipPending = false;
  }

  private addLines(lines: readonly Box[], fill = ''): void {
    const { left, top, right, bottom } = this.state.clip;
    // A line on the clip's very edge still shows half its breadth.
    const clip = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
    for (const line of lines) {
      const shown = overlap(clip, line);
      if (!isEmpty(shown)) this.lines.push({ box: shown, fill });
    }
  }

  /** A figure is sometimes corrected by pasting a white box over it, and the new figure over that. */
  private cover(box: Box): void {
    const { fill, translucent, clip, isClipRectangle } = this.state;
    if (!fill.startsWith('#') || translucent.length > 0 || !isClipRectangle || ++this.covers > MAX_COVERS) return;
    const hidden = overlap(box, clip);
    this.glyphs = this.glyphs.filter((glyph) => {
      const { left, top, right, bottom } = inkOf(glyph);
      return glyph.isInvisible || !contains(hidden, left, top) || !contains(hidden, right, bottom);
    });
  }
}

function isPale(colour: string): boolean {
  const levels = colour.startsWith('#') ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) : [0];
  return levels.reduce((sum, level) => sum + level, 0) / levels.length > PALE;
}

/** The middle part of a glyph, which it cannot be read without. */
function inkOf({ x, y, width, size, turns }: Glyph): Box {
  const toPage = multiply([1, 0, 0, 1, x, y], upright(4 - turns));
  return boxOfPoints([pointOn(toPage, 0.2 * width, -0.55 * size), pointOn(toPage, 0.8 * width, -0.1 * size)]);
}
