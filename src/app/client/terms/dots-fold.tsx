import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import type { IsoTerms } from '../../station/lot/dot-limits.js';
import { ChoiceField, NumberField } from '../shared/inputs.js';
import { Fold, type SectionProps } from './section.js';
import { withNumber } from './suites-fold.js';

const LAB = 'lab';

export function DotsFold({ terms: { visual }, edit, choices, preview }: SectionProps): VNode {
  const { iso, most = {} } = visual ?? {};
  const standards = [
    ['', t('Not inspected')] as const,
    [LAB, t("The lab's limits")] as const,
    ...choices.isoClasses.map((name) => [name, t('ISO 9241-307 class {name}', { name })] as const),
  ];
  const chosen = visual ? (iso?.class ?? LAB) : '';
  const choose = (value: string): void => {
    const ofClass = { class: value as IsoTerms['class'], rounding: iso?.rounding ?? 'down' };
    edit({ visual: value ? { iso: value === LAB ? undefined : ofClass, most } : undefined });
  };
  const own = Object.keys(most).length;
  return (
    <Fold
      title={t('Dots and cosmetics')}
      summary={[
        visual && standards.find(([value]) => value === chosen)![1],
        own > 0 && plural(own, '{count} limit is set', '{count} limits are set'),
      ]}
      empty={t('Not inspected')}
    >
      <div class="fields">
        <ChoiceField name="visual" label={t('Limits for dots')} options={standards} value={chosen} onValue={choose} />
        {iso && (
          <ChoiceField
            name="rounding"
            label={t('When scaled to the panel')}
            options={[
              ['down', t('Round down')],
              ['nearest', t('Round to the nearest')],
              ['up', t('Round up')],
            ]}
            value={iso.rounding}
            onValue={(rounding) =>
              edit({ visual: { most, iso: { ...iso, rounding: rounding as IsoTerms['rounding'] } } })
            }
          />
        )}
      </div>
      {visual && preview.counts.length > 0 && (
        <fieldset class="fields counts">
          <legend>{t('The most allowed on one panel. A count with no limit is recorded and not judged.')}</legend>
          {preview.counts.map(({ id, title, allowed }) => (
            <NumberField
              key={id}
              name={`most ${id}`}
              label={title}
              max={10_000}
              placeholder={allowed === undefined ? t('No limit') : String(allowed)}
              value={most[id]}
              onValue={(count) => edit({ visual: { iso, most: withNumber(most, id, count) } })}
            />
          ))}
        </fieldset>
      )}
    </Fold>
  );
}
