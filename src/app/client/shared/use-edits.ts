import { useState } from 'preact/hooks';

const keyOf = (name: string): string => `edits ${name}`;

/** A reload no longer brings them back. The form that is on the screen does not change. */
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

function store(key: string, edits: object): void {
  const entries = Object.entries(edits as Record<string, unknown>).map(
    ([name, value]) => [name, value ?? null] as const,
  );
  sessionStorage.setItem(key, JSON.stringify({ format: 1, edits: Object.fromEntries(entries) }));
}

export interface Edits<Values> {
  edits: Partial<Values>;
  edit: (changes: Partial<Values>) => void;
  /** Drops these edits. What has been typed since they were taken stays. */
  discard: (done: Partial<Values>) => void;
}

/** What the user has changed on a form. It outlasts a reload, for as long as the browser's tab is open. */
export function useEdits<Values>(name: string): Edits<Values> {
  const key = keyOf(name);
  const [edits, setEdits] = useState(() => stored<Values>(key));
  const update = (change: (before: Partial<Values>) => object): void =>
    setEdits((before) => {
      const after = change(before);
      store(key, after);
      return after;
    });
  return {
    edits,
    edit: (changes) => update((before) => ({ ...before, ...changes })),
    discard: (done) =>
      update((before) =>
        Object.fromEntries(
          Object.entries(before).filter(([field, value]) => !(field in done && done[field as keyof Values] === value)),
        ),
      ),
  };
}
