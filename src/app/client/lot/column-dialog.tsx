import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { groupBy } from '../../../base/group-by.js';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { SheetsView } from '../../lot/views/sheets.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded } from '../shared/hooks.js';
import { lotApi } from './addresses.js';
import { useLot } from './lot-context.js';

interface ColumnDialogProps {
  file: string;
  name: string;
  target?: string;
  unit?: string;
  onClose: () => void;
}

/** Says what a heading of a sheet is. */
export function ColumnDialog({ file, name, target = '', unit: stated, onClose }: ColumnDialogProps): VNode {
  const { folder, view, amend } = useLot();
  const { value: { quantities = [] } = {}, error } = useLoaded<SheetsView>(lotApi(folder, 'sheets'));
  const [chosen, setChosen] = useState(target);
  const quantity = quantities.find(({ id }) => id === chosen);
  const save = ({ unit, remember }: Record<string, string>): Promise<void> =>
    amend({ do: 'answer', columns: { [name]: unit ? `${chosen} (${unit})` : chosen }, file: remember && file });
  const sections = [...groupBy(quantities, ({ section }) => section)].sort(([a], [b]) => Number(!a) - Number(!b));
  return (
    <FormDialog title={t('What is "{name}"?', { name })} action={t('Save')} onSubmit={save} onClose={onClose}>
      <Note status="fail">{error}</Note>
      <Field label={t('Read it as')}>
        <select required value={chosen} onChange={({ currentTarget }) => setChosen(currentTarget.value)}>
          <option value="" />
          <option value="ignore">{t('Do not judge it')}</option>
          <option value="serial">{t('Serial')}</option>
          <option value="attempt">{t('Attempt')}</option>
          {sections.map(([section, own]) => (
            <optgroup label={section ?? t('Other readings')}>
              {own.map(({ id, title }) => (
                <option value={id}>{title === id ? id : `${title} [${id}]`}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </Field>
      {quantity?.unit && (
        <Field
          label={t('Unit of measure')}
          hint={t("Leave it empty to take the heading's own, or else {unit}.", { unit: quantity.unit })}
        >
          <input key={chosen} name="unit" maxLength={20} defaultValue={chosen === target ? stated : ''} />
        </Field>
      )}
      {view.remembersAnswers && (
        <label class="tick">
          <input type="checkbox" name="remember" defaultChecked />
          {t("Remember this for the supplier's other lots in this form")}
        </label>
      )}
    </FormDialog>
  );
}
