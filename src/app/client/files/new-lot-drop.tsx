import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { PendingDrop } from '../../files/drops-app.js';
import { importDatasheet } from '../panels/import-datasheet.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { lotPage } from '../terms/addresses.js';
import { DropZone } from './drop-zone.js';

function PendingDrops(): VNode | null {
  const { value: drops = [], reload } = useLoaded<PendingDrop[]>('/api/drops');
  const { run, error } = useTask();
  return drops.length === 0 ? null : (
    <Note status="incomplete">
      {drops.map(({ id, name, files }) => (
        <div class="buttons pending-drop" key={id}>
          <span>
            {plural(
              files,
              '{name} was dropped, and is in no lot yet.',
              '{count} dropped files are in no lot yet: {name}…',
              { name },
            )}
          </span>
          <a class="button small" href={`/drops/${id}`}>
            {t('Continue')}
          </a>
          <button class="small" onClick={() => run(() => post(`/api/drops/${id}/discard`).then(reload))}>
            {t('Discard')}
          </button>
        </div>
      ))}
      {error}
    </Note>
  );
}

/** Starts a lot from files, a folder or a zip. A PDF by itself is taken for a datasheet. */
export function NewLotDrop(): VNode {
  return (
    <div class="new-lot-drop">
      <DropZone
        size="large"
        onFiles={async ([first, second], send) => {
          if (!second && /\.pdf$/i.test(first!.name)) {
            const unread = await importDatasheet(first!.file);
            if (unread) throw new Error(`${unread} ${t('To type its limits, drop it on the page Panels.')}`);
            return;
          }
          const { id, isReady } = await send();
          const started = isReady && (await post<{ folder: string }>(`/api/drops/${id}/start-as-stated`));
          location.assign(started ? lotPage(started.folder) : `/drops/${id}`);
        }}
      >
        <h2>{t('Drop a lot’s files here')}</h2>
        <p class="quiet">{t('Workbooks, scope captures and EDIDs, or a folder or a zip of them')}</p>
      </DropZone>
      <PendingDrops />
    </div>
  );
}
