// Makes the script of each of the app's pages: src/app/client/NAME/main.tsx becomes dist/pages/NAME.js.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.mjs';
import { ROOT } from './process.mjs';

const CLIENT = join(ROOT, 'src/app/client');
const PAGES = join(ROOT, 'dist/pages');

const mains = readdirSync(CLIENT, { recursive: true }).filter((file) => /^main\.tsx?$/.test(basename(file)));
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: mains.map((file) => ({ in: join(CLIENT, file), out: dirname(file) })),
  outdir: PAGES,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
  preserveSymlinks: true,
  logLevel: 'error',
});
writeFileSync(join(PAGES, 'LICENSES.txt'), licences(metafile));
rmSync(join(ROOT, 'dist/app/client'), { recursive: true, force: true });
