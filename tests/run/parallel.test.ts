import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runLot } from '../../src/run/run-lot.js';
import { share } from '../../src/base/threads.js';
import { htmlPages } from '../../src/report/pages.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';

const recordOf = (report: string) => JSON.parse(readFileSync(join(dirname(report), 'record.json'), 'utf8'));

describe('a shared job', () => {
  const squares = async (source: string) => {
    const script = join(
      folderOf({ 'worker.cjs': `const { parentPort } = require('node:worker_threads'); ${source}` }),
      'worker.cjs',
    );
    const results: number[] = [];
    await share<number, number>({
      parts: 30,
      worker: { script, data: undefined, taskOf: (part) => part },
      here: (part) => part * part,
      onDone: (result, part) => void (results[part] = (results[part] ?? 0) + result),
    });
    return results;
  };

  test.each([
    ['works', 'parentPort.on("message", (n) => parentPort.postMessage(n * n));'],
    [
      'fails part of the way',
      'parentPort.on("message", (n) => { if (n > 0) throw new Error("lost"); parentPort.postMessage(0); });',
    ],
    ['cannot start', 'throw new Error("lost");'],
  ])('does every part once when its worker %s', async (_, source) => {
    expect(await squares(source)).toEqual(Array.from({ length: 30 }, (_, part) => part * part));
  });
});

test('captures large enough for workers give the record that one thread gives', async () => {
  const [good, late] = [{}, { vddToVideo: 60 }].map((changes) => cycleCsv([changes], { stepMs: 0.02, noise: 0.004 }));
  const files = Object.fromEntries(
    Array.from({ length: 9 }, (_, n) => [`units/U${n}/sequence.csv`, n % 4 === 1 ? late : good]),
  );
  expect(Object.values(files).join('').length).toBeGreaterThan(24 * 2 ** 20);
  const lot = lotOf('B140XW03-V1', ['power-sequence'], files);
  const { json } = await panelcheck(['run', lot, '--json']);
  expect(recordOf(json.report).units).toEqual(JSON.parse(JSON.stringify(judgeLot(lot).units)));
});

test('inputs large enough for workers are kept whole, and one that changes stops the run', async () => {
  const capture = cycleCsv([{}], { stepMs: 0.02, noise: 0.004 });
  const names = Array.from({ length: Math.ceil(2 ** 26 / capture.length) }, (_, n) => `units/U${n}/sequence.csv`);
  const lot = lotOf('B140XW03-V1', ['power-sequence'], Object.fromEntries(names.map((name) => [name, capture])));
  const archive = folderOf();
  const { written } = await runLot(lot, { archive });
  expect(names.filter((name) => readFileSync(join(written.folder, 'inputs/lot', name), 'utf8') !== capture)).toEqual(
    [],
  );
  expect((await panelcheck(['verify', archive])).stdout).toMatch(/^INTACT/);

  const onJudged = () => writeFileSync(join(lot, names[0]), capture.replace('0', '1'));
  await expect(runLot(lot, { archive, onJudged })).rejects.toThrow(/U0.sequence.csv .*changed while/);
});

test('a lot large enough for workers has the pages that one thread draws', async () => {
  const rows = Array.from({ length: 700 }, (_, n) => ({ ...GOOD_OUTLINE, weight: 200 + (n % 40) }));
  const { json } = await panelcheck([
    'run',
    lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf(rows) }),
    '--json',
  ]);
  const differing = [...htmlPages(recordOf(json.report), false)].filter(
    ({ path, html }) => readFileSync(join(dirname(json.report), path), 'utf8') !== html,
  );
  expect([readdirSync(join(dirname(json.report), 'units')).length, differing.map(({ path }) => path)]).toEqual([
    700,
    [],
  ]);
});
