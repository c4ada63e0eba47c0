import { scaleLinear } from 'd3-scale';
import { numberText } from '../../base/number-text.js';
import type { Lane, Line, Plot, Span } from '../../record/plot.js';
import { element, type Markup } from '../markup.js';
import { clamp, line, pathThrough, STATUS_SIGNS, svg, text, widthOf } from './svg.js';
import { timeAxis, type TimeAxis } from './time-axis.js';

const WIDTH = 980;
const LEFT = 92;
const LANE_GAP = 16;
const SPAN_ROW = 34;
const LABEL_HEIGHT = 12;

interface Band {
  top: number;
  bottom: number;
}

/** A capture's channels one above another, its levels and limits across them, and its intervals beneath. */
export function waveformChart(plot: Plot, nameOf: (check: string) => string = (check) => check): Markup {
  const { lanes, spans, lines, segments } = plot;
  const right = WIDTH - (lines.length > 0 ? 104 : 26);
  const axis = timeAxis(segments, LEFT, right);
  const heightOf = (lane: number): number =>
    lanes.length === 1
      ? 130
      : segments.length > 1
        ? 42
        : lines.some((one) => one.lane === lane) || lanes.length === 2
          ? 84
          : 56;
  const bands: Band[] = [];
  for (const lane of lanes.keys()) {
    const top = (bands.at(-1)?.bottom ?? -2) + LANE_GAP;
    bands.push({ top, bottom: top + heightOf(lane) });
  }
  const lanesEnd = bands.at(-1)!.bottom + 6;
  const placed = placeSpans(spans, axis, nameOf, segments.length === 1, right);
  const bottom = lanesEnd + SPAN_ROW * Math.max(0, ...placed.map(({ row }) => row + 1)) + (placed.length > 0 ? 12 : 0);
  return svg(
    'waveform',
    WIDTH,
    bottom + 20,
    `${plot.title}: ${[...lanes.map(({ title }) => title), ...placed.map(({ words }) => words)].join(', ')}`,
    axis.draw(4, bottom),
    placed.map((span) => drawSpan(span, bands, lanesEnd)),
    lanes.map((lane, n) =>
      drawLane(
        lane,
        lines.filter((one) => one.lane === n),
        bands[n]!,
        axis,
        right,
      ),
    ),
  );
}

function drawLane(
  { title, unit, low, high }: Lane,
  lines: readonly Line[],
  { top, bottom }: Band,
  axis: TimeAxis,
  right: number,
): Markup[] {
  const samples = [...low, ...high].filter((value) => value !== null);
  const all = [...samples, ...lines.map(({ value }) => value)];
  const [least, most] = all.length > 0 ? [Math.min(...all), Math.max(...all)] : [0, 1];
  const y = scaleLinear(least < most ? [least, most] : [least - 1, most + 1], [bottom, top]);
  const edge = (values: Lane['low']): [number, number][] =>
    corners(values).map((column) => [axis.columnX(column + 0.5), y(values[column]!)]);
  const digits = clamp(
    2 + Math.ceil(Math.log10(Math.max(Math.abs(least), Math.abs(most)) / (most - least || 1) || 1)),
    2,
    6,
  );
  const tick = (value: number): string => {
    const shown = Math.abs(value) < (most - least) / 25 ? 0 : value;
    return numberText(shown, [], digits) + (unit === 'V' || unit === 'A' ? ` ${unit}` : '');
  };
  const sorted = lines.toSorted((a, b) => b.value - a.value);
  let lastLabel = -Infinity;
  let labelsLeft = sorted.filter(({ label }) => label !== '').length;
  const rules = sorted.flatMap(({ value, label, kind }) => {
    const rule = line(LEFT, y(value), right + 3, y(value), kind === 'limit' ? 'bound dashed' : 'level');
    if (label === '') return [rule];
    lastLabel = Math.min(Math.max(y(value) + 3.5, lastLabel + LABEL_HEIGHT), bottom + 4 - --labelsLeft * LABEL_HEIGHT);
    return [rule, text(right + 6, lastLabel, label, kind === 'limit' ? 'muted' : 'strong')];
  });
  return [
    text(0, (top + bottom) / 2 + 4, title.slice(0, 14), 'strong'),
    ...(least < most ? [text(LEFT - 5, top + 6, tick(most), 'end tiny muted')] : []),
    text(LEFT - 5, least < most ? bottom + 1 : (top + bottom) / 2 - 8, tick(least), 'end tiny muted'),
    element('path', {
      d: samples.length > 0 ? `${pathThrough([...edge(high), ...edge(low).reverse()])}Z` : '',
      class: 'trace',
    }),
    ...rules,
  ];
}

/** The columns with a value, less those inside a flat stretch. */
function corners(values: Lane['low']): number[] {
  const columns: number[] = [];
  for (let column = 0; column < values.length; column++) if (values[column] !== null) columns.push(column);
  return columns.filter(
    (column, n) =>
      n === 0 ||
      n === columns.length - 1 ||
      values[columns[n - 1]!] !== values[column] ||
      values[columns[n + 1]!] !== values[column],
  );
}

interface PlacedSpan {
  span: Span;
  words: string;
  row: number;
  from: number;
  to: number;
  labelX: number;
  limits: number[];
}

/** Gives each span the first row in which neither it nor its label meets another. */
function placeSpans(
  spans: readonly Span[],
  { x }: TimeAxis,
  nameOf: (check: string) => string,
  isToScale: boolean,
  right: number,
): PlacedSpan[] {
  const rows: [number, number][][] = [];
  return spans
    .toSorted((a, b) => Math.min(a.fromS, a.toS) - Math.min(b.fromS, b.toS))
    .map((span) => {
      const words = `${STATUS_SIGNS[span.status]} ${nameOf(span.check)} ${span.label}`;
      const from = x(span.fromS);
      const to = x(span.toS);
      const half = widthOf(words) / 2 - 2;
      const labelX = clamp((from + to) / 2, half, WIDTH - half);
      const limits = isToScale ? span.limitsS.map(x).filter((at) => at >= LEFT && at <= right) : [];
      const extent: [number, number] = [
        Math.min(from, to, labelX - half, ...limits),
        Math.max(from, to, labelX + half, ...limits),
      ];
      let row = rows.findIndex((used) =>
        used.every(([start, end]) => extent[1] <= start + 0.1 || extent[0] >= end - 0.1),
      );
      if (row < 0) row = rows.push([]) - 1;
      rows[row]!.push(extent);
      return { span, words, row, from, to, labelX, limits };
    });
}

function drawSpan(
  { span, words, row, from, to, labelX, limits }: PlacedSpan,
  bands: readonly Band[],
  lanesEnd: number,
): Markup {
  const y = lanesEnd + SPAN_ROW * (row + 1) - 6;
  const head = Math.sign(to - from) * Math.min(6, Math.abs(to - from));
  return element(
    'g',
    { class: `span ${span.status}`, 'data-check': span.check },
    line(from, bands[span.fromLane]!.top - 3, from, y + 4, 'leader'),
    line(to, bands[span.toLane]!.top - 3, to, y + 4, 'leader'),
    limits.map((at) => [line(at, y - 5, at, y + 5, 'bound'), text(at, y + 14, 'limit', 'middle tiny muted')]),
    line(from, y, to, y, 'arrow'),
    element('path', {
      d: `${pathThrough([
        [to, y],
        [to - head, y - 3],
        [to - head, y + 3],
      ])}Z`,
    }),
    text(labelX, y - 7, words, 'middle halo'),
  );
}
