import { judgeFiles } from '../support/lots.js';
import { level, rail, scopeCsv } from '../support/power-cycle.js';
import { codeBlocksOf, readPage } from './page.js';

const blocks = codeBlocksOf(readPage('docs/reference/writing-a-profile.md'));
const profile = { 'own.yaml': blocks[0]!.text };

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
