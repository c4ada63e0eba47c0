import { listText } from '../../base/number-text.js';
import { limitsText, lowerOf, upperOf, type Limits } from '../../test-plan/limit-numbers.js';
import { hasBounds } from '../../test-plan/limit.js';
import type { SequenceInterval } from '../../test-plan/sequence.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { UNDEFINED_SIGNAL } from '../profile/draft-marks.js';
import { edgeKey } from '../profile/edge-key.js';
import { limitText } from '../profile/figures.js';
import type { ProfileDifference, ProfilePair } from './difference.js';
import { allowedBy, areDisjoint, changeOf, contains } from './ranges.js';

// The panel makes these edges, so an interval that ends at one is its promise and not its demand.
const HOST_SIGNALS = ['vdd', 'vled', 'video', 'pwm', 'led_en', 'de', 'clock', 'hsync', 'vsync'];

function isKnown({ confidence, from, to }: SequenceInterval): boolean {
  return confidence !== 'inferred-weak' && ![from, to].some(({ signal }) => signal.id === UNDEFINED_SIGNAL);
}

function edgesOf({ from, to }: SequenceInterval): string {
  return `${edgeKey(from)} to ${edgeKey(to)}`;
}

function textOf(plan: TestPlan, { id }: SequenceInterval): string {
  return limitText(plan.limits.get(id)!, 'ms');
}

/** Compares intervals by their edges: one maker's T3 is another's T5. */
export function* compareSequences({ a, b, isOneModel }: ProfilePair): Iterable<ProfileDifference> {
  const topic = 'sequence';
  const signature = (plan: TestPlan, one: SequenceInterval): string => `${one.id} ${edgesOf(one)} ${textOf(plan, one)}`;
  const unchanged = new Set(isOneModel ? a.intervals.map((one) => signature(a, one)) : []);
  const changed = b.intervals.filter((one) => !unchanged.has(signature(b, one)));
  if (a.intervals.length === 0 || b.intervals.length === 0) {
    if (isOneModel && a.intervals.length === b.intervals.length) return;
    const reason = `${a.intervals.length > 0 ? 'B' : 'A'} gives no power sequence`;
    yield { topic, subject: 'sequence', change: 'changed', effect: 'unknown', reason };
    return;
  }
  const known = a.intervals.filter(isKnown);
  const implied = impliedTimes(a, known);
  for (const interval of changed) {
    const limit = b.limits.get(interval.id)!;
    const twin = isKnown(interval)
      ? known.find((one) => edgesOf(one) === edgesOf(interval))
      : a.intervals.find((one) => isOneModel && one.id === interval.id);
    const subject = isKnown(interval) ? edgesOf(interval) : interval.id;
    const common = {
      topic,
      subject,
      a: twin && `${twin.id} ${textOf(a, twin)}`,
      b: `${interval.id} ${textOf(b, interval)}`,
    } as const;
    if (twin && textOf(a, twin) === textOf(b, interval) && isKnown(interval)) continue;
    if (!hasBounds(limit) && !twin && !limit.written.tbd) continue;
    const needed = allowedBy(limit, 'inner');
    const widest = allowedBy(limit, 'outer');
    const direct = twin && allowedBy(a.limits.get(twin.id)!, 'outer');
    const kept = direct ?? implied(edgeKey(interval.from), edgeKey(interval.to));
    if (!isKnown(interval) || !needed || !widest || limit.written.tbd) {
      const reason = isKnown(interval) ? "B's limit is not a number" : "B's edges are not established";
      yield { ...common, change: direct && needed ? changeOf(direct, needed) : 'new', effect: 'unknown', reason };
    } else if (!direct && Object.keys(kept).length === 0) {
      yield {
        ...common,
        change: 'new',
        effect: 'unknown',
        reason: "A's sequence does not bound the time between these edges",
      };
    } else {
      const row = {
        ...common,
        a: common.a ?? `${limitsText(kept, 'ms')}, from several intervals`,
        change: changeOf(kept, needed),
      };
      yield { ...row, ...effectOf(kept, needed, widest, HOST_SIGNALS.includes(interval.to.signal.id)) };
    }
  }
  const stillThere = (one: SequenceInterval): boolean =>
    b.intervals.some((other) => (isKnown(one) ? edgesOf(other) === edgesOf(one) : isOneModel && other.id === one.id));
  for (const interval of a.intervals.filter((one) => !stillThere(one) && hasBounds(a.limits.get(one.id)!))) {
    const isDemand = HOST_SIGNALS.includes(interval.to.signal.id);
    if (!isKnown(interval)) continue;
    const reason = isDemand ? 'B has no interval between these edges' : 'B does not promise what A did';
    const common = { topic, subject: edgesOf(interval), a: `${interval.id} ${textOf(a, interval)}` } as const;
    yield { ...common, change: 'gone', effect: isDemand ? 'fits' : 'depends', reason };
  }
  if (changed.length === 0) return;
  for (const [name, intervals] of Object.entries({ A: known, B: changed.filter(isKnown) })) {
    const ids = intervals.filter(({ confidence }) => confidence.startsWith('inferred')).map(({ id }) => id);
    const reason = `the comparison depends on the edges of ${name}'s ${listText(ids)}, which are inferred`;
    if (ids.length > 0) yield { topic, subject: 'edges', change: 'same', effect: 'unknown', reason };
  }
}

function effectOf(
  kept: Limits,
  needed: Limits,
  widest: Limits,
  isDemand: boolean,
): Pick<ProfileDifference, 'effect' | 'reason'> {
  if (!isDemand) {
    return contains(kept, widest)
      ? { effect: 'fits', reason: 'B promises at least as much' }
      : { effect: 'depends', reason: 'B promises less' };
  }
  if (contains(needed, kept)) return { effect: 'fits', reason: 'a host that met A meets B' };
  return areDisjoint(kept, widest)
    ? { effect: 'blocks', reason: 'no host that met A meets B' }
    : { effect: 'depends', reason: 'a host that met A may miss B; capture its sequence' };
}

/** The times between any two edges that a sequence's intervals add up to, as shortest paths over their bounds. */
function impliedTimes(plan: TestPlan, intervals: readonly SequenceInterval[]): (from: string, to: string) => Limits {
  const steps = intervals.flatMap(({ id, from, to }) => {
    const allowed = allowedBy(plan.limits.get(id)!, 'outer');
    const start = edgeKey(from);
    const end = edgeKey(to);
    return [
      { start, end, most: upperOf(allowed) ?? Infinity },
      { start: end, end: start, most: -(lowerOf(allowed) ?? -Infinity) },
    ];
  });
  const latest = (from: string, to: string): number => {
    const times = new Map([[from, 0]]);
    for (let round = 0; round < intervals.length; round++) {
      for (const { start, end, most } of steps) {
        times.set(end, Math.min(times.get(end) ?? Infinity, (times.get(start) ?? Infinity) + most));
      }
    }
    return times.get(to) ?? Infinity;
  };
  return (from, to) => {
    const ends = Object.entries({ min: 0 - latest(to, from), max: latest(from, to) });
    return Object.fromEntries(ends.filter(([, value]) => Number.isFinite(value)));
  };
}
