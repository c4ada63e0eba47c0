import { convert, YES_NO } from '../../base/units-of-measure.js';
import { DOCUMENT } from '../../datasheet/document-words.js';
import { INTERVAL_WORDS } from '../../datasheet/import/schemes/sequence-schemes.js';
import { TERMS } from '../../datasheet/import/vocabulary.js';
import { UNDEFINED_SIGNAL } from '../../datasheet/profile/draft-marks.js';
import { isUniformity } from '../../datasheet/review/needs.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import { CONDITION_IDS } from '../../test-plan/conditions.js';
import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';

/** A limit that the profile could have and has not. */
export interface Addable {
  key: string;
  title: string;
  /** Its own unit first. */
  units: string[];
}

const USUAL_UNITS = 'V mV A mA µA W mW s ms µs ns min h Hz kHz MHz cd/m² mm g kg'.split(' ');
// The import defines these in the profile where a datasheet has them.
const OVER_POINTS = ['uniformity5', 'uniformity9', 'uniformity13', 'uniformity', 'lum9_avg', 'lum13_avg'];

export function quantityTitle({ quantities }: TestPlan, id: string): string {
  const count = /\d+/.exec(id)?.[0];
  if (isUniformity(id)) return count ? t('Uniformity, {count} points', { count }) : t('Uniformity');
  if (count && OVER_POINTS.includes(id)) return t('Luminance, mean of {count} points', { count });
  return id === 'sequence' ? t('Power sequence') : titleText(quantities.get(id)?.title ?? id);
}

/** The units of measure that a limit may be typed in, its quantity's own first. Empty text is a plain number. */
export function unitsFor({ quantities }: TestPlan, id: string, isInterval = false): string[] {
  if (isUniformity(id)) return ['', '%'];
  const own = isInterval ? 'ms' : (quantities.get(id)?.unit ?? 'cd/m²');
  if (own === 'ratio' || own === '') return [''];
  const others = USUAL_UNITS.filter((unit) => convert(1, unit, own) !== undefined);
  return [...new Set([own, ...others, ...(own === 'ms' ? ['frames'] : [])])];
}

export function addableLimits(plan: TestPlan): Addable[] {
  const { profile, quantities, suites } = plan;
  // A visual standard has its own limits, and an EDID is held to those of the timing table.
  const own = suites.filter(({ value }) => !value.groups?.visual);
  const checked = own.flatMap(({ value }) => Object.keys(value.checks ?? {}));
  const ids = [...new Set([...TERMS.map(({ id }) => id), ...checked])].filter(
    (id) => checked.includes(id) && !id.startsWith('edid_') && quantities.get(id)?.unit !== YES_NO,
  );
  const limits = [...new Set([...ids, ...OVER_POINTS])].filter((id) => !plan.limits.has(id));
  const addable = (section: string, id: string): Addable => ({
    key: `${section}.${id}`,
    title: quantityTitle(plan, id),
    units: unitsFor(plan, id),
  });
  return [
    ...limits.map((id) => addable('limits', id)),
    ...CONDITION_IDS.filter((id) => !profile.conditions?.[id]).map((id) => addable('conditions', id)),
  ];
}

/** The signals that an edge can be on. */
export function edgeSignals({ signals }: TestPlan): Signal[] {
  const known = Object.entries(INTERVAL_WORDS.signals).map(([id, { kind, title }]): Signal => ({ id, kind, title }));
  return [...signals.values(), ...known.filter(({ id }) => !signals.has(id))]
    .filter(({ id, kind }) => kind !== 'current' && kind !== 'light' && id !== UNDEFINED_SIGNAL)
    .map((signal) => ({ ...signal, title: titleText(signal.title) }));
}

export function knownPatterns(): string[] {
  return Object.keys(DOCUMENT.patterns);
}
