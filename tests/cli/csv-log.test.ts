import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CsvLog } from '../../src/cli/meter/csv-log.js';
import { folderOf } from '../support/lots.js';

const HEADING = '\ufefftime,amps,volts,amps_accuracy,volts_accuracy,range,meter,note\n';

test('a negative reading stays a number, and text that looks like a formula stays text', () => {
  const file = join(folderOf(), 'log.csv');
  const log = new CsvLog(file, 'electrical');
  log.add('T1', '=meter', { kind: 'sample', amps: -0.2, range: '220 mA' } as never);
  log.add('T2', 'meter', { kind: 'trouble', message: 'HOLD is on, press "HOLD"' } as never);
  log.close();
  expect(readFileSync(file, 'utf8')).toBe(
    `${HEADING}T1,-0.2,,,,220 mA,'=meter,\nT2,,,,,,meter,"HOLD is on, press ""HOLD"""\n`,
  );
});

test('a file that is not a log for this type of meter is refused and left as it is', () => {
  const file = join(folderOf({ 'log.csv': HEADING }), 'log.csv');
  expect(() => new CsvLog(file, 'light')).toThrow(/not a log/);
  expect(readFileSync(file, 'utf8')).toBe(HEADING);
});
