import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Hono, type Context } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { PACKAGE_ROOT } from '../../base/package.js';

export async function fileResponse(c: Context, path: string): Promise<Response> {
  const bytes = await readFile(path).catch(() => undefined);
  if (!bytes) return c.notFound();
  return c.body(new Uint8Array(bytes), 200, { 'Content-Type': getMimeType(path) ?? 'application/octet-stream' });
}

function asset(c: Context, name: string): Promise<Response> {
  return fileResponse(c, join(PACKAGE_ROOT, extname(name) === '.js' ? 'dist/pages' : 'web', name));
}

export function assetsApp(): Hono {
  return new Hono().get('/assets/:name{[\\w-]+\\.(?:js|css|svg)}', (c) => asset(c, c.req.param('name')));
}
