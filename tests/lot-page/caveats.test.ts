import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sealLot } from '../../src/app/lot/seal-lot.js';
import { explained } from '../../src/app/lot/views/remedies.js';
import { coded, withDetails } from '../../src/base/reason.js';
import { runLot } from '../../src/run/run-lot.js';
import { workbookOf } from '../support/workbooks.js';
import { GOOD_SHEET, HEAVY_SHEET, labWith } from './lab.js';

test('a value that the suites leave out is shown with its limit, and one change has it judged', async () => {
  const lab = labWith({ 'readings.csv': GOOD_SHEET, 'more.csv': 'serial,contrast,idd\nU1,120,200\nU2,500,900\n' });
  const view = await lab.view();
  expect(view).toMatchObject({ verdict: 'accept', suitesToAdd: ['optical', 'electrical'] });
  expect(view.unjudged).toMatchObject([
    { id: 'contrast', first: [{ serial: 'U1', text: expect.stringMatching(/^120 is below the minimum of \d+/) }] },
    { id: 'idd', first: [{ serial: 'U2', text: expect.stringMatching(/^900 mA is above the maximum of \d+/) }] },
  ]);
  expect(view.reach.join('\n')).not.toMatch(/^readings:/m);
  expect(await lab.amend({ do: 'add-suites', suites: view.suitesToAdd })).toMatchObject({
    verdict: 'reject',
    unjudged: [],
  });
  expect(lab.lotYaml().suites).toEqual(['mechanical', 'optical', 'electrical']);
});

describe('what is set aside', () => {
  const book = workbookOf({
    Good: [
      ['serial', 'length', 'width', 'thickness', 'weight'],
      ['U3', 278, 167, 3.4, 227],
    ],
    Bad: [
      ['serial', 'length', 'width', 'thickness', 'weight'],
      ['U4', 278, 167, 3.4, 300],
    ],
  });

  test.each(['U4', 'b.xlsx[Bad]', 'b.xlsx'])('as %s has its failure named, down to the report', async (name) => {
    const lab = labWith({ 'readings.csv': GOOD_SHEET, 'b.xlsx': book });
    expect(await lab.ask(`hidden-failures?name=${encodeURIComponent(name)}`)).toEqual(['U4: Weight']);
    await lab.amend({ do: 'set-aside', name, reason: 'A trial' });
    const view = await lab.amend({ do: 'set-aside', name, reason: 'Dropped' });
    const reason = 'Dropped (had failed: U4 weight)';
    expect(view).toMatchObject({ verdict: 'accept', caveats: [expect.stringContaining(reason)] });
    const { report } = await sealLot(lab.folder, { archive: lab.archive, pdf: 'none' });
    expect(readFileSync(report, 'utf8')).toContain(reason);
  });

  test.each(['U3', 'b.xlsx[Good]'])('as %s had no failure, and keeps its reason as typed', async (name) => {
    const lab = labWith({ 'readings.csv': GOOD_SHEET, 'b.xlsx': book });
    expect(await lab.amend({ do: 'set-aside', name, reason: 'A trial' })).toMatchObject({
      setAside: [{ name, reason: 'A trial' }],
      caveats: [],
      hasSetAside: true,
    });
  });

  test('from the list of files is a caveat too, if it had failed', async () => {
    const reason = 'A trial. Had failed: U4 weight.';
    const lab = labWith({ 'readings.csv': GOOD_SHEET, 'b.xlsx': book }, { set_aside: { 'b.xlsx': reason } });
    expect((await lab.view()).caveats).toEqual([expect.stringContaining(reason)]);
  });

  test('may hold the inputs of a formula that failed', async () => {
    const lab = labWith(
      { 'a.csv': 'serial,vdd\nU1,3.3\n', 'b.csv': 'serial,idd\nU1,900\n' },
      { suites: ['electrical'] },
    );
    await lab.amend({ do: 'set-aside', name: 'a.csv', reason: 'A trial' });
    expect(lab.lotYaml().set_aside).toEqual({ 'a.csv': 'A trial (had failed: U1 pdd)' });
  });
});

test.each([
  [coded('', {}, 'f.xlsx:5:6: see also 表.xls[光学]:12.'), 'f.xlsx, cell F5: see also 表.xls[光学], row 12.'],
  [coded('', {}, 'ours.yaml:5:6: unknown key.'), 'ours.yaml:5:6: unknown key.'],
  [
    withDetails(coded('answer', { answer: 'no' }, 'The answer is no.'), coded('x', {}, 'the EDID names B140.')),
    'The EDID names B140.',
  ],
])('a reason is worded for the page', (reason, text) => {
  expect(explained(reason).text).toBe(text);
});

describe('discarding', () => {
  const asked = { by: 'QA 1', reason: 'Started twice' };

  test('moves the whole lot to a hidden folder, and is logged', async () => {
    const lab = labWith({ 'readings.csv': HEAVY_SHEET });
    await expect(lab.ask('discard', { ...asked, reason: ' ' })).rejects.toThrow();
    await lab.ask('discard', asked);
    const [line] = lab.log();
    expect(line).toMatchObject({ event: 'discard-lot', lot: 'L1', operator: 'QA 1', reason: 'Started twice' });
    expect(line.movedTo).toMatch(/^\.discarded\/\w+\/L1$/);
    const kept = join(lab.folder, '..', line.movedTo);
    expect(readdirSync(kept).sort()).toEqual(['lot.yaml', 'readings.csv']);
    expect(readFileSync(join(kept, 'readings.csv'), 'utf8')).toBe(HEAVY_SHEET);
    await expect(lab.ask('verdict')).rejects.toThrow('no longer there');
  });

  test('is refused for a lot that was sealed, even once it has changed', async () => {
    const lab = labWith();
    await runLot(lab.folder, { archive: lab.archive });
    lab.write('readings.csv', HEAVY_SHEET);
    await expect(lab.ask('discard', asked)).rejects.toThrow('has been sealed');
  });

  test("is refused while this app's station or another has the lot open", async () => {
    const lab = labWith();
    const station = await lab.workspace.openStation();
    await station.act({ do: 'resume', folder: 'L1', operator: 'QA 1' });
    await expect(lab.ask('discard', asked)).rejects.toThrow('open at the station');
    await lab.workspace.close();
    lab.write('.station.lock', '1\nanother-pc');
    await expect(lab.ask('discard', asked)).rejects.toThrow('another station');
  });
});
