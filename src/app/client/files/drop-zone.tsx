import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import { useTask } from '../shared/hooks.js';
import { chosenFiles, droppedFiles, type PickedFile } from './picked-files.js';
import { upload, type Progress } from './upload.js';

interface DropZoneProps {
  size: 'large' | 'small';
  /** `send` uploads the files, and shows how far it is. */
  onFiles: (files: PickedFile[], send: () => ReturnType<typeof upload>) => Promise<unknown>;
  children: ComponentChildren;
}

/** Takes files that are dropped anywhere on the page, where the browser would otherwise open them. */
function usePageDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onDrop);
  latest.current = onDrop;
  useEffect(() => {
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') latest.current(event.dataTransfer);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, listen, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

export function DropZone({ size, onFiles, children }: DropZoneProps): VNode {
  const { run, isBusy, error } = useTask();
  const [progress, setProgress] = useState<Progress>();
  const [isIgnored, setIgnored] = useState(false);
  const stop = useRef<AbortController>(null);
  const take = (picking: PickedFile[] | Promise<PickedFile[]>): void => {
    setIgnored(isBusy);
    run(async () => {
      const files = await picking;
      if (files.length === 0)
        throw new Error(t('There was no file to read in that. Hidden and temporary files are left out.'));
      const { signal } = (stop.current = new AbortController());
      await onFiles(files, () => upload(files, signal, setProgress).finally(() => setProgress(undefined)));
    });
  };
  const isOver = usePageDrop((transfer) => take(droppedFiles(transfer)));
  const choose = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = chosenFiles(currentTarget.files!);
    currentTarget.value = '';
    if (files.length > 0) take(files);
  };
  return (
    <div class={`drop-zone ${size}${isOver ? ' over' : ''}`} aria-busy={isBusy}>
      <link rel="stylesheet" href="/assets/files.css" />
      <div class="invitation">{children}</div>
      <div class="buttons" hidden={isBusy}>
        <label class={size === 'large' ? 'button primary' : 'button'}>
          {t('Choose files')}
          <input class="unseen" type="file" multiple onChange={choose} />
        </label>
        <label class="button">
          {t('Choose a folder')}
          <input
            class="unseen"
            type="file"
            ref={(input) => input?.setAttribute('webkitdirectory', '')}
            onChange={choose}
          />
        </label>
      </div>
      {isBusy && (
        <div class="sending">
          <progress aria-label={t('Reading the files…')} {...(progress && { value: progress.share })} key={!progress} />
          <small>{progress?.name ?? t('Reading the files…')}</small>
          {progress && (
            <button class="small" onClick={() => stop.current!.abort()}>
              {t('Cancel')}
            </button>
          )}
        </div>
      )}
      <Note status="incomplete">{isIgnored && t('More files came while these were being read. Drop them again.')}</Note>
      <Note status="fail">{error}</Note>
    </div>
  );
}
