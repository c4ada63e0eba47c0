import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';

let child: ChildProcess | undefined;
afterEach(() => child?.kill());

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

test("it outlasts a mistake in the YAML, and follows a profile outside the lot's folder", async () => {
  const profile = (max: string) => `name: Own\nextends: B116XW01-V0\nlimits: { weight: { ${max}, reason: Ours } }\n`;
  const folder = folderOf({
    'own.yaml': profile('maxx: 220'),
    'lot/lot.yaml': 'lot: L1\nprofile: ../own.yaml\nsuites: mechanical\n',
    'lot/readings.csv': sheetOf([GOOD_OUTLINE]),
  });
  const { shows } = watching(join(folder, 'lot'));
  await shows('own.yaml:3');
  writeFileSync(join(folder, 'own.yaml'), profile('max: 220'));
  await shows('228 g is above the maximum of 220 g');
  writeFileSync(join(folder, 'own.yaml'), profile('max: 230.5'));
  await expect(shows('ACCEPT')).resolves.toBeUndefined();
});

test('a file that is always being written does not keep it from showing the others', async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], {});
  appendFileSync(join(lot, 'lot.yaml'), 'set_aside: { chamber.log: The log of the oven }\n');
  const logger = setInterval(() => appendFileSync(join(lot, 'chamber.log'), '25.0\n'), 20).unref();
  const { shows } = watching(lot);
  await shows('The lot has no units');
  writeFileSync(join(lot, 'readings.csv'), sheetOf([GOOD_OUTLINE]));
  await expect(shows('ACCEPT').finally(() => clearInterval(logger))).resolves.toBeUndefined();
});

test('it refuses --json, and a folder that is no lot', async () => {
  const json = await panelcheck(['run', lotOf('B116XW01-V0', undefined, {}), '--watch', '--json']);
  expect([json.code, json.json.error]).toEqual([2, expect.stringContaining('does not go with --json')]);
  expect((await panelcheck(['run', folderOf(), '--watch'])).stderr).toContain('there is no lot.yaml');
});
