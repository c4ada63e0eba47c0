import { useState } from 'preact/hooks';

const keyOf = (name: string): string => `edits ${name}`;

export function discardEdits(name: string): void {
  sessionStorage.removeItem(keyOf(name));
}

/** JSON has no undefined, so a value that was cleared is stored as null. */
function stored<Values>(key: string): Partial<Values> {
  try {
    const { format, edits } = JSON.parse(sessionStorage.getItem(key) ?? '{}') as { format?: number; edits: object };
    if (format !== 1) return {};
    return Object.fromEntries(
      Object.entries(edits).map(([name, value]) => [name, value ?? undefined]),
    ) as Partial<Values>;
  } catch {
    return {};
  }
}

export interface Edits<Values> {
  edits: Partial<Values>;
  edit: (changes: Partial<Values>) => void;
  /** Does the work. Once it has succeeded, a reload no longer brings the edits back. */
  submit: (work: () => Promise<unknown>) => Promise<void>;
  discard: () => void;
}

/** What the user has changed on a form. It outlasts a reload, for as long as the browser's tab is open. */
export function useEdits<Values>(name: string): Edits<Values> {
  const key = keyOf(name);
  const [edits, setEdits] = useState(() => stored<Values>(key));
  const edit = (changes: Partial<Values>): void =>
    setEdits((before) => {
      const after = { ...before, ...changes };
      const entries = Object.entries(after).map(([field, value]) => [field, value ?? null] as const);
      sessionStorage.setItem(key, JSON.stringify({ format: 1, edits: Object.fromEntries(entries) }));
      return after;
    });
  return {
    edits,
    edit,
    submit: (work) => work().then(() => discardEdits(name)),
    discard() {
      discardEdits(name);
      setEdits({});
    },
  };
}
