import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { captureFiles, DIALECT_NAMES, sampled } from '../support/capture-files.js';
import { yokogawaWvfFiles } from '../support/capture-files/binary.js';
import { buildEdid, EDID_TEXT_FORMS, withChecksums } from '../support/edid-files.js';
import { GOOD_OUTLINE } from '../support/lots.js';
import { writeCgats } from '../support/optical-files.js';
import { workbookOf } from '../support/workbooks.js';
import { lotWith, outlines, pwmAt } from './dropping.js';

const STEPS = sampled(
  { intervalS: 1e-3, count: 200 },
  { one: (s) => (s > 0.05 ? 3.3 : 0), two: (s) => (s > 0.1 ? 3.3 : 0) },
);
const LOG = `Time (s),DC Current (A)\n${Array.from({ length: 20 }, (_, n) => `${n},0.21${n % 3}`).join('\n')}\n`;

function edidWithSerial(serial: string): Uint8Array {
  const edid = buildEdid({ texts: ['AUO', 'B116XW01 V0', serial] });
  edid[0x6c + 3] = 0xff;
  return withChecksums(edid);
}

test('what is sure is filed at once, under a name that the run reads', async () => {
  const lot = lotWith(['SN1', 'SN10']);
  const sorted = await lot.add({
    'scope/SN10_PWM.csv': pwmAt(200),
    'SN1/调光/TEK0001.CSV': pwmAt(300),
    'SN1/photo.jpg': 'a picture',
    'SN1_idd.csv': LOG,
    'dump.dat': edidWithSerial('SN10'),
    'SN1 panel.txt': EDID_TEXT_FORMS.spacedHex(buildEdid()),
    'SN10.ti3': writeCgats(),
    'notes.txt': 'Two cartons were opened.',
  });
  expect(sorted).toEqual({ placed: 6, duplicates: 0, kept: ['notes.txt', 'photo.jpg'] });
  expect(lot.files()).toEqual([
    'attachments/notes.txt',
    'readings.csv',
    'units/SN1/SN1_idd.csv',
    'units/SN1/edid-SN1 panel.txt',
    'units/SN1/photo.jpg',
    'units/SN1/pwm-TEK0001.CSV',
    'units/SN10/edid-dump.dat',
    'units/SN10/optical-SN10.ti3',
    'units/SN10/pwm-SN10.csv',
  ]);
  expect(lot.judge().verdict).toBe('accept');
});

test.each([
  ['a capture', 'TEK0001.CSV', pwmAt(200)],
  ['an EDID as text', 'panel.txt', EDID_TEXT_FORMS.spacedHex(buildEdid())],
  ['a capture deep in folders', 'a/b/c/node_modules/e/f/g/h/TEK0001.CSV', pwmAt(200)],
  ["another lot's terms", 'lot.yaml', 'lot: L2\nprofile: B140XW03-V1\n'],
  ['a capture that was saved without its samples', 'SN1_response.csv', 'time (s),photo\n'],
  ['an empty capture', 'TEK0001.CSV', ''],
  ['an empty workbook', 'IQC.xlsx', ''],
  ['a workbook of zeros', 'IQC.xlsx', new Uint8Array(9000)],
  ["a scope's headings alone", 'hdr.csv', 'Time (s),CH1,CH2\r\n'],
  ['a note that names a unit', 'notes.txt', 'Monday\nsn1 was dropped on the floor'],
  ['a note that reports a finding', 'notes.txt', 'glass cracked, NG'],
  ['a file that cannot be read', 'SN1.xyz', new Uint8Array([0, 1, 2, 3])],
  ['a damaged workbook', 'IQC.xlsx', workbookOf({ A: [['serial']] }).slice(0, 90)],
])('%s that has no place stops accept until it is set aside', async (_, name, content) => {
  const lot = lotWith(['SN1']);
  await lot.add({ [name]: content });
  const { verdict, notices } = lot.judge();
  expect([verdict, notices.map(({ code }) => code)]).toEqual(['incomplete', ['file-not-placed']]);
  const id = (await lot.view()).waiting[0]!.id;
  await expect(lot.act('set-aside', { ids: [id], reason: ' ' })).rejects.toThrow('Say why');
  await lot.act('set-aside', { ids: [id], reason: 'Not: of #this lot' });
  expect(lot.judge().verdict).toBe('accept');
  expect(lot.written().set_aside).toEqual({ [id]: 'Not: of #this lot' });
  await lot.act('put-back', { id });
  expect(lot.judge().verdict).toBe('incomplete');
});

