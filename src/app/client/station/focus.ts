/** The open dialog, or else the whole page. */
function activeScope(): ParentNode {
  return document.querySelector('dialog[open]') ?? document;
}

export function shown(selector: string): HTMLElement[] {
  return [...activeScope().querySelectorAll<HTMLElement>(selector)].filter((one) => one.offsetParent !== null);
}

/** Puts the focus where a scanner's or the operator's next keys belong. A dialog keeps its own. */
export function focusPrimary(): void {
  if (activeScope() !== document) return;
  const [primary] = shown('[data-primary=true]');
  // Typing may have begun there.
  if (primary === document.activeElement) return;
  primary?.focus();
  if (primary instanceof HTMLInputElement) primary.select();
}
