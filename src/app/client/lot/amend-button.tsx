import type { VNode } from 'preact';
import type { Amendment } from '../../lot/amendments.js';
import { useTask } from '../shared/hooks.js';
import { useLot } from './lot-context.js';

interface AmendButtonProps {
  amendment: Amendment;
  text: string;
  isPrimary?: boolean;
}

/** Makes a change at one click. If it could not, the page says so. */
export function AmendButton({ amendment, text, isPrimary }: AmendButtonProps): VNode {
  const { amend, setFault } = useLot();
  const { run, isBusy } = useTask();
  const save = (): Promise<void> => {
    setFault(undefined);
    return amend(amendment).catch((error: Error) => setFault(error.message));
  };
  // The second click of a double click could land on the button that has taken this one's place.
  const click = ({ detail }: MouseEvent): void => void (detail > 1 || run(save));
  return (
    <button type="button" class={isPrimary ? 'primary' : 'small'} aria-busy={isBusy} onClick={click}>
      {text}
    </button>
  );
}
