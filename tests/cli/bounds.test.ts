import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, sheetOf, type Files } from '../support/lots.js';

// A refusal that came only after loading it all would be killed by this cap, or by the test's time-out.
const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=256' } };
const HEAD = 'lot: L1\nprofile: B116XW01-V0\n';
const lot = (files: Files) => folderOf({ 'lot.yaml': `${HEAD}suites: [mechanical]\n`, ...files });
const numbered = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('');
const chain = (count: number, text: (next: string) => string) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}.yaml`, text(`./f${n + 1}.yaml`)]));

function sparse(name: string, bytes: number) {
  const folder = lot({ [name]: 'time,vdd\n' });
  truncateSync(join(folder, name), bytes);
  return folder;
}

function workbook(sheet: Uint8Array) {
  return zipSync(
    {
      'xl/workbook.xml': strToU8('<workbook xmlns:r="r"><sheets><sheet name="A" r:id="a"/></sheets></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8('<R><Relationship Id="a" Target="s.xml"/></R>'),
      'xl/s.xml': sheet,
    },
    { level: 1 },
  );
}

/** The same archive, with its directory claiming that every entry expands to this size. */
function claiming(zip: Uint8Array, bytes: number) {
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf('PK\x01\x02'); at >= 0; at = copy.indexOf('PK\x01\x02', at + 4))
    copy.writeUInt32LE(bytes, at + 24);
  return copy;
}

test.each<[string, () => string, RegExp]>([
  ['a lot.yaml of over 1 MiB', () => sparse('lot.yaml', 2 ** 31), /lot\.yaml .*limit for its kind is 1 MiB/],
  [
    'brackets nested without end',
    () => lot({ 'lot.yaml': `${HEAD}notes: ${'['.repeat(500_000)}` }),
    /lot\.yaml:3 .*64 deep/,
  ],
  [
    'lists nested without end',
    () => lot({ 'lot.yaml': `${HEAD}notes:\n  ${'- '.repeat(200_000)}x` }),
    /lot\.yaml:4 .*64 deep/,
  ],
  [
    'a flood of keys',
    () => lot({ 'lot.yaml': HEAD + numbered(60_000, (n) => `k${n}: 1\n`) }),
    /lot\.yaml:3:1 .*unknown key/,
  ],
  [
    'a flood of aliases',
    () =>
      lot({
        'lot.yaml': `${HEAD}k0: &k0 x\n${numbered(12, (n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]\n`)}`,
      }),
    /alias/,
  ],
  [
    'suites included too deep',
    () => lot({ 'lot.yaml': `${HEAD}suites: [f0.yaml]`, ...chain(40, (next) => `title: T\ninclude: [${next}]`) }),
    /16 deep/,
  ],
  [
    'profiles extended too deep',
    () => lot({ 'lot.yaml': 'lot: L\nprofile: f0.yaml', ...chain(40, (next) => `name: N\nextends: ${next}`) }),
    /16 deep/,
  ],
  [
    'formulas that rest on each other too deep',
    () =>
      lot({
        'lot.yaml': `${HEAD}suites: [s.yaml]`,
        's.yaml': `title: T\nreadings:\n${numbered(200, (n) => `  q${n}: { unit: g, plausible: { min: 0, max: 1 }, formula: ${n ? `q${n - 1} + q${n - 1}` : 'weight'} }\n`)}`,
      }),
    /s\.yaml:\d+:\d+ .*32 deep/,
  ],
  [
    'too many units',
    () => lot({ 'readings.csv': `serial,weight\n${numbered(50_001, (n) => `S${n},228\n`)}` }),
    /readings\.csv:50002 .*50000 units/,
  ],
])('%s: the run is refused', async (_, make, message) => {
  const { code, stderr } = await panelcheck(['run', make()], CAPPED);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each<[string, () => string, RegExp]>([
  ['a sheet of 2 GiB', () => sparse('readings.csv', 2 ** 31), /limit for its kind is 128 MiB/],
  ['a sheet of too many rows', () => lot({ 'readings.csv': `serial,weight${'\n'.repeat(30e6)}` }), /1100000 rows/],
  [
    'a sheet of too many columns',
    () => lot({ 'readings.csv': `serial${',weight'.repeat(17_000)}\n` }),
    /16384 columns/,
  ],
  ['a sheet that is one endless line', () => lot({ 'readings.csv': '"a",'.repeat(10e6) }), /million characters/],
  [
    'a workbook that expands too far',
    () => lot({ 'readings.xlsx': claiming(workbook(new Uint8Array(99)), 2 ** 30) }),
    /256 MiB/,
  ],
  [
    'a workbook that hides how far it expands',
    () => lot({ 'readings.xlsx': claiming(workbook(new Uint8Array(30e6)), 99) }),
    /readings\.xlsx .*damaged/,
  ],
  [
    'a small workbook of very wide rows',
    () =>
      lot({
        'readings.xlsx': workbook(
          strToU8(`<w>${numbered(50_000, (n) => `<row><c r="EZZ${n + 1}"><v>1</v></c></row>`)}</w>`),
        ),
      }),
    /10000000 cells/,
  ],
  [
    'a capture of too many channels',
    () =>
      lot({
        'units/A/sequence.csv': `time${numbered(400, (n) => `,c${n}`)}\n0${',1'.repeat(400)}\n1${',1'.repeat(400)}\n`,
      }),
    /sequence\.csv.*256/,
  ],
])('%s is named, and the lot is incomplete', async (_, make, message) => {
  const { code, stderr } = await panelcheck(['run', make()], CAPPED);
  expect([code, stderr]).toEqual([3, expect.stringMatching(message)]);
});

test('a capture of over 8 GiB is refused unread', async () => {
  const { code, stderr } = await panelcheck(['inspect', join(sparse('big.csv', 9 * 2 ** 30), 'big.csv')], CAPPED);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/limit is 8 GiB/)]);
});

test('the million empty rows that Excel saves under a formatted column are no fault', async () => {
  const { code } = await panelcheck(
    ['run', lot({ 'readings.csv': sheetOf([GOOD_OUTLINE]) + ',,,,,,,,,,,,\r\n'.repeat(1_048_574) })],
    CAPPED,
  );
  expect(code).toBe(0);
});

test('a lot, its profile and its reports may have spaces and other scripts in their paths', async () => {
  const cwd = folderOf({
    '來料 검사/Партия №7 (100%)/lot.yaml': 'lot: 批 7/2\nprofile: ..\\Profil é.yaml\nsuites: [mechanical]\n',
    '來料 검사/Партия №7 (100%)/readings ü.csv': sheetOf([{ ...GOOD_OUTLINE, serial: '面板:1?' }]),
    '來料 검사/Profil é.yaml': 'name: Ours\nextends: B116XW01-V0\n',
  });
  const { code, json } = await panelcheck(['run', '來料 검사/Партия №7 (100%)', '--out', '報告 #1', '--json'], { cwd });
  expect([code, json.units[0].serial]).toEqual([0, '面板:1?']);
  expect((await panelcheck(['verify', '報告 #1'], { cwd })).code).toBe(0);
});
