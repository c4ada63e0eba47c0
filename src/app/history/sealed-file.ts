import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { INPUTS } from '../../archive/kept-inputs.js';
import { runFolders } from '../../archive/list-runs.js';
import { parseManifest, sha256 } from '../../archive/manifest.js';
import { SEAL_FILES } from '../../base/archive-layout.js';
import { t } from '../../language/translate.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.csv': 'text/csv; charset=utf-8',
  '.xml': 'application/xml',
  '.pdf': 'application/pdf',
};

// A lab's own templates are in its reports, and must not run anything beside the station.
const NO_SCRIPTS =
  "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src data:; form-action 'none'; frame-ancestors 'none'";

function refusal(status: number, words: string): Response {
  return new Response(words, { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
}

/** One of a run's reports. Only what the run's manifest lists is served, and only while it fits its hash. */
export async function sealedFile(archive: string, name: string, path: string): Promise<Response> {
  const folder = runFolders(archive).get(name);
  const type = TYPES[extname(path)];
  const isReport = /^(?:[\w-]+\/)?[\w-]+\.\w+$/.test(path) && !path.startsWith(`${INPUTS}/`);
  const read = (file: string): Promise<Buffer | undefined> => readFile(join(folder!, file)).catch(() => undefined);
  const manifest = folder && type && isReport ? await read(SEAL_FILES.manifest) : undefined;
  const hash = manifest && parseManifest(manifest.toString()).get(path);
  if (!hash) return refusal(404, t('The archive has no such report.'));
  const bytes = await read(path);
  if (!bytes || sha256(bytes) !== hash)
    return refusal(409, t('This file was changed or removed after it was sealed. Run "panelcheck verify".'));
  const headers = { 'Content-Type': type!, ...(extname(path) !== '.pdf' && { 'Content-Security-Policy': NO_SCRIPTS }) };
  return new Response(new Uint8Array(bytes), { headers });
}
