import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Draft } from '../../src/archive/draft.js';
import { writeReports } from '../../src/archive/reports.js';
import type { Reason } from '../../src/base/reason.js';
import { htmlPages } from '../../src/report/pages.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { runLot } from '../../src/run/run-lot.js';
import { COMMAND, panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';
import { startNode } from '../support/running.js';
import { failuresDuring, WITH_WORKERS, withWorkers } from '../support/workers.js';

// One lot has work for every kind of worker. The first capture is most of it, so it is scanned and copied in pieces.
// The other units make several parts to judge, to copy and to draw.
const UNITS = 110;
const LARGE = 'units/U1/sequence.csv';
const SMALL = 'units/U2/sequence.csv';
const FILES: Record<string, string> = {
  'readings.csv': sheetOf(Array.from({ length: UNITS }, (_, n) => ({ ...GOOD_OUTLINE, weight: 200 + (n % 40) }))),
  [LARGE]: cycleCsv([{}], { stepMs: 0.02, noise: 0.004 }),
  [SMALL]: cycleCsv([{ vddToVideo: 60 }], { stepMs: 0.2 }),
  [`units/U${UNITS}/sequence.csv`]: cycleCsv([{}], { stepMs: 0.2 }),
};
const lot = lotOf('B140XW03-V1', ['power-sequence', 'mechanical'], FILES);
const onOneThread = await withWorkers(() => JSON.parse(JSON.stringify(judgeLot(lot).units)), 0);

function expectTheRunOfOneThread(folder: string): void {
  const read = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8');
  const record = JSON.parse(read('record.json'));
  expect(record.units).toEqual(onOneThread);
  expect(record.units[0].inputs[0].sha256).toBe(createHash('sha256').update(FILES[LARGE]!).digest('hex'));
  expect(Object.keys(FILES).filter((name) => read('inputs/lot', name) !== FILES[name])).toEqual([]);
  const differing = [...htmlPages(record, false)].filter(({ path, html }) => read(path) !== html);
  expect(differing.map(({ path }) => path)).toEqual([]);
  expect(readdirSync(join(folder, 'units'))).toHaveLength(UNITS);
}

/** Runs the built command with workers that throw as they start. */
async function withBrokenWorkers(args: string[]) {
  const source = `if (!require('node:worker_threads').isMainThread) throw new Error('out of order');`;
  const preload = join(folderOf({ 'broken.cjs': source }), 'broken.cjs');
  const { ended, output } = startNode(['--require', preload, COMMAND, ...args], WITH_WORKERS);
  return { code: await ended, ...output };
}

const warningOf = (worker: string) =>
  `warning: a worker thread (${worker}) failed: out of order. The main thread did its work, so the result is the same.`;

test('workers give the record, the copies and the pages that one thread gives, and none of them fails', async () => {
  expect(FILES[LARGE]!.length).toBeGreaterThan(2.5 * 2 ** 20);
  const archive = folderOf();
  const failures: Reason[] = [];
  const { written, warnings } = await failuresDuring(failures, () => withWorkers(() => runLot(lot, { archive })));
  expect([failures, warnings]).toEqual([[], []]);
  expectTheRunOfOneThread(written.folder);
  expect((await panelcheck(['verify', archive])).stdout).toMatch(/^INTACT/);
});

test('a lot with compact pages gives the same files on one thread and on three', async () => {
  const weights = [200, 240, 'heavy', 201.25];
  const rows = Array.from({ length: 450 }, (_, n) => ({ ...GOOD_OUTLINE, weight: weights[n % weights.length]! }));
  const record = judgeLot(lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf(rows) }));
  const hashesWith = async (workers: number) => {
    const draft = new Draft(join(folderOf(), 'draft'));
    const failures: Reason[] = [];
    await failuresDuring(failures, () => withWorkers(() => writeReports(draft, record, {}), workers));
    draft.discard();
    expect(failures).toEqual([]);
    return draft.manifest;
  };
  const alone = await hashesWith(0);
  expect([...alone.keys()]).toEqual(expect.arrayContaining(['units.css', 'record.json', 'units/0450-U450.html']));
  expect(await hashesWith(2)).toEqual(alone);
});

test('run warns of each worker that fails, and gives the same result', async () => {
  const { stdout, stderr } = await withBrokenWorkers(['run', lot, '--out', folderOf(), '--json']);
  const warnings = stderr.split('\n').filter((line) => line.includes('worker thread'));
  expect(warnings.sort()).toEqual(['copy-worker', 'page-worker', 'scan-worker', 'unit-worker'].map(warningOf));
  expectTheRunOfOneThread(JSON.parse(stdout).folder);
});

test('inspect warns of a worker that fails, and gives the same result', async () => {
  const args = ['inspect', join(lot, LARGE), '--json'];
  const { code, stdout, stderr } = await withBrokenWorkers(args);
  expect([code, stderr]).toEqual([0, `${warningOf('scan-worker')}\n`]);
  expect(stdout).toBe((await panelcheck(args)).stdout);
});

test.each([
  [LARGE, 'a digit', (text: string) => text.replace('0', '1')],
  [LARGE, 'its length', (text: string) => `${text}\n`],
  [SMALL, 'a digit', (text: string) => text.replace('0', '1')],
])('the run stops if %s changes %s after it is judged', async (name, _, change) => {
  const own = lotOf('B140XW03-V1', ['power-sequence'], { [LARGE]: FILES[LARGE]!, [SMALL]: FILES[SMALL]! });
  const onJudged = () => writeFileSync(join(own, name), change(FILES[name]!));
  const run = withWorkers(() => runLot(own, { archive: folderOf(), onJudged }));
  await expect(run).rejects.toThrow(`${name}  this changed while`);
});
