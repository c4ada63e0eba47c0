// Compiles src/ into a fresh dist/.
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './process.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
const status = runNode(['node_modules/typescript/bin/tsc']);
if (status === 0) chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
process.exitCode = status;
