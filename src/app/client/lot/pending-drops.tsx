import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { PendingDrop } from '../../files/drops-app.js';
import { useLoaded } from '../shared/hooks.js';
import { useLot } from './lot-context.js';

const POLL_MS = 3000;

/** The drops that are in no lot yet, kept up to date. They are also asked for whenever `revision` changes. */
export function usePendingDrops(revision: string): PendingDrop[] {
  const { value = [], reload } = useLoaded<PendingDrop[]>('/api/drops');
  useEffect(() => {
    void reload();
    const timer = setInterval(() => void (document.hidden || reload()), POLL_MS);
    return () => clearInterval(timer);
  }, [reload, revision]);
  return value;
}

export function PendingDrops(): VNode {
  const { drops } = useLot();
  return (
    <Note status="incomplete">
      {drops.length > 0 && (
        <>
          <p>
            {t('Some dropped files are in no lot yet. If they belong to this lot, its verdict does not count them.')}
          </p>
          <div class="buttons">
            {drops.map(({ id, name, files }) => (
              <a href={`/drops/${id}`}>
                {name} · {plural(files, '{count} file', '{count} files')}
              </a>
            ))}
          </div>
        </>
      )}
    </Note>
  );
}
