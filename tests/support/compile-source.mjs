// Jest's global set-up. Jest loads every module anew for each test file, and loading and warming up src/ takes longer
// than most test files do. So src/ is compiled here, Node itself loads it once in each worker, and jest.config.ts maps
// each import of it to a stub that hands over the same exports.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

// The tests get the copy that src/ has: hono works only so, and yaml is slow to load. jest.config.ts names them too.
const PACKAGES = ['hono', 'yaml'];

function update(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function stubOf(specifier, names) {
  const bindings = names.map((name) => `${name}: _${name}`).join(', ');
  const exports = names.map((name) => `_${name} as ${name}`).join(', ');
  return `const { ${bindings} } = await importOnce(${JSON.stringify(specifier)});\nexport { ${exports} };\n`;
}

export default async function compileSource(_, { rootDir }) {
  const source = join(rootDir, 'src');
  // It is as deep as src/ and dist/, which src/base/package.ts relies on.
  const compiled = join(rootDir, '.compiled');
  const files = readdirSync(source, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const { metafile, outputFiles } = await build({
    absWorkingDir: rootDir,
    entryPoints: files.map((file) => join(source, file)),
    outdir: compiled,
    format: 'esm',
    sourcemap: 'inline',
    sourcesContent: false,
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) update(path, text);
  for (const [file, { exports }] of Object.entries(metafile.outputs)) {
    const path = join(rootDir, file);
    update(join(compiled, 'stubs', relative(compiled, path)), stubOf(pathToFileURL(path).href, exports));
  }
  for (const name of PACKAGES) {
    const names = Object.keys(await import(name)).filter((key) => /^\w+$/.test(key));
    update(join(compiled, 'stubs', `${name}.js`), stubOf(name, names));
  }
}
