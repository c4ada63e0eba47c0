import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { initLot } from '../../src/prepare/init/init-lot.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const PROFILES = ['B116XW01-V0', 'B140XW03-V1', 'B156XW04-V6', 'B140XTN03.3', 'B101AW02-V0'];
const OUTLINE = ['--profile', 'B116XW01-V0', '--suites', 'mechanical'];

const columnsOf = async (profile: string, suites: string[], options = {}) =>
  (await initLot(folderOf(), { profile, suites }, options)).columns;

test('the sheet holds the raw readings, and not what is computed from them or captured', async () => {
  const points = Array.from({ length: 13 }, (_, n) => `lum13_${n + 1} (cd/m2)`);
  const cwd = folderOf();
  const { code, json } = await panelcheck(['init', 'L7', '--profile', 'B140XW03-V1', '--json'], { cwd });
  const rest = ['lum_black (cd/m2)', 'white_x', 'white_y', 'vdd (V)', 'idd (mA)', 'vled (V)', 'iled (mA)'];
  expect(code).toBe(0);
  expect(readFileSync(join(cwd, 'L7/readings.csv'), 'utf8')).toBe(`${['serial', ...points, ...rest].join(',')}\r\n`);
  expect(json.unitFiles).toMatchObject([{ kind: 'sequence', gives: expect.arrayContaining(['t1', 't13']) }]);
  expect(judgeLot(join(cwd, 'L7')).lot).toEqual({ format: 1, lot: 'L7', profile: 'B140XW03-V1', suites: ['incoming'] });
});

test('--typed adds a column for each captured value', async () => {
  expect(await columnsOf('B116XW01-V0', ['edid'])).toEqual(['serial']);
  expect(await columnsOf('B116XW01-V0', ['edid'], { typed: true })).toEqual([
    ...['serial', 'edid_checksum (yes/no)', 'edid_model (yes/no)'],
  ]);
});

test("a reading that only a limit's formula needs has a column", async () => {
  const suite = join(folderOf({ 'dcr.yaml': 'title: DCR\nchecks: { dcr_power_l0: {} }' }), 'dcr.yaml');
  expect(await columnsOf('B156XW04-V6', [suite])).toEqual(['serial', 'dcr_power_l0 (W)', 'iled (mA)', 'vled (V)']);
});

test.each(PROFILES)('for %s, run reads both kinds of blank sheet with no notice', async (profile) => {
  for (const xlsx of [false, true]) {
    const { folder } = await initLot(folderOf(), { profile, suites: ['qualification'] }, { xlsx, typed: true });
    expect(judgeLot(folder)).toMatchObject({ verdict: 'incomplete', units: [], notices: [] });
  }
});

test.each(PROFILES)(
  'for %s, a full row gives every required check a value, and no column is spare',
  async (profile) => {
    const { folder, columns } = await initLot(folderOf(), { profile, suites: ['qualification'] }, { typed: true });
    const row = (serial: string, blank: number) => [
      serial,
      ...columns.slice(1).map((heading, n) => (n === blank ? '' : /^lum\d/.test(heading) ? 200 + 5 * n : 1e9)),
    ];
    const rows = columns.map((_, n) => `${row(`U${n}`, n - 1).join(',')}\r\n`);
    appendFileSync(join(folder, 'readings.csv'), rows.join(''));
    const { units, notices } = judgeLot(folder);
    // Even an implausible reading has an origin. What no source gives has none, unless its formula was begun.
    const isLacking = ({ origin, reason }: { origin?: string; reason: string }) =>
      !origin || / is blank at /.test(reason);
    const [full, ...gapped] = units.map(({ checks }) => checks.filter(isLacking).map(({ id }) => id));
    expect([notices, full]).toEqual([[], []]);
    expect(columns.slice(1).filter((_, n) => gapped[n]!.length === 0)).toEqual([]);
  },
);

