import { decimalText } from '../../base/number-text.js';
import { CHROMATICITY_GRID, chromaticityChart } from '../charts/chromaticity.js';
import { Box, Dot, Label } from '../charts/shapes.js';
import { coordinate, escaped, Markup, MarkupElement, type Content } from '../markup.js';

/** The chromaticity diagram with no colours on it. Compact pages take it from their stylesheet. */
export const CHROMATICITY_BACKDROP = chromaticityChart([]) as MarkupElement;

/** Shapes by their class, which may be empty. */
type Layer = Map<string, string>;

interface Layers {
  boxes: Layer;
  marks: Layer;
  labels: Layer;
}

function add(layer: Layer, style: string, shape: string): void {
  layer.set(style, (layer.get(style) ?? '') + shape);
}

function rounded(value: number): string {
  return decimalText(coordinate(value));
}

function boxPath({ x, y, width, height, tile }: Box): string {
  const across = rounded(width);
  const outline = `M${rounded(x)} ${rounded(y)}h${across}v${rounded(height)}h-${across}z`;
  return tile ? `<path fill=${tile.fill} d="${outline}"/>` : `<path d="${outline}"/>`;
}

/** A label needs no fraction of a pixel. */
function labelText({ x, y, words }: Label): string {
  return `<text x=${Math.round(x)} y=${Math.round(y)}>${escaped(words)}</text>`;
}

function circle({ x, y, radius }: Dot): string {
  return `<circle cx=${rounded(x)} cy=${rounded(y)} r=${rounded(radius)} />`;
}

function addAll(layers: Layers, content: Content): void {
  if (!content || typeof content === 'string' || content === CHROMATICITY_GRID) return;
  if (!(content instanceof Markup)) for (const part of content) addAll(layers, part);
  else if (content instanceof Label) add(layers.labels, content.style, labelText(content));
  else if (content instanceof Box) add(layers.boxes, content.style, boxPath(content));
  else if (content instanceof Dot) add(layers.marks, content.style, circle(content));
  else add(layers.marks, '', content.toHTML());
}

function groupsOf(layer: Layer): string {
  let groups = '';
  for (const [style, all] of layer) {
    // Neighbouring boxes of one class are one path.
    const shapes = all.replaceAll('z"/><path d="M', 'zM');
    groups += style ? `<g class=${style.includes(' ') ? `"${style}"` : style}>${shapes}</g>` : shapes;
  }
  return groups;
}

/** The same picture in shorter markup: boxes, then marks, then labels, with each class named once. */
export function compactChart(chart: Markup): Markup {
  if (!(chart instanceof MarkupElement)) return chart;
  const layers: Layers = { boxes: new Map(), marks: new Map(), labels: new Map() };
  addAll(layers, chart.content);
  const groups = groupsOf(layers.boxes) + groupsOf(layers.marks) + groupsOf(layers.labels);
  return new MarkupElement(chart.name, chart.attributes, new Markup(groups));
}
