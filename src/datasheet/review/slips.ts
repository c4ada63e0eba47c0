import { convert } from '../../base/units-of-measure.js';
import type { WrittenLimit } from '../../test-plan/schema/limit.js';
import type { WrittenInterval } from '../../test-plan/schema/profile.js';
import { USUAL_ORDER } from '../profile/usual-order.js';

// About ten: a lost digit, a moved point or a wrong prefix, with a small correction on top.
const LARGE_FACTOR = 8;
const EDGE = /^(next )?(\w+) (on|rises|off|falls)(?: ([\d.]+) ?(%|V))?/;

/** Whether a figure of a limit differs from the one that was read by about ten times or more. */
export function isFarFrom(read: WrittenLimit, typed: WrittenLimit, ownUnit: string): boolean {
  const figures = ({ min, above, typ, tolerance, max, below }: WrittenLimit): unknown[] => [
    min ?? above,
    typ,
    tolerance,
    max ?? below,
  ];
  return figures(read).some((before, n) => {
    const figure = figures(typed)[n];
    if (typeof before !== 'number' || typeof figure !== 'number' || before === 0) return false;
    const after = convert(figure, typed.unit ?? ownUnit, read.unit ?? ownUnit) ?? figure;
    const factor = Math.abs(after / before);
    return factor >= LARGE_FACTOR || factor <= 1 / LARGE_FACTOR;
  });
}

interface Switching {
  signal: string;
  /** 0 is power-on, 1 is power-off, and 2 and 3 are those of the next cycle. */
  phase: number;
  level: number;
  unit?: string;
}

function switchingOf(edge = ''): Switching | undefined {
  const [, next, signal, verb, level, unit] = EDGE.exec(edge.trim()) ?? [];
  if (!signal) return undefined;
  return { signal, phase: (next ? 2 : 0) + (verb === 'off' || verb === 'falls' ? 1 : 0), level: Number(level), unit };
}

/** Whether an interval's end comes before its start in the usual power cycle. */
export function endsBeforeStart(interval: WrittenInterval): boolean {
  const from = switchingOf(interval.from);
  const to = switchingOf(interval.to);
  if (!from || !to) return false;
  if (from.phase !== to.phase) return to.phase < from.phase;
  const direction = from.phase % 2 === 0 ? 1 : -1;
  if (from.signal === to.signal) return from.unit === to.unit && direction * (to.level - from.level) < 0;
  const first = USUAL_ORDER.indexOf(from.signal);
  const last = USUAL_ORDER.indexOf(to.signal);
  return first >= 0 && last >= 0 && direction * (last - first) < 0;
}

/** Whether an interval runs between the same two slopes as was drafted, the other way round. */
export function isReversed(read: WrittenInterval, typed: WrittenInterval): boolean {
  const slopeOf = (edge?: string): string => {
    const switching = switchingOf(edge);
    return switching ? `${switching.signal} ${switching.phase}` : '';
  };
  const from = slopeOf(typed.from);
  const to = slopeOf(typed.to);
  return from !== to && from === slopeOf(read.to) && to === slopeOf(read.from);
}
