import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runFolders } from '../../src/archive/list-runs.js';
import { redraw } from '../../src/archive/redraw.js';
import { verify } from '../../src/archive/verify.js';
import { serialHistory } from '../../src/history/find.js';
import { withHistory } from '../../src/history/history.js';
import { rejudge } from '../../src/run/rejudge.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { copyOf } from './archives.js';

// One accepted run with a subsample, a retest, a reading that is out of limit and not judged, and things set aside.
const archive = copyOf(join(ROOT, 'tests/fixtures/archive-v2/archive'));
const [run] = runFolders(archive).values();

test('a run with a version 2 record verifies, and is judged the same again', () => {
  expect(verify(archive)).toMatchObject({ runs: { length: 1 }, problems: [] });
  expect(rejudge(run!)).toMatchObject({ sealed: { version: 2 }, again: { verdict: 'accept' }, differences: [] });
});

test('it is drawn again with all that it says', async () => {
  const { report } = await redraw(run!, { out: folderOf() });
  const page = readFileSync(report, 'utf8');
  for (const said of ['edid (its subsample is 0)', 'U1 idd, 400 mA', 'U2 (had failed weight)', 'the new scale'])
    expect(page).toContain(said);
  const unit = readFileSync(join(dirname(report), 'units/0002-U2.html'), 'utf8');
  expect(unit).toContain('was 330 g');
  expect(unit).toContain('Before its retest, 1 check had failed. Not inspected on this unit: edid.');
});

test('it is indexed', async () => {
  const inspections = await withHistory({ archive, database: '' }, (index) => serialHistory(index, 'U2'));
  expect(inspections).toMatchObject([{ verdict: 'pass' }]);
});
