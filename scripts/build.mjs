// Builds src/ into a fresh dist/.
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './process.mjs';

const STEPS = ['node_modules/typescript/bin/tsc', 'scripts/precompute.mjs', 'scripts/bundle.mjs'];

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
if (STEPS.every((step) => runNode([step]) === 0)) chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
else process.exitCode = 1;
