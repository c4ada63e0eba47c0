import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { makeFolder, moveFile, writeFlushed } from '../../../base/durable-file.js';
import { Refusal } from '../../../base/refusal.js';
import { t } from '../../../language/translate.js';
import { filesUnder, type LotFile } from '../../../lot/lot-folder.js';
import { checkDropSize, checkFileSize, type DropSize } from './bounds.js';
import { droppedPath } from './dropped-path.js';
import { unzip } from './unzip.js';

/** Files that have all arrived, and are in no lot yet. */
export interface Drop {
  id: string;
  folder: string;
  files: LotFile[];
}

const ID = /^[0-9a-f]{16}$/;
const PARTIAL = '.partial';
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

const gone = (): Refusal => new Refusal(t('These files are no longer here. Drop them again.'));

/**
 * Keeps dropped files in a hidden folder beside the lots. A drop's folder has its final name only once the drop is whole,
 * so that no lot is ever started from part of one.
 */
export class Drops {
  private readonly root: string;
  private readonly arriving = new Map<string, DropSize & { heardMs: number }>();

  constructor(lotsFolder: string) {
    this.root = join(lotsFolder, '.drops');
  }

  begin(): string {
    this.removeAbandoned();
    const id = randomBytes(8).toString('hex');
    makeFolder(this.partial(id));
    this.arriving.set(id, { files: 0, bytes: 0, heardMs: Date.now() });
    return id;
  }

  /** One file that is refused ends the whole drop. */
  async receive(id: string, given: string, statedBytes: number, body: AsyncIterable<Uint8Array> | []): Promise<void> {
    try {
      const name = droppedPath(given);
      this.count(id, 0, 0);
      if (name === undefined) return;
      checkFileSize(name, statedBytes);
      this.count(id, 1, 0);
      const handle = await open(this.newPath(id, name), 'wx');
      try {
        let bytes = 0;
        for await (const chunk of body) {
          checkFileSize(name, (bytes += chunk.length));
          this.count(id, 0, chunk.length);
          await handle.writeFile(chunk);
        }
        await handle.sync();
      } finally {
        await handle.close();
      }
    } catch (error) {
      if (this.arriving.has(id)) this.discard(id);
      throw error;
    }
  }

  /** Unpacks the zips, and makes the drop whole. */
  end(id: string): Drop {
    this.count(id, 0, 0);
    try {
      for (const file of filesIn(this.partial(id))) if (/\.zip$/i.test(file.name)) this.unpack(id, file);
      if (filesIn(this.partial(id)).length === 0)
        throw new Refusal(t('There was no file to read in that. Hidden and temporary files are left out.'));
      moveFile(this.partial(id), join(this.root, id));
    } catch (error) {
      this.discard(id);
      throw error;
    }
    this.arriving.delete(id);
    return this.get(id);
  }

  get(id: string): Drop {
    const folder = join(this.root, id);
    if (!ID.test(id) || !existsSync(folder)) throw gone();
    return { id, folder, files: filesIn(folder) };
  }

  list(): Drop[] {
    return this.names().flatMap((id) => (ID.test(id) ? this.get(id) : []));
  }

  discard(id: string): void {
    if (!ID.test(id)) throw gone();
    this.arriving.delete(id);
    for (const folder of [this.partial(id), join(this.root, id)]) rmSync(folder, { recursive: true, force: true });
  }

  private unpack(id: string, zip: LotFile): void {
    const admit = (entry: string): boolean => {
      const isKept = droppedPath(entry) !== undefined;
      if (isKept) this.count(id, 1, 0);
      return isKept;
    };
    const entries = [...unzip(zip, admit)].map(([entry, bytes]) => ({ entry: droppedPath(entry)!, bytes }));
    rmSync(zip.path);
    // The zip's own name may be the only thing that tells the lot or the serial.
    const own = zip.name.slice(0, -'.zip'.length);
    const folder = entries.every(({ entry }) => entry.startsWith(`${posix.basename(own)}/`)) ? posix.dirname(own) : own;
    for (const { entry, bytes } of entries) {
      this.count(id, 0, bytes.length);
      writeFlushed(this.newPath(id, droppedPath(`${folder}/${entry}`)!), bytes, { flag: 'wx' });
    }
  }

  private count(id: string, files: number, bytes: number): void {
    const size = this.arriving.get(id);
    if (!size) throw gone();
    size.files += files;
    size.bytes += bytes;
    size.heardMs = Date.now();
    checkDropSize(size);
  }

  private newPath(id: string, name: string): string {
    const path = join(this.partial(id), name);
    const twice = (): Refusal =>
      new Refusal(t('Two things in this drop are called {name}. Drop them one at a time.', { name }));
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw ['EEXIST', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '') ? twice() : error;
    }
    if (existsSync(path)) throw twice();
    return path;
  }

  /** What a closed page or a killed app left half sent. Another app on the same folder may still be receiving. */
  private removeAbandoned(): void {
    for (const name of this.names()) {
      const id = name.slice(0, -PARTIAL.length);
      if (!name.endsWith(PARTIAL) || !ID.test(id)) continue;
      const heardMs = this.arriving.get(id)?.heardMs ?? statSync(this.partial(id)).mtimeMs;
      if (Date.now() - heardMs > ABANDONED_AFTER_MS) this.discard(id);
    }
  }

  private names(): string[] {
    return existsSync(this.root) ? readdirSync(this.root) : [];
  }

  private partial(id: string): string {
    return join(this.root, id + PARTIAL);
  }
}

const filesIn = (path: string): LotFile[] => filesUnder({ path, name: '' });
