import type { Static, TSchema } from '@sinclair/typebox';
import { Ajv } from 'ajv';
import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { t } from '../../language/translate.js';

const LARGEST_BYTES = 64 * 1024;

export interface JsonBody<Value> {
  limit: MiddlewareHandler;
  read: (c: Context) => Promise<Value>;
}

/** A request's body, refused unless it is small and fits the schema. */
export function jsonBody<Schema extends TSchema>(schema: Schema, maxSize = LARGEST_BYTES): JsonBody<Static<Schema>> {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  return {
    limit: bodyLimit({ maxSize }),
    async read(c) {
      const body: unknown = await c.req.json().catch(() => undefined);
      if (isValid(body)) return body;
      throw new HTTPException(400, { message: t('panelcheck does not understand this request. Reload the page.') });
    },
  };
}
