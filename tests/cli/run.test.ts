import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import sax from 'sax';
import { ProgressLine } from '../../src/cli/progress.js';
import { COMMAND, panelcheck, ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf, type Readings } from '../support/lots.js';

const outline = (...rows: Readings[]) => lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf(rows) });
const beside = (report: string, file: string) => readFileSync(join(dirname(report), file), 'utf8');

test.each([
  [0, 'accept', GOOD_OUTLINE],
  [1, 'reject', { ...GOOD_OUTLINE, weight: 236 }],
  [3, 'incomplete', { ...GOOD_OUTLINE, weight: '' }],
])('exit %d is %s, with one JSON document and a report', async (code, verdict, readings) => {
  const outcome = await panelcheck(['run', outline({ ...readings, colour: 'grey' }), '--json']);
  expect(outcome.code).toBe(code);
  expect(outcome.json.verdict).toBe(verdict);
  expect(outcome.json.units[0].checks[0]).toEqual({
    id: 'length',
    status: 'pass',
    value: 278,
    reason: 'Within limits.',
    code: 'within-limits',
  });
  expect(readFileSync(outcome.json.report, 'utf8')).toContain(`<title>Lot L1: ${verdict}</title>`);
  expect(outcome.stderr).toMatch(/note: readings\.csv, cell F1 .*"colour"/);
});

test('the example lots are one accepted and one rejected, and say that they are simulated', async () => {
  const [accepted, rejected] = await Promise.all(
    ['accepted', 'rejected'].map((lot) => panelcheck(['run', join(ROOT, 'examples', lot)])),
  );
  expect([accepted.code, rejected.code]).toEqual([0, 1]);
  expect(accepted.stdout).toMatch(/^ACCEPT .*\(SIMULATED\)\n[^]*Report: reports.*index\.html\n/);
  expect(rejected.stdout).toMatch(
    /^REJECT[^]*Failed\n +uniformity13 +2 units[^]* t1 [^]*Missing or not proved\n +idd +1 unit +SIM-R004/,
  );
});