test('the notice counts the files that wait, and a picture is named as kept', async () => {
  const lot = lotWith(['SN1']);
  const { kept } = await lot.add({ 'a.xlsx': '', 'b.csv': 'Time,CH1\n', 'c.txt': 'See SN1.', 'd.png': 'a picture' });
  expect(kept).toEqual(['d.png']);
  expect(lot.judge().notices).toMatchObject([{ code: 'files-not-placed', params: { count: 3 } }]);
  expect((await lot.view()).waiting.map(({ about }) => about).join()).toMatch(/is empty.*no data.*“See SN1.”/);
});

test('one line that holds a reading is not said to have no data', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN1.csv': 'Thickness (mm),3.9\n' });
  expect((await lot.view()).waiting).toMatchObject([{ about: expect.not.stringContaining('no data') }]);
});

test('a later file is not set aside with an earlier one of its name', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'TEK0001.CSV': pwmAt(200) });
  await lot.act('set-aside', { ids: ['unplaced/drop-1/TEK0001.CSV'], reason: 'A trial' });
  await lot.add({ 'TEK0001.CSV': pwmAt(300) });
  expect(lot.judge().verdict).toBe('incomplete');
});

test('files wait for their serials, and are placed when a workbook of any name brings them', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN2_pwm.csv': pwmAt(200) });
  expect((await lot.view()).waiting).toMatchObject([{ serial: 'SN2', role: 'pwm' }]);
  await lot.add({
    '检验记录 12.24': workbookOf({
      A: [
        ['S/N', ...Object.keys(GOOD_OUTLINE)],
        ['SN2', ...Object.values(GOOD_OUTLINE)],
      ],
    }),
  });
  expect(lot.files()).toEqual(['readings.csv', 'units/SN2/pwm-SN2.csv', '检验记录 12.24.xlsx']);
  expect(lot.judge().units.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
});

test('looking moves nothing, and says when there is something to sort', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN2_pwm.csv': pwmAt(200) });
  writeFileSync(join(lot.path, 'readings.csv'), outlines('SN1', 'SN2'));
  expect((await lot.view()).canSort).toBe(true);
  expect(lot.files()).toContain('unplaced/drop-1/SN2_pwm.csv');
  await lot.act('sort');
  expect(await lot.view()).toMatchObject({ canSort: false, waiting: [] });
});

test.each(DIALECT_NAMES)('the files of one %s capture are placed and moved together', async (dialect) => {
  const lot = lotWith(['SN1', 'SN2']);
  const files = captureFiles(dialect, 'Trace0007', STEPS);
  await lot.add(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));
  const { waiting } = await lot.view();
  expect(waiting.map(({ names, isCapture }) => [names.length, isCapture])).toEqual([[files.length, true]]);
  await lot.act('place', { files: [{ id: waiting[0]!.id, serial: 'sn1', role: 'ripple' }] });
  await lot.act('place', { files: [{ id: (await lot.view()).files[1]!.id, serial: 'SN2', role: 'sequence' }] });
  expect(lot.files().slice(1)).toEqual(files.map(() => expect.stringMatching(/^units\/SN2\/sequence-(?!ripple)/)));
  expect((await lot.capture((await lot.view()).files[1]!.id)).channels).toHaveLength(2);
});

test('a header file stays with its samples', async () => {
  const lot = lotWith(['SN1']);
  const { hdr, wvf } = yokogawaWvfFiles(STEPS);
  await lot.add({ 'SN1 seq.HDR': hdr, 'SN1 seq.WVF': wvf });
  expect(lot.files().slice(1)).toEqual(['units/SN1/sequence-SN1 seq.HDR', 'units/SN1/sequence-SN1 seq.WVF']);
});

test('a unit that was made by a wrong match goes when its file is moved', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'TEK0001.CSV': pwmAt(200) });
  await lot.act('place', { files: [{ id: 'unplaced/drop-1/TEK0001.CSV', serial: 'SN7', role: 'pwm' }] });
  expect(lot.judge().units).toHaveLength(2);
  await lot.act('place', { files: [{ id: 'units/SN7/pwm-TEK0001.CSV', serial: 'SN1', role: 'pwm' }] });
  expect(lot.judge().units).toHaveLength(1);
});

test('a file in a hand-made lot that the run cannot place is offered, and is not moved unasked', async () => {
  const lot = lotWith(['SN1'], {}, { 'units/SN1/TEK0001.CSV': pwmAt(200), 'scope/SN1_pwm.csv': pwmAt(300) });
  expect(await lot.act('sort')).toEqual({ placed: 0, duplicates: 0, kept: [] });
  expect((await lot.view()).waiting.map(({ serial, role }) => [serial, role])).toEqual([
    ['SN1', 'pwm'],
    ['SN1', 'pwm'],
  ]);
});

