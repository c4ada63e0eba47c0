import { posix } from 'node:path';
import { FILE_KINDS } from '../../../test-plan/schema/quantity.js';

// What Explorer, Finder and browsers add to the name of a second file.
const COPY_WORD = 'copy|副本|複製|复件|拷贝|拷貝|コピー|복사본|kopie';
const COPY_BEFORE = new RegExp(`^(?:copy (?:\\(\\d+\\) )?of |(?:副本|复件|複製 ?-) ?)`, 'i');
const COPY_AFTER = new RegExp(`(?: ?[(（]\\d{1,2}[)）]|(?: - | |的)(?:${COPY_WORD})(?: \\d{1,2})?)$`, 'i');
const KIND_AND_WIRING = new RegExp(
  `^(c[1-8][-_ ]*)?(${FILE_KINDS.join('|')})(-(?:wiring|probes)\\d+(?![a-z\\d]))?`,
  'i',
);

/** A file's name without its folder and extension. */
export const stemOf = (name: string): string => posix.parse(name).name;

export function withoutCopyMarks(stem: string): string {
  const shorter = stem.replace(COPY_BEFORE, '').replace(COPY_AFTER, '');
  return shorter === stem || shorter === '' ? stem : withoutCopyMarks(shorter);
}

/** A name that begins with a kind, in its parts. `wiring` is the rest of the name of an entry that the app made. */
export function partsOfName(name: string): { channel: string; kind: string; wiring: string; rest: string } {
  const [head = '', channel = '', kind = '', wiring = ''] = KIND_AND_WIRING.exec(name) ?? [];
  return { channel, kind: kind.toLowerCase(), wiring, rest: name.slice(head.length) };
}

/** A name that begins with this stem, in place of any kind and wiring that it had. A LeCroy's channel stays first. */
export function withStem(name: string, stem: string): string {
  const { channel, rest } = partsOfName(name);
  return `${channel}${stem}${/^(?:[-_ ./]|$)/.test(rest) ? '' : '-'}${rest}`;
}

/** What two names have in common when one is the other, dropped again. */
export function nameKey(name: string): string {
  const { channel, kind, rest } = partsOfName(name);
  const { dir, name: stem, ext } = posix.parse(channel + kind + rest);
  return posix.join(dir, withoutCopyMarks(stem) + ext).toLowerCase();
}

/** "a.csv" as "a (2).csv". */
export function numbered(name: string, number: number): string {
  const { length } = posix.extname(name);
  return number === 1 ? name : `${name.slice(0, name.length - length)} (${number})${name.slice(name.length - length)}`;
}