test.each([
  ['no such folder', () => ['run', 'nowhere'], /nowhere {2}there is no such folder/],
  ['no lot.yaml', () => ['run', folderOf({ 'lot.yaml.txt': '' })], /Rename lot\.yaml\.txt/],
  [
    'invalid YAML',
    () => ['run', folderOf({ 'lot.yaml': 'lot: L\nprofil: x\n' })],
    /^lot\.yaml:2:1 {2}unknown key "profil"/,
  ],
  ['no lot named', () => ['run'], /missing required argument/],
  ['an unknown flag', () => ['run', '.', '--fast'], /unknown option/],
  ['an unknown command', () => ['judge'], /unknown command/],
])('%s is exit 2, with no stack trace', async (_, args, message) => {
  const { code, stderr, json } = await panelcheck([...args(), '--json']);
  expect([code, Object.keys(json)]).toEqual([2, ['error']]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('if the record cannot be written there is no verdict', async () => {
  const { code, stdout, stderr } = await panelcheck([
    'run',
    outline(GOOD_OUTLINE),
    '--out',
    join(folderOf({ file: '' }), 'file', 'reports'),
  ]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/no verdict/);
});

test("a reader that stops early does not change the verdict's exit code", async () => {
  const lot = outline({ ...GOOD_OUTLINE, weight: '' });
  const child = spawn(process.execPath, [COMMAND, 'run', lot], {
    cwd: folderOf(),
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  child.stdout.destroy();
  expect((await once(child, 'close'))[0]).toBe(3);
});

test("control characters in a lot's name do not reach the terminal", async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf([GOOD_OUTLINE]) }, { lot: 'L\x1b[2J1' });
  expect((await panelcheck(['run', lot])).stdout).toContain('lot L\ufffd[2J1');
});

test('a PDF with no browser is refused, and nothing is written', async () => {
  const cwd = folderOf();
  const { code, stderr } = await panelcheck(['run', outline(GOOD_OUTLINE), '--pdf'], {
    cwd,
    env: { PANELCHECK_BROWSER: join(cwd, 'none') },
  });
  expect([code, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toMatch(/PANELCHECK_BROWSER/);
});

test('a run never overwrites another, even at the same moment', async () => {
  const lot = outline(GOOD_OUTLINE);
  const out = join(folderOf(), 'Prüf berichte 检验');
  const outcomes = await Promise.all([1, 2, 3].map(() => panelcheck(['run', lot, '--out', out, '--json'])));
  const ids = outcomes.map(({ json }) => JSON.parse(beside(json.report, 'record.json')).run.id);
  expect(new Set(ids).size).toBe(3);
});

describe('beside the report', () => {
  const SERIALS = ['=HYPERLINK("x")', '../../up', '<b>&"\u0007', 'CON', '0017'];
  const lot = outline(
    ...SERIALS.map((serial, n) => ({ serial, ...GOOD_OUTLINE, weight: [228, 240, '', 228, 228][n] })),
  );
  let report: string;
  beforeAll(async () => void ({ report } = (await panelcheck(['run', lot, '--json'])).json));

  test("the record is versioned, and holds the limits and each input's SHA-256", () => {
    const record = JSON.parse(beside(report, 'record.json'));
    const sha256 = createHash('sha256')
      .update(readFileSync(join(lot, 'readings.csv')))
      .digest('hex');
    expect(record).toMatchObject({
      format: 'panelcheck-record',
      version: 2,
      profile: { limits: { weight: { max: 235 } } },
      suites: [{ name: 'mechanical' }],
    });
    expect(record.inputs).toContainEqual(expect.objectContaining({ path: 'readings.csv', sha256 }));
    expect(record.units[1].checks[3]).toMatchObject({
      id: 'weight',
      value: 240,
      limits: { max: 235 },
      margin: -5,
      where: 'readings.csv:3',
    });
  });

  test('each unit has a page inside the run, whatever its serial', () => {
    expect(readdirSync(join(dirname(report), 'units'))).toEqual([
      '0001-HYPERLINK_x.html',
      '0002-up.html',
      '0003-b.html',
      '0004-CON.html',
      '0005-0017.html',
    ]);
  });

  test('the CSV has a row for each check, and no cell that a spreadsheet would run', () => {
    const rows = parse(beside(report, 'results.csv'), { columns: true, bom: true }) as Record<string, string>[];
    expect(rows).toHaveLength(20);
    expect(rows[0].serial).toBe(`'${SERIALS[0]}`);
    expect(rows[7]).toMatchObject({
      serial: '../../up',
      check: 'weight',
      status: 'fail',
      value: '240',
      upper_limit: '235',
      margin: '-5',
      datasheet_section: '2.1',
    });
  });

  test('the JUnit file is well formed, and what was not proved is an error', () => {
    const tags: string[] = [];
    const parser = Object.assign(sax.parser(true), { onopentag: ({ name }: { name: string }) => tags.push(name) });
    const xml = beside(report, 'junit.xml');
    parser.write(xml).close();
    expect(['testcase', 'failure', 'error'].map((name) => tags.filter((tag) => tag === name).length)).toEqual([
      21, 2, 1,
    ]);
    expect(xml).not.toContain('\u0007');
  });
});

test.each([
  [true, /^\r.*█{12}░{12} judging unit 50 of 100\r/],
  [false, /^judging unit 50 of 100\n$/],
])('progress shows only once a lot proves long (terminal: %s)', (isTTY, shown) => {
  let written = '';
  let now = 0;
  const progress = new ProgressLine({ isTTY, write: (text: string) => Boolean((written += text)) }, () => now);
  progress.update('judging unit', 1, 100);
  now = 1500;
  progress.update('judging unit', 50, 100);
  progress.update('judging unit', 51, 100);
  progress.clear();
  expect(written).toMatch(shown);
});
