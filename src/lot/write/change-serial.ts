import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Type } from '@sinclair/typebox';
import { isMap, isScalar, isSeq, Scalar, visit, type Document, type Node } from 'yaml';
import { flushFolder, replaceFile } from '../../base/durable-file.js';
import { Closed, Text } from '../../base/schema-parts.js';
import { serialKey } from '../../base/serial.js';
import { parseYaml } from '../../base/yaml/document.js';
import { unitFolderPath } from '../names.js';
import { loadSpecs } from '../open-lot.js';
import type { SerialChange } from '../serial-changes.js';
import { amendLot } from './amend-lot.js';
import { renameUnit } from './rename-unit.js';

// It is not hidden, so that a run takes it for a stray file and does not accept a lot whose unit is half renamed.
const JOURNAL = 'unfinished-serial-change.json';
const JournalSchema = Closed({
  format: Type.Literal(1),
  fix: Text,
  /** The place of the change under `serial_changes`. */
  index: Type.Integer(),
});

/** A serial such as 0017 or null must stay a text. */
function quoted(document: Document, value: unknown): Node {
  const node = document.createNode(value) as Node;
  visit(node, {
    Scalar(key, scalar) {
      if (key !== 'key') scalar.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return node;
}

/** The unit's files that were set aside stay so in its new folder. */
function moveSetAside(document: Document, from: string, to: string): void {
  const entries = document.get('set_aside');
  const prefix = `${unitFolderPath(from)}/`;
  for (const { key } of isMap(entries) ? entries.items : []) {
    if (!isScalar(key)) continue;
    const path = String(key.value).replaceAll('\\', '/');
    if (serialKey(path.slice(0, prefix.length)) === serialKey(prefix))
      key.value = `${unitFolderPath(to)}/${path.slice(prefix.length)}`;
  }
}

/** A waiver stays with its panel, and never passes to another that is later given the serial. */
function moveWaivers(document: Document, from: string, to: string): void {
  const waivers = document.get('waivers');
  for (const waiver of isSeq(waivers) ? waivers.items : []) {
    const units: unknown = isMap(waiver) ? waiver.get('units', true) : undefined;
    for (const unit of isSeq(units) ? units.items : [units]) {
      if (!isScalar(unit) || serialKey(String(unit.value)) !== serialKey(from)) continue;
      unit.value = to;
      unit.type = Scalar.QUOTE_DOUBLE;
    }
  }
}

/**
 * Enters a change in lot.yaml, and sets a voided unit aside. From then on the change holds, whatever happens, and
 * `completeSerialChange` must carry it out before anything else is written to the lot.
 */
export function beginSerialChange(folder: string, change: SerialChange): void {
  const { serial, corrected_to: to, kept_as: keptAs, reason } = change;
  const index = loadSpecs(folder).lot.value.serial_changes?.length ?? 0;
  const journal = { format: 1, fix: 'Resume this lot at the station, which finishes the change.', index };
  replaceFile(join(folder, JOURNAL), `${JSON.stringify(journal, undefined, 2)}\n`);
  amendLot(folder, (document) => {
    if (!isSeq(document.get('serial_changes'))) document.set('serial_changes', document.createNode([]));
    document.addIn(['serial_changes'], quoted(document, change));
    moveSetAside(document, serial, to ?? keptAs ?? serial);
    moveWaivers(document, serial, to ?? keptAs ?? serial);
    if (keptAs === undefined) return;
    if (!isMap(document.get('set_aside'))) document.set('set_aside', document.createNode({}));
    document.setIn(['set_aside', quoted(document, keptAs)], quoted(document, `Voided: ${reason}`));
  });
}

/** Carries out a change that was begun, if there is one. `follow` brings the caller's own files into line with it. */
export function completeSerialChange(folder: string, follow: (change: SerialChange) => void): boolean {
  const path = join(folder, JOURNAL);
  if (!existsSync(path)) return false;
  const { index } = parseYaml(readFileSync(path, 'utf8'), path, JournalSchema).value;
  const change = loadSpecs(folder).lot.value.serial_changes?.[index];
  if (change) {
    const { serial, corrected_to: to = change.kept_as } = change;
    if (to !== undefined && to !== serial) renameUnit(folder, serial, to);
    follow(change);
  }
  rmSync(path);
  flushFolder(folder);
  return true;
}
