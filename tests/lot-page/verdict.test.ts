import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Latest } from '../../src/app/lot/judging/latest.js';
import { runLot } from '../../src/run/run-lot.js';
import { GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { GOOD_SHEET, HEAVY_SHEET, labWith, lotFile } from './lab.js';

test('the verdict follows the folder, an outdated one is never current, and looking writes nothing', async () => {
  const lab = labWith();
  const { tag, view } = await lab.settled();
  expect(view).toMatchObject({ verdict: 'accept', isSealed: false, counts: { pass: 2 } });
  const again = await lab.ask(`verdict?known=${tag}`);
  expect([again.isCurrent, again.view]).toEqual([true, undefined]);
  lab.write('readings.csv', HEAVY_SHEET);
  const next = await lab.ask('verdict');
  expect([next.isCurrent, next.view.verdict]).toEqual(next.tag === tag ? [false, 'accept'] : [true, 'reject']);
  expect((await lab.view()).failures).toMatchObject([{ id: 'weight', worst: [{ serial: 'U2', value: '300 g' }] }]);
  expect(readdirSync(join(lab.folder, '../..'), { recursive: true })).toHaveLength(4);
});

test('work is done once for a key, and never for two keys at a time', async () => {
  const latest = new Latest<string>();
  const events: string[] = [];
  const get = (key: string) =>
    latest.get(key, async () => {
      events.push(`begin ${key}`);
      await new Promise(setImmediate);
      events.push(`end ${key}`);
      return key;
    });
  expect(await Promise.all([get('a'), get('a'), get('b')])).toEqual(['a', 'a', 'b']);
  await get('b');
  expect(events).toEqual(['begin a', 'end a', 'begin b', 'end b']);
});

test('a suite that is missing is named, and the lot is judged once it is there', async () => {
  const lab = labWith(undefined, { suites: ['../suites/ours.yaml'] });
  expect(await lab.view()).toMatchObject({ kind: 'broken', problems: [expect.stringContaining('ours.yaml')] });
  lab.write('../suites/ours.yaml', 'title: Ours\nchecks: { weight: {} }\n');
  expect((await lab.view()).verdict).toBe('accept');
});

test('with severity auto, the plan follows the archive until the lot is sealed', async () => {
  const terms = { supplier: 'Supplier A', size: 8, sampling: { severity: 'auto', aql: { major: 6.5 } } };
  const lab = labWith(undefined, terms);
  lab.write('../S/lot.yaml', lotFile({ ...terms, lot: 'S' }));
  lab.write('../S/readings.csv', GOOD_SHEET);
  await runLot(join(lab.folder, '../S'), { archive: lab.archive });
  expect((await lab.view()).samples[0]!.plan).toMatch(/^Normal/);
  // Two rejected lots in five switch to tightened inspection.
  for (const lot of ['R1', 'R2']) {
    lab.write(`../${lot}/lot.yaml`, lotFile({ ...terms, lot }));
    lab.write(`../${lot}/readings.csv`, HEAVY_SHEET);
    await runLot(join(lab.folder, '..', lot), { archive: lab.archive });
  }
  expect((await lab.view()).samples[0]!.plan).toMatch(/^Tightened/);
  expect(await lab.view('S')).toMatchObject({ isSealed: true, samples: [{ plan: expect.stringMatching(/^Normal/) }] });
});

test('what is missing is grouped by check, and the units come a page at a time with the worst first', async () => {
  const rows = Array.from({ length: 120 }, (_, n) => ({ length: 278, width: 167, weight: n === 110 ? 300 : 228 }));
  const lab = labWith({ 'readings.csv': sheetOf(rows) });
  expect((await lab.view()).unmeasured).toMatchObject([{ count: 120, checks: [{ id: 'thickness' }] }]);
  const first = await lab.ask('units');
  expect([first.count, first.pages, first.units[0].serial]).toEqual([120, 3, 'U111']);
  expect((await lab.ask('units?page=9')).units).toHaveLength(20);
  expect((await lab.ask('units?search=u12')).units).toMatchObject([{ serial: 'U12' }, { serial: 'U120' }]);
  expect((await lab.ask('units?check=weight')).count).toBe(1);
  const { results } = await lab.ask('unit?serial=U111');
  expect(results.slice(0, 2)).toMatchObject([
    { id: 'weight', status: 'fail', value: '300 g' },
    { id: 'thickness', status: 'incomplete' },
  ]);
});

test('a bad reading is named once, with the formulas that need it', async () => {
  const lab = labWith({ 'readings.csv': 'serial,vdd,idd\nU1,3.3,0\n' }, { suites: ['electrical'] });
  const { unproved } = await lab.view();
  expect(unproved).toHaveLength(1);
  expect(unproved[0]!.checks.map(({ id }) => id).slice(0, 2)).toEqual(['idd', 'pdd']);
});

test('a folder with an odd name is found, and nothing outside the folder of lots is', async () => {
  const lab = labWith({ 'readings.csv': sheetOf([GOOD_OUTLINE]) }, { lot: 'A/17 批' }, 'A%2F17 批');
  expect((await lab.view()).lot).toBe('A/17 批');
  await expect(lab.view('../lots/A%2F17 批')).rejects.toThrow('no longer there');
  expect((await lab.app.request('/lots/none')).status).toBe(404);
});
