import { execFile } from 'node:child_process';
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { flushFolder } from '../base/durable-file.js';

// Past this many files, one flush of the whole file system is quicker than one for each.
const MAX_FLUSHED_ONE_BY_ONE = 300;
const FLUSHES_AT_ONCE = 16;

/** Makes new files and folders, all on one drive, survive a power cut. */
export async function flushAll(files: readonly string[], folders: readonly string[]): Promise<void> {
  if (files.length > MAX_FLUSHED_ONE_BY_ONE && (await flushFileSystem(files[0]!))) return;
  const waiting = [...files];
  const flushNext = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const handle = await open(file, 'r+');
      await handle.sync().finally(() => handle.close());
    }
  };
  // Flushes that are under way together share the file system's commits.
  const outcomes = await Promise.allSettled(Array.from({ length: FLUSHES_AT_ONCE }, flushNext));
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
