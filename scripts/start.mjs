// `npm start`: sets up, then judges the example lots.
import { setUp } from './dependencies.mjs';
import { runNode } from './process.mjs';

const EXPECTED_EXIT = { 'examples/accepted': 0, 'examples/rejected': 1 };

setUp();
for (const [lot, expected] of Object.entries(EXPECTED_EXIT)) {
  console.log(`\n$ panelcheck run ${lot}`);
  if (runNode(['dist/cli/main.js', 'run', lot, ...process.argv.slice(2)]) !== expected) process.exitCode = 1;
}
