import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';

const outlines = (rows: object[], more = {}, files = {}) =>
  lotOf(
    'B116XW01-V0',
    ['mechanical'],
    { 'readings.csv': sheetOf(rows.map((row) => ({ ...GOOD_OUTLINE, ...row }))), ...files },
    more,
  );

const LOTS = {
  good: outlines([{}, {}], { simulated: true }),
  mixed: outlines([{}, { weight: 236 }, { width: '' }]),
  unlimited: lotOf('B101AW02-V0', ['own.yaml'], {
    'own.yaml': 'title: Own\nchecks: { idd: {} }',
    'readings.csv': 'serial,idd\nU1,200\n',
  }),
  empty: outlines([]),
  short: outlines([{}, {}], { size: 1000, sampling: { aql: { major: 1 } } }),
  lossy: outlines([{}], {}, { 'readings-2.csv': 'weight\n300\n' }),
  broken: folderOf({ 'lot.yaml': 'lot: L1\nprofile: B116XW01\n' }),
  absent: join(folderOf(), 'nowhere'),
};

function jestProject(files: Record<string, string>, nodeOptions = '') {
  const project = folderOf({
    'package.json': '{ "jest": { "testRegex": "test\\\\.m?js$" } }',
    ...files,
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/panelcheck'), 'junction');
  const { stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'node_modules/jest/bin/jest.js'), '--json'], {
    cwd: project,
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: nodeOptions, FORCE_COLOR: '0' },
  });
  return { project, stderr, results: JSON.parse(stdout).testResults[0].assertionResults as any[] };
}

let ran: ReturnType<typeof jestProject>;
beforeAll(() => {
  const calls = Object.entries(LOTS).map(
    ([name, lot]) => `describe('${name}', () => describeLot(${JSON.stringify(lot)}));`,
  );
  ran = jestProject({ 'lots.test.js': `const { describeLot } = require('panelcheck/jest');\n${calls.join('\n')}` });
});

const testsOf = (lot: string) => ran.results.filter(({ ancestorTitles }) => ancestorTitles[0] === lot);
const failuresOf = (lot: string) =>
  Object.fromEntries(
    testsOf(lot)
      .filter(({ status }) => status === 'failed')
      .map(({ ancestorTitles, title, failureMessages }) => [
        [...ancestorTitles.slice(2), title].join(' '),
        failureMessages[0],
      ]),
  );

test('a good lot gives a passing test for its verdict and for each unit and check, and says that it is simulated', () => {
  expect(testsOf('good').map(({ status }) => status)).toEqual(Array(1 + 2 * 4).fill('passed'));
  expect(testsOf('good').at(-1).fullName).toBe('good lot L1, B116XW01 V0 (SIMULATED) U2 weight: Weight');
});

test('a failure gives the value, the limit and the row, and what is incomplete fails too', () => {
  expect(failuresOf('mixed')).toEqual({
    'is accepted': expect.stringContaining('REJECT: 1 of 3 units failed'),
    'U2 weight: Weight': expect.stringMatching(
      /FAIL: 236 g is above the maximum of 235 g[^]*≤ 235 g[^]*readings\.csv:3/,
    ),
    'U3 width: Width': expect.stringContaining('INCOMPLETE: width is blank at readings.csv:4'),
  });
  expect(ran.stderr).toContain('FAIL: 236 g');
  expect(ran.stderr).not.toContain('index.cjs');
});

test('a check with no limit is skipped, and a unit with only those fails', () => {
  expect(testsOf('unlimited').map(({ status }) => status)).toEqual(['failed', 'pending', 'failed']);
});

test.each([
  ['empty', 'is accepted', 'The lot has no units'],
  ['short', 'is accepted', 'INCOMPLETE'],
  ['lossy', 'is accepted', 'readings-2.csv'],
  ['broken', 'can be read', 'lot.yaml:2:10'],
  ['absent', 'can be read', 'there is no such folder'],
])('the %s lot is not green, though no check fails', (lot, name, cause) => {
  expect(failuresOf(lot)).toEqual({ [name]: expect.stringContaining(cause) });
});

test('nothing is archived', () => {
  expect(readdirSync(ran.project).sort()).toEqual(['lots.test.js', 'node_modules', 'package.json']);
  expect(readdirSync(LOTS.good).sort()).toEqual(['lot.yaml', 'readings.csv']);
});

test('an ES module imports it, and may give a URL', () => {
  const source = `import { pathToFileURL } from 'node:url';
    import { describeLot } from 'panelcheck/jest';
    describeLot(pathToFileURL(${JSON.stringify(LOTS.good)}));`;
  const { results } = jestProject({ 'lots.test.mjs': source }, '--experimental-vm-modules');
  expect(results.map(({ status }) => status)).toEqual(Array(9).fill('passed'));
});
