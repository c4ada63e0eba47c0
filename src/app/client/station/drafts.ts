import type { UnitView } from '../../station/views/unit.js';

const KEY = 'draft';
/** The name of the note's field. No quantity's id begins with a hyphen. */
export const NOTE = '-note';

type Texts = Record<string, string>;

/** A draft belongs to one step of one visit to the bench, whatever the unit's serial is corrected to. */
export function draftNameOf({ visit, step }: UnitView): string {
  return `${visit} ${step.id}`;
}

/** What was typed in the form of this name and not yet sent. It outlasts a reload. */
export function draftOf(name: string): Texts {
  const draft = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as { name?: string; values?: Texts };
  return (draft.name === name && draft.values) || {};
}

export function keepDraft(name: string, values: Texts): void {
  sessionStorage.setItem(KEY, JSON.stringify({ name, values }));
}

export function dropDraft(): void {
  sessionStorage.removeItem(KEY);
}
