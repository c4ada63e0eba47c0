// Joins the compiled command and its pure-JavaScript packages into a few files. Node takes about a millisecond to load
// a module, and a run needs over a thousand.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.mjs';
import { ROOT } from './process.mjs';

const BUNDLED = [
  '@sinclair/typebox',
  'ajv',
  'commander',
  'csv-parse',
  'csv-stringify',
  'd3-scale',
  'fastest-levenshtein',
  'fflate',
  'handlebars',
  'jstat',
  'kysely',
  'preact',
  'preact-render-to-string',
  'sax',
  'string-width',
  'yaml',
];
const DIST = join(ROOT, 'dist');

const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const workers = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('-worker.js'));
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: [
    { in: join(DIST, 'cli/main.js'), out: 'cli/main' },
    { in: join(DIST, 'cli/program.js'), out: 'cli/program' },
    ...workers.map((file) => ({ in: join(DIST, file), out: `bin/${basename(file, '.js')}` })),
  ],
  // Every file stays two folders below the package's root, which src/base/package.ts relies on.
  outdir: DIST,
  chunkNames: 'bin/[name]-[hash]',
  allowOverwrite: true,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  metafile: true,
  preserveSymlinks: true,
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  alias: {
    handlebars: 'handlebars/dist/cjs/handlebars.js',
    'handlebars/runtime.js': 'handlebars/dist/cjs/handlebars.runtime.js',
  },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'error',
});
writeFileSync(join(DIST, 'bin/LICENSES.txt'), licences(metafile));
