import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { Field } from '../../../components/field.js';
import { act, page, type Answer } from '../link.js';
import { ActionDialog } from './action-dialog.js';

interface ResumeDialogProps {
  folder: string;
  lot: string;
  operator: string;
  /** The name of another lot that is open. */
  open?: string;
}

export function ResumeDialog({ folder, lot, operator, open }: ResumeDialogProps): VNode {
  const resume = async (texts: Record<string, string>): Promise<Answer> => {
    const left = page.view?.lot && (await act({ do: 'leave' }));
    return left?.refusal ? left : act({ do: 'resume', operator: texts.operator ?? '', folder });
  };
  return (
    <ActionDialog title={t('Inspect lot {lot}', { lot })} action={t('Open the lot')} send={resume}>
      {open && (
        <p class="note info">
          {t('Lot {lot} is open, and will be left. You can resume it where it stands.', { lot: open })}
        </p>
      )}
      <Field label={t('Your name')} hint={t('It is recorded with each reading.')}>
        <input
          name="operator"
          defaultValue={operator}
          maxlength={100}
          required
          onFocus={(event) => event.currentTarget.select()}
        />
      </Field>
    </ActionDialog>
  );
}
