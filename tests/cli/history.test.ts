import { writeFileSync } from 'node:fs';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';

test('rebuild exits with 1 and names a run that it had to leave out', async () => {
  const cwd = folderOf();
  const lot = lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf([GOOD_OUTLINE]) });
  const { run, record } = (await panelcheck(['run', lot, '--json'], { cwd })).json;
  writeFileSync(record, '{');
  const { code, json, stderr } = await panelcheck(['history', 'rebuild', '--json'], { cwd });
  expect([code, json]).toEqual([1, { indexed: 0, leftOut: 1 }]);
  expect(stderr).toContain(run);
});
