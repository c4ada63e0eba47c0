import { compare } from '../../base/interval.js';
import { amountText, exactText } from '../../base/number-text.js';
import { convert } from '../../base/units-of-measure.js';
import { pictureOf } from '../../test-plan/patterns/pattern-text.js';
import { figuresOf } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

// Datasheets round a power to two digits or so.
const ROUNDING = 1.02;

// A backlight's converter draws its highest current at its lowest voltage.
export const RAILS = [
  { volts: 'vdd', current: 'idd', power: 'pdd', worstAt: 'typ' },
  { volts: 'vled', current: 'iled', power: 'pled', worstAt: 'min' },
] as const;

export function* railPower(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  const inUnit = (id: string, value: number | undefined, unit: string): number | undefined =>
    value === undefined ? undefined : convert(value, plan.quantities.get(id)!.unit, unit);
  for (const { volts, current, power, worstAt } of RAILS) {
    const [own, other] = [current, power].map((id) => pictureOf(plan.quantities.get(id)?.pattern));
    if (own !== other) continue;
    const supply = figuresOf(plan, volts);
    const drawn = figuresOf(plan, current);
    const kind = drawn.max === undefined ? 'typ' : 'max';
    const v = inUnit(volts, (kind === 'max' ? supply[worstAt] : undefined) ?? supply.typ ?? supply.min, 'V');
    const mA = inUnit(current, drawn[kind], 'mA');
    const most = inUnit(power, figuresOf(plan, power).max, 'W');
    if (v === undefined || mA === undefined || most === undefined || (v * mA) / 1000 <= most * ROUNDING) continue;
    const product = `${exactText(mA, 'mA')} at ${exactText(v, 'V')} is ${amountText((v * mA) / 1000, 'W')}`;
    const message = `the ${kind === 'max' ? 'maximum' : 'typical'} ${current} of ${product}, above the ${exactText(most, 'W')} that ${power} allows. A unit can pass ${current} and fail ${power}.`;
    yield finding('warning', 'current-times-voltage', limitPlace(profile, current, kind), message);
  }
}

export function* totalPower(profile: OpenProfile): Iterable<LintFinding> {
  const [logic, backlight, total] = ['pdd', 'pled', 'power_total'].map((id) => {
    const { max } = figuresOf(profile.plan, id);
    return max && convert(max, profile.plan.quantities.get(id)!.unit, 'W');
  });
  const parts = Object.entries({ pdd: logic, pled: backlight }).filter(([, watts]) => watts !== undefined);
  const sum = (logic ?? 0) + (backlight ?? 0);
  if (total === undefined || compare(sum, total) <= 0) return;
  const terms = parts.map(([id, watts]) => `${id} ${exactText(watts!, 'W')}`).join(' + ');
  const message = `the parts may draw ${exactText(sum, 'W')} (${terms}), above the ${exactText(total, 'W')} that power_total allows.`;
  yield finding('warning', 'parts-above-total', limitPlace(profile, 'power_total', 'max'), message);
}
