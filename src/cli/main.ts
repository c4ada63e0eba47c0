#!/usr/bin/env node
import { packageVersion } from '../base/package.js';

// Scripts ask for the version often, and it needs nothing else loaded.
if (process.argv.length === 3 && process.argv[2] === '--version') process.stdout.write(`${packageVersion()}\n`);
else await import('./program.js');
