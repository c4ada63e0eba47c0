import { nameKey } from '../../history/names.js';
import { openLot } from '../../lot/open-lot.js';
import { readLot } from '../../lot/read-lot.js';
import { filesStamp } from '../lot/files-stamp.js';

const MAX_REMEMBERED = 400;

const known = new Map<string, { stamp: string; keys: string[] }>();

/** The `nameKey` of each serial in a lot's folder. Its sheets are read again only once a file has changed. */
export function serialKeysIn(path: string): string[] {
  const { lot, folder } = openLot(path);
  const stamp = filesStamp(folder);
  if (known.get(path)?.stamp !== stamp) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(path, { stamp, keys: readLot(lot, folder, []).units.map(({ serial }) => nameKey(serial)) });
  }
  return known.get(path)!.keys;
}
