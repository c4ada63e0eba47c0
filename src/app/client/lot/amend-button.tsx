import type { VNode } from 'preact';
import { Note } from '../../components/status.js';
import type { Amendment } from '../../lot/amendments.js';
import { useTask } from '../shared/hooks.js';
import { useLot } from './lot-context.js';

/** Makes a change at one click, and says so if it could not. */
export function AmendButton({ amendment, text }: { amendment: Amendment; text: string }): VNode {
  const { amend } = useLot();
  const { run, isBusy, error } = useTask();
  // The second click of a double click could land on the button that has taken this one's place.
  const click = ({ detail }: MouseEvent): void => void (detail > 1 || run(() => amend(amendment)));
  return (
    <>
      <button type="button" class="small" aria-busy={isBusy} onClick={click}>
        {text}
      </button>
      <Note status="fail">{error}</Note>
    </>
  );
}
