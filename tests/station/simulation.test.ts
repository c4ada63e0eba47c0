import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { stationOn, until } from './bench.js';

/** Presses Enter until there is a verdict. */
async function inspect(profile: string, suite: string, serial: string) {
  const operator = stationOn(folderOf(), 'simulated');
  await operator.act({ do: 'start', operator: 'QA', lot: { lot: 'L1', profile, suites: [suite] } });
  await operator.scan(serial);
  await until(() => operator.view.lamps[0]!.tone === 'pass');
  while (operator.lot.unit) {
    const { id, kind, fields, enter } = operator.step;
    if (kind === 'warmup') await operator.type({ warmup: 30 });
    else if (enter) await operator.take();
    else await operator.type(Object.fromEntries(fields.map((field) => [field.id, field.suggestion!])));
    if (operator.lot.unit?.step.id === id) throw new Error(`${profile}, ${id}: ${operator.lot.message?.text}`);
  }
  const { simulated, units } = operator.judged();
  const faults = units[0]!.checks.filter(({ status }) => status === 'fail' || status === 'incomplete');
  return { profile, simulated, faults: faults.map(({ id, status }) => `${id} ${status}`), check: units[0]!.check };
}

test('a simulated panel of each shipped model passes, a faulty one fails, and each answers to the pattern', async () => {
  const profiles = readdirSync(join(ROOT, 'profiles')).map((file) => file.replace('.yaml', ''));
  const [faulty, whole, ...good] = await Promise.all([
    inspect('B140XW03-V1', 'incoming', 'SN-FAIL'),
    inspect('B156XW04-V6', 'qualification', 'SN-1'),
    ...profiles.map((profile) => inspect(profile, 'incoming', 'SN-2')),
  ]);
  expect(good).toMatchObject(profiles.map((profile) => ({ profile, simulated: true, faults: [] })));
  expect(faulty.faults).toEqual(expect.arrayContaining(['uniformity13 fail', 'idd fail']));
  expect(whole.faults).toEqual([]);
  // Each of these needs a different pattern on the panel at the moment of the reading.
  expect(whole.check.contrast!.value).toBeGreaterThan(300);
  expect(whole.check.crosstalk!.value).toBeGreaterThan(0.5);
  expect(whole.check.red_x!.value).toBeGreaterThan(0.55);
});
