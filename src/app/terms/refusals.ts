import { isDay } from '../../base/day.js';
import { Refusal } from '../../base/refusal.js';
import { serialKey } from '../../base/serial.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import type { WrittenLot } from '../../lot/schema.js';
import { CONDITION_IDS, CONDITIONS, conditionValue } from '../../test-plan/conditions.js';
import type { LotTerms } from './schema.js';

function samplingFault({ sampling = {}, size, supplier }: WrittenLot): string | undefined {
  if (size === undefined) return t('A sampling plan needs the number of panels delivered.');
  if (sampling.severity === 'auto' && !supplier)
    return t('Automatic severity follows the earlier lots of one supplier. Enter the supplier.');
  const lacksPlan = !sampling.aql && !sampling.plan?.major;
  if (lacksPlan || Object.values(sampling.plan ?? {}).some(({ n, ac }) => !(ac < n)))
    return t('Enter a sample size, and an Ac that is below it.');
  if ([sampling.reduced_approved, sampling.resumed].some((approval) => approval && !(approval.by && approval.reason)))
    return t('An approval needs a name and a reason.');
  const seen = new Set<string>();
  const serial = sampling.sample?.find((one) => seen.size === seen.add(serialKey(one)).size);
  return serial && t('{serial} is in the named sample twice. Remove one.', { serial });
}

function conditionFault({ conditions = {} }: WrittenLot): string | undefined {
  for (const id of CONDITION_IDS.filter((one) => conditions[one])) {
    const { title, unit, plausible: { min = -Infinity, max = Infinity } = {} } = CONDITIONS[id];
    const condition = titleText(title);
    const value = conditionValue(id, conditions[id]!);
    if (value === undefined) return t('{condition}: enter one number, in {unit}.', { condition, unit });
    if (value < min || value > max)
      return t('{condition}: {value} {unit} is not possible. Check it.', { condition, value, unit });
  }
  return undefined;
}

function dateFault({ date = '', report: { received = '' } = {} }: WrittenLot): string | undefined {
  if (!isDay(date) || !isDay(received) || received <= date) return undefined;
  return t('The date received, {received}, is after the date tested, {date}. Correct one of them.', { received, date });
}

/** Refuses the usual mistakes in the form's own words. The lot's rules find any other when it is written. */
export function refuseMistakes(terms: LotTerms, lot: WrittenLot): void {
  if (!lot.suites) throw new Refusal(t('Choose at least one suite.'));
  if (lot.instruments?.some((one) => typeof one !== 'string' && !one.name))
    throw new Refusal(t('Each instrument needs a name.'));
  const fault = (terms.sampling && samplingFault(lot)) ?? conditionFault(lot) ?? dateFault(lot);
  if (fault) throw new Refusal(fault);
}
