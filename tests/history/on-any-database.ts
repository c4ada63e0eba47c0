import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { withDatabase } from '../../src/history/database/connect.js';
import { parseFilter } from '../../src/history/filter.js';
import { findRuns, serialHistory } from '../../src/history/find.js';
import { indexRun, withHistory } from '../../src/history/history.js';
import type { Index } from '../../src/history/indexing.js';
import { trendOf } from '../../src/history/trend.js';
import { yieldReport } from '../../src/history/yield.js';
import { copyOf, edit, outlineLot, sealUnindexed } from '../archive/archives.js';
import { panelcheck } from '../support/command.js';
import { folderOf, type Readings } from '../support/lots.js';

const weighing = (lot: string, ...weights: number[]) =>
  weights.map((weight, n) => ({ serial: `${lot}-${n + 1}`, weight }));

/** The tests that every database must pass. `newDatabase` gives an empty one's URL, or '' for the embedded one. */
export function historyTests(newDatabase: () => Promise<string>): void {
  const archive = folderOf();
  const ids: Record<string, string> = {};
  let database: string;
  const ask = <Result>(question: (index: Index) => Promise<Result>, where = { archive, database }) =>
    withHistory(where, question);
  const lotsFound = async (typed: object, where?: { archive: string; database: string }) =>
    (await ask((index) => findRuns(index, parseFilter(typed)), where)).map(({ lot }) => lot);

  beforeAll(async () => {
    database = await newDatabase();
    const add = async (name: string, lot: string, date: string | undefined, rows: Readings[], more = {}) => {
      ids[name] = (await sealUnindexed(archive, outlineLot(rows, { lot, date, supplier: 'Acme', ...more }))).id;
    };
    await add('A', 'A', '2025-12-31', weighing('A', 226, 228, 230));
    await add('B misread', 'B', '2026-01-15', weighing('B', 300, 300, 300));
    await add('C', 'C', '2026-02-01', weighing('C', 232, 234, 236), { supplier: 'ACME' });
    await add('B', 'B', undefined, weighing('B', 228, 230, 232), {
      replaces: { run: ids['B misread'], reason: 'Ounces' },
    });
    await add('C sorted', 'C', '2026-02-09', weighing('C', 232, 234, 233), {
      size: 3,
      sampling: { plan: { major: { n: 3, ac: 0 } }, resubmitted: true },
    });
    const other = { supplier: "O'Neil 100%_" };
    await add('D begun', 'D', '2026-03-01', [{ serial: 'D-1' }, { serial: 'D-2', weight: '', length: '' }], other);
    const rows = [
      ...[{ serial: 'D-1' }, { serial: 'D-2', weight: 240, length: 280 }, { serial: 'D-3', weight: '' }],
      ...[240, 229].map((weight, n) => ({ serial: 'D-4', weight, attempt: n + 1 })),
    ];
    await add(
      'D',
      'D',
      '2026-03-02',
      rows.map((row) => ({ attempt: 1, ...row })),
      other,
    );
    await add('S', 'S', '2026-04-01', weighing('S', 250, 251), { simulated: true });
  });

  test.each([
    [{ lot: 'c' }, 'C C'],
    [{ serial: ' c-3 ' }, 'C C'],
    [{ serial: '*-4' }, 'D'],
    [{ supplier: 'acme', from: '2026-02', to: '2026-04-01' }, 'S C C'],
    [{ supplier: "o'neil 100%_" }, 'D D'],
    [{ supplier: '%*' }, ''],
    [{ supplier: '_*' }, ''],
    [{ supplier: '*%_' }, 'D D'],
    [{ to: '2025' }, 'A'],
    [{ verdict: 'incomplete' }, 'D'],
    [{ panel: 'B116XW01-V0', lot: 'A' }, 'A'],
    [{ panel: 'au optronics b116xw01 v0', lot: 'A' }, 'A'],
    [{ panel: 'B140*' }, ''],
    [{ lot: 'A\0' }, ''],
  ])('%j finds the lots "%s"', async (typed, lots) => expect((await lotsFound(typed)).join(' ')).toBe(lots));

  test("a serial's history has each inspection, its readings, and what was replaced", async () => {
    const inspections = await ask((index) => serialHistory(index, 'b-2'));
    expect(inspections).toMatchObject([
      {
        serial: 'B-2',
        verdict: 'fail',
        page: 'units/0002-B-2.html',
        run: { run: ids['B misread'], replacedBy: ids.B },
      },
      { verdict: 'pass', run: { replacedBy: undefined, replaces: { run: ids['B misread'], reason: 'Ounces' } } },
    ]);
    expect(inspections.map(({ checks }) => checks.find(({ id }) => id === 'weight'))).toMatchObject([
      { status: 'fail', value: 300, unit: 'g', reason: '300 g is above the maximum of 235 g.' },
      { status: 'pass', value: 230 },
    ]);
  });

  test('first-pass yield counts each real unit once, as it was first found', async () => {
    const { simulated, total, sources, months, pareto } = await ask((index) => yieldReport(index, {}));
    // A and B pass 3 of 3, and C 2 of 3. In D one passes, one fails, one is incomplete and one needs a retest.
    expect([simulated, total]).toEqual([
      false,
      { lots: 4, accepted: 2, rejected: 2, judged: 12, incomplete: 1, firstPass: 9, firstPassYield: 0.75 },
    ]);
    expect(sources.map(({ supplier, firstPassYield }) => [supplier, firstPassYield])).toEqual([
      ['Acme', 8 / 9],
      ["O'Neil 100%_", 1 / 3],
    ]);
    expect(months.map(({ month }) => month)).toEqual(['2025-12', '2026-01', '2026-02', '2026-03']);
    expect(pareto).toMatchObject([
      { check: 'weight', failures: 2, lots: 2, share: 2 / 3, cumulative: 2 / 3 },
      { check: 'length', failures: 1, lots: 1, share: 1 / 3, cumulative: 1 },
    ]);
  });

  test('simulated lots are counted only apart, and labelled', async () => {
    for (const scope of [{ simulated: true }, { lot: 'S' }])
      expect(await ask((index) => yieldReport(index, scope))).toMatchObject({
        simulated: true,
        total: { lots: 1, firstPassYield: 0 },
      });
  });

  test("a trend gives each supplier's indices and charts", async () => {
    const { series } = await ask((index) => trendOf(index, 'weight', {}));
    expect(series.map(({ lots }) => lots.map(({ lot, count, mean }) => [lot, count, Math.round(mean)]))).toEqual([
      [
        ['A', 3, 228],
        ['B', 3, 230],
        ['C', 3, 234],
      ],
      [['D', 3, 232]],
    ]);
    // Each lot has s = 2, and c4(3) is sqrt(pi) / 2. About the mean of 692 / 3 the squares add up to 24 + 56.
    const mean = 692 / 3;
    const within = 4 / Math.sqrt(Math.PI);
    const overall = Math.sqrt(80 / 8);
    const { ppk, cpk, pp, limits, lots } = series[0]!;
    expect([limits, pp]).toEqual([{ upper: 235 }, undefined]);
    expect(ppk!.value).toBeCloseTo((235 - mean) / (3 * overall), 10);
    expect(cpk!.value).toBeCloseTo((235 - mean) / (3 * within), 10);
    expect(lots[2]!.xbar).toMatchObject({ upper: expect.closeTo(mean + Math.sqrt(3) * within, 10), rules: [] });
    const early = await ask((index) => trendOf(index, 'weight', { supplier: 'Acme', baseline: 2 }));
    expect(early.series[0]!.lots[2]!.xbar).toMatchObject({ centre: 229, rules: [1] });
    await expect(ask((index) => trendOf(index, 'wieght', {}))).rejects.toThrow('Did you mean weight?');
  });

  test('the commands answer in words and in JSON, the same after a rebuild', async () => {
    const history = (...args: string[]) =>
      panelcheck(['history', ...args, '--archive', archive], { env: { PANELCHECK_DATABASE: database } });
    const before = await ask((index) => trendOf(index, 'weight', {}));
    await withDatabase({ archive, database }, ({ queries }) => queries.deleteFrom('panelcheck_checks').execute());
    expect((await history('rebuild')).stdout).toBe('Indexed 8 runs.\n');
    expect((await history('trend', 'weight', '--json')).json).toEqual(JSON.parse(JSON.stringify(before)));
    expect((await history('yield')).stdout).toContain('First-pass yield 75.0 %: 9 of 12 units in 4 lots');
    expect((await history('serial', 'B-1')).stdout).toContain(`replaced by ${ids.B}`);
  });

  test('the index follows the folders: it learns of runs, forgets removed ones and leaves out damaged ones', async () => {
    const where = { archive: folderOf(), database };
    const first = await sealUnindexed(where.archive, outlineLot([{}], { lot: 'X' }));
    expect(await indexRun(first.record, where)).toBeUndefined();
    await sealUnindexed(where.archive, outlineLot([{}], { lot: 'Y' }));
    const damaged = await sealUnindexed(where.archive, outlineLot([{}], { lot: 'Z' }));
    edit(damaged.folder + '/record.json', '"accept"', '"reject"');
    expect(await lotsFound({}, where)).toEqual(['Y', 'X']);
    expect(await ask(async ({ warnings }) => warnings, where)).toEqual([
      expect.stringContaining(basename(damaged.folder)),
    ]);
    rmSync(first.folder, { recursive: true });
    expect(await lotsFound({}, where)).toEqual(['Y']);
    expect(await lotsFound({})).toHaveLength(8);
  });

  test('folders of runs are enough to build it from, with no ledger', async () => {
    const where = { archive: folderOf(), database };
    cpSync(join(archive, `A_${ids.A}`), join(where.archive, `A_${ids.A}`), { recursive: true });
    expect(await lotsFound({}, where)).toEqual(['A']);
  });

  test('many units and odd text are indexed', async () => {
    const where = { archive: folderOf(), database };
    const serials = ["'); drop table panelcheck_runs; --", '面板-é', ...Array.from({ length: 510 }, (_, n) => `N${n}`)];
    await sealUnindexed(
      where.archive,
      outlineLot(
        serials.map((serial) => ({ serial })),
        { lot: 'nul\0lot' },
      ),
    );
    for (const serial of [serials[0]!, '面板-É', 'N509'])
      expect(await ask((index) => serialHistory(index, serial), where)).toHaveLength(1);
  });

  test('several processes may create and fill it at once', async () => {
    const where = { archive: copyOf(archive), database: await newDatabase() };
    rmSync(join(where.archive, '.panelcheck/history.sqlite'), { force: true });
    const args = ['history', 'yield', '--archive', where.archive, '--database', where.database, '--json'];
    for (const { json } of await Promise.all([1, 2, 3].map(() => panelcheck(args))))
      expect(json).toMatchObject({ total: { judged: 12 } });
  });

  test('a schema of a newer version is refused, and the run is still sealed with its own exit code', async () => {
    const where = { archive: folderOf(), database: await newDatabase() };
    await withDatabase(where, ({ queries }) =>
      queries.insertInto('panelcheck_schema').values({ version: 99 }).execute(),
    );
    const { code, stderr } = await panelcheck([
      'run',
      outlineLot([{ weight: 240 }]),
      '--out',
      where.archive,
      '--database',
      where.database,
    ]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/version 99.*will be indexed later/)]);
  });
}
