import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFilter } from '../../src/history/filter.js';
import { findRuns } from '../../src/history/find.js';
import { withHistory } from '../../src/history/history.js';
import { outlineLot, sealUnindexed } from '../archive/archives.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { historyTests } from './on-any-database.js';

describe('on SQLite', () => historyTests(async () => ''));

test('a damaged index changes no verdict, says how to mend it, and is mended', async () => {
  const cwd = folderOf({ 'reports/.panelcheck/history.sqlite': 'x'.repeat(4096) });
  expect(await panelcheck(['run', outlineLot()], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('history rebuild'),
  });
  expect((await panelcheck(['history', 'rebuild', '--json'], { cwd })).json).toEqual({ indexed: 1, leftOut: 0 });
});

test('an archive in which no index can be written is searched all the same', async () => {
  const archive = folderOf();
  await sealUnindexed(archive);
  rmSync(join(archive, '.panelcheck'), { recursive: true });
  writeFileSync(join(archive, '.panelcheck'), '');
  expect(await withHistory({ archive, database: '' }, (index) => findRuns(index, {}))).toHaveLength(1);
});

test("a run's folder, or none, is not taken for an archive", async () => {
  for (const archive of [(await sealUnindexed(folderOf())).folder, join(folderOf(), 'nowhere')])
    await expect(withHistory({ archive }, async () => 0)).rejects.toThrow('this is not an archive');
});

test.each([
  [{ from: '2026-02-30' }, 'is not a date'],
  [{ to: '01/02/2026' }, 'is not a date'],
  [{ from: '2026-03', to: '2026-02' }, 'Swap the dates'],
  [{ verdict: 'pass' }, 'Use accept, reject or incomplete'],
])('the search %j is refused', (typed, words) => expect(() => parseFilter(typed)).toThrow(words));

test.each(['mysql://lab:hunter2@127.0.0.1/x', 'postgres://lab:12/hunter2@127.0.0.1/x', 'password=hunter2'])(
  'the database %s is refused without showing its password',
  async (database) => {
    const { message } = await withHistory({ archive: folderOf(), database }, async () => new Error()).catch(
      (error) => error,
    );
    expect(message).toContain('must be a URL');
    expect(message).not.toContain('hunter2');
  },
);
