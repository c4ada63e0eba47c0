import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importText } from '../../src/app/panels/import-text.js';
import { INTERVAL_KINDS } from '../../src/datasheet/import/schemes/sequence-schemes.js';
import { endsBeforeStart, isReversed } from '../../src/datasheet/review/slips.js';
import { typedValue } from '../../src/datasheet/review/typed-value.js';
import { translatedTitle } from '../../src/language/title-text.js';
import { setLanguage } from '../../src/language/translate.js';
import { reachOf } from '../../src/record/reach.js';
import { pdfOf, text } from '../datasheet/made-pdf.js';
import { judge } from '../support/lots.js';
import { labWith, labWithDraft, SHEET } from './lab.js';

afterEach(() => setLanguage('en', {}));

describe('a likely slip', () => {
  test.each([
    ['limits.idd', { unit: 'A' }, /no plausible value.*ten times or more/],
    ['limits.idd', { max: '2000', typ: '2000' }, /ten times or more/],
    ['limits.idd', { typ: '300' }, /outside its own limit/],
    ['limits.contrast', { min: '4' }, /over ten times away/],
    ['sequence.t1', { unit: 's' }, /far longer/],
    ['sequence.t2', { from: 'video on', to: 'vdd rises 90%' }, /end comes before its start/],
  ])('in %s, %j, is saved only once the reviewer is sure', async (key, changes, doubt) => {
    const { confirm, item, send, yaml } = await labWithDraft();
    const before = yaml();
    const { doubts } = (await confirm(key, changes)) as unknown as { doubts: string[] };
    expect(doubts.join(' ')).toMatch(doubt);
    const { digest, value, state } = await item(key);
    expect([yaml(), state]).toEqual([before, 'open']);
    await send('confirm', { key, digest, value: { ...(value as object), ...changes }, isSure: true });
    expect([yaml() === before, (await item(key)).state]).toEqual([false, 'confirmed']);
  });

  test('is not seen in the same limit in another unit', async () => {
    const { confirm, item } = await labWithDraft();
    await confirm('limits.idd', { typ: '0,21', max: '0,260', unit: 'A' });
    expect(await item('limits.idd')).toMatchObject({ state: 'confirmed', value: { typ: 0.21, max: 0.26 } });
  });

  test('that is in the file already is asked about too', async () => {
    const { confirm, edit } = await labWithDraft();
    edit('max: 260', 'max: 260000');
    expect(await confirm('limits.idd')).toHaveProperty('doubts');
  });

  test.each([
    ['vdd rises 10%', 'vdd rises 90%'],
    ['vdd falls 90%', 'vdd falls 10%'],
    ['video off', 'vdd falls 90%'],
    ['vdd falls 10%', 'next vdd rises 10%'],
  ])('is "%s" as the end of what starts at "%s"', (from, to) => {
    expect([endsBeforeStart({ from, to }), endsBeforeStart({ from: to, to: from })]).toEqual([false, true]);
  });

  test('is an interval that is turned round', () => {
    const read = { from: 'vgh rises 90%', to: 'video on' };
    expect([isReversed(read, { from: 'video on', to: 'vgh rises 10%' }), isReversed(read, read)]).toEqual([
      true,
      false,
    ]);
  });
});

test('a comma is a decimal point only where it cannot mark thousands', () => {
  const read = ['3,1', '0,283', '1234,567', '1,500', '1,500,000'].map((max) => typedValue(max, 'max'));
  expect(read).toEqual([3.1, 0.283, 1234.567, '1,500', '1,500,000']);
});

test('a tolerance in per cent is told what to type', async () => {
  const { confirm } = await labWithDraft();
  await expect(confirm('limits.vdd', { min: '', max: '', tolerance: '10%' })).rejects.toThrow('type 0.33');
});

test('a figure that is typed ends a TBD', async () => {
  const { confirm, edit, profile } = await labWithDraft();
  edit('max: 260', 'tbd: true');
  await confirm('limits.idd');
  expect(profile().limits.idd.tbd).toBe(true);
  const { findings } = await confirm('limits.idd', { max: '400' });
  expect([profile().limits.idd.tbd, findings.filter((one) => one.text.includes('TBD'))]).toEqual([undefined, []]);
});

