import { readFileSync } from 'node:fs';
import type { Static, TSchema } from '@sinclair/typebox';
import { InputError } from '../base/input-error.js';
import { coded, type Reason } from '../base/reason.js';
import { faultsOf } from '../base/validator.js';
import { diskFault } from './disk-fault.js';

/** A kind of JSON document that says its own format and version. */
export interface StoredFormat<Schema extends TSchema> {
  format: string;
  version: number;
  schema: Schema;
}

export function readStored(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw diskFault(error, file, (cause) =>
      coded('stored-file-unreadable', { cause }, `this cannot be read: ${cause}.`),
    );
  }
}

export function storedJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function parseStored<Schema extends TSchema>(
  bytes: Buffer,
  file: string,
  { format, version, schema }: StoredFormat<Schema>,
  parse = (all: Buffer): unknown => JSON.parse(all.toString()),
): Static<Schema> {
  const refusal = (reason: Reason): InputError => new InputError({ place: { file }, ...reason });
  let value;
  try {
    value = parse(bytes) as { format?: unknown; version?: unknown } | null;
  } catch {
    throw refusal(coded('stored-file-not-json', {}, 'this is damaged: it is not JSON. Restore it from a backup.'));
  }
  if (value?.format !== format)
    throw refusal(coded('stored-file-of-other-kind', { format }, `this is not a ${format} file.`));
  if (typeof value.version === 'number' && value.version > version) {
    throw refusal(
      coded(
        'stored-file-newer',
        { version: value.version, known: version },
        `this is version ${value.version}, and this panelcheck reads up to ${version}. Install a newer one.`,
      ),
    );
  }
  const [fault] = faultsOf(schema, value);
  if (!fault) return value;
  throw refusal(
    coded(
      'stored-file-damaged',
      { path: fault.instancePath, rule: fault.message },
      `this is damaged: ${`${fault.instancePath} ${fault.message}`.trim()}. Restore it from a backup.`,
    ),
  );
}
