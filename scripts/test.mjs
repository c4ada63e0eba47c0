// Sets up, then runs Jest. `npm test` leaves out the slow folders, `npm run test:all` includes them, and
// `npm run test:all -- --slow-only` runs them alone. Other arguments go to Jest.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './dependencies.mjs';
import { ROOT, runNode } from './process.mjs';
import { provideSystemPackages } from './system-packages.mjs';

// These install the package from the registry and start a database server.
const SLOW_FOLDERS = ['tests/package/', 'tests/postgres/'];

const args = process.argv.slice(2);
const jestArgs = args.filter((word) => word !== '--with-slow' && word !== '--slow-only');

function isSelected(folder) {
  return SLOW_FOLDERS.includes(folder) ? args.includes('--with-slow') : !args.includes('--slow-only');
}

setUp();
const missing = await provideSystemPackages(isSelected);
const folders = readdirSync(join(ROOT, 'tests')).map((name) => `tests/${name}/`);
const leftOut = [...folders.filter((folder) => !isSelected(folder)), ...missing.map(({ tests }) => tests)];
const ignoring = leftOut.map((folder) => `--testPathIgnorePatterns=<rootDir>/${folder}`);
const options = jestArgs.length > 0 ? jestArgs : ['--testSequencer=./tests/support/long-first.mjs'];
const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', ...options, ...ignoring];
process.exitCode = runNode(jest, { env: { ...process.env, NODE_NO_WARNINGS: '1' } });

for (const { what, debian, elsewhere, tests } of missing) {
  const files = readdirSync(join(ROOT, tests)).filter((file) => file.endsWith('.test.ts'));
  console.error(`\nSkipped, because they need ${what}:\n${files.map((file) => `  ${tests}${file}`).join('\n')}`);
  console.error(`On Debian: sudo apt-get install ${debian.join(' ')}\nElsewhere: ${elsewhere}.`);
}
if (missing.length > 0 && process.env.CI) {
  console.error('In CI a skipped test is a failure.');
  process.exitCode = 1;
}
