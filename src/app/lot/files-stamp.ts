import { join } from 'node:path';
import { sha256 } from '../../archive/manifest.js';
import { stampOf } from '../../lot/incremental/file-stamp.js';
import type { LotFolder } from '../../lot/lot-folder.js';

/** Changes whenever a file of the lot's own folder is written, added or removed. No file is read. */
export function filesStamp({ folder, lotFile, sheets, units, others }: LotFolder): string {
  const files = [...sheets, ...others, ...units.flatMap((unit) => unit.files)];
  return sha256(
    JSON.stringify([
      stampOf(join(folder, lotFile)),
      units.map(({ name }) => name),
      files.map(({ name, path }) => [name, stampOf(path)]),
    ]),
  );
}
