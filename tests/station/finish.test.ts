import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readLastRun } from '../../src/app/station/lot/last-run.js';
import { edit } from '../archive/archives.js';
import { SEAL_FILES } from '../../src/base/archive-layout.js';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf } from '../support/lots.js';
import { stationOn } from './bench.js';

async function measuredLot(files = {}) {
  const operator = stationOn(lotOf('B116XW01-V0', ['mechanical'], files));
  await operator.scan('A1');
  await operator.type(GOOD_OUTLINE);
  return operator;
}

afterEach(() => {
  delete process.env.PANELCHECK_KEY;
  delete process.env.PANELCHECK_DATABASE;
});

test("the run's notices are shown with its verdict, and are still there after a restart", async () => {
  const operator = await measuredLot({ 'scope.csv': 'time,vdd\n0,0.1\n1,3.3\n', 'photo.png': '' });
  await operator.act({ do: 'finish' });
  const { finished } = operator.lot;
  expect(finished).toMatchObject({
    verdict: 'incomplete',
    notices: [
      { isWarning: true, text: expect.stringMatching(/^scope\.csv: this was not read/) },
      { isWarning: false, text: expect.stringContaining('photo.png adds no readings') },
    ],
  });
  expect(existsSync(finished!.report)).toBe(true);
  expect(stationOn(operator.folder).lot.finished).toEqual(finished);
});

test('a notice that stops the lot is shown once', async () => {
  const operator = await measuredLot({ 'scope.csv': 'time,vdd\n0,0.1\n1,3.3\n' });
  const times = () => JSON.stringify(operator.view).split('this was not read').length - 1;
  expect(times()).toBe(1);
  await operator.act({ do: 'finish' });
  expect(times()).toBe(1);
});

describe.each<[string, (folder: string) => void]>([
  ['a reading is edited', (folder) => edit(join(folder, 'readings-station.csv'), ',228,', ',299,')],
  ['a sheet is added', (folder) => writeFileSync(join(folder, 'readings.csv'), 'serial,weight\nA2,299\n')],
  ['a stray file is added', (folder) => writeFileSync(join(folder, 'scope.csv'), 'serial,weight\nA2,299\n')],
  ['its terms change', (folder) => appendFileSync(join(folder, 'lot.yaml'), 'uncertainty: { weight: 50 g }\n')],
])('a finished lot loses its verdict when %s', (_, change) => {
  async function accepted() {
    const operator = await measuredLot();
    await operator.act({ do: 'finish' });
    expect([operator.lot.finished!.verdict, operator.view.warnings]).toEqual(['accept', []]);
    return operator;
  }
  const outdated = expect.arrayContaining([expect.stringContaining('changed since its report was written')]);

  test('while the station is open', async () => {
    const operator = await accepted();
    change(operator.folder);
    operator.station.inspection!.poll();
    expect([operator.lot.finished, operator.view.warnings]).toEqual([undefined, outdated]);
    await operator.act({ do: 'finish' });
    expect(operator.lot.finished!.verdict).toMatch(/reject|incomplete/);
    expect(operator.view.warnings).toEqual([]);
  });

  test('while it is closed', async () => {
    const { folder, station } = await accepted();
    await station.close();
    change(folder);
    const reopened = stationOn(folder);
    expect([reopened.lot.finished, reopened.view.warnings]).toEqual([undefined, outdated]);
  });

  test('while it is closed, and its fingerprint is lost', async () => {
    const { folder, station } = await accepted();
    await station.close();
    rmSync(join(folder, '.station-run.json'));
    const unchanged = stationOn(folder);
    expect(unchanged.lot.finished!.verdict).toBe('accept');
    await unchanged.station.close();
    change(folder);
    const { lot, view } = stationOn(folder);
    expect(lot.finished).toBeUndefined();
    expect(view.warnings).toContainEqual(expect.stringContaining("does not match the lot's files"));
  });
});

test('a finished lot adds no key to .station.json, so the first release still opens it', async () => {
  const operator = await measuredLot();
  await operator.act({ do: 'finish' });
  const { finished } = JSON.parse(readFileSync(join(operator.folder, '.station.json'), 'utf8'));
  expect(Object.keys(finished)).toEqual(['verdict', 'reasons', 'report']);
});

test('version 1 of .station-run.json is read', () => {
  expect(readLastRun(join(ROOT, 'tests/fixtures/station-run-v1'))).toMatchObject({
    report: 'reports/L1/index.html',
    findings: { reasons: [{ params: { count: 2 } }], notices: [{ where: 'scope.csv', outcome: 'stops-accept' }] },
  });
});

test('the page is told how far the run has got, and nothing can change the lot meanwhile', async () => {
  const operator = await measuredLot();
  const finishing = operator.act({ do: 'finish' });
  await expect(operator.scan('A2')).rejects.toThrow('Wait for it');
  await expect(operator.act({ do: 'leave' })).rejects.toThrow('Wait for it');
  const stages = new Set<string>();
  while (operator.lot.isFinishing) {
    stages.add(operator.lot.message!.text);
    await new Promise(setImmediate);
  }
  await finishing;
  expect([...stages]).toEqual(
    expect.arrayContaining(['Judging the lot and writing its report…', 'Judging unit 1 of 1…']),
  );
  expect(operator.lot).toMatchObject({ message: undefined, finished: { verdict: 'accept' } });
});

test('a run that fails leaves the readings as they were, shows no verdict, and can be tried again', async () => {
  const operator = await measuredLot();
  await operator.act({ do: 'finish' });
  const sheet = operator.sheet();
  const archive = operator.station.out;
  rmSync(archive, { recursive: true });
  writeFileSync(archive, 'a file in the way');
  await expect(operator.act({ do: 'finish' })).rejects.toThrow('There is no report yet, and every reading is safe');
  expect(operator.lot).toMatchObject({ finished: undefined, isFinishing: false });
  expect(operator.sheet()).toBe(sheet);
  rmSync(archive);
  await operator.act({ do: 'finish' });
  expect(operator.lot.finished!.verdict).toBe('accept');
});

test('the run is signed with the key that PANELCHECK_KEY names, and is not made without it', async () => {
  const operator = await measuredLot();
  const name = join(folderOf(), 'lab');
  process.env.PANELCHECK_KEY = `${name}.key`;
  await expect(operator.act({ do: 'finish' })).rejects.toThrow('lab.key');
  expect((await panelcheck(['keygen', name])).code).toBe(0);
  await operator.act({ do: 'finish' });
  const run = dirname(operator.lot.finished!.report);
  expect(readFileSync(join(run, SEAL_FILES.signer), 'utf8')).toContain('PUBLIC KEY');
});

test('a PANELCHECK_DATABASE that cannot be used is warned of, and the run is sealed all the same', async () => {
  const operator = await measuredLot();
  process.env.PANELCHECK_DATABASE = 'not a URL';
  await operator.act({ do: 'finish' });
  expect(operator.lot.finished).toMatchObject({
    verdict: 'accept',
    notices: [{ isWarning: true, text: expect.stringMatching(/must be a URL.*will be indexed later/) }],
  });
});

test('a station that is stopped during the run writes nothing more into the lot that it has unlocked', async () => {
  const operator = await measuredLot();
  const progress = join(operator.folder, '.station.json');
  const finishing = operator.act({ do: 'finish' });
  operator.station.close();
  const before = readFileSync(progress, 'utf8');
  await finishing;
  expect(readFileSync(progress, 'utf8')).toBe(before);
});
