// Makes the script of each of the app's pages: src/app/client/NAME/main.tsx becomes dist/pages/NAME.js.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.mjs';
import { ROOT } from './process.mjs';

const CLIENT = join(ROOT, 'src/app/client');
const PAGES = join(ROOT, 'dist/pages');
const PDF_PARTS = [
  ...['jbig2.wasm', 'LICENSE_JBIG2', 'LICENSE_PDFJS_JBIG2'].map((name) => `wasm/${name}`),
  ...['openjpeg.wasm', 'LICENSE_OPENJPEG', 'LICENSE_PDFJS_OPENJPEG'].map((name) => `wasm/${name}`),
  ...['FoxitSymbol.pfb', 'FoxitDingbats.pfb', 'LICENSE_FOXIT'].map((name) => `standard_fonts/${name}`),
];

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
// To draw a datasheet, pdf.js fetches its decoders of scanned pictures, and the fonts of signs such as ≤ and µ.
for (const file of PDF_PARTS) cpSync(join(ROOT, 'node_modules/pdfjs-dist', file), join(PAGES, 'pdf', basename(file)));
rmSync(join(ROOT, 'dist/app/client'), { recursive: true, force: true });
