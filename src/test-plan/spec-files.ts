import { posix, win32 } from 'node:path';
import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError, type Place } from '../base/input-error.js';
import { SHIPPED } from '../base/package.js';
import { coded } from '../base/reason.js';

export type SpecKind = 'profile' | 'suite';

/** The YAML files that a lot can refer to, by name: from the disk, or from the copies in an archived run. */
export interface SpecFiles {
  read: (name: string) => string;
  exists: (name: string) => boolean;
  /** The short names, such as "optical", in order. */
  shipped: (kind: SpecKind) => string[];
}

/** Where a profile or suite was asked for. */
export interface Referrer {
  name: string;
  place?: Place;
}

export function shippedName(kind: SpecKind, short: string): string {
  return `${SHIPPED}${kind}s/${short}.yaml`;
}

/** The file that a shipped name, or a path from the referring file, stands for. */
export function locateSpec(files: SpecFiles, kind: SpecKind, reference: string, { name, place }: Referrer): string {
  const fold = (text: string): string => text.toLowerCase().replace(/[\s_]+/g, '-');
  const shorts = files.shipped(kind);
  const short = shorts.find((candidate) => fold(candidate) === fold(reference));
  if (short) return shippedName(kind, short);
  if (/[\\/]|\.ya?ml$/i.test(reference)) {
    const path = reference.replaceAll('\\', '/');
    const target = win32.isAbsolute(path) ? path : posix.join(posix.dirname(name), path);
    if (files.exists(target)) return target;
    throw new InputError({
      place,
      ...coded(
        'no-spec-file',
        { kind, path: target },
        `there is no ${kind} file at ${target}. Paths start from this file's folder.`,
      ),
    });
  }
  const choices = `Shipped ${kind}s: ${shorts.join(', ')}; or give the path of a .yaml file.`;
  throw new InputError({
    place,
    ...coded(
      'unknown-spec',
      { kind, name: reference, near: suggestion(reference, shorts), shipped: shorts },
      `unknown ${kind} "${reference}".${didYouMean(reference, shorts)} ${choices}`,
    ),
  });
}
