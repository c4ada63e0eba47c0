import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PACKAGE_ROOT, SHIPPED } from '../base/package.js';
import { decodeText } from '../formats/text/decode.js';
import { type SpecFiles, type SpecKind } from '../test-plan/spec-files.js';
import { readInput, type InputRecord } from './inputs.js';

const LARGEST_YAML = 2 ** 20;

/** Where the file that the record knows by a name is to be found. */
export type Locate = (name: string) => string;

export function onDisk(folder: string): Locate {
  return (name) => (name.startsWith(SHIPPED) ? join(PACKAGE_ROOT, name.slice(SHIPPED.length)) : resolve(folder, name));
}

/** Each file that is read is added to `inputs`. */
export function specFiles(locate: Locate, inputs: InputRecord[] = []): SpecFiles {
  return {
    read: (name) => decodeText(readInput(locate(name), name, LARGEST_YAML, inputs), name).text,
    exists: (name) => existsSync(locate(name)),
    shipped(kind) {
      const folder = locate(`${SHIPPED}${kind}s`);
      const files = existsSync(folder) ? readdirSync(folder) : [];
      return files.flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []).sort();
    },
  };
}

/** What was read of some spec files, so that a worker thread can be sure to load the same. */
export interface SpecTexts {
  texts: Record<string, string>;
  shipped: Record<SpecKind, string[]>;
}

export function remembering(files: SpecFiles): [SpecFiles, SpecTexts] {
  const specs: SpecTexts = { texts: {}, shipped: { profile: files.shipped('profile'), suite: files.shipped('suite') } };
  const read = (name: string): string => (specs.texts[name] = files.read(name));
  return [{ exists: files.exists, read, shipped: (kind) => specs.shipped[kind] }, specs];
}

export function recalledSpecs({ texts, shipped }: SpecTexts): SpecFiles {
  return { read: (name) => texts[name]!, exists: (name) => name in texts, shipped: (kind) => shipped[kind] };
}
