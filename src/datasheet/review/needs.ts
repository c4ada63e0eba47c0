import { isDeepStrictEqual } from 'node:util';
import { convert } from '../../base/units-of-measure.js';
import type { WrittenLimit } from '../../test-plan/schema/limit.js';
import type { WrittenInterval, WrittenProfile } from '../../test-plan/schema/profile.js';
import { quantityOf } from '../import/quantity-lines.js';
import { placesOf, POINT_SCHEMES } from '../import/schemes/point-schemes.js';
import { INTERVAL_WORDS } from '../import/schemes/sequence-schemes.js';
import { TERMS, type Term } from '../import/vocabulary.js';
import { UNDEFINED_SIGNAL } from '../profile/draft-marks.js';
import { signalsNamedBy, valueAt, withValue } from './items.js';
import { typedValue } from './typed-value.js';

/** One of the usual ways to place and number a set of points. */
export interface PointLayout {
  distance: string;
  numbering: string;
  at: string[][];
}

export function pointLayouts(count: number): PointLayout[] {
  return (POINT_SCHEMES.distances[count] ?? []).flatMap((distance) =>
    POINT_SCHEMES.numberings.flatMap(({ title, numbers: { [count]: numbers } }) => {
      const places = placesOf(String(count), distance);
      return numbers
        ? [{ distance, numbering: title, at: numbers.map((_, n) => places[numbers.indexOf(n + 1)]!) }]
        : [];
    }),
  );
}

export function isUniformity(id: string): boolean {
  return /^uniformity\d*$/.test(id);
}

function termFor(id: string): Term | undefined {
  const general = isUniformity(id) ? 'uniformity' : /^lum\d+_avg$/.test(id) ? 'lum5_avg' : id;
  return TERMS.find((term) => term.id === general);
}

/** A profile with the points and the quantity that a new or corrected limit needs, as the import would draft them. */
export function withNeedsOfLimit(profile: WrittenProfile, id: string, before?: WrittenLimit): WrittenProfile {
  const limit = profile.limits![id]!;
  const term = termFor(id);
  if (!term || isDeepStrictEqual({ ...before, note: '' }, { ...limit, note: '' })) return profile;
  const count = /^(?:uniformity|lum)(\d+)(?:_avg)?$/.exec(id)?.[1];
  const pointed = count && !before ? withPoints(profile, Number(count), limit.source!) : profile;
  const own = valueAt(profile, `quantities.${id}`) as object | undefined;
  // A lab may have written its own definition, which only another sense of uniformity outdates.
  if (count && before && before.unit === limit.unit) return profile;

  const unit = isUniformity(id) ? uniformityUnit(limit) : (limit.unit ?? term.unit);
  const { min = -Infinity, max = Infinity } = term.range ?? {};
  const figures = [limit.min, limit.above, limit.typ, limit.max, limit.below].filter((one) => typeof one === 'number');
  // A figure that no datasheet could state is a slip of the keyboard, and must not become plausible.
  const isOdd = figures
    .map((one) => convert(one, unit, term.unit) ?? one)
    .some((one) => one !== 0 && (one < min || one > max));
  const needed = quantityOf(
    { id, term, unit, bounds: limit, isWithheld: isOdd || undefined },
    (set) => pointed.points?.[set] !== undefined,
  );
  return withValue(pointed, `quantities.${id}`, isUniformity(id) ? needed : needed ? { ...own, ...needed } : own);
}

/** With no unit, a minimum below 1 is min/max. */
function uniformityUnit({ unit, min, above }: WrittenLimit): string {
  return unit ?? (Number(min ?? above) < 1 ? '' : 'ratio');
}

function withPoints(profile: WrittenProfile, count: number, source: string): WrittenProfile {
  const { width, height } = profile.panel!.active_area;
  const usual = pointLayouts(count).find(
    ({ distance }) => !distance.endsWith('mm') || Math.min(width, height) > 2 * parseInt(distance),
  );
  if (!usual || profile.points?.[`lum${count}`]) return profile;
  return withValue(profile, `points.lum${count}`, {
    source,
    confidence: 'inferred-weak',
    at: typedValue(usual.at, 'at'),
  });
}

/** A profile with the signals of an interval's edges. Where they changed, its title and group no longer hold. */
export function withNeedsOfInterval(profile: WrittenProfile, id: string, before?: WrittenInterval): WrittenProfile {
  const interval = profile.sequence![id]!;
  if (interval.from === before?.from && interval.to === before?.to) return profile;
  const named = signalsNamedBy(interval);
  const needsSetUp = interval.from?.includes(' steps ') || named.some((one) => INTERVAL_WORDS.signals[one]?.marker);
  let changed = withValue(profile, `sequence.${id}`, {
    ...interval,
    title: interval.title === before?.title ? id.replaceAll('_', ' ').toUpperCase() : interval.title,
    group: needsSetUp ? 'sequence_special' : undefined,
  });
  for (const signal of named) {
    const known = Object.hasOwn(INTERVAL_WORDS.signals, signal) && INTERVAL_WORDS.signals[signal]!;
    if (known && !changed.signals?.[signal])
      changed = withValue(changed, `signals.${signal}`, { kind: known.kind, title: known.title });
  }
  const isUndefinedUsed = Object.values(changed.sequence!).flatMap(signalsNamedBy).includes(UNDEFINED_SIGNAL);
  return isUndefinedUsed ? changed : withValue(changed, `signals.${UNDEFINED_SIGNAL}`, undefined);
}
