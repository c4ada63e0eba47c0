const KEY = 'draft';

type Texts = Record<string, string>;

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