test("a workbook's serial cells are text before anything is typed in them", async () => {
  const { folder } = await initLot(folderOf(), { profile: 'B116XW01-V0', suites: ['mechanical'] }, { xlsx: true });
  const parts = unzipSync(readFileSync(join(folder, 'readings.xlsx')));
  const [sheet, styles] = ['xl/worksheets/sheet1.xml', 'xl/styles.xml'].map((name) => strFromU8(parts[name]!));
  const [cell, style] = /<c r="A2" s="(\d+)" ?\/>/.exec(sheet!)!;
  const formats = /<cellXfs.*<\/cellXfs>/s.exec(styles!)![0].match(/<xf\b[^>]*>/g)!;
  const format = /numFmtId="(\d+)"/.exec(formats[Number(style)]!)![1];
  expect(styles).toMatch(new RegExp(`<numFmt numFmtId="${format}" formatCode="@"`));

  const numbers = [278, 167, 3.4, 228].map((value, n) => `<c r="${'BCDE'[n]}2"><v>${value}</v></c>`);
  const typed = `<c r="A2" s="${style}" t="inlineStr"><is><t>0017</t></is></c>${numbers.join('')}`;
  parts['xl/worksheets/sheet1.xml'] = strToU8(sheet!.replace(cell, typed));
  writeFileSync(join(folder, 'readings.xlsx'), zipSync(parts));
  expect(judgeLot(folder)).toMatchObject({ verdict: 'accept', units: [{ serial: '0017' }], notices: [] });
});

test('the commented lines of lot.yaml are valid once they are uncommented and filled in', async () => {
  const { folder } = await initLot(folderOf(), { profile: 'B140XW03-V1', suites: ['qualification'] }, {});
  const path = join(folder, 'lot.yaml');
  writeFileSync(
    path,
    readFileSync(path, 'utf8')
      .replace(/^# (?!yaml-)/gm, '')
      .replaceAll('...', '25'),
  );
  expect(judgeLot(folder).lot).toMatchObject({
    size: 1000,
    conditions: { ambient: '25 °C' },
    captures: { inrush: { idd: { scale: '10 A/V' } } },
  });
});

test.each([[['mechanical', 'visual']], [['mechanical,visual']], [['mechanical,', 'visual']], [['mechanical visual']]])(
  'the suites may be given as %j, and the folder after them',
  async (words) => {
    const cwd = folderOf();
    await panelcheck(['init', '--profile', 'b116xw01 v0', '--suites', ...words, 'lots/0017'], { cwd });
    const { lot } = judgeLot(join(cwd, 'lots/0017'));
    expect(lot).toMatchObject({ lot: '0017', profile: 'B116XW01-V0', suites: ['mechanical', 'visual'] });
  },
);

test("paths are rewritten to start from the lot's folder, and an awkward name stays text", async () => {
  const cwd = folderOf({
    'my specs/own.yaml': 'name: Own\nextends: B116XW01-V0',
    'my specs/a, b.yaml': 'title: Weight\nchecks: { weight: {} }',
  });
  const name = '[L] #1, & more';
  await panelcheck(['init', `lots/${name}`, '--profile', 'my specs/own.yaml', '--suites', 'my specs/a, b.yaml'], {
    cwd,
  });
  expect(judgeLot(join(cwd, 'lots', name)).lot).toMatchObject({
    lot: name,
    profile: '../../my specs/own.yaml',
    suites: ['../../my specs/a, b.yaml'],
  });
});

test.each(['lot.yaml', 'LOT.yml', 'readings.csv'])('an existing %s stops it, and nothing is written', async (file) => {
  const cwd = folderOf({ [file]: 'mine' });
  const { code, stderr } = await panelcheck(['init', ...OUTLINE], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(`${file}  this exists already`)]);
  expect([readdirSync(cwd), readFileSync(join(cwd, file), 'utf8')]).toEqual([[file], 'mine']);
});

test('a misspelt suite, or a file in place of the folder, gets a clear error and leaves no folder', async () => {
  const cwd = folderOf({ taken: '' });
  const misspelt = await panelcheck(['init', 'L1', ...OUTLINE, 'opticl'], { cwd });
  expect([misspelt.code, misspelt.stderr]).toEqual([2, expect.stringContaining('Did you mean optical?')]);
  expect(existsSync(join(cwd, 'L1'))).toBe(false);
  expect((await panelcheck(['init', 'taken', ...OUTLINE], { cwd })).stderr).toContain('is a file');
});

test('a lot.yml does not get a lot.yaml beside it', async () => {
  const folder = folderOf({ 'lot.yml': 'lot: L1' });
  const choice = { profile: 'B116XW01-V0', suites: ['mechanical'] };
  await expect(initLot(folder, choice, {})).rejects.toThrow('exists already');
  expect(readdirSync(folder)).toEqual(['lot.yml']);
});
