import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { exportRun } from '../../src/archive/export-run.js';
import { keptPath } from '../../src/archive/kept-inputs.js';
import { readRecord } from '../../src/archive/read-record.js';
import { redraw } from '../../src/archive/redraw.js';
import { writeRun } from '../../src/archive/write-run.js';
import { runLot } from '../../src/run/run-lot.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { openLot } from '../../src/lot/open-lot.js';
import { rejudge } from '../../src/run/rejudge.js';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { copyOf, edit, faultsIn, filesIn, hashOf, outlineLot, seal } from './archives.js';

const plain = (record: object) => JSON.parse(JSON.stringify({ ...record, run: undefined }));

describe('the inputs of a run', () => {
  test('are kept byte for byte, and give the same record again', async () => {
    const lot = join(ROOT, 'examples/rejected');
    const { folder, record } = await seal(folderOf(), lot);
    for (const path of filesIn(lot)) expect(hashOf(join(folder, 'inputs/lot', path))).toBe(hashOf(join(lot, path)));
    const profile = 'profiles/B156XW04-V6.yaml';
    expect(hashOf(join(folder, 'inputs/panelcheck', profile))).toBe(hashOf(join(ROOT, profile)));
    expect(plain(rejudge(folder).again)).toEqual(plain(record));
  });

  test('include files outside the lot, empty folders and files that were not read', async () => {
    const suite = join(
      folderOf({ 'weight.yaml': 'title: Weight\nchecks:\n  weight: { class: minor }\n' }),
      'weight.yaml',
    );
    const home = folderOf({
      'specs/ours.yaml': 'name: Ours\nextends: B116XW01-V0\nlimits:\n  weight: { max: 220, reason: Contract }\n',
      'look/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'lot/lot.yaml': `lot: L1\nprofile: ../specs/ours.yaml\nsuites: [${JSON.stringify(suite)}]\nreport: { logo: ../look/logo.svg, templates: ../none }\n`,
      'lot/readings.csv': sheetOf([GOOD_OUTLINE]),
      'lot/misplaced.csv': 'a,b\n',
      'lot/units/stray.txt': 'x',
      'lot/units/U1/photo.png': 'x',
      'lot/unit-old/U9/sequence.csv': 'x',
    });
    for (const empty of ['none', 'lot/units/U2', 'lot/units/A%2F17']) mkdirSync(join(home, empty));
    const { folder, record } = await seal(folderOf(), join(home, 'lot'));
    rmSync(home, { recursive: true });
    rmSync(suite);
    expect(record.units.map(({ serial, verdict }) => `${serial} ${verdict}`)).toEqual([
      'U1 fail',
      'A/17 incomplete',
      'U2 incomplete',
    ]);
    const unpacked = folderOf(unzipSync(readFileSync(await exportRun(folder, folderOf()))));
    expect(plain(rejudge(join(unpacked, basename(folder))).again)).toEqual(plain(record));
  });

  test('leave out a sheet that was too large to read, and say so', async () => {
    const lot = outlineLot([{}], {}, { 'readings-2.csv': '' });
    truncateSync(join(lot, 'readings-2.csv'), 2 ** 30);
    const { folder, record } = await seal(folderOf(), lot);
    expect(record.verdict).toBe('incomplete');
    expect(readFileSync(join(folder, 'README.txt'), 'utf8')).toMatch(
      /empty file stands for each:\s+inputs\/lot\/readings-2.csv/,
    );
    expect(rejudge(folder).differences).toEqual([]);
  });

  test.each([
    ['../../x.yaml', 'inputs/lot-up-2/x.yaml'],
    ['/etc/../../srv/x.yaml', 'inputs/absolute/srv/x.yaml'],
    ['C:/specs/x.yaml', 'inputs/absolute/C/specs/x.yaml'],
    ['panelcheck:../x.yaml', 'inputs/panelcheck-up-1/x.yaml'],
  ])('keep %s inside the run', (name, path) => expect(keptPath(name)).toBe(path));

  test.each([
    ['edited', (file: string) => edit(file, '228', '229'), 'changed while the lot was judged'],
    ['added to', (file: string) => appendFileSync(file, '\n'), 'changed while the lot was judged'],
    ['removed', (file: string) => rmSync(file), 'no such file'],
  ])('stop it if one is %s after it was judged', async (_, change, words) => {
    const lot = outlineLot();
    const archive = folderOf();
    const onJudged = () => change(join(lot, 'readings.csv'));
    await expect(runLot(lot, { archive, onJudged })).rejects.toThrow(new RegExp(`^readings.csv .*${words}`));
    expect(filesIn(archive)).toEqual([]);
  });
});

