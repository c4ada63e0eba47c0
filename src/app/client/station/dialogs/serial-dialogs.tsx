import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Field } from '../../../components/field.js';
import { act } from '../link.js';
import { ActionDialog } from './action-dialog.js';
import { ReasonField } from './reason-field.js';

/** A scanner's Enter goes on to the reason, and does not send the form. */
function goOnAtEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  (event.target as HTMLInputElement).form!.querySelector<HTMLInputElement>('[name=reason]')!.focus();
}

export function CorrectDialog({ serial }: { serial: string }): VNode {
  return (
    <ActionDialog
      title={t('Correct the serial of {serial}', { serial })}
      action={t('Correct the serial')}
      send={({ to = '', reason = '' }) => act({ do: 'correct', serial, to, reason })}
    >
      <Field label={t('Scan or type the right serial')}>
        <input name="to" class="serial" spellcheck={false} maxlength={400} onKeyDown={goOnAtEnter} />
      </Field>
      <ReasonField
        label={t('Reason')}
        hint={t('Its readings move to the right serial. The report shows the correction.')}
        usual={[t('Typing mistake'), t('Wrong label was scanned')]}
      />
    </ActionDialog>
  );
}

/** With a `warning`, the unit has failed, and voiding it takes a tick too. */
export function VoidDialog({ serial, warning }: { serial: string; warning?: string }): VNode {
  return (
    <ActionDialog
      title={t('Void {serial}', { serial })}
      action={t('Void')}
      send={({ reason = '', despite }) => act({ do: 'void', serial, reason, despiteFailure: despite !== undefined })}
    >
      <p>{t('A voided unit does not count towards the verdict. Its readings are kept.')}</p>
      {warning && (
        <>
          <p class="note fail">{warning}</p>
          <label class="tick">
            <input type="checkbox" name="despite" required />
            {t('Void it although it failed')}
          </label>
        </>
      )}
      <ReasonField
        label={t('Reason')}
        hint={t('The report shows your name and this reason.')}
        usual={[t('Not from this lot'), t('Same panel was entered twice'), t('Wrong label was scanned')]}
        isFirst
      />
    </ActionDialog>
  );
}
