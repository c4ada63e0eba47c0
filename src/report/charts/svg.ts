import type { CheckStatus } from '../../judge/check-result.js';
import { coordinate, element, type Markup } from '../markup.js';
import { Box, Dot, Label } from './shapes.js';

type Children = Parameters<typeof element>[2][];

export const STATUS_SIGNS: Record<CheckStatus, string> = { pass: '✓', fail: '✕', incomplete: '?', info: 'i' };

export function svg(name: string, width: number, height: number, label: string, ...children: Children): Markup {
  const attributes = {
    class: `chart ${name}`,
    viewBox: `0 0 ${width} ${Math.ceil(height)}`,
    role: 'img',
    'aria-label': label,
  };
  return element('svg', attributes, children);
}

export function line(x1: number, y1: number, x2: number, y2: number, style: string): Markup {
  return element('line', { x1, y1, x2, y2, class: style });
}

export function box(x1: number, y1: number, x2: number, y2: number, style: string): Markup {
  const x = Math.min(x1, x2);
  const y = Math.min(y1, y2);
  return new Box(x, y, Math.abs(x2 - x1), Math.abs(y2 - y1), style);
}

export function text(x: number, y: number, words: string, style = ''): Markup {
  return new Label(x, y, words, style);
}

export function pathThrough(points: readonly (readonly [number, number])[]): string {
  return points.length > 0 ? `M${points.map(([x, y]) => `${coordinate(x)} ${coordinate(y)}`).join(' ')}` : '';
}

/** A status by shape as well as colour: a dot passes, a cross fails, a hollow diamond is open, a ring is information. */
export function marker(x: number, y: number, status: CheckStatus, size = 3.5): Markup {
  const style = `mark ${status}`;
  if (status === 'pass' || status === 'info') return new Dot(x, y, size, style);
  const reach = size * 1.3;
  const d =
    status === 'fail'
      ? pathThrough([
          [x - size, y - size],
          [x + size, y + size],
        ]) +
        pathThrough([
          [x - size, y + size],
          [x + size, y - size],
        ])
      : `${pathThrough([
          [x - reach, y],
          [x, y - reach],
          [x + reach, y],
          [x, y + reach],
        ])}Z`;
  return element('path', { d, class: style });
}

/** About how wide a label is at the charts' usual size. */
export function widthOf(words: string): number {
  return 6.1 * words.length;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
