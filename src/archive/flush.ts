import { execFile } from 'node:child_process';
import { closeSync, fsyncSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';

// Past this many files, one flush of the whole file system is quicker than one for each.
const MOST_SINGLY = 300;
const AT_ONCE = 16;

/** Makes a folder's list of names last through a power cut. Windows and some network drives have no way to ask. */
export function flushFolder(folder: string): void {
  let descriptor;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch (error) {
    if (['EIO', 'ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Makes new files and folders, all on one drive, last through a power cut. */
export async function flushAll(files: readonly string[], folders: readonly string[]): Promise<void> {
  if (files.length > MOST_SINGLY && (await flushFileSystem(files[0]!))) return;
  const waiting = [...files];
  const flushNext = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const handle = await open(file, 'r+');
      await handle.sync().finally(() => handle.close());
    }
  };
  // Flushes that are under way together share the file system's commits.
  const outcomes = await Promise.allSettled(Array.from({ length: AT_ONCE }, flushNext));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  folders.forEach(flushFolder);
}

/** Node has no syncfs(2), and Linux's `sync -f` calls it. */
async function flushFileSystem(path: string): Promise<boolean> {
  if (process.platform !== 'linux') return false;
  return promisify(execFile)('sync', ['-f', path]).then(
    () => true,
    () => false,
  );
}
