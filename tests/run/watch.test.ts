import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/base/input-error.js';
import { watchLot } from '../../src/run/watch.js';
import { COMMAND, panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';

let child: ChildProcess | undefined;
afterEach(() => child?.kill());
let isOver = false;
afterAll(() => void (isOver = true));

/** Starts watching. `shows` waits for some text that has not been waited for yet. */
function watching(lot: string) {
  const cwd = folderOf();
  const started = (child = spawn(process.execPath, [COMMAND, 'run', lot, '--watch'], { cwd }));
  let unread = '';
  started.stdout.setEncoding('utf8').on('data', (text) => (unread += text));
  const ended = once(started, 'close');
  const shows = async (text: string) => {
    while (!unread.includes(text)) {
      if ((started.exitCode ?? started.signalCode) !== null)
        throw new Error(`It ended without showing "${text}":\n${unread}`);
      await Promise.race([once(started.stdout, 'data'), ended]);
    }
    unread = unread.slice(unread.indexOf(text) + text.length);
  };
  return { cwd, shows, ended };
}

test('it shows what is missing as files arrive, writes nothing, and gives no verdict when stopped', async () => {
  const lot = lotOf('B140XW03-V1', ['mechanical', 'power-sequence'], {});
  const { cwd, shows, ended } = watching(lot);
  await shows('The lot has no units');
  const settings = readFileSync(join(lot, 'lot.yaml'));
  writeFileSync(join(lot, 'lot.yaml'), 'lot: L1\nprofil: x\n');
  await shows('lot.yaml:2:1');
  writeFileSync(join(lot, 'lot.yaml'), settings);
  const outline = { length: 320.4, width: 205.1, thickness: 3.4 };
  writeFileSync(join(lot, 'readings.csv'), sheetOf([{ ...outline, weight: '' }]));
  await shows('weight is blank at readings.csv:2');
  writeFileSync(join(lot, 'readings.csv'), sheetOf([{ ...outline, weight: 300 }]));
  mkdirSync(join(lot, 'units/U1'), { recursive: true });
  writeFileSync(join(lot, 'units/U1/sequence.csv'), cycleCsv([{}], { pwmHertz: 500 }));
  await shows('ACCEPT');
  child!.kill('SIGINT');
  // Windows has no way to send Ctrl-C to another process.
  if (process.platform !== 'win32') expect((await ended)[0]).toBe(3);
  expect([readdirSync(cwd), readdirSync(lot).sort()]).toEqual([[], ['lot.yaml', 'readings.csv', 'units']]);
});

/** Watches in this process. `onPoll` runs before each poll. The function returned waits for the next result, as text. */
function watchingHere(lot: string, onPoll: () => unknown = () => {}) {
  // The watcher reads its signal once for each poll.
  const stop = {
    get aborted() {
      onPoll();
      return isOver;
    },
  } as AbortSignal;
  const results = watchLot(lot, { archive: folderOf(), stop, pollMs: 1 });
  return async function next(): Promise<string> {
    const { value } = await results.next();
    return value instanceof InputError ? value.message : JSON.stringify([value.verdict, value.reasons, value.units]);
  };
}

test("it continues after a mistake in the YAML, and follows a profile outside the lot's folder", async () => {
  const profile = (max: string) => `name: Own\nextends: B116XW01-V0\nlimits: { weight: { ${max}, reason: Ours } }\n`;
  const folder = folderOf({
    'own.yaml': profile('maxx: 220'),
    'lot/lot.yaml': 'lot: L1\nprofile: ../own.yaml\nsuites: mechanical\n',
    'lot/readings.csv': sheetOf([GOOD_OUTLINE]),
  });
  const next = watchingHere(join(folder, 'lot'));
  expect(await next()).toContain('own.yaml:3');
  writeFileSync(join(folder, 'own.yaml'), profile('max: 220'));
  expect(await next()).toContain('228 g is above the maximum of 220 g');
  writeFileSync(join(folder, 'own.yaml'), profile('max: 230.5'));
  expect(await next()).toMatch(/^\["accept"/);
});

test('a sheet that is still being written is judged only when it is complete', async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], {});
  const pieces: string[] = [];
  const next = watchingHere(lot, () => pieces.length > 0 && appendFileSync(join(lot, 'readings.csv'), pieces.shift()!));
  expect(await next()).toContain('The lot has no units');
  pieces.push(...sheetOf([GOOD_OUTLINE]).match(/[^]{1,10}/g)!);
  expect(await next()).toMatch(/^\["accept"/);
});

test('a sheet that is replaced by one of the same size and time is judged again', async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf([GOOD_OUTLINE]) });
  const other = folderOf({ 'readings.csv': sheetOf([{ ...GOOD_OUTLINE, weight: 299 }]) });
  for (const folder of [lot, other]) utimesSync(join(folder, 'readings.csv'), 1e9, 1e9);
  const next = watchingHere(lot);
  expect(await next()).toMatch(/^\["accept"/);
  renameSync(join(other, 'readings.csv'), join(lot, 'readings.csv'));
  expect(await next()).toMatch(/^\["reject"/);
});

test('a file that is always being written does not keep it from judging the others', async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], {}, { set_aside: { 'chamber.log': 'The log of the oven' } });
  const next = watchingHere(lot, () => appendFileSync(join(lot, 'chamber.log'), '25.0\n'));
  expect(await next()).toContain('The lot has no units');
  writeFileSync(join(lot, 'readings.csv'), sheetOf([GOOD_OUTLINE]));
  expect(await next()).toMatch(/^\["accept"/);
});

test('it refuses --json, and a folder that is no lot', async () => {
  const json = await panelcheck(['run', lotOf('B116XW01-V0', undefined, {}), '--watch', '--json']);
  expect([json.code, json.json.error]).toEqual([2, expect.stringContaining('cannot be used with --json')]);
  expect((await panelcheck(['run', folderOf(), '--watch'])).stderr).toContain('there is no lot.yaml');
});
