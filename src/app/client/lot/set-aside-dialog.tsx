import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { FormDialog } from '../shared/form.js';
import { useLot } from './lot-context.js';

export function SetAsideDialog({ name, onClose }: { name: string; onClose: () => void }): VNode {
  const { amend } = useLot();
  return (
    <FormDialog
      title={t('Set aside {name}', { name })}
      action={t('Set it aside')}
      onSubmit={({ reason }) => amend({ do: 'set-aside', name, reason: reason! })}
      onClose={onClose}
    >
      <p>
        {t('It will not be judged. It is kept, and the report gives your reason. You can undo this under Notices.')}
      </p>
      <Field label={t('Reason')}>
        <input name="reason" required pattern=".*\S.*" maxLength={500} />
      </Field>
    </FormDialog>
  );
}