test('the last step lists what is not sure, and a verdict names what was removed', async () => {
  const { confirm, remove, settleAll, send, yaml } = await labWithDraft();
  await confirm('sequence.t1', { edges: 'stated' });
  await remove('limits.idd', 'Not in our contract');
  await settleAll();
  expect((await send('finish', { by: 'QA 1' })).unsure).toEqual(['sequence.t2']);
  const files = { 'p.yaml': yaml(), 'readings.csv': 'serial,weight (g)\nU1,230\n' };
  expect(reachOf(judge('p.yaml', ['mechanical'], files)).map(({ message }) => message)).toContain(
    "Limits removed in the panel's review, and not checked: idd (Not in our contract).",
  );
});

describe('a PDF whose limits cannot be read', () => {
  const drop = async (lab: ReturnType<typeof labWith>, query: string, pages: string[]) =>
    (await lab.app.request(`/api/panels/import?${query}`, { method: 'POST', body: pdfOf(pages) })).json();

  test('is not called a scan for being short', async () => {
    expect(await drop(labWith(), 'name=bill.pdf', [text(60, 700, 'Invoice 12')])).toEqual({
      unread: expect.stringMatching(/^No table of limits was found in bill.pdf/),
    });
  });

  test('can have an empty draft, which asks for each usual quantity and can be finished', async () => {
    const lab = labWith({}, 'scan.yaml');
    expect(await drop(lab, 'name=scan.pdf', [''])).toEqual({ unread: expect.stringContaining('is a scan') });
    expect(await drop(lab, 'name=scan.pdf&typed=yes', [''])).toEqual({ review: '/panels/own/scan.yaml' });
    expect(await lab.item('checklist.vdd')).toMatchObject({ state: 'open', ways: ['limits.vdd'] });
    expect((await lab.item('checklist.lum_white')).ways![0]).toBe('limits.lum_white');
    await expect(lab.confirm('panel')).rejects.toThrow('Fill in');
    const size = { pixels: { h: 1280, v: 800 }, active_area: { width: 217, height: 136 } };
    await lab.confirm('panel', { maker: 'Example', model: 'ZX1', ...size });
    await lab.confirm('limits.vdd', { min: '3', max: '3.6', unit: 'V' });
    await expect(lab.send('finish', { by: 'QA 1' })).rejects.toThrow('not settled');
    await lab.settleAll();
    expect(await lab.send('finish', { by: 'QA 1' })).toMatchObject({ isDraft: false, datasheet: 'pdf' });
  }, 60_000);
});

describe('a second revision', () => {
  test('names the first, and can be discarded with its files kept', async () => {
    const { ask, lots } = await labWithDraft();
    await ask('/api/panels/import?name=rev2.md', SHEET.replace('260', '280'));
    const second = '/api/panels/own/ZX140AA1-2.yaml';
    expect(await ask(`${second}/twins`)).toMatchObject([{ name: 'ZX140AA1', datasheet: 'sheet.md' }]);
    await ask(`${second}/discard`, {});
    expect((await ask('/api/panels')).own).toHaveLength(1);
    expect(readdirSync(join(lots, 'profiles/discarded/ZX140AA1-2.1'))).toHaveLength(3);
  });

  test.each([
    ['L1/lot.yaml', 'lot: L1\nprofile: ../profiles/ZX140AA1.yaml\nsuites: [incoming]\n'],
    ['profiles/ours.yaml', 'name: ours\nextends: ZX140AA1.yaml\n'],
  ])('is not discarded while %s names it', async (name, content) => {
    const { send } = labWith({ 'profiles/ZX140AA1.yaml': (await labWithDraft()).yaml(), [name]: content });
    await expect(send('discard')).rejects.toThrow('uses this panel');
  });
});

test('intervals named by a letter, and lists, are in Chinese', () => {
  setLanguage('zh-Hans', {});
  expect(INTERVAL_KINDS.filter(({ title }) => !translatedTitle(`TA ${title}`)).map(({ title }) => title)).toEqual([]);
  expect(importText('left TBD, and reported without a verdict: idd, pdd and vled.')).toContain('idd、pdd、vled');
});
