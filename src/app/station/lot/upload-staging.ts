import { mkdirSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Refusal } from '../../../base/refusal.js';
import type { IncomingFile } from '../../../lot/write/unit-captures.js';

export const LARGEST_UPLOAD = 2 ** 30;
export const TOO_LARGE = "The file is over 1 GiB. Save a shorter record, or copy it into the unit's folder.";
const MAX_FILES = 16;
const LONGEST_STEM = 40;
const LONGEST_EXTENSION = 10;

/** Holds dropped files in a hidden folder of the lot, until they are whole, readable and wired. */
export class UploadStaging {
  files: IncomingFile[] = [];
  private readonly folder: string;

  constructor(lotFolder: string) {
    this.folder = join(lotFolder, '.incoming');
    this.empty();
  }

  empty(): void {
    this.files = [];
    rmSync(this.folder, { recursive: true, force: true });
  }

  async receive(given: string, body: AsyncIterable<Uint8Array> | Iterable<Uint8Array | string>): Promise<void> {
    // If the staging is emptied during the upload, the file joins only this discarded list.
    const { files } = this;
    const name = safeName(given);
    if (name === '' || files.some((file) => file.name === name))
      throw new Refusal(`Rename "${given}" and drop it again.`);
    if (files.length >= MAX_FILES) throw new Refusal(`Drop at most ${MAX_FILES} files at once.`);
    mkdirSync(this.folder, { recursive: true });
    // The underscore keeps a name such as NUL from being a device.
    const path = join(this.folder, `_${name}`);
    const handle = await open(path, 'w');
    try {
      let size = 0;
      for await (const chunk of body) {
        size += chunk.length;
        if (size > LARGEST_UPLOAD) throw new Refusal(TOO_LARGE);
        await handle.writeFile(chunk);
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    files.push({ name, path });
  }
}

/** The end of a long name is kept, because a scope puts its running number there. */
function safeName(given: string): string {
  const safe = given.replace(/[^\p{L}\p{N} ._()-]+/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
  const extension = extname(safe);
  const stem = safe.slice(0, safe.length - extension.length);
  return [...stem].slice(-LONGEST_STEM).join('') + extension.slice(0, LONGEST_EXTENSION);
}
