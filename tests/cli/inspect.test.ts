import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { captureFiles, sampled } from '../support/capture-files.js';
import { panelcheck } from '../support/command.js';
import { buildEdid } from '../support/edid-files.js';
import { folderOf, judgeFiles } from '../support/lots.js';
import { panelPatches, writeCgats } from '../support/optical-files.js';
import { powerCycles, scopeCsv } from '../support/power-cycle.js';

const square = (time: number) => ((time * 500 + 0.1001) % 1 < 0.25 ? 4 : 0);
const WAVEFORM = sampled({ startS: 0.001, intervalS: 1e-5, count: 2000 }, { a: square, b: () => 1 });
const saved = (dialect: 'keysight' | 'tek-tds') =>
  Object.fromEntries(captureFiles(dialect, 'scope', WAVEFORM).map(({ name, bytes }) => [name, bytes]));

test('a capture is recognised by its content, and summarised', async () => {
  const { json } = await panelcheck(['inspect', 'data.bin', '--json'], {
    cwd: folderOf({ 'data.bin': saved('keysight')['scope.csv'] }),
  });
  expect(json).toMatchObject({ kind: 'waveform', samples: 2000, startS: 0.001, intervalS: expect.closeTo(1e-5, 10) });
  expect(json.channels).toMatchObject([
    {
      name: 'a',
      min: 0,
      max: 4,
      mean: 1,
      frequencyHz: expect.closeTo(500, 3),
      dutyPercent: expect.closeTo(25, 3),
      edges: 20,
    },
    { name: 'b', mean: 1, frequencyHz: null, dutyPercent: null },
  ]);
});

test('one whole period gives a frequency, from rise to rise or from fall to fall', async () => {
  // 500 Hz, for 1.25 periods.
  const rising = (time: number) => ((time * 500 + 0.9001) % 1 < 0.25 ? 4 : 0);
  const waveform = sampled({ startS: 0, intervalS: 1e-5, count: 250 }, { a: rising, b: (time) => 4 - rising(time) });
  const [file] = captureFiles('keysight', 'scope', waveform);
  const { json } = await panelcheck(['inspect', file.name, '--json'], { cwd: folderOf({ [file.name]: file.bytes }) });
  expect(json.channels).toMatchObject(
    [25, 75].map((duty) => ({ edges: 3, frequencyHz: expect.closeTo(500, 3), dutyPercent: expect.closeTo(duty, 3) })),
  );
});

test('the files of one capture are joined, and others are not', async () => {
  const cwd = folderOf({ ...saved('tek-tds'), ...saved('keysight') });
  expect(
    (await panelcheck(['inspect', 'scope-CH1.CSV', 'scope-CH2.CSV', '--json'], { cwd })).json.channels,
  ).toHaveLength(2);
  expect((await panelcheck(['inspect', 'scope-CH1.CSV', 'scope.csv'], { cwd })).code).toBe(2);
});

test('the entry that it suggests for lot.yaml judges the capture', async () => {
  const { shapes, endMs } = powerCycles([{}]);
  const { vdd, video, vled, pwm, led_en } = shapes;
  const csv = scopeCsv(
    { CH1: led_en, CH2: vled, CH3: vdd, CH4: pwm, CH5: video },
    { fromMs: -20.03, toMs: endMs, stepMs: 0.1, noise: 0.005 },
  );
  const { stdout } = await panelcheck(['inspect', 'sequence.csv'], { cwd: folderOf({ 'sequence.csv': csv }) });
  const entry = parse(stdout.slice(stdout.indexOf('  captures:')));
  expect(entry).toEqual({
    captures: { sequence: { led_en: 'CH1', vled: 'CH2', vdd: 'CH3', pwm: 'CH4', video: 'CH5' } },
  });
  expect(
    new Set(
      Object.values(judgeFiles('B140XW03-V1', ['power-sequence'], { 'sequence.csv': csv }, entry)).map(
        ({ status }) => status,
      ),
    ),
  ).toEqual(new Set(['pass']));
});

test('an EDID and a colorimeter file have their own forms', async () => {
  const cwd = folderOf({
    a: buildEdid({ productCode: 0x1234 }),
    b: writeCgats(panelPatches({ lumWhite: 200, lumBlack: 0.5 })),
  });
  expect((await panelcheck(['inspect', 'a', '--json'], { cwd })).json).toMatchObject({
    kind: 'edid',
    edids: [{ manufacturer: 'AUO', productCode: 0x1234, checksumOk: true, firstDetailedTiming: { hActive: 1366 } }],
  });
  expect((await panelcheck(['inspect', 'b', '--json'], { cwd })).json).toMatchObject({
    kind: 'optical',
    quantities: { contrast: expect.closeTo(400, 0) },
  });
});

test('--plot writes a page, and never over a capture', async () => {
  const cwd = folderOf({ ...saved('keysight'), 'other.csv': 'kept' });
  expect((await panelcheck(['inspect', 'scope.csv', '--plot'], { cwd })).code).toBe(0);
  expect(existsSync(join(cwd, 'scope.csv.html'))).toBe(true);
  expect((await panelcheck(['inspect', '--plot', 'other.csv', 'scope.csv'], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, 'other.csv'), 'utf8')).toBe('kept');
});

test.each([
  ['unknown', 'Dear supplier,\nplease find attached\n'],
  ['empty', ''],
  ['cut short', saved('tek-tds')['scope-CH1.CSV'].subarray(0, 30_000)],
])('a file that is %s is refused by name', async (_, content) => {
  const { code, stdout, stderr } = await panelcheck(['inspect', 'x.csv'], { cwd: folderOf({ 'x.csv': content }) });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^x\.csv\b.{20,}\n$/);
});
