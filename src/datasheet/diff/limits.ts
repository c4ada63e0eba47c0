import { compare } from '../../base/interval.js';
import { convert, YES_NO } from '../../base/units-of-measure.js';
import { lowerOf, upperOf, type Limits } from '../../test-plan/limit-numbers.js';
import { hasBounds, type Limit } from '../../test-plan/limit.js';
import { pictureOf } from '../../test-plan/patterns/pattern-text.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { figuresOf, limitText, typicalText } from '../profile/figures.js';
import type { ProfileDifference, ProfilePair } from './difference.js';
import { allowedBy, areDisjoint, changeOf, contains } from './ranges.js';

type Judgement = Pick<ProfileDifference, 'change' | 'effect' | 'reason'>;

const TOPICS: [ProfileDifference['topic'], RegExp][] = [
  ['supply', /^(?:vdd|vled|idd|iled|pdd|pled|power_total|inrush|vdd_ripple|pwm_frequency|pwm_duty)$/],
  ['outline', /^(?:length|width|thickness)$/],
  ['timing', /^(?:pixel_clock|frame_rate|[hv]_(?:total|active|blank))$/],
];
// The host must keep these within the panel's limits. The panel must keep all others within them itself.
const DEMANDS =
  /^(?:vdd|vled|vdd_ripple|vdd_peak|pwm_.*|.*_en_(?:high|low)|lvds_v(?:cm|id)|edp_.*|aux_.*|operating_.*|storage_.*)$/;
// No panel can be driven or fitted without these, so two profiles that both lack one prove nothing.
const ESSENTIAL = ['vdd', 'vled', 'pixel_clock', 'length', 'width', 'thickness'];

export function* compareLimits(pair: ProfilePair): Iterable<ProfileDifference> {
  const { a, b, isOneModel } = pair;
  const intervals = new Set([...a.intervals, ...b.intervals].map(({ id }) => id));
  for (const id of new Set([...a.limits.keys(), ...b.limits.keys(), ...ESSENTIAL])) {
    if (intervals.has(id) || id.startsWith('edid_')) continue;
    const before = describe(a, id, !isSamePattern(pair, id));
    const after = describe(b, id, !isSamePattern(pair, id));
    const topic = TOPICS.find(([, pattern]) => pattern.test(parentOf(pair, id)))?.[0] ?? 'limits';
    const isLimited = [a, b].some((plan) => plan.limits.has(id) && hasBounds(plan.limits.get(id)!));
    const isOpen = !isLimited && !isOneModel && (ESSENTIAL.includes(id) ? !before : before === 'TBD');
    if (before === after && isSameMethod(pair, id) && !isOpen) continue;
    const groups = [a, b].map(({ profile }) => profile.quantities?.[id]?.group);
    const isDemand = DEMANDS.test(id) || topic === 'timing' || groups.includes('interface');
    yield { topic, subject: id, a: before, b: after, ...judge(pair, id, isDemand, topic === 'outline') };
  }
}

function describe({ limits, quantities, profile }: TestPlan, id: string, namesPattern: boolean): string | undefined {
  const limit = limits.get(id);
  if (!limit) return undefined;
  const { unit, pattern } = quantities.get(id)!;
  const typical = typicalText(limit, unit);
  const text = profile.reliability?.[id]?.condition ?? limitText(limit, unit);
  const figures = !typical ? text : hasBounds(limit) ? `${text} (typ. ${typical})` : `typ. ${typical}`;
  return namesPattern && pattern ? `${figures} on ${pattern}` : figures;
}

function parentOf({ a, b }: ProfilePair, id: string): string {
  return (a.quantities.get(id) ?? b.quantities.get(id))?.onPattern?.of ?? id;
}

function isSamePattern({ a, b }: ProfilePair, id: string): boolean {
  const [ours, theirs] = [a, b].map(({ quantities }) => quantities.get(id));
  return !ours || !theirs || pictureOf(ours.pattern) === pictureOf(theirs.pattern);
}

function methodOf(quantity: Quantity | undefined): string {
  return (quantity?.formulas ?? []).map(({ text }) => text.replace(/\s/g, '')).join();
}

/** On one pattern, a power is the same whether its current is called idd or idd_black. */
function methodIn({ quantities }: TestPlan, id: string): string {
  return methodOf(quantities.get(id)).replace(/\w+/g, (name) => quantities.get(name)?.onPattern?.of ?? name);
}

function isSameMethod(pair: ProfilePair, id: string): boolean {
  const { a, b } = pair;
  if (!a.limits.has(id) || !b.limits.has(id)) return true;
  const [ours, theirs] = [a, b].map(({ profile }) => profile.methods?.response?.rise);
  if (/^response_(?:rise|fall)$/.test(id) && ours && theirs && ours !== theirs) return false;
  return isSamePattern(pair, id) && methodIn(a, id) === methodIn(b, id);
}

