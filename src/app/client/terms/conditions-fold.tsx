import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { DateField, TextField } from '../shared/inputs.js';
import { Fold, type SectionProps } from './section.js';

export function ConditionsFold({ terms: { conditions = {}, tested }, edit, choices, isNew }: SectionProps): VNode {
  const stated = choices.conditions.map(({ id, title, unit }) => {
    const text = conditions[id]?.trim();
    return text && `${title} ${text}${/\d$/.test(text) ? ` ${unit}` : ''}`;
  });
  return (
    <Fold
      title={t('Conditions')}
      summary={[tested && t('Tested on {date}', { date: tested }), ...stated]}
      empty={t('Not recorded')}
    >
      <div class="fields narrow">
        <DateField
          name="tested"
          label={t('Date tested')}
          value={tested ?? (isNew ? choices.today : '')}
          onValue={(day) => edit({ tested: day })}
        />
        {choices.conditions.map(({ id, title, unit }) => (
          <TextField
            name={id}
            label={`${title} (${unit})`}
            value={conditions[id]}
            onValue={(text) => edit({ conditions: { ...conditions, [id]: text } })}
          />
        ))}
      </div>
      <small>{t('They hold for every unit. Leave them blank if the sheet or the station records them.')}</small>
    </Fold>
  );
}
