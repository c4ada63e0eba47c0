import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded } from '../shared/hooks.js';
import { lotApi } from './addresses.js';
import { useLot } from './lot-context.js';

export function SetAsideDialog({ name, onClose }: { name: string; onClose: () => void }): VNode {
  const { folder, tag, amend } = useLot();
  const { value: failures = [] } = useLoaded<string[]>(lotApi(folder, 'hidden-failures', { name, tag }));
  const warning = t(
    'This has a failure. To set it aside can turn a reject into an accept. The report will name what had failed:',
  );
  return (
    <FormDialog
      title={t('Set aside {name}', { name })}
      action={failures.length > 0 ? t('Set it aside anyway') : t('Set it aside')}
      onSubmit={({ reason }) => amend({ do: 'set-aside', name, reason: reason! })}
      onClose={onClose}
    >
      <p>
        {t('It will not be judged. It is kept, and the report gives your reason. You can undo this under Notices.')}
      </p>
      <Note status="fail">{failures.length > 0 && [warning, ...failures].join('\n')}</Note>
      <Field label={t('Reason')}>
        <input name="reason" required pattern=".*\S.*" maxLength={500} />
      </Field>
    </FormDialog>
  );
}
