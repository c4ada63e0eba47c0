// The process that index.cts starts: a lot's folder in, its tests out as JSON.
import { InputError, judgeLot } from '../api/index.js';
import { lotTests } from './lot-tests.js';

const [folder, archive] = process.argv.slice(2);

try {
  process.stdout.write(JSON.stringify(lotTests(judgeLot(folder!, { archive }))));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
