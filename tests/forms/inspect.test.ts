import { panelcheck } from '../support/command.js';
import { folderOf, type Files } from '../support/lots.js';
import { workbookOf } from '../support/workbooks.js';

const FORM = '檢驗報告\n序號,亮度,對比度,箱號\nQA01,196.3,420,4\nQA02,199.3,426,4\n平均值,197.8,423,\n';
const inspect = (files: Files, ...args: string[]) => panelcheck(['inspect', ...args], { cwd: folderOf(files) });

test("it gives a sheet's layout, each heading's meaning, and what is not judged", async () => {
  const { code, json } = await inspect({ 'form.csv': FORM }, 'form.csv', '--profile', 'B140XW03-V1', '--json');
  expect([code, json.kind, json.model]).toEqual([0, 'sheet', 'B140XW03 V1']);
  expect(json.tables).toEqual([
    {
      name: 'form.csv',
      layout: 'units-down',
      serials: ['QA01', 'QA02'],
      headings: [
        { cell: 'A2', text: '序號', role: 'serial' },
        { cell: 'B2', text: '亮度', role: 'unknown', candidates: ['lum_white', 'lum5_avg'] },
        { cell: 'C2', text: '對比度', role: 'reading', id: 'contrast' },
        { cell: 'D2', text: '箱號', role: 'unknown', candidates: [] },
      ],
    },
  ]);
  expect(json.notices.map(({ where, outcome }) => `${where} ${outcome}`)).toEqual([
    'form.csv:2:2 stops-accept',
    'form.csv:2:4 no-evidence',
    'form.csv:5 no-evidence',
  ]);
});

test('it uses the lot.yaml beside the sheet, and says so where there is none', async () => {
  const lot = 'lot: L1\nprofile: B156XW04-V6\ncolumns: { 亮度: lum5_avg }\n';
  const beside = await inspect({ 'L1/lot.yaml': lot, 'L1/form.csv': FORM }, 'L1/form.csv');
  expect(beside.stdout).toMatch(/for the B156XW04 V6\.[^]*亮度 +lum5_avg .*as the lab has said/);
  const alone = await inspect({ 'form.csv': FORM }, 'form.csv');
  expect(alone.stdout).toMatch(/no lot.yaml is beside it[^]*2 units: QA01 and QA02/);
});

test('worksheets that read alike are shown once', async () => {
  const formOf = (current: number) => [
    ['CR', 420],
    ['IDD', current],
  ];
  const { stdout } = await inspect({ 'form.xlsx': workbookOf({ QA01: formOf(241), QA02: formOf(244) }) }, 'form.xlsx');
  expect(stdout).toContain('form.xlsx[QA01] and 1 more: a form for each unit\n2 units: QA01 and QA02');
});

test('a sheet with no serials is told so, and a capture beside lot.yaml is still a capture', async () => {
  const files = {
    'lot.yaml': 'lot: L1\nprofile: B156XW04-V6\n',
    'form.csv': 'Tag,CR\nQA01,420\n',
    'rail.csv': 'time,vdd\n0,0\n0.001,3.3\n0.002,3.3\n',
  };
  expect((await inspect(files, 'form.csv')).stdout).toContain('columns: { Tag: serial }');
  expect((await inspect(files, 'rail.csv', '--json')).json.kind).toBe('waveform');
});

test('a sheet has no plot', async () => {
  const { code, stderr } = await inspect({ 'readings.csv': FORM }, 'readings.csv', '--plot');
  expect([code, stderr]).toEqual([2, expect.stringContaining('Leave out --plot')]);
});

test("a meter's log is shown with its mean, in a unit's folder or not", async () => {
  const log = 'Reading (mA)\n240\n241\n242\n241\n';
  const files = { 'units/QA01/idd.csv': log, 'idd.csv': log };
  expect((await inspect(files, 'units/QA01/idd.csv')).stdout).toMatch(
    /log of idd[^]*4 readings +0.241 A +0.24 A +0.242 A/,
  );
  expect((await inspect(files, 'idd.csv', '--json')).json).toMatchObject({
    kind: 'log',
    id: 'idd',
    columns: [{ count: 4 }],
  });
});
