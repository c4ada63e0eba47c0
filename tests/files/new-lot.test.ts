import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formFacts } from '../../src/app/files/new-lot/form-facts.js';
import { panelNamedIn } from '../../src/app/files/new-lot/named-in.js';
import { buildEdid } from '../support/edid-files.js';
import { folderOf, type Files } from '../support/lots.js';
import { workbookOf, type WorkbookCell } from '../support/workbooks.js';
import { appOn, filesIn, outlines, PANEL, pwmAt } from './dropping.js';

const STATED = `# Ours\nlot: L7\nprofile: ${PANEL}\nsuites: [mechanical]\n`;
const HEADINGS = ['S/N', 'Length (mm)', 'Width (mm)', 'Thickness (mm)', 'Weight (g)'];
const formWith = (...title: WorkbookCell[][]) =>
  workbookOf({ IQC: [...title, HEADINGS, ['QA001', 278, 167, 3.4, 228], ['QA002', 278.1, 167, 3.4, 227]] });

async function viewOf(files: Files, app = appOn()) {
  const { id } = await app.drop(files);
  return { id, ...(await app.call(`/api/drops/${id}`)) };
}

test.each([
  [[['Lot No.:', '', 'L-17', 'Supplier', 'Acme Ltd']], { lot: 'L-17', supplier: 'Acme Ltd' }],
  [[['批号：L17  供应商：甲公司  批量：1,050 pcs']], { lot: 'L17', supplier: '甲公司', size: '1050' }],
  [[['供應商 Supplier', '乙公司', '進料日期', '2026/12/3']], { supplier: '乙公司', received: '2026-12-03' }],
  [
    [
      ['Lot', 'Supplier', 'P/O No.'],
      ['L17', 'Acme', 'PO-4'],
    ],
    { lot: 'L17', supplier: 'Acme', purchaseOrder: 'PO-4' },
  ],
  [
    [
      ['S/N', 'Lot', 'idd'],
      ['A1', 'L17', '1'],
      ['A2', 'L17', '2'],
    ],
    { lot: 'L17' },
  ],
  [
    [
      ['S/N', 'Lot', 'idd'],
      ['A1', 'L17', '1'],
      ['A2', 'L18', '2'],
    ],
    {},
  ],
  [
    [
      ['Lot No.', 'L1-2612', 'Model', 'B140XW03 V1', 'Supplier', 'Acme'],
      ['S/N', 'Logic', 'Logic', 'Backlight', 'Remark'],
      ['S/N', 'VDD', 'IDD', 'VLED', 'Remark'],
    ],
    { lot: 'L1-2612', model: 'B140XW03 V1', supplier: 'Acme' },
  ],
  [
    [
      ['Lot', 'Lot', 'L1-26', 'Supplier', 'Acme'],
      ['S/N', 'VDD', 'IDD', 'VLED'],
    ],
    { lot: 'L1-26', supplier: 'Acme' },
  ],
  [[['Incoming inspection, lot L2612-017']], { lot: 'L2612-017' }],
  [[['Lot:', '', 'Supplier:', '____', 'Date:', '03/04/2026']], {}],
  [[['Lot: A1'], ['Lot: A2']], {}],
])('a form with %j states %j', (rows, facts) => expect(formFacts([rows])).toEqual(facts));

test.each([
  ['Model: B140XW03 V1', 'B140XW03-V1'],
  ['iqc_b140xw03v1_dec', 'B140XW03-V1'],
  ['B140XW03', 'B140XW03-V1'],
  ['B140XW03 V0', undefined],
  ['B140XW03 V10', undefined],
  ['B140XTN03.9', undefined],
  ['B140XW03-V1 or B140XTN03.3', undefined],
])('"%s" names the panel %s', (text, panel) =>
  expect(panelNamedIn(['B140XW03-V1', 'B140XTN03.3'], [text])).toBe(panel),
);

test("a form's own fields fill in the lot, and the suites are only offered", async () => {
  const app = appOn();
  const view = await viewOf(
    { 'a.xlsx': formWith(['Lot:', 'L17', 'Model:', 'B116XW01 V0', 'Supplier:', 'Acme']), 'QA002 pwm.csv': pwmAt(200) },
    app,
  );
  expect(view.preset).toEqual({ lot: 'L17', profile: PANEL, supplier: 'Acme' });
  expect(view.suitesWithData.map(({ suite }: any) => suite)).toEqual(['electrical', 'mechanical']);
  const { folder } = await app.post(`/api/drops/${view.id}/start`, {
    ...view.preset,
    operator: 'QA 1',
    suites: ['mechanical'],
  });
  expect(app.lot(folder).files()).toEqual(['a.xlsx', 'units/QA002/pwm-QA002.csv']);
  expect(app.lot(folder).judge().verdict).toBe('accept');
  expect(await app.call('/api/drops')).toEqual([]);
});

