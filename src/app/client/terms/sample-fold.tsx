import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Tick } from '../shared/inputs.js';
import { Fold, type SectionProps } from './section.js';

export function SampleFold({ terms: { sample = [], resubmitted }, edit }: SectionProps): VNode {
  const count = sample.filter((serial) => serial.trim()).length;
  return (
    <Fold
      title={t('Named sample')}
      summary={[
        count > 0 && plural(count, '{count} serial is named', '{count} serials are named'),
        resubmitted && t('Offered again after a rejection'),
      ]}
      empty={t('None: the sample is the units that are measured')}
    >
      <Field
        label={t('Serials of the sample, one on each line, in the order drawn')}
        hint={t('Needed only if more units are measured than the plan asks for.')}
      >
        <textarea
          name="sample"
          class="serial"
          rows={4}
          value={sample.join('\n')}
          onInput={(event) => edit({ sample: event.currentTarget.value.split(/[\n\t]/) })}
        />
      </Field>
      <Tick
        label={t('Offered again after a rejection')}
        value={resubmitted}
        onValue={(value) => edit({ resubmitted: value })}
      />
    </Fold>
  );
}
