import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import type { PanelChoice } from '../../terms/choices.js';
import { DateField, NumberField, TextField } from '../shared/inputs.js';
import type { SectionProps } from './section.js';

function PanelOptions({ label, panels }: { label: string; panels: PanelChoice[] }): VNode | null {
  return panels.length > 0 ? (
    <optgroup label={label}>
      {panels.map(({ profile, name, isDraft }) => {
        const text = panels.filter((other) => other.name === name).length > 1 ? `${name} (${profile})` : name;
        return <option value={profile}>{isDraft ? t('{panel} (draft)', { panel: text }) : text}</option>;
      })}
    </optgroup>
  ) : null;
}

export function DeliveryFields({ terms, edit, isNew, choices: { panels, precedents } }: SectionProps): VNode {
  const { profile } = terms;
  const isListed = profile === '' || panels.some((one) => one.profile === profile);
  const ofPanelFirst = [...precedents.filter((one) => one.profile === profile), ...precedents];
  return (
    <div class="fields">
      <TextField
        name="operator"
        label={t('Inspector')}
        required={isNew}
        maxLength={100}
        value={terms.operator}
        onValue={(operator) => edit({ operator })}
      />
      <TextField name="lot" label={t('Lot number')} required value={terms.lot} onValue={(lot) => edit({ lot })} />
      <Field label={t('Panel')}>
        <select
          name="profile"
          required
          value={profile}
          onChange={(event) => edit({ profile: event.currentTarget.value })}
        >
          <option value="">{t('Choose…')}</option>
          {!isListed && <option>{profile}</option>}
          <PanelOptions label={t("The lab's own")} panels={panels.filter(({ isOwn }) => isOwn)} />
          <PanelOptions label={t('Shipped with panelcheck')} panels={panels.filter(({ isOwn }) => !isOwn)} />
        </select>
      </Field>
      <TextField
        name="supplier"
        label={t('Supplier')}
        suggestions={[...new Set(ofPanelFirst.flatMap(({ supplier }) => supplier ?? []))]}
        value={terms.supplier}
        onValue={(supplier) => edit({ supplier })}
      />
      <TextField
        name="purchaseOrder"
        label={t('Purchase order')}
        value={terms.purchaseOrder}
        onValue={(purchaseOrder) => edit({ purchaseOrder })}
      />
      <TextField
        name="partNumber"
        label={t('Part number')}
        value={terms.partNumber}
        onValue={(partNumber) => edit({ partNumber })}
      />
      <DateField
        name="received"
        label={t('Date received')}
        value={terms.received}
        onValue={(received) => edit({ received })}
      />
      <NumberField
        name="size"
        label={t('Panels delivered')}
        min={1}
        max={1e9}
        value={terms.size}
        onValue={(size) => edit({ size })}
      />
    </div>
  );
}