test("each unit's folder may have a form of the same name", async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN2/form.csv': outlines('SN2'), 'SN3/form.csv': outlines('SN3') });
  expect((await lot.view()).serials).toHaveLength(3);
});

test('a folder whose name can be no serial waits', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ [`units/${'a'.repeat(61)}/pwm.csv`]: pwmAt(200) });
  expect((await lot.view()).waiting).toHaveLength(1);
});

test('a damaged workbook says what is wrong with it as a workbook', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'IQC.xlsx': workbookOf({ A: [['serial']] }).slice(0, 90) });
  expect((await lot.view()).waiting).toMatchObject([
    { role: 'sheet', problem: expect.stringMatching(/IQC.xlsx.*damaged/) },
  ]);
});

test('a note on a unit goes to that unit, where its finding stops accept', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN1 note.txt': 'Mura: NG' });
  expect([lot.files(), lot.judge().verdict]).toEqual([['readings.csv', 'units/SN1/SN1 note.txt'], 'incomplete']);
});

describe('a file again', () => {
  test('changes nothing if it is the same', async () => {
    const lot = lotWith(['SN1']);
    const files = {
      'SN1_pwm.csv': pwmAt(200),
      'TEK0001.CSV': pwmAt(300),
      'TEK0002.CSV': pwmAt(400),
      'a.jpg': 'a picture',
    };
    await lot.add(files);
    await lot.act('place', { files: [{ id: 'unplaced/drop-1/TEK0001.CSV', serial: 'SN1', role: 'pwm' }] });
    const before = lot.files();
    const again = {
      ...files,
      'Copy of readings.csv': outlines('SN1'),
      'lot.yaml': readFileSync(join(lot.path, 'lot.yaml')),
    };
    expect(await lot.add(again)).toEqual({ placed: 0, duplicates: 6, kept: [] });
    expect(lot.files()).toEqual(before);
  });

  test("is kept if it is another panel's equal EDID", async () => {
    const lot = lotWith(['SN1', 'SN2']);
    await lot.add({ 'SN1/edid.bin': buildEdid(), 'SN2/edid.bin': buildEdid(), 'edid.bin': buildEdid() });
    await lot.add({ 'edid.bin': buildEdid() });
    expect(lot.files().filter((name) => name.endsWith('edid.bin'))).toHaveLength(4);
  });

  test.each(['readings.csv', 'readings (1).csv'])(
    'as a changed %s asks, and the replaced sheet is kept and named',
    async (name) => {
      const lot = lotWith(['SN1']);
      await lot.add({ [name]: outlines('SN1', 'SN2') });
      const [{ id, clash }] = (await lot.view()).waiting as any;
      expect([clash, lot.judge().verdict]).toEqual(['readings.csv', 'incomplete']);
      expect(await lot.act('place', { files: [{ id, role: 'sheet' }] })).toEqual({ [id]: 'readings.csv' });
      await lot.act('place', { files: [{ id, role: 'sheet', onClash: 'replace' }] });
      expect(readFileSync(join(lot.path, 'replaced-1/readings.csv'), 'utf8')).toBe(outlines('SN1'));
      const { verdict, units, notices } = lot.judge();
      expect([verdict, units.length]).toEqual(['accept', 2]);
      expect(notices).toContainEqual(
        expect.objectContaining({ where: 'replaced-1/readings.csv', outcome: 'set-aside' }),
      );
    },
  );

  test.each([
    ['replace', ['units/SN1/pwm-SN1.csv', 'units/SN1/replaced-1/pwm-SN1.csv']],
    ['keep-both', ['units/SN1/pwm-SN1 (2).csv', 'units/SN1/pwm-SN1.csv']],
  ])('as a changed capture may %s', async (onClash, expected) => {
    const lot = lotWith(['SN1']);
    await lot.add({ 'SN1_pwm.csv': pwmAt(200) });
    await lot.add({ 'SN1_pwm.csv': pwmAt(300) });
    await lot.act('place', { files: [{ id: (await lot.view()).waiting[0]!.id, serial: 'SN1', role: 'pwm', onClash }] });
    expect(lot.files().slice(1)).toEqual(expected);
    expect(expected.map((name) => readFileSync(join(lot.path, name), 'utf8'))).toEqual([pwmAt(300), pwmAt(200)]);
  });
});
