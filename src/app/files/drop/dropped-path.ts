import { Refusal } from '../../../base/refusal.js';
import { t } from '../../../language/translate.js';
import { IGNORED_NAME, WINDOWS_DEVICE } from '../../../lot/names.js';
import { DROP_LIMITS } from './bounds.js';

const ABSOLUTE = /^(?:[\\/]|[a-z]:[\\/])/i;
// A colon names a hidden stream on Windows. The marks of direction can make a name look like another.
const NOT_ALLOWED = /["*:<>?|\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_SHOWN = 60;

/**
 * The path under which a dropped file is kept, with forward slashes and names that every system allows. Undefined for
 * a file that a run would not look at, such as Thumbs.db.
 */
export function droppedPath(given: string): string | undefined {
  const parts = given.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const name = given.length > LONGEST_SHOWN ? `…${given.slice(-LONGEST_SHOWN)}` : given;
  if (ABSOLUTE.test(given) || parts.length === 0 || parts.some((part) => /^[. ]+$/.test(part)))
    throw new Refusal(t('“{name}” is not a name inside the drop. Rename it, and drop it again.', { name }));
  if (parts.some((part) => IGNORED_NAME.test(part))) return undefined;
  if (parts.length - 1 > DROP_LIMITS.folders) {
    const values = { name, most: DROP_LIMITS.folders };
    throw new Refusal(t('{name} is more than {most} folders deep. Drop a folder that is nearer to it.', values));
  }
  const safe = parts.map(safeName);
  if (safe.some((part) => Buffer.byteLength(part) > DROP_LIMITS.nameBytes))
    throw new Refusal(t('The name {name} is too long. Shorten it, and drop it again.', { name }));
  return safe.join('/');
}

function safeName(given: string): string {
  const name = given
    .normalize('NFC')
    .replace(NOT_ALLOWED, '_')
    .replace(/[. ]+$/, '');
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}
