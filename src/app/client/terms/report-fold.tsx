import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { TextField } from '../shared/inputs.js';
import { Fold, type SectionProps } from './section.js';

export function ReportFold({ terms, edit }: SectionProps): VNode {
  const { laboratory, address, authorisedBy, notes = '' } = terms;
  return (
    <Fold title={t('For the report')} summary={[laboratory, address, authorisedBy, notes]} empty={t('Not recorded')}>
      <div class="fields">
        <TextField
          name="laboratory"
          label={t('Laboratory')}
          value={laboratory}
          onValue={(text) => edit({ laboratory: text })}
        />
        <TextField
          name="address"
          label={t('Address')}
          maxLength={500}
          value={address}
          onValue={(text) => edit({ address: text })}
        />
        <TextField
          name="authorisedBy"
          label={t('Authorised by')}
          value={authorisedBy}
          onValue={(text) => edit({ authorisedBy: text })}
        />
      </div>
      <Field label={t('Notes on this lot')}>
        <textarea
          name="notes"
          rows={2}
          maxLength={10_000}
          value={notes}
          onInput={(event) => edit({ notes: event.currentTarget.value })}
        />
      </Field>
    </Fold>
  );
}
