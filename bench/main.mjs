// Measures the built command against its speed targets. Usage: node bench/main.mjs [NAME...] [--runs N]
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, release, tmpdir, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMAND } from './processes.mjs';
import { printRows } from './table.mjs';

const NAMES = [
  'start-up',
  'inspect',
  'inspect-50m',
  'run-units',
  'run-forms',
  'run-captures',
  'station',
  'history',
  'lot-page',
];

const { values, positionals } = parseArgs({ options: { runs: { type: 'string' } }, allowPositionals: true });
if (positionals.some((name) => !NAMES.includes(name)) || !/^[1-9]\d*$/.test(values.runs ?? '1')) {
  console.error(`Usage: npm run bench -- [NAME...] [--runs N]\nNames: ${NAMES.join(', ')}`);
  process.exit(2);
}
if (!existsSync(COMMAND)) {
  console.error('There is nothing to measure. Run "npm run build" first.');
  process.exit(2);
}

console.log(`${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`);
console.log(`${type()} ${release()}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)} at the start`);
console.log('All inputs are simulated. Times are medians of whole processes; memory is the highest resident peak.');

const scratch = mkdtempSync(join(tmpdir(), 'panelcheck-bench-'));
const remove = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
process.on('exit', () => remove(scratch));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

const targets = [];
for (const name of positionals.length > 0 ? positionals : NAMES) {
  const { title, runs, measure } = await import(`./${name}.mjs`);
  const context = { folder: mkdtempSync(join(scratch, `${name}-`)), runs: Number(values.runs ?? runs) };
  console.log(`\n${name}: ${title} (${context.runs} ${context.runs === 1 ? 'run' : 'runs'})`);
  targets.push(...(await measure(context)));
  remove(context.folder);
}

console.log('\nTargets');
const word = (met) => (met === undefined ? 'not measured' : met ? 'met' : 'MISSED');
printRows(targets.map(({ target, found = '', met }) => [word(met), target, found]));
process.exitCode = targets.some(({ met }) => met === false) ? 1 : 0;
