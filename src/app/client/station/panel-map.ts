import type { PatternPatch } from '../../patterns/catalogue.js';
import type { StepView } from '../../station/views/unit.js';
import { h, svg, type Child } from './dom.js';

/** Single pixels would be a grey blur, so each is drawn as this many hundredths of the panel's width. */
const ENLARGED_PIXEL = 1.25;

function shapeOf({ colour, mask, ...box }: PatternPatch, pixel: number): Child {
  const fill = `rgb(${colour.join()})`;
  if (!mask) return svg('rect', { ...box, fill });
  const tile = { width: mask[0]!.length * pixel, height: mask.length * pixel };
  const squares = mask.flatMap((row, y) =>
    row.map((isOn, x) => isOn === 1 && svg('rect', { x: x * pixel, y: y * pixel, width: pixel, height: pixel, fill })),
  );
  return [
    svg('pattern', { id: 'fine-pattern', patternUnits: 'userSpaceOnUse', ...tile }, squares),
    svg('rect', { ...box, fill: 'url(#fine-pattern)' }),
  ];
}

/** The panel as the operator faces it: its pattern, and where the probe goes. */
export function panelMap({ picture, spots }: Pick<StepView, 'picture' | 'spots'>): Child {
  const { width, height, frames, title } = picture;
  const unit = width / 100;
  const edge = unit * 3;
  const paint = frames.map((patches, index) =>
    svg(
      'g',
      { class: index > 0 && 'blink' },
      patches.map((patch) => shapeOf(patch, unit * ENLARGED_PIXEL)),
    ),
  );
  const marks = spots.map(({ x, y, label, value, isCurrent }) =>
    svg(
      'g',
      {
        class: `spot ${isCurrent ? 'current' : value ? 'taken' : ''}`,
        transform: `translate(${x * width} ${y * height}) scale(${unit})`,
      },
      isCurrent && svg('circle', { class: 'halo', r: 5.6 }),
      svg('circle', { r: isCurrent ? 3.6 : 2.4 }),
      svg('text', {}, label || '+'),
      value && svg('text', { class: 'value', x: x < 0.1 ? 1.5 : x > 0.9 ? -1.5 : 0, y: y > 0.9 ? -5 : 5.2 }, value),
    ),
  );
  return h(
    'figure',
    {},
    svg(
      'svg',
      {
        viewBox: `${-edge} ${-edge} ${width + 2 * edge} ${height + 2 * edge}`,
        role: 'img',
        'aria-label': `The panel, showing ${title}`,
      },
      svg('rect', {
        class: 'bezel',
        x: -edge,
        y: -edge,
        width: width + 2 * edge,
        height: height + 2 * edge,
        rx: unit * 1.5,
      }),
      svg('g', { class: 'picture' }, paint),
      marks,
    ),
    h(
      'figcaption',
      {},
      'Pattern: ',
      h('b', {}, title),
      frames.flat().some(({ mask }) => mask) && ' (single pixels, enlarged here)',
    ),
  );
}
