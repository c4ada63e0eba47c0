import type { Interval } from '../../base/interval.js';
import type { Edge } from '../../test-plan/signals.js';
import { findTransitions, switchingLevels, thresholdsBetween } from '../logic/transitions.js';
import { noiseOf } from '../samples/noise.js';
import type { Samples } from '../trace.js';
import { findPlateau } from './plateau.js';
import type { CapturedRail } from './rail.js';
import { crossingOf } from './ramp.js';

const SMALLEST_STEP_V = 1;

/** The times of two thresholds on each step between two working voltages, as when an adapter is plugged in. */
export function stepTimes({ trace, onPeriods, onFrom }: CapturedRail, from: Edge, to: Edge): [Interval, Interval][] {
  return onPeriods.flatMap((onPeriod) => {
    const powered = { ...trace, values: trace.values.subarray(onPeriod.from, onPeriod.to) };
    const levels = switchingLevels({ ...powered, values: atLeast(powered.values, onFrom * 1.1) });
    if (!levels || levels.high - levels.low < Math.max(SMALLEST_STEP_V, 8 * noiseOf(powered.values))) return [];
    const thresholds = thresholdsBetween(levels);
    const { startsHigh, indices } = findTransitions(powered, thresholds);
    const marks = [onPeriod.from, ...indices.map((index) => onPeriod.from + index), onPeriod.to];
    return indices.flatMap((_, n): [Interval, Interval][] => {
      const stepsUp = startsHigh === (n % 2 === 1);
      if (stepsUp !== (from.event === 'step-up')) return [];
      const pivot = marks[n + 1]!;
      const [before, after] = [marks[n]!, marks[n + 2]!].map((mark) => pivot + Math.trunc(0.75 * (mark - pivot))) as [
        number,
        number,
      ];
      const [foot, top] = stepsUp ? [before, after] : [after, before];
      // A power-on ramp passes the same voltages, but has no plateau below them.
      const lower = findPlateau(trace, pivot, foot, (level) => level >= onFrom && level <= thresholds.fall);
      const plateau = findPlateau(trace, pivot, top, (level) => level >= thresholds.rise);
      if (!lower || !plateau) return [];
      const ramp = { trace, pivot, foot, top, base: lower.level, plateau };
      const [start, end] = [from, to].map(({ at }) =>
        crossingOf(ramp, lower.level + ((plateau.level - lower.level) * at!.value) / 100),
      );
      return start && end ? [[start, end]] : [];
    });
  });
}

function atLeast(values: Samples, level: number): Samples {
  const kept = values.slice();
  let count = 0;
  for (let index = 0; index < values.length; index++) if (values[index]! >= level) kept[count++] = values[index]!;
  return kept.subarray(0, count);
}
