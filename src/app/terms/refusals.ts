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
  const id = CONDITION_IDS.find((one) => conditions[one] && conditionValue(one, conditions[one]) === undefined);
  if (!id) return undefined;
  const { title, unit } = CONDITIONS[id];
  return t('{condition}: enter one number, in {unit}.', { condition: titleText(title), unit });
}

/** Refuses the usual mistakes in the form's own words. The lot's rules find any other when it is written. */
export function refuseMistakes(terms: LotTerms, lot: WrittenLot): void {
  if (!lot.suites) throw new Refusal(t('Choose at least one suite.'));
  if (lot.instruments?.some((one) => typeof one !== 'string' && !one.name))
    throw new Refusal(t('Each instrument needs a name.'));
  const fault = (terms.sampling && samplingFault(lot)) ?? conditionFault(lot);
  if (fault) throw new Refusal(fault);
}
