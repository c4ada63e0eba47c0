import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFingerprint } from '../../src/archive/keys.js';
import { runFolders } from '../../src/archive/list-runs.js';
import { redraw } from '../../src/archive/redraw.js';
import { verify } from '../../src/archive/verify.js';
import { serialHistory } from '../../src/history/find.js';
import { withHistory } from '../../src/history/history.js';
import { rejudge } from '../../src/run/rejudge.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { copyOf, faultsIn, outlineLot, seal } from './archives.js';

// A signed run that rejects a lot for a weight of 233 g, and its correction to 230 g, which accepts it.
const FIXTURE = join(ROOT, 'tests/fixtures/archive-v1');
const archive = copyOf(join(FIXTURE, 'archive'));

test('a version 1 archive verifies with its key', () => {
  const keys = [readFingerprint(join(FIXTURE, 'lab.pub'))];
  expect(verify(archive, { keys })).toMatchObject({ runs: { length: 2 }, problems: [] });
});

test('its runs are judged the same again, and can be drawn again', async () => {
  const verdicts = [];
  for (const folder of runFolders(archive).values()) {
    const { again, differences } = rejudge(folder);
    expect(differences).toEqual([]);
    const { report } = await redraw(folder, { out: folderOf() });
    expect(readFileSync(report, 'utf8')).toContain(`Lot V1: ${again.verdict}`);
    verdicts.push(again.verdict);
  }
  expect(verdicts.sort()).toEqual(['accept', 'reject']);
});

test('it is indexed, and takes new runs', async () => {
  const inspections = await withHistory({ archive, database: '' }, (index) => serialHistory(index, 'U2'));
  expect(inspections).toMatchObject([
    { verdict: 'fail', run: { replacedBy: expect.any(String) } },
    { verdict: 'pass' },
  ]);
  const grown = copyOf(archive);
  await seal(grown, outlineLot([{}], { simulated: true, replaces: { run: inspections[1]!.run.run, reason: 'Again' } }));
  expect([verify(grown).runs.length, faultsIn(grown)]).toEqual([3, []]);
});
