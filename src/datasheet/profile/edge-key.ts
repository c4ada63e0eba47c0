import type { Edge } from '../../test-plan/signals.js';

const VERBS = { on: 'rises', off: 'falls', 'step-up': 'steps up', 'step-down': 'steps down', 'duty-change': 'changes' };

/** The same text for the same edge, however it was written. */
export function edgeKey({ text, signal, event, at }: Edge): string {
  const verb = at || event === 'duty-change' ? VERBS[event] : event;
  const threshold = at ? ` ${at.value}${at.unit === 'V' ? ' V' : '%'}` : '';
  return `${/^\s*next\s/.test(text) ? 'next ' : ''}${signal.id} ${verb}${threshold}`;
}
