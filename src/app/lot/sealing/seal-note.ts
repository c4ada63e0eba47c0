import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { replaceFile } from '../../../base/durable-file.js';

const FILE = '.sealed.json';

const SealNoteSchema = Type.Object({
  format: Type.Literal(1),
  /** The name of the run's folder in the archive. */
  run: Type.String(),
  /** The `filesStamp` of the lot when the run began. */
  stamp: Type.String(),
});

/** Which run a lot's folder last gave. It saves reading every file again, and follows a lot whose number is corrected. */
export type SealNote = Static<typeof SealNoteSchema>;

/** Undefined if there is no usable note. The archive alone says whether a lot is sealed. */
export function readSealNote(folder: string): SealNote | undefined {
  try {
    const note: unknown = JSON.parse(readFileSync(join(folder, FILE), 'utf8'));
    return Value.Check(SealNoteSchema, note) ? note : undefined;
  } catch {
    return undefined;
  }
}

export function writeSealNote(folder: string, note: Omit<SealNote, 'format'>): void {
  try {
    replaceFile(join(folder, FILE), `${JSON.stringify({ format: 1, ...note })}\n`);
  } catch {
    // A lot on a read-only drive is just as sealed.
  }
}
