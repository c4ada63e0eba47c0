import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseDocument } from 'yaml';
import { makeFolder, moveFile, replaceFile } from '../../base/durable-file.js';
import { InputError } from '../../base/input-error.js';
import { applyChanges } from '../../base/yaml/apply-changes.js';
import { parseYaml } from '../../base/yaml/document.js';
import { BenchSchema, parseBench, readBenchText, type WrittenBench } from '../../instruments/bench-file.js';
import { t } from '../../language/translate.js';
import { withoutPlaces } from '../../lot/write/amend-lot.js';

/** The bench file that the command named, or else bench.yaml in the folder of lots, which need not exist. */
export class BenchFile {
  readonly path: string;
  readonly isNamed: boolean;

  constructor(directory: string, named?: string) {
    this.path = named ?? join(directory, 'bench.yaml');
    this.isNamed = named !== undefined;
  }

  /** Anyone who can write to a shared folder of lots can put a file there, so one that is only found may name no program. */
  read(): WrittenBench {
    const bench = parseBench(this.text(), this.path);
    if (this.isNamed || bench.light?.driver !== 'spotread' || !bench.light.path) return bench;
    const message = t(
      'This file names a program to run. That is allowed only in a file that --bench names. Save the bench to use the installed spotread.',
    );
    throw new InputError({ place: { file: this.path }, message });
  }

  /** The settings as they are written, even if they do not fit together. It throws if they cannot be read at all. */
  settings(): WrittenBench {
    return parseYaml(this.text(), this.path, BenchSchema).value;
  }

  /** Keeps the file's comments. Nothing is written unless the result is valid. */
  write(bench: WrittenBench): void {
    const document = parseDocument(this.text().trim() ? this.text() : 'format: 1\n', { schema: 'failsafe' });
    applyChanges(document, { ...this.settings(), format: undefined }, { ...bench, format: undefined });
    const text = document.toString({ lineWidth: 0 });
    withoutPlaces(() => parseBench(text, this.path));
    makeFolder(dirname(this.path));
    replaceFile(this.path, text);
  }

  /** For a file that cannot be read. It is kept beside the new one. */
  startAgain(): void {
    moveFile(this.path, `${this.path}.old`);
    replaceFile(this.path, 'format: 1\n');
  }

  private text(): string {
    return this.isNamed || existsSync(this.path) ? readBenchText(this.path) : '';
  }
}
