import type { VNode } from 'preact';
import { PLAIN_KEYS } from './keys.js';

export function KeyCap({ name }: { name: string }): VNode {
  return <kbd>{PLAIN_KEYS[name] ?? `Alt+${name}`}</kbd>;
}

interface Command {
  /** A letter, which is pressed with Alt, or one of `PLAIN_KEYS`. */
  hotkey: string;
  label: string;
  run: () => unknown;
}

/** A button that a key presses too. A click leaves the focus where the operator is typing. */
export function KeyButton({ hotkey, label, run }: Command): VNode {
  return (
    <button type="button" data-key={hotkey} onClick={run} onMouseDown={(event) => event.preventDefault()}>
      {label}
      <KeyCap name={hotkey} />
    </button>
  );
}
