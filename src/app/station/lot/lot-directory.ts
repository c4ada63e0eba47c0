import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Type } from '@sinclair/typebox';
import { makeFolder, replaceFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { parseYaml } from '../../../base/yaml/document.js';
import { folderMeantBy, lotFileIn } from '../../../lot/lot-folder.js';
import { LOT_FILE } from '../../../lot/names.js';
import { LotSchema, type WrittenLot } from '../../../lot/schema.js';
import { onDisk, specFiles } from '../../../lot/spec-sources.js';
import type { SpecKind } from '../../../test-plan/spec-files.js';
import { messageOf } from '../../error-text.js';

export interface ListedLot {
  folder: string;
  lot: string;
  /** The panel, supplier and date; or why lot.yaml cannot be read. */
  about: string;
  simulated: boolean;
}

const MAX_LISTED = 200;

const namesIn = (folder: string): string[] =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];

const MAX_EXTENDS = 8;
const ProfileHeadSchema = Type.Object({
  extends: Type.Optional(Type.String()),
  panel: Type.Optional(Type.Object({ model: Type.Optional(Type.String()) })),
});

/** A profile's panel. It builds no test plan, which would be slow for a long list of lots. */
function panelOf(profile: string, from: string, depth = 0): string | undefined {
  if (!/\.ya?ml$/i.test(profile)) return profile;
  const path = resolve(from, profile);
  if (depth > MAX_EXTENDS || !statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const { panel, extends: base } = parseYaml(readFileSync(path, 'utf8'), profile, ProfileHeadSchema).value;
  return panel?.model ?? (base && panelOf(base, dirname(path), depth + 1));
}

/** The folder in which the lots are kept, and the lab's own profiles/ and suites/. */
export class LotDirectory {
  readonly path: string;
  /** The lot that the command named. */
  private readonly named?: string;

  constructor(
    given: string,
    private readonly simulated: boolean,
  ) {
    const path = resolve(folderMeantBy(given));
    if (statSync(path, { throwIfNoEntry: false })?.isFile())
      throw new InputError({ place: { file: given }, message: 'this is a file. Name a lot, or a folder of lots.' });
    if (lotFileIn(path)) this.named = basename(path);
    this.path = this.named ? dirname(path) : path;
  }

  /** The lot to open at the start, and whether it was asked for by name. */
  first(): { folder: string; isNamed: boolean } | undefined {
    if (this.named) return { folder: this.named, isNamed: true };
    const folder = existsSync(this.bookmark) && readFileSync(this.bookmark, 'utf8');
    return folder && this.holds(folder) ? { folder, isNamed: false } : undefined;
  }

  holds(folder: string): boolean {
    return !folder.startsWith('.') && namesIn(this.path).includes(folder) && this.lotFileOf(folder) !== undefined;
  }

  /** Notes which lot is open, for a station that starts after this one was killed. */
  remember(folder: string | undefined): void {
    if (folder === undefined) return rmSync(this.bookmark, { force: true });
    if (this.named === folder) return;
    makeFolder(this.path);
    replaceFile(this.bookmark, folder);
  }

  /** The latest first. */
  folders(): { folder: string; changedMs: number }[] {
    return namesIn(this.path)
      .filter((folder) => !folder.startsWith('.') && this.lotFileOf(folder))
      .map((folder) => ({ folder, changedMs: statSync(join(this.path, folder)).mtimeMs }))
      .sort((a, b) => b.changedMs - a.changedMs);
  }

  /** A lot's lot.yaml as it is written. Throws if that cannot be read. */
  written(folder: string): WrittenLot {
    const file = this.lotFileOf(folder) ?? `${folder}/${LOT_FILE}`;
    return parseYaml(specFiles(onDisk(this.path)).read(file), file, LotSchema).value;
  }

  /** The latest first. */
  lots(): ListedLot[] {
    return this.folders()
      .slice(0, MAX_LISTED)
      .map(({ folder }) => {
        try {
          const { lot, profile, supplier, date, simulated = false } = this.written(folder);
          const panel = panelOf(profile, join(this.path, folder));
          return { folder, lot, simulated, about: [panel, supplier, date].filter(Boolean).join(' · ') };
        } catch (error) {
          return { folder, lot: folder, simulated: this.simulated, about: messageOf(error) };
        }
      });
  }

  /** The lab's own, then the shipped ones. */
  choices(kind: SpecKind): string[] {
    const own = namesIn(join(this.path, `${kind}s`)).filter((name) => /^[^.].*\.ya?ml$/i.test(name));
    return [...own.map((name) => `${kind}s/${name}`), ...specFiles(onDisk(this.path)).shipped(kind)];
  }

  private get bookmark(): string {
    return join(this.path, this.simulated ? '.open-simulated-lot' : '.open-lot');
  }

  private lotFileOf(folder: string): string | undefined {
    const name = lotFileIn(join(this.path, folder));
    return name && `${folder}/${name}`;
  }
}
