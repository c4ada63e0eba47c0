import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument, stringify, type Document } from 'yaml';
import { replaceFile } from '../../base/durable-file.js';
import { InputError } from '../../base/input-error.js';
import { decodeText } from '../../formats/text/decode.js';
import { findLotFile } from '../lot-folder.js';
import { loadLot } from '../lot.js';
import { onDisk, specFiles } from '../spec-sources.js';

/** Checks YAML that is not saved yet. An error in it has no line that the user could look at. */
export function withoutPlaces<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(...error.problems.map((problem) => ({ ...problem, place: undefined })));
  }
}

/** Changes lot.yaml and keeps its comments. Nothing is written unless the result is valid. `specs` are as in `createLot`. */
export function amendLot(
  folder: string,
  change: (document: Document) => void,
  specs: Readonly<Record<string, object>> = {},
): void {
  const lotFile = findLotFile(folder);
  const path = join(folder, lotFile);
  const document = parseDocument(decodeText(readFileSync(path), lotFile).text, { schema: 'failsafe' });
  change(document);
  const text = document.toString({ lineWidth: 0 });
  const files = specFiles(onDisk(folder));
  const unsaved = new Map(Object.entries(specs).map(([name, spec]) => [name, stringify(spec)])).set(lotFile, text);
  const read = (name: string): string => unsaved.get(name) ?? files.read(name);
  withoutPlaces(() => loadLot(lotFile, { ...files, read, exists: (name) => unsaved.has(name) || files.exists(name) }));
  for (const [name, content] of unsaved) replaceFile(join(folder, name), content);
}
