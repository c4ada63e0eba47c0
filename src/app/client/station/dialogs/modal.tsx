import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { useClose } from '../ask.js';
import { focusPrimary } from '../focus.js';
import { isCharacter } from '../keys.js';

interface ModalProps {
  title: ComponentChildren;
  children: ComponentChildren;
}

/**
 * A dialog that is not one form. Its `autofocus` control has the focus. The first character of a scan, unless it
 * falls in a field, closes the dialog. So the scanner's Enter, Tab and spaces can press none of its buttons.
 */
export function Modal({ title, children }: ModalProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const close = useClose();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isCharacter(event) || event.key === ' ' || event.target instanceof HTMLInputElement) return;
    dialog.current!.close();
    close();
    focusPrimary();
  };
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={close} onKeyDown={onKeyDown}>
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

export function CloseButton({ label, isDefault }: { label: string; isDefault?: boolean }): VNode {
  return (
    <button type="button" class={isDefault ? 'primary' : undefined} autofocus={isDefault} onClick={useClose()}>
      {label}
      <kbd>Esc</kbd>
    </button>
  );
}
