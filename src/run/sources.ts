import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeText } from '../formats/text/decode.js';
import type { InputRecord } from '../record/record.js';
import { PACKAGE_ROOT } from '../spec/package.js';
import { SHIPPED, type SpecFiles } from '../spec/spec-files.js';
import { readInput } from './inputs.js';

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
