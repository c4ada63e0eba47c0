import { readFileSync } from 'node:fs';
import type { Static, TSchema } from '@sinclair/typebox';
import { InputError } from '../base/input-error.js';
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
    throw diskFault(error, file, (cause) => `this cannot be read: ${cause}.`);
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
  const refusal = (message: string): InputError => new InputError({ place: { file }, message });
  let value;
  try {
    value = parse(bytes) as { format?: unknown; version?: unknown } | null;
  } catch {
    throw refusal('this is damaged: it is not JSON. Restore it from a backup.');
  }
  if (value?.format !== format) throw refusal(`this is not a ${format} file.`);
  if (typeof value.version === 'number' && value.version > version) {
    throw refusal(`this is version ${value.version}, and this panelcheck reads up to ${version}. Install a newer one.`);
  }
  const [fault] = faultsOf(schema, value);
  if (!fault) return value;
  throw refusal(`this is damaged: ${`${fault.instancePath} ${fault.message}`.trim()}. Restore it from a backup.`);
}
