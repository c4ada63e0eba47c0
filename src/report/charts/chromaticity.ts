import { scaleLinear } from 'd3-scale';
import { numberText } from '../../base/number-text.js';
import type { CheckStatus } from '../../judge/check-result.js';
import { endsOf, type Limits } from '../../test-plan/limit-numbers.js';
import { element, joined, type Markup } from '../markup.js';
import { box, line, marker, pathThrough, svg, text } from './svg.js';

export interface ColourPoint {
  name: string;
  status: CheckStatus;
  x: number;
  y: number;
  xLimits?: Limits;
  yLimits?: Limits;
}

// The spectral locus of the CIE 1931 2° observer, as x and y from 380 to 700 nm.
// prettier-ignore
const LOCUS = [
  [0.1741, 0.005], [0.1644, 0.0109], [0.1566, 0.0177], [0.144, 0.0297], [0.1241, 0.0578], [0.1096, 0.0868],
  [0.0913, 0.1327], [0.0687, 0.2007], [0.0454, 0.295], [0.0235, 0.4127], [0.0082, 0.5384], [0.0039, 0.6548],
  [0.0139, 0.7502], [0.0389, 0.812], [0.0743, 0.8338], [0.1142, 0.8262], [0.1547, 0.8059], [0.1929, 0.7816],
  [0.2296, 0.7543], [0.3016, 0.6923], [0.3731, 0.6245], [0.4441, 0.5547], [0.5125, 0.4866], [0.5752, 0.4242],
  [0.627, 0.3725], [0.6658, 0.334], [0.6915, 0.3083], [0.7347, 0.2653],
] as const;

const TINTS = [
  { colour: '#ff6a5c', at: [0.7, 0.3], reach: 0.4 },
  { colour: '#4fd46a', at: [0.17, 0.78], reach: 0.5 },
  { colour: '#5b7bff', at: [0.14, 0.04], reach: 0.33 },
] as const;

const PRIMARIES = ['red', 'green', 'blue'];
const WIDTH = 480;
const HEIGHT = 286;
const ZOOM = { left: 272, width: 104, side: 62 };

const x = scaleLinear([0, 0.8], [26, 256]);
const y = scaleLinear([0, 0.9], [HEIGHT - 22, 5]);

/** What the diagram shows whatever the colours. */
export const CHROMATICITY_GRID = backdrop();

function backdrop(): Markup {
  const locus = `${pathThrough(LOCUS.map(([cx, cy]) => [x(cx), y(cy)]))}Z`;
  const tints = TINTS.map(({ colour, at: [cx, cy], reach }, n) => [
    element(
      'radialGradient',
      { id: `tint${n}`, gradientUnits: 'userSpaceOnUse', cx: x(cx), cy: y(cy), r: x(reach) - x(0) },
      ['0.5', '0'].map((opacity, offset) => element('stop', { offset, 'stop-color': colour, 'stop-opacity': opacity })),
    ),
    element('path', { d: locus, fill: `url(#tint${n})` }),
  ]);
  return joined(
    [0, 0.2, 0.4, 0.6, 0.8].map((tick) => [
      line(x(tick), y(0), x(tick), y(0.9), 'grid'),
      line(x(0), y(tick), x(0.8), y(tick), 'grid'),
      text(x(tick), y(0) + 13, String(tick), 'middle muted'),
      text(x(0) - 4, y(tick) + 3, String(tick), 'end muted'),
    ]),
    text(x(0.7), y(0) + 13, 'x', 'middle strong'),
    text(x(0) - 6, y(0.88), 'y', 'end strong'),
    tints,
    element('path', { d: locus, class: 'locus' }),
  );
}

/** The colours on the CIE 1931 diagram, and beside it each one enlarged in its tolerance box. */
export function chromaticityChart(colours: readonly ColourPoint[]): Markup {
  const primaries = PRIMARIES.map((name) => colours.find((colour) => colour.name === name)).filter(
    (one) => one !== undefined,
  );
  return svg(
    'chromaticity',
    WIDTH,
    HEIGHT,
    `CIE 1931 chromaticity: ${colours.map(({ name, status }) => `${name} ${status}`).join(', ')}`,
    CHROMATICITY_GRID,
    primaries.length === 3 &&
      element('path', { d: `${pathThrough(primaries.map((one) => [x(one.x), y(one.y)]))}Z`, class: 'gamut' }),
    colours.map((colour) => [
      toleranceBox(colour, x, y, 'tolerance'),
      marker(x(colour.x), y(colour.y), colour.status, 2.6),
    ]),
    colours.map((colour, index) => zoom(colour, index, colours.length)),
  );
}

function toleranceBox(
  { xLimits, yLimits }: ColourPoint,
  x: (value: number) => number,
  y: (value: number) => number,
  style: string,
): Markup | undefined {
  const ends = endsOf(xLimits, yLimits);
  return ends.length < 4 ? undefined : box(x(ends[0]!), y(ends[2]!), x(ends[1]!), y(ends[3]!), style);
}

/** A scale on which a value and its limits fill most of `length`. */
function enlarged(value: number, ends: readonly number[], from: number, length: number): (at: number) => number {
  const least = Math.min(value, ...ends);
  const most = Math.max(value, ...ends);
  const room = 0.15 * (most - least || 0.1);
  return (at) => from + (length * (at - least + room)) / (most - least + 2 * room);
}

function zoom(colour: ColourPoint, index: number, count: number): (Markup | undefined)[] {
  const rowHeight = HEIGHT / Math.max(2, Math.ceil(count / 2));
  const side = Math.min(ZOOM.side + 20, rowHeight - 30);
  const middle = ZOOM.left + ZOOM.width * ((index % 2) + 0.5);
  const top = Math.floor(index / 2) * rowHeight + (rowHeight - side) / 2;
  const xEnds = endsOf(colour.xLimits);
  const yEnds = endsOf(colour.yLimits);
  const x = enlarged(colour.x, xEnds, middle - side / 2, side);
  const y = enlarged(colour.y, yEnds, top + side, -side);
  const coordinates = `${numberText(colour.x, xEnds)}, ${numberText(colour.y, yEnds)}`;
  return [
    text(middle, top - 4, colour.name[0]!.toUpperCase() + colour.name.slice(1), 'middle strong'),
    box(middle - side / 2, top, middle + side / 2, top + side, 'frame'),
    toleranceBox(colour, x, y, 'allowed outlined'),
    marker(x(colour.x), y(colour.y), colour.status),
    text(middle, top + side + 11, coordinates, 'middle muted'),
  ];
}
