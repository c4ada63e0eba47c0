import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, judgeLot, loadProfile, renderReport } from '../../src/api/index.js';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';

const outlines = (rows: object[], more = {}) =>
  lotOf(
    'B116XW01-V0',
    ['mechanical'],
    { 'readings.csv': sheetOf(rows.map((row) => ({ ...GOOD_OUTLINE, ...row }))) },
    more,
  );

describe('loadProfile', () => {
  test("merges a lab's file with the profile that it extends", () => {
    const folder = folderOf({
      'own.yaml': 'name: Own\nextends: B116XW01-V0\nlimits: { weight: { max: 230, reason: Ours } }',
    });
    const { name, panel, limits } = loadProfile(join(folder, 'own.yaml'));
    expect([name, panel.pixels, limits!.weight!.max]).toEqual(['Own', { h: 1366, v: 768 }, 230]);
  });

  test('refuses a profile that no lot could be judged by, with the place of the fault', () => {
    const folder = folderOf({
      'own.yaml': 'name: Own\nextends: B116XW01-V0\nlimits:\n  wieght: { max: 1, reason: Ours }',
    });
    const problem = {
      place: expect.objectContaining({ line: 4, column: 3 }),
      message: expect.stringContaining('weight'),
    };
    const load = () => loadProfile(join(folder, 'own.yaml'));
    expect(load).toThrow(InputError);
    expect(load).toThrow(expect.objectContaining({ problems: [expect.objectContaining(problem)] }));
  });
});

describe('judgeLot', () => {
  test('gives the verdicts and writes nothing', () => {
    const lot = outlines([{}, { weight: 236 }, { weight: '' }]);
    const { verdict, units } = judgeLot(lot);
    expect([verdict, ...units.map((unit) => unit.verdict)]).toEqual(['reject', 'pass', 'fail', 'incomplete']);
    expect(readdirSync(lot).sort()).toEqual(['lot.yaml', 'readings.csv']);
  });

  test('follows the switching rules from an archive: two rejected lots tighten the next', async () => {
    const archive = folderOf();
    const terms = { supplier: 'S', size: 2, sampling: { severity: 'auto', aql: { major: 1 } } };
    for (const lot of ['A', 'B'])
      await panelcheck(['run', outlines([{}, { weight: 236 }], { ...terms, lot }), '--out', archive]);
    const before = readdirSync(archive, { recursive: true });
    expect(judgeLot(outlines([{}, {}], terms), { archive }).sampling!.classes[0]!.severity).toBe('tightened');
    expect(readdirSync(archive, { recursive: true })).toEqual(before);
  });
});

describe('renderReport', () => {
  test("draws from a saved record the pages that run wrote, the lot's first", async () => {
    const { report, record } = (await panelcheck(['run', outlines([{}, { weight: 236 }]), '--json'])).json;
    const files = [...renderReport(JSON.parse(readFileSync(record, 'utf8')))];
    expect(files.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['units/0002-U2.html', 'record.json', 'results.csv', 'junit.xml']),
    );
    expect(files[0]!.path).toBe('index.html');
    for (const { path, text } of files) expect(text).toBe(readFileSync(join(dirname(report), path), 'utf8'));
  });

  test('refuses a newer record, and what is no record', () => {
    expect(() => renderReport({ ...judgeLot(outlines([{}])), version: 999 } as never)).toThrow(/version 999.*Upgrade/);
    expect(() => renderReport({ verdict: 'accept' } as never)).toThrow(/not a record/);
  });
});
