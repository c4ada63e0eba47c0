// Builds src/ into a fresh dist/.
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './process.mjs';

// `npm run lint` checks the types. Without that, the build is quicker and needs no optional package.
const STEPS = [['node_modules/typescript/bin/tsc', '--noCheck'], ['scripts/precompute.mjs'], ['scripts/bundle.mjs']];

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
if (STEPS.every((step) => runNode(step) === 0)) chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
else process.exitCode = 1;
