import { scaleLinear } from 'd3-scale';
import { durationText, numberText } from '../../base/number-text.js';
import type { Segment } from '../../record/plot.js';
import type { Markup } from '../markup.js';
import { line, text, widthOf } from './svg.js';

export interface TimeAxis {
  x: (seconds: number) => number;
  columnX: (column: number) => number;
  draw: (top: number, bottom: number) => Markup[];
}

export function timeAxis(segments: readonly Segment[], left: number, right: number): TimeAxis {
  const columns = [0];
  for (const segment of segments) columns.push(columns.at(-1)! + segment.columns);
  const columnX = scaleLinear([0, columns.at(-1)!], [left, right]);
  const knots = [segments[0]!.fromS, ...segments.map(({ toS }) => toS)];
  const x = scaleLinear(knots, columns.map(columnX));
  const length = knots.at(-1)! - knots[0]!;
  const [factor, unit] = length >= 5 ? [1, 's'] : length >= 2e-3 ? [1e3, 'ms'] : [1e6, 'µs'];
  // A stretched axis has no ticks to give: it shows how long each stretch is.
  const stretches = (top: number, bottom: number): Markup[] =>
    segments.flatMap(({ fromS, toS }, n) => {
      const words = durationText(toS - fromS);
      const fits = 0.85 * widthOf(words) < x(toS) - x(fromS);
      return [
        ...(n > 0 ? [line(x(fromS), top, x(fromS), bottom + 4, 'grid')] : []),
        ...(fits ? [text((x(fromS) + x(toS)) / 2, bottom + 13, words, 'middle tiny muted')] : []),
      ];
    });
  const ticks = (top: number, bottom: number): Markup[] =>
    x
      .ticks(7)
      .flatMap((tick) => [
        line(x(tick), top, x(tick), bottom + 4, 'grid'),
        text(x(tick), bottom + 15, `${numberText(tick * factor, [], 9)} ${unit}`, 'middle muted'),
      ]);
  return {
    x,
    columnX,
    draw: (top, bottom) => [
      ...(segments.length > 1 ? stretches : ticks)(top, bottom),
      line(left, bottom, right, bottom, 'axis'),
    ],
  };
}
