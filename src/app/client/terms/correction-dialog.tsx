import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Badge, Note } from '../../components/status.js';
import type { SealedRun } from '../../terms/corrections.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { timeText } from '../shared/time-text.js';
import { termsApi } from './addresses.js';
import type { LotDialogProps } from './waiver-dialog.js';

/** Makes the lot's next run replace one that is sealed. */
export function CorrectionDialog({ folder, onSaved, onClose }: LotDialogProps): VNode {
  const { value: runs, error } = useLoaded<SealedRun[]>(`${termsApi(folder)}/runs`);
  const save = async ({ run = '', reason }: Record<string, string>): Promise<void> => {
    await post(`${termsApi(folder)}/correction`, { replaces: { run, reason } });
    await onSaved();
  };
  return (
    <FormDialog title={t('Correct a sealed run')} action={t('Make it a correction')} onSubmit={save} onClose={onClose}>
      <link rel="stylesheet" href="/assets/lot-form.css" />
      <p class="quiet">
        {t(
          'A sealed run never changes. When you seal this lot again, the new run replaces the one you choose. Both are kept.',
        )}
      </p>
      <Note status="fail">{error}</Note>
      {runs?.length === 0 && <Note status="info">{t('No run with this lot number is sealed yet.')}</Note>}
      <fieldset class="choices" hidden={!runs?.length}>
        <legend>{t('The run to replace')}</legend>
        {runs?.map(({ id, createdAt, verdict, model, supplier }, index) => (
          <label class="tick">
            <input type="radio" name="run" value={id} defaultChecked={index === 0} />
            <span>
              {[timeText(createdAt), model, supplier].filter(Boolean).join(' · ')}
              <br />
              <small class="serial">{id}</small>
            </span>
            <Badge status={verdict} />
          </label>
        ))}
      </fieldset>
      <Field label={t('What was wrong')}>
        <textarea name="reason" required rows={2} maxLength={2000} />
      </Field>
    </FormDialog>
  );
}
