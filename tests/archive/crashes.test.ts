import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { draftName } from '../../src/archive/abandoned-drafts.js';
import { runFolders } from '../../src/archive/list-runs.js';
import { verify } from '../../src/archive/verify.js';
import { runLot } from '../../src/run/run-lot.js';
import { panelcheck, panelcheckProcess } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { copyOf, filesIn, outlineLot, seal } from './archives.js';

const withSignals = process.platform === 'win32' ? test.skip : test;
const lot = outlineLot();
const withOneRun = folderOf();
beforeAll(() => seal(withOneRun, lot));

const draftsIn = (archive: string) => readdirSync(join(archive, '.panelcheck/drafts'));
const visibleRuns = (archive: string) => readdirSync(archive).filter((name) => name.startsWith('L1_'));

async function atEveryStep(fault: 'kill' | 'full', archive: string) {
  const script = fileURLToPath(new URL('every-step.mjs', import.meta.url));
  const out = folderOf();
  const { stdout } = await promisify(execFile)(process.execPath, [script, fault, lot, copyOf(archive), out]);
  const archives = readdirSync(out).map((_, step) => join(out, String(step)));
  expect(archives.length).toBeGreaterThan(10);
  return { archives, stdout };
}

function signalled(SIGNAL: string, STEP: string, archive: string) {
  const NODE_OPTIONS = `--import=${new URL('signal-at-step.mjs', import.meta.url)}`;
  return panelcheckProcess(['run', lot, '--out', archive], { env: { NODE_OPTIONS, SIGNAL, STEP } });
}

test('a kill before any step leaves an archive that verifies, and that the next run tidies', async () => {
  const { archives } = await atEveryStep('kill', withOneRun);
  const counts = [];
  for (const [step, archive] of archives.entries()) {
    const { runs, problems } = verify(archive);
    expect([problems, runFolders(archive).size]).toEqual([[], runs.length]);
    counts.push(runs.length);
    if (step % 16 !== 0 && step < archives.length - 3) continue;
    await runLot(lot, { archive });
    expect(verify(archive).problems).toEqual([]);
    expect([visibleRuns(archive).length, draftsIn(archive)]).toEqual([runs.length + 1, []]);
  }
  // Only the last step, which moves the run into sight, comes after it is sealed.
  expect(counts).toEqual([...counts.slice(1).fill(1), 2]);
});

test("a kill before any step of an archive's first run leaves one that verifies", async () => {
  for (const archive of (await atEveryStep('kill', folderOf())).archives) expect(verify(archive).problems).toEqual([]);
});

test('a disk that fills at any step gives a sealed run or a clear error, and leaves nothing else', async () => {
  const { archives, stdout } = await atEveryStep('full', withOneRun);
  for (const [step, { message, report }] of JSON.parse(stdout).entries()) {
    const { runs, problems } = verify(archives[step]!);
    expect([problems, draftsIn(archives[step]!), runs.length]).toEqual([[], [], report ? 2 : 1]);
    if (report) expect(existsSync(report)).toBe(true);
    else expect(message).toContain('(the disk is full), so there is no verdict');
  }
});

test('every file of a run and of its ledger entry is flushed before the rename that seals it', async () => {
  const script = fileURLToPath(new URL('flushes.mjs', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script, lot, folderOf()]);
  const { steps, folder } = JSON.parse(stdout) as { steps: string[]; folder: string };
  const before = steps.slice(0, steps.indexOf('rename ledger/000001'));
  const flushed = before.map((step) => step.replace(/^flush \.panelcheck\/drafts\/[^/]+\//, ''));
  expect(steps).toContain('rename ledger/000001');
  expect(flushed).toEqual(
    expect.arrayContaining(['entry.json', 'files.txt', ...filesIn(folder).map((path) => `run/${path}`)]),
  );
});

withSignals('a command that is killed as it seals, or just after, loses no run and leaves no lock', async () => {
  const archive = copyOf(withOneRun);
  expect((await signalled('SIGKILL', 'renameSync .*drafts', archive)).code).toBeNull();
  expect([verify(archive).runs.length, draftsIn(archive).length]).toEqual([1, 1]);
  expect((await signalled('SIGKILL', 'renameSync .*ledger', archive)).code).toBeNull();
  expect(verify(archive)).toMatchObject({ runs: { length: 2 }, problems: [] });
  expect(await panelcheck(['run', lot, '--out', archive])).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('warning'),
  });
  expect([visibleRuns(archive).length, draftsIn(archive)]).toEqual([3, []]);
});

withSignals('Ctrl-C leaves nothing half written', async () => {
  const archive = copyOf(withOneRun);
  expect(await signalled('SIGINT', 'openSync .*index.html', archive)).toMatchObject({ code: 130, stdout: '' });
  expect([verify(archive).runs.length, draftsIn(archive)]).toEqual([1, []]);
});

test("a live process's draft and another station's are left alone, until they are a day old", async () => {
  const archive = copyOf(withOneRun);
  const live = draftName();
  const foreign = '00000000-4194304-aaaaaa';
  const old = '00000000-1-bbbbbb';
  for (const name of [live, foreign, old]) mkdirSync(join(archive, '.panelcheck/drafts', name));
  const twoDaysAgo = Date.now() / 1000 - 2 * 86400;
  utimesSync(join(archive, '.panelcheck/drafts', old), twoDaysAgo, twoDaysAgo);
  await seal(archive, lot);
  expect(draftsIn(archive).sort()).toEqual([foreign, live]);
});

test('eight runs at once are all sealed and indexed, and the archive verifies throughout', async () => {
  const archive = folderOf();
  const seen: unknown[] = [];
  const watcher = setInterval(() => seen.push(...verify(archive).problems), 250);
  const outcomes = await Promise.all(
    Array.from({ length: 8 }, () => panelcheck(['run', lot, '--out', archive, '--json'])),
  );
  clearInterval(watcher);
  for (const outcome of outcomes)
    expect(outcome).toMatchObject({ code: 0, stderr: expect.not.stringContaining('warning') });
  const { runs, problems } = verify(archive);
  expect([...seen, ...problems]).toEqual([]);
  expect(runs.map(({ folder }) => folder).sort()).toEqual(outcomes.map(({ json }) => json.folder).sort());
  expect((await panelcheck(['history', 'find', '--archive', archive, '--json'])).json.runs).toHaveLength(8);
});
