import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { panelcheckProcess, ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';

const OPTIONAL = ['node-hid', 'pg', 'serialport'];
const SOURCES = [
  'package.json',
  'tsconfig.json',
  'src',
  'scripts',
  'profiles',
  'suites',
  'templates',
  'vocabulary',
  'web',
];

// A checkout that is built and used without the optional packages.
const checkout = folderOf();
const cwd = folderOf();
const panelcheck = (...args: string[]) => panelcheckProcess(args, { cwd, command: join(checkout, 'dist/cli/main.js') });

beforeAll(() => {
  for (const name of SOURCES) cpSync(join(ROOT, name), join(checkout, name), { recursive: true });
  mkdirSync(join(checkout, 'node_modules'));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name.startsWith('.') || OPTIONAL.includes(name)) continue;
    symlinkSync(join(ROOT, 'node_modules', name), join(checkout, 'node_modules', name), 'junction');
  }
  execFileSync(process.execPath, [join(checkout, 'scripts/build.mjs')]);
});

test('npm may leave out the instrument addons and pg', () => {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(Object.keys(optionalDependencies)).toEqual(OPTIONAL);
  expect(OPTIONAL.filter((name) => name in dependencies)).toEqual([]);
});

test('a lot is judged, sealed and found in the history', async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf([GOOD_OUTLINE]) });
  expect(await panelcheck('run', lot)).toMatchObject({ code: 0, stderr: '' });
  expect((await panelcheck('verify', 'reports')).code).toBe(0);
  expect((await panelcheck('history', 'find', '--json')).json.runs).toMatchObject([{ lot: 'L1', verdict: 'accept' }]);
});

test.each([
  ['node-hid', 2, ['meter', 'list']],
  ['serialport', 3, ['meter', 'read', '--driver', 'ca-410', '--path', join(cwd, 'no-port')]],
  ['pg', 2, ['history', 'find', '--archive', cwd, '--database', `postgres:///lab?host=${encodeURIComponent(cwd)}`]],
])('a command that needs %s says to install it', async (name, exitCode, args) => {
  const { code, stderr } = await panelcheck(...args);
  expect(code).toBe(exitCode);
  expect(stderr).toMatch(new RegExp(`\\b${name}\\b.*\\binstall\\b`, 'i'));
  expect(stderr).not.toMatch(/internal error|server is running/);
});
