import { focusPrimary, shown } from './focus.js';
import { change, changes, page } from './link.js';

/** The keys that act without Alt, and how they are shown. A letter needs Alt, so that no scanner can press it. */
export const PLAIN_KEYS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };

/** What was typed while the station was answering. Losing the 2 of 213 would record a wrong value. */
let typedAhead = '';

function catchUp(): void {
  if (page.isPending) return;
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

export function isCharacter({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  // AltGr comes as Ctrl and Alt together.
  return key.length === 1 && !metaKey && altKey === ctrlKey;
}

/** The `data-key` of the control that this key presses. */
function commandKey({ key, code, altKey, ctrlKey, metaKey, target }: KeyboardEvent): string | undefined {
  // Option and a letter is another character on a Mac, so there the key's place counts.
  if (altKey && !ctrlKey && !metaKey) return /^[a-z]$/i.test(key) ? key.toUpperCase() : /^Key(.)$/.exec(code)?.[1];
  return key in PLAIN_KEYS && !(target instanceof HTMLSelectElement) ? key : undefined;
}

function onKey(event: KeyboardEvent): void {
  const { key, target, repeat, isComposing } = event;
  // An input method uses the arrows, Esc and Enter to choose its characters.
  if (isComposing) return;
  const isTyped = isCharacter(event);
  const isAhead = (page.isPending || typedAhead !== '') && (isTyped || key === 'Enter');
  if (isAhead) typedAhead += isTyped ? key : typedAhead && '\n';
  if (isAhead || (repeat && key === 'Enter')) return event.preventDefault();

  if (key === 'Escape' && page.question) {
    // The browser would close the dialog a moment later, and a scan that follows at once would be lost in it.
    event.preventDefault();
    return change({ question: undefined, refusal: undefined });
  }
  const wanted = commandKey(event);
  const control = wanted && shown('[data-key]').find((one) => one.dataset.key === wanted);
  const isInField = target instanceof Element && target.matches('input, select, textarea');
  if (control) {
    event.preventDefault();
    if (!page.isPending) control.click();
  } else if (key === 'Enter' && target instanceof HTMLSelectElement) {
    event.preventDefault();
    target.form?.requestSubmit();
  } else if ((isTyped || key === 'Enter') && target === document.body) focusPrimary();
  else if (isTyped && key !== ' ' && page.view?.lot && !isInField) focusPrimary();
}

export function listenToKeys(): void {
  document.addEventListener('keydown', onKey, true);
  // After whatever waited for the answer has opened its dialog or moved the focus.
  changes.addEventListener('answer', () => setTimeout(catchUp));
}