function judge(pair: ProfilePair, id: string, isDemand: boolean, isOutline: boolean): Judgement {
  const [before, after] = [pair.a, pair.b].map(({ limits }) => limits.get(id));
  const [isBefore, isAfter] = [before, after].map((limit) => limit !== undefined && hasBounds(limit));
  if (isBefore && isAfter) return judgeBoth(pair, id, isDemand, isOutline);
  const [typA, typB] = [pair.a, pair.b].map((plan) => figuresOf(plan, id).typ);
  const isSameTypical = typA !== undefined && typA === typB;
  if (isBefore) {
    const reason = isDemand ? 'B does not say what it accepts' : 'B does not promise what A did';
    return { change: 'gone', effect: isDemand || after?.written.tbd ? 'unknown' : 'depends', reason };
  }
  if (isAfter && !isDemand && !isOutline) return { change: 'new', effect: 'fits', reason: 'A promised nothing here' };
  if (isAfter) {
    const allowed = allowedBy(after!, 'outer');
    const missesTypical = typA !== undefined && allowed && !contains(allowed, { min: typA, max: typA });
    return missesTypical
      ? { change: 'new', effect: 'depends', reason: "A's typical value is outside B's limit" }
      : {
          change: 'new',
          effect: 'unknown',
          reason: `A gives no limit, so what the ${isOutline ? 'housing' : 'host'} does is not known`,
        };
  }
  const isSilent = [before, after].some((limit) => limit?.written.tbd) || ESSENTIAL.includes(id) || isDemand;
  if (typA === undefined || typB === undefined) {
    return { change: 'changed', effect: isSilent ? 'unknown' : 'fits', reason: 'neither gives a limit' };
  }
  return { change: 'changed', effect: isSameTypical ? 'fits' : 'depends', reason: 'only typical values are given' };
}

function judgeBoth(pair: ProfilePair, id: string, isDemand: boolean, isOutline: boolean): Judgement {
  const before = pair.a.limits.get(id)!;
  const after = pair.b.limits.get(id)!;
  const ours = pair.a.quantities.get(id)!;
  const theirs = pair.b.quantities.get(id)!;
  if (ours.unit === YES_NO) return { change: 'changed', effect: 'depends', reason: "the test's conditions differ" };
  if (!isSamePattern(pair, id))
    return { change: 'changed', effect: 'unknown', reason: 'they are stated on different patterns' };
  if (limitText(before, ours.unit) === limitText(after, theirs.unit) && isSameMethod(pair, id)) {
    return { change: 'same', effect: 'fits', reason: 'only the typical value differs' };
  }
  const inOurs = translation(ours, theirs, isSameMethod(pair, id));
  const range = (limit: Limit, which: 'inner' | 'outer'): Limits | undefined => {
    const allowed = allowedBy(limit, which);
    return limit === after ? allowed && inOurs?.(allowed) : allowed;
  };
  const [a, b] = isDemand
    ? [range(before, 'outer'), range(after, 'inner')]
    : [range(before, 'inner'), range(after, 'outer')];
  if (!a || !b) {
    const reason = inOurs ? 'a limit that is a formula cannot be compared' : 'they are defined differently';
    return { change: 'changed', effect: 'unknown', reason };
  }
  const widestA = range(before, 'outer')!;
  const widestB = range(after, 'outer')!;
  const change = changeOf(a, b);
  if (isDemand) {
    if (contains(b, a)) return { change, effect: 'fits', reason: 'B accepts all that A did' };
    return areDisjoint(widestA, widestB)
      ? { change, effect: 'blocks', reason: 'nothing that suited A suits B' }
      : { change, effect: 'depends', reason: "the host must be within B's limit, and A's allowed more" };
  }
  if (contains(a, b)) return { change, effect: 'fits', reason: 'B promises at least as much' };
  if (!isOutline) return { change, effect: 'depends', reason: "B may be outside A's limit" };
  const room = upperOf(widestA) ?? Infinity;
  const { min, typ, max } = figuresOf(pair.b, id);
  const { width, height } = pair.b.profile.panel.active_area;
  const least = min ?? typ ?? { length: width, width: height }[id] ?? 0;
  if (compare(least, room) > 0) return { change, effect: 'blocks', reason: 'B is larger than A could be' };
  const isLarger = compare(max ?? Infinity, room) > 0;
  return { change, effect: 'depends', reason: `B may be ${isLarger ? 'larger' : 'smaller'}; check the housing` };
}

/** Turns B's limits into A's terms: another unit, or a uniformity of min/max against one of max/min. */
function translation(ours: Quantity, theirs: Quantity, isSame: boolean): ((limits: Limits) => Limits) | undefined {
  const mapped = (limits: Limits, map: (value: number) => number): Limits =>
    Object.fromEntries(Object.entries(limits).map(([key, value]: [string, number]) => [key, map(value)]));
  if (isSame && convert(1, theirs.unit, ours.unit) !== undefined) {
    return (limits) => mapped(limits, (value) => convert(value, theirs.unit, ours.unit)!);
  }
  const [a, b] = [ours, theirs].map((one) =>
    /^(?:100\*)?(min|max)\((\w+)\)\/(?:min|max)\(\2\)(?:\*100)?$/.exec(methodOf(one)),
  );
  if (!a || !b || a[2] !== b[2]) return undefined;
  const [ourScale, theirScale] = [ours, theirs].map(({ unit }) => (unit === '%' ? 100 : 1)) as [number, number];
  if (a[1] === b[1]) return (limits) => mapped(limits, (value) => (value / theirScale) * ourScale);
  return (limits) => {
    const flipped = Object.entries({ min: upperOf(limits), max: lowerOf(limits) }).filter(([, value]) => value);
    return mapped(Object.fromEntries(flipped), (value) => (theirScale / value) * ourScale);
  };
}
