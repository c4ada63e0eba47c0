import { posix } from 'node:path';
import type { Sources } from '../archive/kept-inputs.js';
import { folderName, UNITS_FOLDER } from '../lot/names.js';
import type { OpenLot } from '../lot/open-lot.js';

/** Every file and folder of a lot that the archive must keep. */
export function sourcesOf({ folder, lot, locate }: OpenLot, unread: readonly string[]): Sources {
  const templates = lot.value.report?.templates;
  const unitFiles = folder.units.flatMap(({ files }) => files.map(({ name }) => name));
  const parent = unitFiles[0]?.split('/')[0] ?? UNITS_FOLDER;
  const empty = folder.units.filter(({ files }) => files.length === 0);
  return {
    locate,
    noticed: [
      ...folder.sheets.map(({ name }) => name),
      ...unread,
      ...unitFiles,
      ...(templates ? [posix.normalize(templates.replaceAll('\\', '/'))] : []),
    ],
    emptyFolders: empty.map(({ serial }) => `${parent}/${folderName(serial)}`),
  };
}
