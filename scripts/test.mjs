// `npm test`: sets up, then runs Jest. Arguments go to Jest.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './dependencies.mjs';
import { ROOT, runNode } from './process.mjs';
import { provideSystemPackages } from './system-packages.mjs';

setUp();
const missing = await provideSystemPackages();
const skipping = missing.map(({ tests }) => `--testPathIgnorePatterns=${tests}`);
const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', ...process.argv.slice(2), ...skipping];
process.exitCode = runNode(jest, { env: { ...process.env, NODE_NO_WARNINGS: '1' } });

for (const { what, debian, elsewhere, tests } of missing) {
  const files = readdirSync(join(ROOT, tests)).filter((file) => file.endsWith('.test.ts'));
  console.error(`\nSkipped for want of ${what}:\n${files.map((file) => `  ${tests}${file}`).join('\n')}`);
  console.error(`On Debian: sudo apt-get install ${debian.join(' ')}\nElsewhere: ${elsewhere}.`);
}
if (missing.length > 0 && process.env.CI) {
  console.error('In CI a skipped test is a failure.');
  process.exitCode = 1;
}
