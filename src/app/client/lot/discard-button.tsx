import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import type { LotPageProps } from '../../lot/app.js';
import { FormDialog } from '../shared/form.js';
import { post } from '../shared/requests.js';
import { lotApi } from './addresses.js';

/** For a lot that was started by mistake. */
export function DiscardButton({ folder, operator, lot }: LotPageProps & { lot: string }): VNode {
  const [isOpen, setOpen] = useState(false);
  const discard = async ({ by, reason }: Record<string, string>): Promise<void> => {
    await post(lotApi(folder, 'discard'), { by, reason });
    location.replace('/home');
  };
  return (
    <>
      <button onClick={() => setOpen(true)}>{t('Discard…')}</button>
      {isOpen && (
        <FormDialog
          title={t('Discard lot {lot}', { lot })}
          action={t('Discard the lot')}
          onSubmit={discard}
          onClose={() => setOpen(false)}
        >
          <p>
            {t(
              'For a lot that was started by mistake. Nothing is deleted: it moves to the folder .discarded, beside the lots. The log keeps your name and reason.',
            )}
          </p>
          <Field label={t('Reason')}>
            <input name="reason" required pattern=".*\S.*" maxLength={500} />
          </Field>
          <Field label={t('Your name')}>
            <input name="by" required maxLength={100} defaultValue={operator} />
          </Field>
        </FormDialog>
      )}
    </>
  );
}
