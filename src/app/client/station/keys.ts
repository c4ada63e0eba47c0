import type { StationView } from '../../station/views/station.js';
import { askChecks, askRetake, isAsking } from './dialogs.js';
import { byId, h, region, type Child } from './dom.js';
import { act, actOnStep, changes, page } from './link.js';

/** A letter is pressed with Alt, so that no scanner can press it. */
type Command = [key: string, label: string, run: () => unknown];

function move(by: number): void {
  const { steps, step } = page.view!.lot!.unit!;
  const to = steps[steps.findIndex(({ id }) => id === step.id) + by];
  if (to) void actOnStep({ do: 'go', to: to.id });
}

function commandsOf({ lot, canOpenWindow }: StationView): Command[] {
  const step = lot?.unit?.step;
  const skip =
    step?.kind === 'warmup'
      ? 'Go on cold'
      : lot?.unit?.retestReason || step?.retakeReason
        ? 'Keep the earlier'
        : 'Skip';
  const offered: (Command | false | undefined)[] = [
    step && ['ArrowUp', 'Back', () => move(-1)],
    step && ['ArrowDown', 'Next', () => move(1)],
    step &&
      step.pictures > 1 && ['P', step.kind === 'light' ? 'Marker' : 'Next pattern', () => actOnStep({ do: 'pattern' })],
    step?.canRetake && ['R', 'Take again', () => askRetake(page.view!.lot!.unit!.step.title)],
    step && !step.isDone && ['S', skip, () => actOnStep({ do: 'skip' })],
    step &&
      (step.isTaking || !!step.wiring || !!step.retakeReason) && [
        'Escape',
        'Cancel',
        () => actOnStep({ do: 'cancel' }),
      ],
    lot && lot.optional.length > 0 && ['A', 'Add checks', () => askChecks(page.view!.lot!)],
    step && ['U', 'End this unit', () => actOnStep({ do: 'end' })],
    lot && !step && ['L', 'Finish the lot', () => act({ do: 'finish' })],
    canOpenWindow && ['W', 'Pattern window', () => act({ do: 'window' })],
    lot && ['Q', 'Leave the lot', () => act({ do: 'leave' })],
  ];
  return offered.filter((command) => !!command);
}

const CAPS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };

export function drawKeys(view: StationView): void {
  const commands = commandsOf(view);
  const button = ([key, label, run]: Command): Child =>
    h(
      'button',
      { 'data-key': key, onclick: run, onmousedown: (event) => event.preventDefault() },
      h('kbd', {}, CAPS[key] ?? `Alt+${key}`),
      label,
    );
  region('keys', commands.length > 0 && commands, () => commands.map(button));
}

export function focusPrimary(): void {
  const primary = [...document.querySelectorAll<HTMLElement>('[data-primary]')].find(
    (one) => one.offsetParent !== null,
  );
  if (isAsking()) return;
  primary?.focus();
  if (primary instanceof HTMLInputElement) primary.select();
}

/** What was typed while the station was answering. Losing the 2 of 213 would record a wrong value. */
let typedAhead = '';

function catchUp(): void {
  const [text = '', afterEnter] = typedAhead.split('\n');
  typedAhead = '';
  if (text === '') return;
  // A click leaves the focus on its button.
  if (!document.activeElement?.matches('input, select')) focusPrimary();
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement) || field.selectionStart === null) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd!, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
  if (afterEnter !== undefined && !page.refusal) field.form?.requestSubmit();
}

function onKey(event: KeyboardEvent): void {
  const { key, code, altKey, ctrlKey, metaKey, target, repeat } = event;
  const isCommand = altKey && !ctrlKey && !metaKey;
  const isCharacter = key.length === 1 && !isCommand && !metaKey && (!ctrlKey || altKey);
  const isAhead = (page.isPending || typedAhead !== '') && (isCharacter || key === 'Enter');
  if (isAhead) typedAhead += isCharacter ? key : typedAhead && '\n';
  if (isAhead || (repeat && key === 'Enter')) return event.preventDefault();

  // Option and a letter is another character on a Mac, so there the key's place counts.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : /^Key(.)$/.exec(code)?.[1];
  const wanted = isCommand ? letter : key in CAPS && !(target instanceof HTMLSelectElement) ? key : undefined;
  const scope = isAsking() ? byId('dialog') : document;
  const control = [...scope.querySelectorAll<HTMLElement>('[data-key]')].find(
    (one) => one.dataset.key === wanted && one.offsetParent !== null,
  );
  if (control) {
    event.preventDefault();
    if (!page.isPending) control.click();
  } else if (key === 'Enter' && target instanceof HTMLSelectElement) {
    event.preventDefault();
    target.form?.requestSubmit();
  } else if ((isCharacter || key === 'Enter') && target === document.body) focusPrimary();
  else if (
    isCharacter &&
    key !== ' ' &&
    page.view?.lot &&
    !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)
  )
    focusPrimary();
}

export function listenToKeys(): void {
  document.addEventListener('keydown', onKey, true);
  // After whatever waited for the answer has opened its dialog or moved the focus.
  changes.addEventListener('answer', () => setTimeout(catchUp));
  byId('dialog').addEventListener('close', focusPrimary);
}
