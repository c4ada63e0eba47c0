import { join } from 'node:path';
import { Hono } from 'hono';
import { PACKAGE_ROOT } from '../../base/package.js';
import { fileResponse } from '../server/assets.js';

// A worker has the policy of its own script. Only this one may run WebAssembly, which decodes scanned pictures.
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

/** What pdf.js fetches to draw a datasheet's page. */
export function pdfPartsApp(): Hono {
  const built = (...path: string[]): string => join(PACKAGE_ROOT, 'dist', ...path);
  return new Hono()
    .get('/assets/pdf-worker.mjs', (c) => {
      c.header('Content-Security-Policy', WORKER_POLICY);
      return fileResponse(c, built('pages', 'pdf-worker.js'));
    })
    .get('/assets/pdf/:name{[\\w-]+\\.bcmap}', (c) => fileResponse(c, built('cmaps', c.req.param('name'))))
    .get('/assets/pdf/:name{\\w+\\.(?:wasm|pfb)}', (c) => fileResponse(c, built('pages', 'pdf', c.req.param('name'))));
}
