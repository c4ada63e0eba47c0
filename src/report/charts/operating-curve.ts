import { scaleLinear } from 'd3-scale';
import { chanceOfAcceptance, fractionAcceptedAt, type PlanNumbers } from '../../sampling/risks.js';
import { element, type Markup } from '../markup.js';
import { line, marker, pathThrough, svg, text } from './svg.js';

interface Curve extends PlanNumbers {
  class: string;
  title: string;
  aql?: number;
}

const WIDTH = 380;
const HEIGHT = 190;
const STEPS = 60;

export function operatingCurves(curves: readonly Curve[]): Markup {
  const widest = Math.max(...curves.map((curve) => 100 * fractionAcceptedAt(curve, 0.02)));
  const x = scaleLinear([0, widest], [40, WIDTH - 14]).nice(5);
  const y = scaleLinear([0, 100], [HEIGHT - 20, 8]);
  const pointAt = (curve: Curve, defective: number): [number, number] => [
    x(defective),
    y(100 * chanceOfAcceptance(curve, defective / 100)),
  ];
  return svg(
    'operating',
    WIDTH,
    HEIGHT,
    'Operating characteristic: the chance of acceptance against percent defective',
    [0, 25, 50, 75, 100].map((tick) => [
      line(40, y(tick), WIDTH - 14, y(tick), 'grid'),
      text(35, y(tick) + 4, `${tick} %`, 'end muted'),
    ]),
    x
      .ticks(5)
      .map((tick) => [
        line(x(tick), y(0), x(tick), y(100), 'grid'),
        text(x(tick), HEIGHT - 5, `${tick} %`, 'middle muted'),
      ]),
    curves.map((curve, n) => {
      const points = Array.from({ length: STEPS + 1 }, (_, step) => pointAt(curve, (x.domain()[1]! * step) / STEPS));
      const legendX = WIDTH - 150;
      const legendY = 22 + 16 * n;
      return [
        element('path', { d: pathThrough(points), class: `curve ${curve.class}` }),
        curve.aql !== undefined && marker(...pointAt(curve, curve.aql), 'info', 3),
        line(legendX, legendY - 4, legendX + 22, legendY - 4, `curve ${curve.class}`),
        text(legendX + 27, legendY, `${curve.title}${curve.aql === undefined ? '' : `, ○ AQL ${curve.aql}`}`, 'halo'),
      ];
    }),
  );
}
