import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import { useClose } from '../ask.js';
import { dropDraft } from '../drafts.js';
import { KeyButton } from '../key-button.js';
import { actOnStep } from '../link.js';
import { CloseButton, Modal } from './modal.js';
import type { UnsavedValues } from './question.js';

export function UnsavedDialog({ typed, note, goOn }: UnsavedValues): VNode {
  const close = useClose();
  const save = async (): Promise<void> => {
    close();
    const values = Object.fromEntries(typed.map(({ id, text }) => [id, text]));
    if ((await actOnStep({ do: 'type', values, note })).refusal) return;
    dropDraft();
    goOn();
  };
  const discard = (): void => {
    close();
    dropDraft();
    document.querySelector<HTMLFormElement>('form#entry')?.reset();
    goOn();
  };
  return (
    <Modal title={t('Save what you typed?')}>
      <ul class="stack">
        {typed.map(({ title, text }) => (
          <li>{t('{title}: {text}', { title, text })}</li>
        ))}
      </ul>
      <div class="buttons">
        <CloseButton label={t('Back to the step')} />
        <KeyButton hotkey="X" label={t('Do not save')} run={discard} />
        <button type="button" class="primary" autofocus onClick={() => void save()}>
          {t('Save')}
          <kbd>Enter</kbd>
        </button>
      </div>
    </Modal>
  );
}
