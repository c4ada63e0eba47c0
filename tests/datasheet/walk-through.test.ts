import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf, judgeFiles } from '../support/lots.js';
import { level, rail, scopeCsv } from '../support/power-cycle.js';

const page = readFileSync(join(ROOT, 'docs/new-panel.md'), 'utf8');
const blocks = [...page.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms)].map(([, language, file, text]) => ({
  language,
  file,
  text: text!,
}));
const profile = { 'own.yaml': blocks[0]!.text };

test('the walk-through runs as written, to an accepted lot', async () => {
  const cwd = folderOf();
  const codes = [];
  let printed = '';
  for (const { language, file, text } of blocks) {
    if (language === 'csv') expect(text).toContain(`${readFileSync(join(cwd, file!), 'utf8').trim()}\n`);
    if (file) writeFileSync(join(cwd, file), text);
    else if (language === 'text') expect(printed).toContain(text);
    else {
      for (const [program, ...args] of text
        .trim()
        .split('\n')
        .map((line) => line.split(' '))) {
        const { code, stdout, stderr } = await panelcheck(args, { cwd });
        expect([language, program, stderr]).toEqual(['sh', 'panelcheck', expect.not.stringContaining('warning')]);
        codes.push(`${args[0]} ${code}`);
        printed = stdout;
      }
    }
  }
  expect(codes).toEqual(['explain 0', 'simulate 0', 'run 1', 'init 0', 'run 0']);
});

test('its uniformity is the darkest point over the brightest, and its luminance the centre', () => {
  const sheet = blocks.find(({ language }) => language === 'csv')!.text.split('\n');
  const judged = (row: string) =>
    judgeFiles('own.yaml', ['optical'], { ...profile, 'readings.csv': `${sheet[0]}\n${row}\n` });
  expect(judged(sheet[2]!)).toMatchObject({ uniformity9: { status: 'pass', value: 80 }, lum_white: { value: 360 } });
  expect(judged(sheet[2]!.replace('288', '252')).uniformity9).toMatchObject({ status: 'fail', value: 70 });
});

test('its Tb begins at 3.0 V, not at 90 %', () => {
  // A 3.6 V rail passes 0.36 V at 0 ms and 3.24 V at 8 ms, so 3.0 V at 7.33 ms.
  const capture = scopeCsv({ vdd: rail(3.6, [[0, 8]]), video: level([30]) }, { fromMs: -20, toMs: 150, stepMs: 0.02 });
  const { tb } = judgeFiles('own.yaml', ['power-sequence'], { ...profile, 'sequence.csv': capture });
  expect(tb!.value).toBeCloseTo(30 - (8 * (3 - 0.36)) / (3.24 - 0.36), 1);
});

test('its rise is the edge where the light grows', () => {
  const ramps = [0, 400, 800].flatMap((start): [number, number][] => [
    [start + 100, start + 112],
    [start + 300, start + 306],
  ]);
  const light = rail(2, ramps);
  const capture = scopeCsv({ photo: (ms) => 0.1 + light(ms) }, { fromMs: 0, toMs: 1200, stepMs: 0.1, noise: 0.001 });
  const { response_rise, response_fall } = judgeFiles('own.yaml', ['optical'], { ...profile, 'response.csv': capture });
  expect([response_rise!.value, response_fall!.value]).toEqual([expect.closeTo(12, 0), expect.closeTo(6, 0)]);
});
