import { chromaticityChart } from '../charts/chromaticity.js';
import { escaped, Markup, MarkupElement, written, type Content } from '../markup.js';

/** The chromaticity diagram with no colours on it. Compact pages take it from their stylesheet. */
export const CHROMATICITY_BACKDROP = chromaticityChart([]) as MarkupElement;

/** Shapes by their class. */
type Layer = Map<string | number | undefined, string>;

function eachPiece(content: Content, visit: (piece: Markup) => void): void {
  if (content instanceof Markup) visit(content);
  else if (content && typeof content !== 'string') for (const part of content) eachPiece(part, visit);
}

const inBackdrop = new Set<Markup>();
eachPiece(CHROMATICITY_BACKDROP.content, (piece) => inBackdrop.add(piece));

function add(layer: Layer, style: string | number | undefined, shape: string): void {
  layer.set(style, (layer.get(style) ?? '') + shape);
}

// By tenths of a pixel. Looking one up is quicker than formatting it.
const COORDINATES = Array.from({ length: 5000 }, (_, tenths) => String(tenths / 10));

function rounded(value: string | number | undefined): string {
  const tenths = Math.round(10 * Number(value));
  return COORDINATES[tenths] ?? String(tenths / 10);
}

function boxPath({ attributes: { x, y, width, height, fill } }: MarkupElement): string {
  const outline = `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h-${rounded(width)}z`;
  return `<path d="${outline}"${fill === undefined ? '' : ` fill="${escaped(String(fill))}"`}/>`;
}

/** A label needs no fraction of a pixel. */
function label({ attributes: { x, y }, content }: MarkupElement): string {
  return `<text x=${Math.round(Number(x))} y=${Math.round(Number(y))}>${written(content)}</text>`;
}

function dot({ attributes: { cx, cy, r } }: MarkupElement): string {
  return `<circle cx=${rounded(cx)} cy=${rounded(cy)} r=${rounded(r)} />`;
}

/** The same picture in shorter markup: boxes, then marks, then labels, with each class named once. */
export function compactChart(chart: Markup): Markup {
  if (!(chart instanceof MarkupElement)) return chart;
  const boxes: Layer = new Map();
  const marks: Layer = new Map();
  const labels: Layer = new Map();
  eachPiece(chart.content, (piece) => {
    if (!(piece instanceof MarkupElement))
      return inBackdrop.has(piece) ? undefined : add(marks, undefined, piece.toHTML());
    const { name, attributes } = piece;
    if (name === 'rect') add(boxes, attributes.class, boxPath(piece));
    else if (name === 'text') add(labels, attributes.class, label(piece));
    else if (name === 'circle') add(marks, attributes.class, dot(piece));
    else add(marks, undefined, piece.toHTML());
  });
  let groups = '';
  for (const [style, shapes] of [...boxes, ...marks, ...labels])
    groups += style === undefined ? shapes : `<g class="${escaped(String(style))}">${shapes}</g>`;
  return new MarkupElement(chart.name, chart.attributes, new Markup(groups));
}
