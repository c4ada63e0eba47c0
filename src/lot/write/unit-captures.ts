import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { moveFile } from '../../base/durable-file.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import { CHANNEL_PREFIX, replacedFolder } from '../lot-folder.js';
import type { Lot } from '../lot.js';
import { unitFolderPath } from '../names.js';
import type { WrittenProbe } from '../schema.js';
import type { UnitSources } from '../unit-sources.js';
import { amendLot } from './amend-lot.js';

/** Which channel each signal is on. */
export type Wiring = Record<string, WrittenProbe>;

/** A file outside the lot, and the name that its instrument gave it. */
export interface IncomingFile {
  path: string;
  name: string;
}

const BEFORE_EXTENSION = /(?=\.[^.]*$)|$/;

/** A file's name with a stem in front, which says what it is. A LeCroy's channel stays first. */
export function captureName(stem: string, name: string): string {
  const [channel = ''] = CHANNEL_PREFIX.exec(name) ?? [];
  const rest = name.slice(channel.length);
  if (rest.toLowerCase().startsWith(stem)) return name;
  const separator = rest === '' || rest.startsWith('.') ? '' : '-';
  return `${channel}${stem}${separator}${rest}`;
}

/**
 * The entry under `captures` in lot.yaml for a wiring, which is added if it is new. Each wiring has its own, so that
 * moving a probe never changes how an earlier unit is judged.
 */
export function entryForWiring(folder: string, lot: Lot, kind: FileKind, wiring: Wiring): string {
  const sorted = (entries: object): string => JSON.stringify(Object.entries(entries).sort());
  const written = Object.fromEntries(
    Object.entries(wiring).map(([id, probe]) => [id, probe.scale ? probe : probe.channel]),
  );
  for (let number = 1; ; number++) {
    const entry = `${kind}-probes${number}`;
    const listed = lot.value.captures?.[entry];
    if (!listed) amendLot(folder, (document) => document.setIn(['captures', entry], document.createNode(written)));
    if (!listed || sorted(listed) === sorted(written)) return entry;
  }
}

/** Moves files into a unit's folder, under names that begin with the stem. No file is overwritten. */
export function fileCaptures(folder: string, unit: UnitSources, stem: string, files: readonly IncomingFile[]): void {
  const target = ({ name }: IncomingFile, copy: number): string =>
    join(folderOfUnit(folder, unit), captureName(stem, name).replace(BEFORE_EXTENSION, copy > 1 ? `-${copy}` : ''));
  let copy = 1;
  while (files.some((file) => existsSync(target(file, copy)))) copy++;
  for (const file of files) moveFile(file.path, target(file, copy));
}

/** Moves a unit's files of one kind to a `replaced-N` folder, where they are kept as an earlier attempt. */
export function replaceCaptures(folder: string, unit: UnitSources, kind: FileKind): void {
  const files = unit.files.filter((file) => file.kind === kind);
  const target = (local: string, number: number): string =>
    join(folderOfUnit(folder, unit), replacedFolder(number), local);
  let number = 1;
  while (files.some(({ local }) => existsSync(target(local, number)))) number++;
  for (const { path, local } of files) moveFile(path, target(local, number));
}

/** The folder that the unit's files are already in, however its name is spelt, or else a new one. */
function folderOfUnit(folder: string, { serial, files: [file] }: UnitSources): string {
  if (!file) return join(folder, unitFolderPath(serial));
  return file.local.split('/').reduce((path) => dirname(path), file.path);
}
