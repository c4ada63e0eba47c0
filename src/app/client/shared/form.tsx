import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import { useTask } from './hooks.js';

/** A form's fields by name, without spaces around them. */
export function textsOf(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries(
    [...new FormData(form)].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value.trim()]] : [])),
  );
}

interface FormDialogProps {
  title: string;
  /** The words on the button that submits. */
  action: string;
  /** If it rejects, the dialog stays open with what was typed, and shows why. */
  onSubmit: (texts: Record<string, string>) => Promise<unknown>;
  onClose: () => void;
  children: ComponentChildren;
}

/** A modal form. It is open for as long as it is drawn. */
export function FormDialog({ title, action, onSubmit, onClose, children }: FormDialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const { run, isBusy, error } = useTask();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const texts = textsOf(event.target as HTMLFormElement);
    run(() => onSubmit(texts).then(() => dialog.current?.close()));
  };
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <form class="stack" autocomplete="off" aria-busy={isBusy} onSubmit={submit}>
        <h2 id={id}>{title}</h2>
        {children}
        <Note status="fail">{error}</Note>
        <div class="buttons">
          <button class="primary">{action}</button>
          <button type="button" onClick={() => dialog.current!.close()}>
            {t('Cancel')}
          </button>
        </div>
      </form>
    </dialog>
  );
}
