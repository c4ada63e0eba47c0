import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { askAboutUnit } from '../ask.js';
import { focusPrimary } from '../focus.js';
import { act } from '../link.js';

export async function scan(serial: string): Promise<void> {
  const { repeat } = await act({ do: 'scan', serial });
  if (repeat) await askAboutUnit('rescan', repeat.serial);
}

/** Takes one serial after another. Its label is for `id`. */
export function ScanField({ id, onScan }: { id: string; onScan: (serial: string) => unknown }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(focusPrimary, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onScan(input.current!.value);
    input.current!.value = '';
  };
  // Some scanners end with Tab.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' && !event.shiftKey && input.current!.value !== '') submit(event);
  };
  return (
    <form class="scan" autocomplete="off" onSubmit={submit}>
      <input ref={input} id={id} class="serial" spellcheck={false} maxlength={400} data-primary onKeyDown={onKeyDown} />
    </form>
  );
}
