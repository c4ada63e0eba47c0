#!/usr/bin/env node
import { packageVersion } from '../base/package.js';
import { EXIT } from './exit-codes.js';

// A reader that stops early, such as `head`, must not replace a verdict's exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = EXIT.couldNotRun;
});

const args = process.argv.slice(2);
// Scripts ask for the version often, and it needs nothing else loaded.
if (args.length === 1 && args[0] === '--version') process.stdout.write(`${packageVersion()}\n`);
else {
  const { runCommand } = await import('./program.js');
  const exitCode = await runCommand(args);
  // A failed write may have set it already.
  process.exitCode ??= exitCode;
}
