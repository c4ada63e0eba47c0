import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { FilesView } from '../../files/lot/files-view.js';
import type { Sorted } from '../../files/lot/sort-files.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { DropZone } from './drop-zone.js';
import { FileList } from './file-list.js';
import { filesAddress, filesApi } from './files-api.js';
import { WaitingFiles } from './waiting-files.js';
import { OpenWiring, Wirings } from './wirings.js';

interface LotFilesProps {
  folder: string;
  /** Called after the lot's folder has changed. */
  onChange: () => unknown;
  /** Give another value when the lot has changed in some other way, as by an answer that brings up its serials. */
  revision?: unknown;
  /** Is told how many files and wirings wait for the user. */
  onWaiting: (count: number) => void;
}

const MAX_NAMED = 10;

function sortedText({ placed, duplicates, kept }: Sorted): string {
  const sentences = [
    placed > 0 && plural(placed, '{count} file was put in its place.', '{count} files were put in their places.'),
    duplicates > 0 &&
      plural(duplicates, '{count} file was in the lot already.', '{count} files were in the lot already.'),
    kept.length > 0 &&
      plural(kept.length, '{names} is kept, not judged.', '{count} files are kept, not judged: {names}', {
        names: kept.slice(0, MAX_NAMED).join(', ') + (kept.length > MAX_NAMED ? '…' : ''),
      }),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** A lot's files: adding more, what must be said of them, and whose they are. */
export function LotFiles({ folder, onChange, revision, onWaiting }: LotFilesProps): VNode {
  const { value: view, error, reload } = useLoaded<FilesView>(filesAddress(folder));
  const [sorted, setSorted] = useState<Sorted>();
  const sorting = useTask();
  const api = filesApi(folder, async () => {
    setSorted(undefined);
    onChange();
    await reload();
  });
  const shownRevision = useRef(revision);
  useEffect(() => {
    if (shownRevision.current !== revision) void reload();
    shownRevision.current = revision;
  }, [revision]);
  useEffect(() => {
    if (view?.canSort) sorting.run(() => api.sort().then(setSorted));
  }, [view?.canSort]);
  // Captures are placed first, so that their channels are asked about once.
  const isPlacing = view?.waiting.some(({ isCapture }) => isCapture);
  const question = view?.wirings.find(({ isOpen, isNeeded }) => isOpen && isNeeded && !isPlacing);
  const waiting = (view?.waiting.length ?? 0) + (question ? 1 : 0);
  useEffect(() => onWaiting(waiting), [waiting]);
  return (
    <section class="card stack lot-files" aria-labelledby="lot-files">
      <h2 id="lot-files">{t('Files')}</h2>
      <Note status="fail">{error ?? sorting.error}</Note>
      {view && view.waiting.length > 0 && <WaitingFiles view={view} api={api} />}
      {question && <OpenWiring key={question.captures[0]!.id} wiring={question} api={api} />}
      <DropZone size="small" onFiles={async (_, send) => setSorted(await api.sort((await send()).id))}>
        {t('Drop more files or a folder anywhere on this page')}
      </DropZone>
      <Note status="pass">{sorted && sortedText(sorted)}</Note>
      {view && <Wirings wirings={view.wirings.filter((wiring) => wiring !== question)} api={api} />}
      {view && view.files.length > 0 && <FileList view={view} api={api} />}
      <datalist id="lot-serials">
        {view?.serials.map((serial) => (
          <option value={serial} />
        ))}
      </datalist>
    </section>
  );
}
