import type { ComponentChildren, VNode } from 'preact';
import { FormDialog } from '../../shared/form.js';
import { useClose } from '../ask.js';
import { shown } from '../focus.js';
import type { Answer } from '../link.js';

interface ActionDialogProps {
  title: string;
  action: string;
  send: (texts: Record<string, string>) => Promise<Answer>;
  children: ComponentChildren;
}

/** A form that asks the station to do one thing. It stays open, and says why, if the station refuses. */
export function ActionDialog({ title, action, send, children }: ActionDialogProps): VNode {
  const close = useClose();
  const onSubmit = async (texts: Record<string, string>): Promise<void> => {
    const { refusal } = await send(texts);
    if (refusal === undefined) return close();
    const inputs = shown('input') as HTMLInputElement[];
    (inputs.find((input) => input === document.activeElement) ?? inputs[0])?.select();
    throw new Error(refusal);
  };
  return (
    <FormDialog title={title} action={action} onSubmit={onSubmit} onClose={close}>
      {children}
    </FormDialog>
  );
}
