import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { serialKey } from '../../base/serial.js';
import { isHeaderOf } from '../../formats/captures/binary/yokogawa-wvf.js';
import { t } from '../../language/translate.js';
import type { IncomingFile } from '../../lot/write/unit-captures.js';
import { isScopeName, SerialMatcher } from '../files/match/serial-match.js';
import { knownSerials } from './lot/known-serials.js';
import type { LotWriter } from './lot/lot-writer.js';

const CHUNK_BYTES = 2 ** 16;

function chunkAt(path: string, position: number): Buffer {
  const chunk = Buffer.alloc(CHUNK_BYTES);
  const file = openSync(path, 'r');
  try {
    return chunk.subarray(0, readSync(file, chunk, 0, CHUNK_BYTES, position));
  } finally {
    closeSync(file);
  }
}

/** A scope's files are often of one size, so it stops at the first difference. */
function hasSameBytes(path: string, other: string): boolean {
  const { size } = statSync(path);
  if (statSync(other, { throwIfNoEntry: false })?.size !== size) return false;
  for (let at = 0; at < size; at += CHUNK_BYTES) if (!chunkAt(path, at).equals(chunkAt(other, at))) return false;
  return true;
}

/** Refuses a file that is named for another unit, or that another unit has. Two units may well have one EDID. */
export function refuseForeignFiles(files: readonly IncomingFile[], writer: LotWriter, onBench: string): void {
  const { units, folder } = writer.state;
  const matcher = new SerialMatcher(knownSerials(writer));
  const isOther = (serial: string): boolean => serialKey(serial) !== serialKey(onBench);
  for (const { name, path } of files) {
    const stem = parse(name).name;
    const named = isScopeName(stem) ? undefined : matcher.match([], stem);
    if (named?.isSure && isOther(named.value))
      throw new Refusal(
        t('{name} is named for {serial}, and {onBench} is on the bench. Drop the right file, or rename this one.', {
          name,
          serial: named.value,
          onBench,
        }),
      );
    if (files.some((other) => isHeaderOf(name, other.name))) continue;
    // Only a file that has a print is one that the run would take for a repeat.
    for (const { serial, prints } of units.values())
      if (isOther(serial) && prints.some(([file]) => hasSameBytes(path, join(folder, file))))
        throw new Refusal(
          t('{serial} already has the same file as {name}. Drop the file of {onBench}.', { name, serial, onBench }),
        );
  }
}
