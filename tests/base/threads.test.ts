import { join } from 'node:path';
import type { Reason } from '../../src/base/reason.js';
import { dominantPart, idleCores, isWorthAWorker, share } from '../../src/base/threads.js';
import { folderOf } from '../support/lots.js';
import { failuresDuring, withWorkers } from '../support/workers.js';

const PARTS = 30;

/** The worker's answers are negative, which shows who did each part. */
async function squares(source: string, data?: unknown) {
  const files = { 'squares.cjs': `const { parentPort } = require('node:worker_threads'); ${source}` };
  const script = join(folderOf(files), 'squares.cjs');
  const results: number[] = [];
  const failures: Reason[] = [];
  const job = () =>
    share<number, number>({
      parts: PARTS,
      worker: { script, data, taskOf: (part) => part },
      here: (part) => (part + 1) ** 2,
      onDone: (result, part) => void (results[part] = (results[part] ?? 0) + result),
    });
  await failuresDuring(failures, () => withWorkers(job));
  expect(results.map(Math.abs)).toEqual(Array.from({ length: PARTS }, (_, part) => (part + 1) ** 2));
  expect(await withWorkers(idleCores)).toBe(1);
  return { byWorker: results.filter((result) => result < 0).length, failures };
}

const answering = (before = '') =>
  `parentPort.on('message', (n) => { ${before}; parentPort.postMessage(-((n + 1) ** 2)); });`;

test('a shared job has every part done once, some by the worker', async () => {
  const { byWorker, failures } = await squares(answering());
  expect(failures).toEqual([]);
  expect(byWorker).toBeGreaterThan(0);
});

test.each([
  ['fails part of the way', answering('if (n > 0) throw new Error("lost")'), 'lost'],
  ['cannot start', 'throw new Error("lost");', 'lost'],
  ['exits', answering('process.exit(7)'), 'it ended early with exit code 7'],
  ['never listens', '', 'it ended early with exit code 0'],
])('a job is finished, with one warning, when its worker %s', async (_, source, cause) => {
  const { failures } = await squares(source);
  expect(failures).toMatchObject([{ code: 'worker-failed', params: { worker: 'squares', cause } }]);
});

test('a job is finished, with one warning, when its worker cannot be created', async () => {
  const { failures } = await squares(answering(), () => 'a function cannot be sent');
  expect(failures).toMatchObject([{ code: 'worker-failed', message: expect.stringContaining('could not be cloned') }]);
});

test('PANELCHECK_WORKERS overrides the size thresholds both ways', async () => {
  expect(isWorthAWorker(9, 10)).toBe(false);
  expect(await withWorkers(() => isWorthAWorker(9, 10))).toBe(true);
  expect(await withWorkers(() => isWorthAWorker(11, 10), 0)).toBe(false);
});

test('a part dominates a job when it is more than two thirds of it', () => {
  const dominant = (...sizes: number[]) => dominantPart(sizes.map((bytes) => ({ bytes })))?.bytes;
  expect([dominant(1, 7, 2), dominant(6, 4), dominant(0, 0)]).toEqual([7, undefined, undefined]);
});
