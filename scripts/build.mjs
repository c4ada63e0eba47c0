// Builds src/ into a fresh dist/.
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './process.mjs';

// `npm run lint` checks the types. Without that, the build is quicker and needs no optional package.
const STEPS = [
  ['node_modules/typescript/bin/tsc', '--noCheck'],
  ['scripts/precompute.mjs'],
  ['scripts/bundle.mjs'],
  ['scripts/bundle-pages.mjs'],
];

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
// Reading a PDF needs these character maps, and nothing else of their large package.
cpSync(join(ROOT, 'node_modules/pdfjs-dist/cmaps'), join(ROOT, 'dist/cmaps'), { recursive: true });
if (STEPS.every((step) => runNode(step) === 0)) chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
else process.exitCode = 1;
