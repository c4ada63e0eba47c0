import { compare, exactly } from '../../base/interval.js';
import { exactText, listText } from '../../base/number-text.js';
import { convert, YES_NO } from '../../base/units-of-measure.js';
import {
  isWithin,
  limitsText,
  lowerOf,
  upperOf,
  evaluateRange,
  type Limits,
  fixedLimits,
  rangeText,
} from '../../test-plan/limit-numbers.js';
import { hasBounds } from '../../test-plan/limit.js';
import { figuresOf, limitText } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

export function isEmpty(limits: Limits): boolean {
  const order = compare(lowerOf(limits) ?? -Infinity, upperOf(limits) ?? Infinity);
  return order > 0 || (order === 0 && (limits.above ?? limits.below) !== undefined);
}

export function* ownLimits(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  for (const [id, limit] of plan.limits) {
    const { unit, plausible } = plan.quantities.get(id)!;
    if (unit === YES_NO) continue;
    const [main] = limit.statements;
    const fixed = fixedLimits([main.range], 'inner');
    const known = evaluateRange(main.range, () => undefined);
    const { min, typ, max } = figuresOf(plan, id);
    const text = rangeText(main.range, unit);
    const at = (...path: (string | number)[]): LintFinding['place'] => limitPlace(profile, id, ...path);

    if (fixed && isEmpty(fixed)) {
      yield finding('error', 'empty-range', at(), `no value of ${id} can be ${text}. Check the datasheet.`);
    } else if (plausible && ((min ?? -Infinity) > plausible.max || (max ?? Infinity) < plausible.min)) {
      const real = limitsText(plausible, unit);
      yield finding(
        'error',
        'implausible',
        at(),
        `${id} must be ${text}, but only ${real} is plausible. Check its unit.`,
      );
    } else if (typ !== undefined && known && !isWithin(exactly(typ), known)) {
      const message = `the typical ${id} of ${exactText(typ, unit)} is outside its own limit, ${text}.`;
      yield finding('warning', 'typical-outside', at('typ'), message);
    }

    for (const [n, other] of limit.statements.slice(1).entries()) {
      const otherText = rangeText(other.range, unit);
      const written = limit.written.also![n]!.typ;
      const otherTyp = typeof written === 'number' ? convert(written, limit.written.unit ?? unit, unit) : undefined;
      if (otherText !== text) {
        const message = `${id} is ${text || 'not limited'} in ${main.source}, and ${otherText} in ${other.source}. A value between the two is incomplete until a profile that extends this one chooses one.`;
        yield finding('warning', 'stated-twice', at('also', n), message);
      } else if (typ !== undefined && otherTyp !== undefined && compare(typ, otherTyp) !== 0) {
        const message = `the typical ${id} is ${exactText(typ, unit)} in ${main.source}, and ${exactText(otherTyp, unit)} in ${other.source}.`;
        yield finding('warning', 'stated-twice', at('also', n), message);
      }
    }
    if (limit.cases.length > 0) {
      yield finding('note', 'conditional', at('cases'), `${id} depends on other values: ${limitText(limit, unit)}.`);
    }
    const exclusive = (['above', 'below'] as const).find((key) => limit.written[key] !== undefined);
    if (exclusive) yield finding('note', 'exclusive', at(exclusive), `${id} must be ${text}: the bound itself fails.`);
  }
}

export function* openLimits(profile: OpenProfile): Iterable<LintFinding> {
  const limits = [...profile.plan.limits];
  const intervals = new Set(profile.plan.intervals.map(({ id }) => id));
  const tbd = limits.filter(([, { written }]) => written.tbd);
  const groups = [
    ['tbd', 'left TBD, and reported without a verdict', tbd.filter(([, limit]) => !hasBounds(limit))],
    ['tbd', 'partly TBD, and judged by the bounds that are given', tbd.filter(([, limit]) => hasBounds(limit))],
    ['provisional', 'marked as provisional by the datasheet', limits.filter(([, { written }]) => written.provisional)],
    [
      'no-limit',
      'intervals without a limit, reported without a verdict',
      limits.filter(([id, limit]) => intervals.has(id) && !hasBounds(limit) && !limit.written.tbd),
    ],
  ] as const;
  for (const [rule, what, members] of groups) {
    const ids = members.map(([id]) => id);
    if (ids[0]) yield finding('note', rule, limitPlace(profile, ids[0]), `${what}: ${listText(ids)}.`);
  }
}

// Each working range, and the rating that it must lie within.
const RATED = { vdd: 'vdd_peak', operating_temperature: 'storage_temperature', operating_humidity: 'storage_humidity' };

export function* ratings(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  for (const [id, rating] of Object.entries(RATED)) {
    const inner = figuresOf(plan, id);
    const outer = figuresOf(plan, rating);
    if (!(inner.max! > outer.max! || inner.min! < outer.min!)) continue;
    const text = (one: string): string => limitText(plan.limits.get(one)!, plan.quantities.get(one)!.unit);
    const message = `${id} may be ${text(id)}, which goes beyond ${rating}, ${text(rating)}.`;
    yield finding('warning', 'beyond-rating', limitPlace(profile, id), message);
  }
}

export function* logicLevels(profile: OpenProfile): Iterable<LintFinding> {
  const { plan, written } = profile;
  for (const id of plan.limits.keys()) {
    const signal = /^(.+)_high$/.exec(id)?.[1];
    if (!signal) continue;
    const high = figuresOf(plan, id).min;
    const low = figuresOf(plan, `${signal}_low`).max;
    if (high !== undefined && low !== undefined && low >= high) {
      const message = `${signal} is high from ${high} V and low up to ${low} V, so some levels are both.`;
      yield finding('warning', 'logic-levels', limitPlace(profile, id), message);
    }
    for (const [side, level] of Object.entries({ high, low }) as ['high' | 'low', number | undefined][]) {
      const timedAt = plan.signals.get(signal)?.[side];
      if (level === undefined || timedAt === undefined || compare(level, timedAt) === 0) continue;
      const message = `the edges of ${signal} are timed at ${timedAt} V, but ${signal}_${side} puts that level at ${level} V.`;
      yield finding('warning', 'logic-levels', written.at('signals', signal, side), message);
    }
  }
}

export function* outline(profile: OpenProfile): Iterable<LintFinding> {
  const { width, height } = profile.plan.profile.panel.active_area;
  for (const [id, active] of Object.entries({ length: width, width: height })) {
    const { min, typ, max } = figuresOf(profile.plan, id);
    const side = min ?? typ ?? max;
    if (side === undefined || side >= active) continue;
    const message = `a ${id} of ${side} mm cannot hold the active area's ${active} mm. The length is the horizontal side.`;
    yield finding('warning', 'outline', limitPlace(profile, id), message);
  }
}
