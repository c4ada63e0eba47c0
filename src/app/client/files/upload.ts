import { t } from '../../../language/translate.js';
import { post } from '../shared/requests.js';
import type { PickedFile } from './picked-files.js';

export interface Progress {
  /** From 0 to 1. */
  share: number;
  name: string;
}

/** Only XMLHttpRequest tells how much has been sent. The browser reads the file from the disk as it goes. */
function send(
  id: string,
  { file, name }: PickedFile,
  signal: AbortSignal,
  onSent: (bytes: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const sending = new XMLHttpRequest();
    const stopped = (): void => reject(new Error(t('Stopped. None of the files was added.')));
    if (signal.aborted) return stopped();
    signal.onabort = () => sending.abort();
    sending.open('PUT', `/api/drops/${id}/file?${new URLSearchParams({ name })}`);
    sending.upload.onprogress = ({ loaded }) => onSent(loaded);
    sending.onload = () => (sending.status === 200 ? resolve() : reject(new Error(sending.responseText)));
    sending.onabort = stopped;
    sending.onerror = () =>
      reject(
        new Error(
          t(
            '{name} could not be sent. Check that it is saved and that panelcheck is running, then drop the files again.',
            { name },
          ),
        ),
      );
    sending.send(file);
  });
}

/** Sends files as one drop: all of them arrive, or none. `isReady` is set for a whole lot that needs no question. */
export async function upload(
  files: readonly PickedFile[],
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<{ id: string; isReady: boolean }> {
  const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
  const { name, file } = files.reduce((a, b) => (b.file.size > a.file.size ? b : a));
  const largest = { name, bytes: file.size };
  const { id } = await post<{ id: string }>('/api/drops', { files: files.length, bytes, largest });
  try {
    let sent = 0;
    for (const picked of files) {
      const report = (more: number): void => onProgress({ share: (sent + more) / (bytes || 1), name: picked.name });
      report(0);
      await send(id, picked, signal, report);
      sent += picked.file.size;
    }
    return { id, ...(await post<{ isReady: boolean }>(`/api/drops/${id}/end`)) };
  } catch (error) {
    await post(`/api/drops/${id}/discard`).catch(() => undefined);
    throw error;
  }
}
