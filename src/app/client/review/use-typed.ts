import { useEffect, useState } from 'preact/hooks';
import type { ItemView } from '../../panels/review-view.js';

/** What has been typed and not yet confirmed. It outlasts a reload, and is dropped once the saved value is another. */
export interface Typed {
  typedFor: (item: ItemView) => object | undefined;
  type: (item: ItemView, value: object | undefined) => void;
}

type Kept = Record<string, { digest?: string; value?: object } | undefined>;

export function useTyped(name: string): Typed {
  const [kept, setKept] = useState(() => JSON.parse(sessionStorage.getItem(name) ?? '{}') as Kept);
  useEffect(() => sessionStorage.setItem(name, JSON.stringify(kept)), [kept]);
  return {
    typedFor: ({ key, digest }) => (kept[key]?.digest === digest ? kept[key]?.value : undefined),
    type: ({ key, digest }, value) => setKept((before) => ({ ...before, [key]: value && { digest, value } })),
  };
}
