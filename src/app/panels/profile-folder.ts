import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { makeFolder, moveFile, replaceFile } from '../../base/durable-file.js';
import { Refusal } from '../../base/refusal.js';
import { faultsOf } from '../../base/validator.js';
import { emptyNotes, ReviewNotesSchema, type ReviewNotes } from '../../datasheet/review/review-notes.js';
import { t } from '../../language/translate.js';
import { WINDOWS_DEVICE } from '../../lot/names.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import type { SpecFiles } from '../../test-plan/spec-files.js';

const FOLDER = 'profiles';
const DISCARDED = 'discarded';
const LONGEST_NAME = 60;

export type DatasheetKind = 'pdf' | 'txt';

const stemOf = (file: string): string => file.replace(/\.(?:ya?ml|pdf|txt|review\.json)$/i, '');
export const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

/** profiles/ in the folder of lots. Beside NAME.yaml it keeps NAME.pdf or NAME.txt, and NAME.review.json. */
export class ProfileFolder {
  readonly specs: SpecFiles;
  private readonly path: string;

  constructor(lots: string) {
    this.path = join(lots, FOLDER);
    this.specs = specFiles(onDisk(lots));
  }

  files(): string[] {
    return this.names().filter((name) => /^[^.].*\.ya?ml$/i.test(name));
  }

  /** How a lot's form names a profile. Nothing outside the folder can be named. */
  reference(file: string): string {
    if (!this.files().includes(file)) throw new Refusal(t('That panel is no longer there.'));
    return `${FOLDER}/${file}`;
  }

  datasheet(file: string): { kind: DatasheetKind; path: string } | undefined {
    const kinds: DatasheetKind[] = ['pdf', 'txt'];
    return kinds.map((kind) => ({ kind, path: this.beside(file, kind) })).find(({ path }) => existsSync(path));
  }

  /** Damaged notes are reported where the panel is opened. */
  datasheetName(file: string): string | undefined {
    try {
      return this.notes(file).datasheet_name;
    } catch {
      return undefined;
    }
  }

  notes(file: string): ReviewNotes {
    const path = this.beside(file, 'review.json');
    if (!existsSync(path)) return emptyNotes();
    const text = readFileSync(path, 'utf8');
    let notes: ReviewNotes | undefined;
    try {
      notes = JSON.parse(text) as ReviewNotes;
    } catch {
      // It is refused below.
    }
    if (notes && notes.format > 1) throw new Refusal(t('A newer panelcheck wrote {file}. Upgrade it.', { file: path }));
    if (notes && faultsOf(ReviewNotesSchema, notes).length === 0) return notes;
    throw new Refusal(t('{file} is damaged. Restore it, or delete it to begin the review again.', { file: path }));
  }

  /** The notes go first. They name values by digest, so they count for nothing until the profile has those values. */
  save(file: string, notes: ReviewNotes, yaml?: string): void {
    replaceFile(this.beside(file, 'review.json'), `${JSON.stringify(notes, undefined, 1)}\n`);
    if (yaml !== undefined) replaceFile(join(this.path, file), yaml);
  }

  saveDatasheet(file: string, kind: DatasheetKind, bytes: Uint8Array): void {
    makeFolder(this.path);
    replaceFile(this.beside(file, kind), bytes);
  }

  /** Moves a profile and its files into a new folder in discarded/. */
  discard(file: string): void {
    let copy = 1;
    const aside = (): string => join(this.path, DISCARDED, `${stemOf(file)}.${copy}`);
    while (existsSync(aside())) copy++;
    makeFolder(aside());
    const paths = [join(this.path, file), ...['pdf', 'txt', 'review.json'].map((ending) => this.beside(file, ending))];
    for (const path of paths.filter(existsSync)) moveFile(path, join(aside(), basename(path)));
  }

  /** A name like the wanted one that any system can store, and that no file here and no shipped profile has. */
  freeName(wanted: string): string {
    const plain = [...wanted.replace(/[^\p{L}\p{N}._]+/gu, '-')].slice(0, LONGEST_NAME).join('');
    const trimmed = plain.replace(/^[.-]+|[.-]+$/g, '') || 'panel';
    const base = WINDOWS_DEVICE.test(trimmed) ? `panel-${trimmed}` : trimmed;
    const taken = new Set([...this.names().map(stemOf), ...this.specs.shipped('profile')].map(fold));
    for (let copy = 1; ; copy++) {
      const name = copy === 1 ? base : `${base}-${copy}`;
      if (!taken.has(fold(name))) return name;
    }
  }

  private names(): string[] {
    return existsSync(this.path) ? readdirSync(this.path).sort() : [];
  }

  private beside(file: string, extension: string): string {
    return join(this.path, `${stemOf(file)}.${extension}`);
  }
}
