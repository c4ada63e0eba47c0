import { InputError } from '../base/input-error.js';
import { YES_NO } from '../base/units-of-measure.js';
import { entriesOf, within, type Located } from '../base/yaml/document.js';
import { CONDITION_IDS, CONDITIONS } from './conditions.js';
import type { Definition } from './definition.js';
import { definedByLab } from './later-quantities.js';
import { onStatedPatterns } from './patterns/on-patterns.js';
import { pointAt, type Point } from './points.js';
import type { Profile } from './profile.js';
import type { WrittenQuantity } from './schema/quantity.js';
import type { Suite } from './suites.js';

const LUMINANCE = { unit: 'cd/m²', plausible: { min: 5, max: 10_000 }, pattern: 'white' };
export const PLAUSIBLE_INTERVAL_MS = { min: -3_600_000, max: 3_600_000 };
const INTERVAL = { unit: 'ms', plausible: PLAUSIBLE_INTERVAL_MS };
const CENTRE_LUMINANCE = 'lum_white';
const WIDEST_ANGLE = 89;

/** Later layers change only the fields that they give: the shipped suites, the lab's suites, then the profile. */
export function gatherDefinitions(
  profile: Located<Profile>,
  suites: readonly Suite[],
  points: readonly Point[],
): ReadonlyMap<string, Definition> {
  const definitions = new Map<string, Definition>();
  const define = (id: string, entry: Located<WrittenQuantity>, extra: Partial<Definition> = {}): void => {
    const earlier = definitions.get(id);
    const writer = (key?: string | number): Located<unknown> =>
      earlier && key !== undefined && !(key in entry.value) ? earlier : entry;
    definitions.set(id, {
      value: { ...earlier?.value, ...entry.value },
      at: (...path) => writer(path[0]).at(...path),
      atKey: entry.atKey,
      group: extra.group ?? earlier?.group,
      family: extra.family,
      generic: earlier && entry.value.formula === undefined ? earlier.generic : (extra.generic ?? false),
    });
  };

  for (const id of CONDITION_IDS) define(id, within(profile, CONDITIONS[id], 'conditions', id));
  const labsOwn = definedByLab(profile.value, suites);
  for (const suite of suites) {
    const { readings, checks } = suite.value;
    for (const [id, entry] of [...entriesOf(suite, readings, 'readings'), ...entriesOf(suite, checks, 'checks')]) {
      if (!suite.isShipped || !labsOwn.includes(id)) define(id, entry, { generic: suite.isShipped });
    }
  }
  for (const [index, { id, set, number, x, y }] of points.entries()) {
    const title = `Luminance at point ${number} of ${points.filter((point) => point.set === set).length}`;
    const standIn = pointAt(points.slice(index + 1), x, y)?.id;
    define(id, within(profile, { ...LUMINANCE, title, stand_in: standIn }, 'points', set));
  }
  const { width, height } = profile.value.panel.active_area;
  define(CENTRE_LUMINANCE, within(profile, { stand_in: pointAt(points, width / 2, height / 2)?.id }, 'points'));
  for (const [id, entry] of entriesOf(profile, profile.value.sequence, 'sequence')) {
    const { title = id.toUpperCase(), group = 'sequence' } = entry.value;
    define(id, within(entry, { ...INTERVAL, title }), { group });
  }
  for (const [id, entry] of entriesOf(profile, profile.value.reliability, 'reliability')) {
    define(id, within(entry, { title: entry.value.title, unit: YES_NO }), { group: 'reliability' });
  }
  for (const [id, entry] of entriesOf(profile, profile.value.quantities, 'quantities')) {
    refuseSecondUnit(id, entry, definitions.get(id));
    define(id, entry, { group: entry.value.group });
  }
  for (const [id, definition] of [...definitions]) {
    for (const [suffix, member] of familyOf(definition.value)) {
      define(`${id}_${suffix}`, within(definition, member), { family: { id, suffix } });
    }
  }
  for (const id of labsOwn) definitions.get(id)!.replacesShipped = true;
  return onStatedPatterns(definitions, profile, suites);
}

// The plausible range that was written for one unit means nothing in another.
function refuseSecondUnit(id: string, entry: Located<WrittenQuantity>, earlier: Definition | undefined): void {
  const { unit, plausible } = entry.value;
  if (!earlier?.value.plausible || unit === undefined || unit === earlier.value.unit || plausible) return;
  throw new InputError({
    place: entry.at('unit'),
    message: `${id} changes its unit, so it needs its own "plausible".`,
  });
}

/** A reading taken at several locations or angles has one name for each: `crosstalk_ya_left`, `contrast_up_15`. */
function familyOf({
  locations = [],
  angles,
  title,
  unit,
  plausible,
  instrument,
  aliases = [],
}: WrittenQuantity): [string, WrittenQuantity][] {
  const suffixes = angles ? Array.from({ length: WIDEST_ANGLE + 1 }, (_, angle) => String(angle)) : locations;
  return suffixes.map((suffix) => [
    suffix,
    {
      title: `${title}, ${suffix}${angles ? '°' : ''}`,
      unit,
      plausible,
      ...(instrument && { instrument }),
      aliases: aliases.map((name) => `${name}_${suffix}`),
    },
  ]);
}
