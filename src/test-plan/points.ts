import { groupBy } from '../base/group-by.js';
import { InputError } from '../base/input-error.js';
import { compare, exactly } from '../base/interval.js';
import { coded } from '../base/reason.js';
import { entriesOf, type Located } from '../base/yaml/document.js';
import { evaluate } from './formula/evaluate.js';
import { parseFormula } from './formula/parse.js';
import type { Profile } from './profile.js';

/** A place where luminance is read, in mm from the top left of the active area. */
export interface Point {
  id: string;
  set: string;
  number: number;
  x: number;
  y: number;
}

const SIZE_NAMES = { names: new Set(['W', 'H']), sets: new Map<string, string[]>() };

/** Every point of every set, the smaller sets first. */
export function pointsOf(profile: Located<Profile>): Point[] {
  const { width, height } = profile.value.panel.active_area;
  const sets = entriesOf(profile, profile.value.points, 'points');
  sets.sort(([, a], [, b]) => a.value.at.length - b.value.at.length);
  return sets.flatMap(([set, written]) =>
    written.value.at.map((pair, index) => {
      const [x, y] = [width, height].map((extent, axis) => {
        const place = written.at('at', index, axis);
        const { root } = parseFormula(String(pair[axis]), SIZE_NAMES, place);
        const mm = evaluate(root, (name) => exactly(name === 'W' ? width : height))?.value ?? NaN;
        if (mm >= 0 && mm <= extent) return mm;
        throw new InputError({
          place,
          ...coded(
            'point-outside-area',
            { widthMm: width, heightMm: height },
            `this point is outside the active area of ${width} x ${height} mm.`,
          ),
        });
      }) as [number, number];
      return { id: `${set}_${index + 1}`, set, number: index + 1, x, y };
    }),
  );
}

/** The first of some points that lies at a place. */
export function pointAt(points: readonly Point[], x: number, y: number): Point | undefined {
  return points.find((point) => compare(point.x, x) === 0 && compare(point.y, y) === 0);
}

/** Some points, set by set. */
export function pointSets(points: readonly Point[]): Point[][] {
  return [...groupBy(points, ({ set }) => set).values()];
}

/** Each set, and each part of it that lies where another set has its points. */
export function setsAndParts(points: readonly Point[]): Point[][] {
  const sets = pointSets(points);
  return sets.flatMap((set) => sets.map((other) => set.filter(({ x, y }) => pointAt(other, x, y))));
}
