import type { TSchema } from '@sinclair/typebox';
import type { Ajv, ErrorObject } from 'ajv';
import { loadModule, precomputed } from './precomputed.js';

export const AJV_OPTIONS = { allowUnionTypes: true, validateSchema: false, meta: false } as const;

type Fits = (data: unknown) => boolean;

const built = new WeakMap<TSchema, Fits | undefined>();
let ajv: Ajv | undefined;

/** Every way in which data departs from a schema. */
export function faultsOf(schema: TSchema, data: unknown): ErrorObject[] {
  if (!built.has(schema)) built.set(schema, precomputed<Fits>('validators', JSON.stringify(schema)));
  if (built.get(schema)?.(data)) return [];
  ajv ??= new (loadModule('ajv') as { Ajv: typeof Ajv }).Ajv({ ...AJV_OPTIONS, allErrors: true, verbose: true });
  const validate = ajv.compile(schema);
  return validate(data) ? [] : validate.errors!;
}