describe('a sealed run', () => {
  let run: Awaited<ReturnType<typeof seal>>;
  beforeAll(async () => void (run = await seal(folderOf(), outlineLot([{}, { serial: '面板 "2"', weight: 236 }]))));

  test('is read back as the record that was written', () => {
    expect(plain(readRecord(run.folder))).toEqual(plain(run.record));
  });

  test.each([
    ['"version": 2', '"version": 3', /version 3, and this panelcheck reads up to 2/],
    ['"verdict": "reject"', '"verdict": "fine"', /damaged.*verdict/],
    ['"verdict": "reject"', '"verdict": "accept"', /changed after it was sealed/],
    [/\]\n\}\n$/, '', /not JSON/],
  ])('is refused with %s made %s', (from, to, words) => {
    const copy = copyOf(run.folder);
    edit(join(copy, 'record.json'), from, to);
    expect(() => readRecord(copy)).toThrow(words);
  });

  test('is drawn again to the same pages, elsewhere, even when its own are lost', async () => {
    const copy = copyOf(run.folder);
    const cwd = folderOf();
    rmSync(join(copy, 'units'), { recursive: true });
    const { code, json } = await panelcheck(['redraw', join(copy, 'index.html'), '--json'], { cwd });
    expect([code, readdirSync(cwd)]).toEqual([0, [`${basename(run.folder)}-redrawn`]]);
    expect(filesIn(json.folder)).toHaveLength(6);
    for (const path of filesIn(json.folder))
      expect(hashOf(join(json.folder, path))).toBe(hashOf(join(run.folder, path)));
  });

  test('is never written into, and nothing else is overwritten', async () => {
    const taken = folderOf({ 'mine.zip': 'mine' });
    await expect(redraw(run.folder, { out: join(run.folder, 'again') })).rejects.toThrow('inside the sealed run');
    await expect(exportRun(run.folder, run.folder)).rejects.toThrow('inside the sealed run');
    await expect(seal(join(run.folder, 'inputs/lot/reports'))).rejects.toThrow('inside the sealed run');
    await expect(redraw(run.folder, { out: join(run.folder, '../again') })).rejects.toThrow('in an archive');
    await expect(redraw(run.folder, { out: taken })).rejects.toThrow('exists already');
    await expect(exportRun(run.folder, join(taken, 'mine.zip'))).rejects.toThrow('exists already');
    expect(faultsIn(join(run.folder, '..'))).toEqual([]);
  });

  test('exports as a zip that unpacks to a run that verifies', async () => {
    const cwd = folderOf();
    const { json } = await panelcheck(['export', run.folder, '--json'], { cwd });
    expect(readdirSync(cwd)).toEqual([`${basename(run.folder)}.zip`]);
    const unpacked = folderOf(unzipSync(readFileSync(json.zip)));
    expect(filesIn(join(unpacked, basename(run.folder)))).toEqual(filesIn(run.folder));
    expect((await panelcheck(['verify', unpacked, '--json'])).json).toMatchObject({
      intact: true,
      runs: [{ inLedger: false }],
    });
  });

  test('is neither exported nor judged again once an input is edited', async () => {
    const copy = copyOf(run.folder);
    const out = join(folderOf(), 'run.zip');
    writeFileSync(join(copy, 'inputs/lot/readings.csv'), sheetOf([GOOD_OUTLINE]));
    await expect(exportRun(copy, out)).rejects.toThrow(/readings.csv +this was changed/);
    expect(existsSync(out)).toBe(false);
    expect(() => rejudge(copy)).toThrow(/readings.csv +this was changed/);
  });

  test('judged again, is the same', async () => {
    expect(await panelcheck(['rejudge', run.folder])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^SAME/),
    });
  });
});

test('judging again shows where an earlier release judged otherwise', async () => {
  const opened = openLot(outlineLot([{ weight: 236 }]));
  const record = judgeLot(opened);
  Object.assign(
    record.units[0]!.checks.find(({ id }) => id === 'weight')!,
    { status: 'pass', value: 235 },
  );
  record.verdict = 'accept';
  record.units[0]!.verdict = 'pass';
  record.run.panelcheck = '0.1.0';
  const { folder } = await writeRun(record, folderOf(), {
    sources: { locate: opened.locate, noticed: [], emptyFolders: [] },
  });
  const { code, json } = await panelcheck(['rejudge', folder, '--json']);
  expect(code).toBe(1);
  expect(json.differences).toEqual([
    { field: 'verdict', sealed: 'accept', now: 'reject' },
    { serial: 'U1', field: 'verdict', sealed: 'pass', now: 'fail' },
    { serial: 'U1', check: 'weight', field: 'status', sealed: 'pass', now: 'fail' },
    { serial: 'U1', check: 'weight', field: 'value', sealed: 235, now: 236 },
  ]);
  expect((await panelcheck(['rejudge', folder])).stdout).toMatch(/Sealed by panelcheck 0\.1\.0[^]*Another version/);
});