test.each([
  [{ 'IQC Lot 2612-017 B140XW03-V1 (1).xlsx': formWith() }, { lot: '2612-017', profile: 'B140XW03-V1' }],
  [
    { 'L2612-018/a.xlsx': formWith(), 'L2612-018/edid.bin': buildEdid() },
    { lot: 'L2612-018', profile: PANEL },
  ],
  [{ 'QA001.xlsx': formWith() }, {}],
])('names and EDIDs tell what the form does not', async (files, preset) => {
  expect((await viewOf(files)).preset).toEqual(preset);
});

test.each([
  ['mechanical', ['electrical']],
  ['power-sequence', ['electrical', 'mechanical']],
  ['incoming', []],
])('the suites of an earlier lot, %s, are widened by those that the files need', async (suite, added) => {
  const app = appOn(folderOf({ 'L1/lot.yaml': `lot: L1\nprofile: ${PANEL}\nsuites: [${suite}]\n` }));
  expect((await viewOf({ 'a.xlsx': formWith(), 'QA002 pwm.csv': pwmAt(200) }, app)).suitesToAdd).toEqual({ L1: added });
});

describe('a sheet that names another delivery', () => {
  const start = async (files: Files, lot: string) => {
    const app = appOn();
    const { id } = await app.drop(files);
    const terms = { lot, supplier: 'Acme', profile: PANEL, operator: 'QA 1', suites: ['mechanical'] };
    return app.lot((await app.post(`/api/drops/${id}/start`, terms)).folder);
  };

  test.each([
    [['Lot:', 'L17-2'], 'another lot: L17-2'],
    [['Lot:', 'L17', 'Supplier:', 'Other Co'], 'another supplier: Other Co'],
  ])('waits until it is said to belong: %j', async (title, doubt) => {
    const lot = await start({ 'a.xlsx': formWith() }, 'L17');
    await lot.add({ 'b.xlsx': formWith(title), 'c.xlsx': formWith(['Lot:', 'l-17', 'Supplier:', 'ACME Ltd']) });
    const { waiting, canSort } = await lot.view();
    expect([waiting, canSort]).toMatchObject([[{ names: ['b.xlsx'], doubt: expect.stringContaining(doubt) }], false]);
    expect(lot.judge().notices.map(({ code }) => code)).toContain('file-not-placed');
    await lot.act('place', { files: [{ id: waiting[0]!.id, role: 'sheet' }] });
    expect(lot.files()).toEqual(['a.xlsx', 'b.xlsx', 'c.xlsx']);
  });

  test('waits in a first drop too', async () => {
    const lot = await start({ 'a.xlsx': formWith(['Lot:', 'L16']), 'b.xlsx': formWith(['Lot:', 'L17']) }, 'L17');
    expect(lot.files()).toEqual(['b.xlsx', 'unplaced/drop-1/a.xlsx']);
  });

  test('is not asked about if the form was filled in from it, and then corrected', async () => {
    const lot = await start({ 'a.xlsx': formWith(['Lot:', 'L71', 'Supplier:', 'Amce']) }, 'L17');
    await lot.add({ 'b.xlsx': formWith(['Lot:', 'L71']) });
    expect(lot.files()).toEqual(['a.xlsx', 'b.xlsx']);
  });
});

describe('a form that an earlier lot had', () => {
  const earlier = (lot: string, supplier: string): Files => ({
    [`${lot}/lot.yaml`]: `lot: ${lot}\nprofile: ${PANEL}\nsupplier: ${supplier}\n`,
    [`${lot}/old.xlsx`]: formWith(),
  });

  test('tells the supplier and the panel, and says so', async () => {
    const { preset, sources } = await viewOf({ 'new.xlsx': formWith() }, appOn(folderOf(earlier('L1', 'Acme'))));
    expect(preset).toEqual({ supplier: 'Acme', profile: PANEL });
    expect(sources.join(' ')).toMatch(/panel is that of lot L1.*Acme used in lot L1/);
  });

  test('tells nothing if two suppliers use it', async () => {
    const app = appOn(folderOf({ ...earlier('L1', 'Acme'), ...earlier('L2', 'Other') }));
    expect((await viewOf({ 'new.xlsx': formWith() }, app)).preset).toEqual({});
  });

  test('gives no panel to a sheet that names one which is not in the list', async () => {
    const app = appOn(folderOf(earlier('L1', 'Acme')));
    expect((await viewOf({ 'new.xlsx': formWith(['Model:', 'XY123']) }, app)).preset).toEqual({ supplier: 'Acme' });
  });
});

