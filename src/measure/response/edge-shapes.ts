import type { Interval } from '../../base/interval.js';
import { groupsIn, type EdgeProgress } from './progress.js';

const GROUPS_PER_EDGE = 32;
const SEARCH_STEPS = 5;
const SEARCH_ROUNDS = 4;
const LOG_9 = Math.log(9);
const COSINE_START = Math.acos(0.8);

/** The progress of each usual shape, at a time that is 0 where it crosses 10 % and 1 where it crosses 90 %. */
const SHAPES: readonly ((time: number) => number)[] = [
  (time) => Math.max(0, 1 - 0.9 * Math.exp(-LOG_9 * time)),
  (time) => Math.max(0, Math.min(1, 0.1 + 0.8 * time)),
  (time) => (1 - Math.cos(Math.max(0, Math.min(Math.PI, COSINE_START + (Math.PI - 2 * COSINE_START) * time)))) / 2,
  (time) => 1 / (1 + 9 * Math.exp(-2 * LOG_9 * time)),
];

/**
 * Best estimates for crossings that fell while the backlight was off, from the usual shape that best fits what was
 * seen. The bounds do not depend on any shape, and stay as they are.
 */
export function withFittedShape(progress: EdgeProgress, start: Interval, end: Interval): [Interval, Interval] {
  const longest = end.high - start.low;
  const range = { from: start.low - longest, to: end.high + longest };
  const groups = groupsIn(progress, range, Math.max(end.value - start.value, longest / 8) / GROUPS_PER_EDGE);
  const tries = ({ low, high }: Interval, around: number, round: number): number[] =>
    Array.from({ length: 2 * SEARCH_STEPS + 1 }, (_, at) => {
      const step = (high - low) / SEARCH_STEPS / 3 ** round;
      return around + (at % 2 === 0 ? at / 2 : -(at + 1) / 2) * step;
    }).filter((position) => position >= low && position <= high);

  const fits = SHAPES.map((shape) => {
    let best = { from: start.value, to: end.value, misfit: Infinity };
    for (let round = 0; round < SEARCH_ROUNDS; round++) {
      const ends = tries(end, best.to, round);
      for (const from of tries(start, best.from, round)) {
        for (const to of ends.filter((position) => position > from)) {
          let misfit = 0;
          for (const { position, level, gain } of groups)
            misfit += gain * (level - shape((position - from) / (to - from))) ** 2;
          if (misfit < best.misfit) best = { from, to, misfit };
        }
      }
    }
    return best;
  });
  const { from, to } = fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best));
  return [
    { ...start, value: from },
    { ...end, value: to },
  ];
}
