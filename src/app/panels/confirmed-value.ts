import { Refusal } from '../../base/refusal.js';
import { faultsOf } from '../../base/validator.js';
import { NOT_FOUND, TO_CONFIRM, UNDEFINED_SIGNAL } from '../../datasheet/profile/draft-marks.js';
import { partsOf, signalsNamedBy, valueAt, withValue } from '../../datasheet/review/items.js';
import { withNeedsOfInterval, withNeedsOfLimit } from '../../datasheet/review/needs.js';
import { typedValue } from '../../datasheet/review/typed-value.js';
import { t } from '../../language/translate.js';
import type { WrittenBounds, WrittenLimit } from '../../test-plan/schema/limit.js';
import { ProfileSchema, type WrittenInterval, type WrittenProfile } from '../../test-plan/schema/profile.js';

const FIGURES = ['min', 'above', 'typ', 'tolerance', 'max', 'below'] as const;
// What a new entry cites, unless the reviewer names a section. It is stored, so it is not translated.
const NO_SECTION = 'datasheet';

/** A profile with what was typed for one item. Refuses what is plainly not finished or mistyped. */
export function withConfirmed(profile: WrittenProfile, key: string, typed: unknown): WrittenProfile {
  const { kind, id } = partsOf(key);
  const before = valueAt(profile, key) as WrittenInterval | undefined;
  const value = typedValue(typed) ?? (kind === 'panel' ? {} : undefined);
  const changed = withValue(profile, key, kind === 'methods' ? withSources(value) : value);
  const [fault] = faultsOf(ProfileSchema, changed);
  if (fault?.instancePath.endsWith('/tolerance')) refuseTolerance();
  if (fault) {
    const field = [fault.instancePath.split('/').slice(2), fault.params.missingProperty ?? []].flat().join(' › ');
    throw new Refusal(t('A field is empty or has a wrong value: {field}', { field }));
  }
  if (kind === 'panel') refuseGaps(changed);
  if (kind !== 'limits' && kind !== 'sequence' && kind !== 'conditions') return changed;

  const { note, ...limit } = (value ?? {}) as WrittenInterval;
  const isDoubted = note?.startsWith(TO_CONFIRM) === true;
  if (isBlank(limit)) {
    if (kind === 'conditions') return withValue(profile, key, undefined);
    // Some intervals are drawn and have no limit, and a lab may list a quantity only to have it reported.
    const isEmptied = kind === 'limits' && !(before && isBlank(before));
    if (isEmptied || isDoubted) throw new Refusal(t('Type at least one figure, or remove it with a reason.'));
  }
  boundsIn(limit).forEach(refuseSlips);
  const figuresFirst = Object.fromEntries(FIGURES.map((name) => [name, limit[name]]));
  const isFilledIn = before?.tbd && FIGURES.some((name) => limit[name] !== undefined && before[name] === undefined);
  const tbd = isFilledIn ? undefined : limit.tbd;
  const entry = {
    ...figuresFirst,
    ...limit,
    tbd,
    source: limit.source ?? NO_SECTION,
    note: isDoubted ? undefined : note,
  };
  const saved = withValue(changed, key, entry);
  if (kind === 'conditions') return saved;
  if (kind === 'limits') return withNeedsOfLimit(saved, id, before);
  refuseOpenEdges(limit);
  return withNeedsOfInterval(saved, id, before);
}

function withSources(methods: unknown): unknown {
  const entries = Object.entries((methods ?? {}) as Record<string, object>);
  return Object.fromEntries(entries.map(([name, method]) => [name, { source: NO_SECTION, ...method }]));
}

function isBlank(limit: WrittenLimit): boolean {
  const { tbd, expect, cases, also, patterns, advice } = limit;
  return (
    FIGURES.every((key) => limit[key] === undefined) && ![tbd, expect, cases, also, patterns, advice].some(Boolean)
  );
}

function boundsIn(limit: WrittenLimit): WrittenBounds[] {
  const { also = [], cases = [], patterns = {}, advice = {} } = limit;
  return [limit, ...also, ...cases, ...Object.values(patterns), advice];
}

function refuseTolerance(): never {
  throw new Refusal(t('Type the tolerance as a figure above 0, in the same unit. For 3.3 V ± 10%, type 0.33.'));
}

function refuseSlips(bounds: WrittenBounds): void {
  const { min, above, max, below, typ, tolerance } = bounds;
  for (const text of FIGURES.map((key) => bounds[key])) {
    // A formula names a quantity after a sign. "3,3" and "200 mA" are slips.
    if (
      typeof text === 'string' &&
      /^(?:[^a-z]*|[-+]?[\d.]+ ?[a-zµμ°%][^-+*]*)$/i.test(text) &&
      !/^[\d.]+ ?[-+*/] ?[\d.(]/.test(text)
    )
      throw new Refusal(t('“{text}” is not a number. Type digits and a decimal point, without the unit.', { text }));
  }
  const lower = min ?? above;
  const upper = max ?? below;
  if (typeof lower === 'number' && typeof upper === 'number' && lower > upper)
    throw new Refusal(t('The minimum is above the maximum.'));
  if (tolerance !== undefined && (typeof typ !== 'number' || (lower ?? upper) !== undefined))
    throw new Refusal(t('A tolerance needs a typical value, and no minimum or maximum.'));
}

function refuseOpenEdges(interval: WrittenInterval): void {
  const signals = signalsNamedBy(interval);
  const isOpen = signals.includes(UNDEFINED_SIGNAL);
  if (signals.length < 2 || (isOpen && interval.edges !== 'inferred-weak'))
    throw new Refusal(t('Choose both edges of the interval.'));
  if (interval.edges === undefined) throw new Refusal(t('Say where the edges come from.'));
}

/** The import fills what it cannot find with "not found" or 1 × 1. */
function refuseGaps({ panel }: WrittenProfile): void {
  const { maker, model, pixels, active_area: area } = panel!;
  if ([maker, model].includes(NOT_FOUND) || [pixels.h, pixels.v, area.width, area.height].includes(1))
    throw new Refusal(t('Fill in the maker, the model, the pixels and the active area.'));
}