describe('a drop with a lot.yaml', () => {
  const whole = {
    'lot.yaml': STATED,
    'readings.csv': outlines('SN1'),
    'units/SN1/pwm.csv': pwmAt(200),
    'photos/a.jpg': 'a',
  };
  const inFolder = Object.fromEntries(Object.entries(whole).map(([name, content]) => [`week 3/mine/${name}`, content]));

  test('arrives as it is, and never over a lot', async () => {
    const app = appOn();
    const first = await app.drop(inFolder);
    expect(first.isReady).toBe(true);
    expect(await app.post(`/api/drops/${first.id}/start-as-stated`)).toEqual({ folder: 'L7' });
    const contents = filesIn(join(app.lots, 'L7')).map((name) => [
      name,
      readFileSync(join(app.lots, 'L7', name), 'utf8'),
    ]);
    expect(Object.fromEntries(contents)).toEqual(whole);

    const { id, existing } = await viewOf({ ...whole, 'lot.yaml': STATED.replace('L7', 'l7') }, app);
    expect(existing.folder).toBe('L7');
    await expect(app.post(`/api/drops/${id}/start-as-stated`)).rejects.toThrow('already a lot');
    await app.post(`/api/drops/${id}/start-as-stated`, { lot: 'L8' });
    expect(readFileSync(join(app.lots, 'L8/lot.yaml'), 'utf8')).toMatch(/^# Ours\nlot: L8\n/);
  });

  test('may have it under any name, and has its loose files matched', async () => {
    const app = appOn();
    const { id } = await app.drop({
      'a/terms (1).yml': STATED,
      'a/IQC.csv': outlines('SN1'),
      'a/SN1 pwm.csv': pwmAt(200),
      'a/SN1_idd.csv':
        'Function,DC Current\n\nSample,Time (s),DC Current (ADC)\n1,0.0,0.21\n2,0.5,0.22\n3,1.0,0.21\n4,1.5,0.21\n',
      'b/SN1.bin': buildEdid(),
    });
    const lot = app.lot((await app.post(`/api/drops/${id}/start-as-stated`)).folder);
    expect(lot.files()).toEqual([
      'IQC.csv',
      'units/SN1/SN1_idd.csv',
      'units/SN1/edid-SN1.bin',
      'units/SN1/pwm-SN1.csv',
    ]);
    expect(lot.judge().verdict).toBe('accept');
  });

  test('is not accepted with a capture that was saved without its samples', async () => {
    const app = appOn();
    const { id } = await app.drop({ 'lot.yaml': STATED, 'a.csv': outlines('SN1'), 'SN1_response.csv': 'time,photo\n' });
    await app.post(`/api/drops/${id}/start-as-stated`);
    expect(app.lot('L7').judge().verdict).toBe('incomplete');
  });

  test('whose panel is not here keeps its other terms when another is chosen', async () => {
    const app = appOn();
    const { id, stated } = await viewOf({ ...whole, 'lot.yaml': STATED.replace(PANEL, '../profiles/ours.yaml') }, app);
    expect(stated.problem).toMatch(/lot\.yaml:3/);
    await app.post(`/api/drops/${id}/start-as-stated`, { profile: PANEL });
    expect(app.lot('L7').written()).toEqual({ lot: 'L7', profile: PANEL, suites: ['mechanical'] });
  });

  test.each(['forms: ../../forms.yaml', 'report: { logo: ../../logo.png }'])('cannot bring in %s', async (line) => {
    const app = appOn();
    const { id, isReady } = await app.drop({ ...whole, 'lot.yaml': STATED + line });
    expect(isReady).toBe(false);
    await expect(app.post(`/api/drops/${id}/start-as-stated`)).rejects.toThrow('outside the folder of lots');
  });

  test('for each of several lots is refused', async () => {
    const app = appOn();
    await expect(app.drop({ 'a/lot.yaml': STATED, 'b/lot.yaml': STATED })).rejects.toThrow('one lot at a time');
    expect(filesIn(app.lots)).toEqual([]);
  });
});
